export { accountOf, sameAccount } from "./address.ts";
export { type Amount, type Coin, formatAmount, parseAmount } from "./amount.ts";
export { checkChannel } from "./chain/channel.ts";
export {
  ChannelError,
  DeclinedError,
  ExpiredError,
  InvalidInputError,
  LimitError,
  OutdatedGatewayError,
  QueryError,
  RulesError,
  SealgateError,
  SponsorError,
  StaleKeyError,
  TellerError,
  TransactionError,
  TransactionKeyError,
  UnfundedError,
  UnreachableError,
  WalletError,
  WrongChainError,
} from "./errors.ts";
export { type Auction, auctions, type Bid, type NewAuction } from "./extensions/auctions.ts";
export { type Balance, balances, type HistoryEntry, type Withdrawal } from "./extensions/balances.ts";
export { type ExtensionClient, extensionClient } from "./extensions/client.ts";
export type { Closing, Page } from "./extensions/common.ts";
export { grants } from "./extensions/grants.ts";
export { secrets } from "./extensions/secrets.ts";
export type { ApprovalBallot, Ballot } from "./extensions/voting/ballot.ts";
export { voting } from "./extensions/voting/client.ts";
export type { NewProposal } from "./extensions/voting/proposal-fields.ts";
export { describeSecrecy } from "./extensions/voting/secrecy.ts";
export type { TellerMemory } from "./extensions/voting/tellers.ts";
export type { Payout, Proposal, Reveal, SpaceSettings } from "./extensions/voting/types.ts";
export { connect, type Gateway, type GatewayConfig, type GatewayOptions } from "./gateway/gateway.ts";
export {
  createGrant,
  createSession,
  type Grant,
  type GrantedSigner,
  grantTo,
  restoreSession,
  type Scope,
  type Session,
  withGrant,
} from "./gateway/grant.ts";
export { type QueryAuth, signAuthData, signPermit } from "./gateway/query-auth.ts";
export type { SendOptions } from "./gateway/send.ts";
export { checkLabel, LIMITS } from "./limits.ts";
export { type ChainInfo, type Network, parseNetwork, type Token } from "./network.ts";
export type { CosmosSigner } from "./signers/adr036.ts";
export { type AminoWallet, aminoSigner, type KeplrLike, keplrSigner } from "./signers/cosmos-wallet.ts";
export { type Eip1193Provider, ethereumSigner } from "./signers/ethereum-wallet.ts";
export { type KeyKind, keySigner } from "./signers/key.ts";
export { type KeyWallet, mnemonicWallet } from "./signers/mnemonic.ts";
export { findPasskey, type Passkey, passkeySigner, registerPasskey } from "./signers/passkey.ts";
export { type Credential, type Signer, senderSigner } from "./signers/signer.ts";
export { type SolanaWallet, solanaSigner } from "./signers/solana-wallet.ts";
export { describeOutcome, expectExecuted, NotExecutedError, type Outcome } from "./tracking/outcome.ts";
export type { Callbacks, Progress, TrackOptions } from "./tracking/progress.ts";
export type { Ticket } from "./tracking/ticket.ts";
export { ibcTransport } from "./transports/ibc.ts";
export { secretTransport } from "./transports/secret.ts";
export { sponsorTransport } from "./transports/sponsor.ts";
export type { Transport } from "./transports/transport.ts";
