// Generated from the gateway's JSON schema by scripts/generate-types.ts. Do not edit.

export type AccessAction =
  | { revoke_grant: { grant_id: Id } }
  | { revoke_all_grants: Record<string, never> }
  | { revoke_permit: { permit_name: string } };
export type Id = string;
export type LedgerAction =
  | { deposit: Record<string, never> }
  | { transfer: { amount: Uint128; denom: string; note?: string | null; to: string } }
  | { withdraw: { amount: Uint128; denom: string; on_secret?: boolean | null; to: string } }
  | { recover_withdrawal: { withdrawal_id: Id } };
export type Uint128 = string;
export type VotingAction =
  | { create_proposal: CreateProposal }
  | { vote: CastVote }
  | { close: { proposal_id: Uint64 } }
  | { certify: { proposal_id: Uint64; rules: Id; tally: Id } }
  | { cancel: { proposal_id: Uint64 } }
  | { enact: { proposal_id: Uint64 } };
export type Governance = "admins" | "motions";
export type Proposers = "admins" | "members" | "anyone";
export type Reveal = "totals" | "shares" | "outcome";
export type Uint64 = string;
export type AuctionAction =
  | { create_auction: CreateAuction }
  | { bid: { amount: Uint128; auction_id: Uint64 } }
  | { close_auction: { auction_id: Uint64 } };
export type Pricing = "first_price" | "second_price";
export type SecretAction =
  | { store_secret: { name?: string | null; text: string } }
  | { delete_secret: { name?: string | null } };
export type SpaceAction =
  | { create_space: { name: string; settings: SpaceSettings } }
  | { update_space: { settings: SpaceSettings; space: string } }
  | { fund_space: { amount: Uint128; denom: string; space: string } };
export type AuctionOutcome = "sold" | "unsold";
export type Status = ("open" | "closed") | "awaiting_close";
export type Addr = string;
export type EntryKind = "deposited" | "sent" | "received" | "withdrawn" | "withdrawal_returned" | "escrowed";
export type WithdrawalStatus = "under_way" | "delivered" | "returned";
export type Binary = string;
export type BidStatus = "held" | "won" | "lost";
export type EnactmentStatus = "due" | "enacted" | "lapsed";
export type Phase = "scheduled" | "open" | "awaiting_close" | "awaiting_tellers" | "closed" | "cancelled";
export type ProposalOutcome =
  | "passed"
  | "rejected"
  | "vetoed"
  | "decided"
  | "tied"
  | "below_threshold"
  | "no_quorum"
  | "too_few_ballots";
export type Outcome =
  | { data: unknown; request_id: Id; status: "executed" }
  | { code: string; message: string; request_id: Id; status: "refused" };
export type ReturnReason = "not_sent" | "rejected" | "timed_out" | "recovered";
export type ExecuteMsg =
  | { sealed: Envelope }
  | { encrypted: CclEnvelope }
  | { signed: Signed }
  | {
      extension: {
        msg: AccessAction | LedgerAction | VotingAction | AuctionAction | SecretAction | SpaceAction;
        padding?: string | null;
        sender?: string | null;
      };
    }
  | { add_entropy: { entropy: Binary } }
  | { reset_encryption_key: { entropy?: Binary | null } }
  | { change_admin: { admin?: string | null } }
  | { set_ccl: { accept: boolean } };
export type Credential =
  | { adr036: { keccak?: boolean | null; prefix: string; public_key: Binary; signature: Binary } }
  | { eip191: { signature: Binary } }
  | { eip712: { signature: Binary } }
  | { passkey: Assertion }
  | { ed25519: { public_key: Binary; signature: Binary } }
  | { secp256k1: { public_key: Binary; signature: Binary } }
  | { secp256r1: { public_key: Binary; signature: Binary } }
  | { sender: Record<string, never> };
export type AccessQuery = { grant: { grant_id: Id } };
export type LedgerQuery =
  | { balance: { denom: string } }
  | { balances: { limit?: number | null; start_after?: number | null } }
  | { history: { before?: number | null; limit?: number | null } };
export type VotingPrivateQuery = { my_vote: { proposal_id: number } };
export type AuctionPrivateQuery = { my_bid: { auction_id: number } };
export type SecretQuery =
  | { get_secret: { name?: string | null } }
  | { secret_names: { limit?: number | null; start_after?: string | null } };
export type VotingPublicQuery =
  | { proposals: Page }
  | { proposal: { proposal_id: number } }
  | {
      space_proposals: {
        descending?: boolean | null;
        limit?: number | null;
        space: string;
        start_after?: number | null;
      };
    };
export type AuctionPublicQuery = { auctions: Page } | { auction: { auction_id: number } };
export type SpaceQuery =
  | { spaces: Page }
  | { space: { name: string } }
  | { treasury: { limit?: number | null; space: string; start_after?: number | null } };
export type QueryMsg =
  | { encryption_key: Record<string, never> }
  | { keys: { limit?: number | null; start_after?: number | null } }
  | { config: Record<string, never> }
  | { receipt: { request_id: Id } }
  | { withdrawal: { request_id: Id } }
  | { liabilities: { denom: string } }
  | { extension: { query: VotingPublicQuery | AuctionPublicQuery | SpaceQuery } }
  | { signed: Signed }
  | {
      with_permit: {
        hrp?: string | null;
        permit: Permit;
        query: AccessQuery | LedgerQuery | VotingPrivateQuery | AuctionPrivateQuery | SecretQuery;
      };
    }
  | {
      with_auth_data: {
        auth_data: AuthData;
        query: AccessQuery | LedgerQuery | VotingPrivateQuery | AuctionPrivateQuery | SecretQuery;
      };
    };

export interface Contract {
  action: AccessAction | LedgerAction | VotingAction | AuctionAction | SecretAction | SpaceAction;
  answers: {
    auction: Auction | null;
    auctions: [number, Auction][];
    balance: Balance;
    balances: Balances;
    config: Config;
    create_auction: AuctionCreated;
    create_proposal: ProposalCreated;
    create_space: SpaceCreated;
    encryption_key: string;
    get_secret: string;
    grant: GrantStatus;
    history: History;
    keys: Keys;
    liabilities: Liabilities;
    my_bid: Bid | null;
    my_vote: Vote | null;
    proposal: Proposal | null;
    proposals: [number, Proposal][];
    receipt: Outcome | null;
    secret_names: SecretNames;
    space: Space | null;
    space_proposals: [number, number, Proposal][];
    spaces: [number, Space][];
    treasury: Balances;
    withdraw: WithdrawalStarted;
    withdrawal: Withdrawal | null;
  };
  execute: ExecuteMsg;
  instantiate: InstantiateMsg;
  migrate: MigrateMsg;
  outcome: Outcome;
  private_query: AccessQuery | LedgerQuery | VotingPrivateQuery | AuctionPrivateQuery | SecretQuery;
  public_query: VotingPublicQuery | AuctionPublicQuery | SpaceQuery;
  query: QueryMsg;
  signed: Signed;
}
export interface CreateProposal {
  amendment?: SpaceSettings | null;
  approval?: boolean | null;
  closes_at?: number | null;
  description: string;
  duration_seconds?: number | null;
  electorate?: Electorate | null;
  end_time?: Uint64 | null;
  membership?: Membership | null;
  min_ballots?: number | null;
  name: string;
  noise_points?: number | null;
  opens_at?: number | null;
  options?: string[] | null;
  payouts?: Payout[] | null;
  quorum_bps?: number | null;
  reveal?: Reveal | null;
  space?: string | null;
  tellers?: string[] | null;
  threshold_bps?: number | null;
}
export interface SpaceSettings {
  admins: string[];
  description: string;
  electorate: Electorate;
  governance: Governance;
  least_weight: Uint128;
  min_duration_seconds: number;
  noise_points: number;
  proposers: Proposers;
  quorum_bps: number;
  reveal: Reveal;
  tellers: string[];
  threshold_bps: number;
}
export interface Electorate {
  root: Id;
  size: number;
  source?: string | null;
  total_weight: Uint128;
}
export interface Membership {
  proof: string[];
  weight: Uint128;
}
export interface Payout {
  amount: Uint128;
  denom: string;
  to: string;
  withdraw: boolean;
}
export interface CastVote {
  marks?: string[] | null;
  membership?: Membership | null;
  proposal_id: Uint64;
  rules?: Id | null;
  vote?: string | null;
}
export interface CreateAuction {
  closes_at?: number | null;
  denom: string;
  description: string;
  duration_seconds?: number | null;
  end_time?: Uint64 | null;
  name: string;
  pricing: Pricing;
  reserve?: Uint128 | null;
}
export interface Auction {
  bidders: number;
  closes_at: number;
  denom: string;
  description: string;
  name: string;
  pricing: Pricing;
  reserve: Uint128;
  result?: AuctionResult | null;
  seller: string;
  status: Status;
}
export interface AuctionResult {
  outcome: AuctionOutcome;
  price?: Uint128 | null;
  winner?: string | null;
  winning_bid?: Uint128 | null;
}
export interface Balance {
  amount: Uint128;
  denom: string;
  in_escrow: Uint128;
}
export interface Balances {
  balances: Balance[];
  next?: number | null;
}
export interface Config {
  accept_ccl: boolean;
  admin?: Addr | null;
  channel: string;
  contract: string;
  passkey_relying_parties: string[];
  state_version: number;
  version: string;
  withdraw_prefix: string;
}
export interface AuctionCreated {
  auction_id: number;
}
export interface ProposalCreated {
  proposal_id: number;
}
export interface SpaceCreated {
  name: string;
  treasury: string;
}
export interface GrantStatus {
  all_revoked_until_ms?: number | null;
  revoked: boolean;
  spent: Coin[];
}
export interface Coin {
  amount: Uint128;
  denom: string;
}
export interface History {
  entries: HistoryEntry[];
  next?: number | null;
}
export interface HistoryEntry {
  amount: Uint128;
  counterparty?: string | null;
  denom: string;
  id: number;
  kind: EntryKind;
  note?: string | null;
  released?: Uint128 | null;
  time: number;
  withdrawal_id?: Id | null;
  withdrawal_status?: WithdrawalStatus | null;
}
export interface Keys {
  current: number;
  keys: KeyInfo[];
}
export interface KeyInfo {
  endorsement?: Binary | null;
  key_id: number;
  public_key: string;
  retires_at?: number | null;
}
export interface Liabilities {
  held: Uint128;
  under_way: Uint128;
}
export interface Bid {
  amount: Uint128;
  auction_id: number;
  price?: Uint128 | null;
  status: BidStatus;
}
export interface Vote {
  marks?: number[] | null;
  proposal_id: number;
  vote: string;
  weight: Uint128;
}
export interface Proposal {
  amendment?: SpaceSettings | null;
  approval: boolean;
  certified_by: string[];
  closes_at: number;
  creator: string;
  description: string;
  electorate?: Electorate | null;
  enactment?: Enactment | null;
  end_block: number;
  min_ballots: number;
  name: string;
  noise_points: number;
  opens_at: number;
  options: string[];
  payouts: Payout[];
  phase: Phase;
  quorum_bps: number;
  result?: ProposalResult | null;
  reveal: Reveal;
  rules_hash?: Id | null;
  space?: string | null;
  status: Status;
  tally_hash?: Id | null;
  tellers: string[];
  threshold_bps: number;
  truncated: boolean;
  turnout: number;
}
export interface Enactment {
  status: EnactmentStatus;
  until: number;
  withdrawal_ids: Id[];
}
export interface ProposalResult {
  outcome: ProposalOutcome;
  shares?: OptionShare[] | null;
  totals?: OptionTotal[] | null;
  weight_cast?: Uint128 | null;
  winner?: string | null;
}
export interface OptionShare {
  option: string;
  percent: number;
}
export interface OptionTotal {
  option: string;
  weight: Uint128;
}
export interface SecretNames {
  names: string[];
  next?: string | null;
}
export interface Space {
  creator: string;
  name: string;
  proposals: number;
  revision: number;
  settings: SpaceSettings;
  treasury: string;
}
export interface WithdrawalStarted {
  withdrawal_id: Id;
}
export interface Withdrawal {
  amount: Uint128;
  channel: string;
  denom: string;
  reason?: ReturnReason | null;
  recoverable_at: number;
  sequence?: number | null;
  status: WithdrawalStatus;
  times_out_at: number;
  to: string;
}
export interface Envelope {
  ciphertext: Binary;
  ephemeral_key: string;
  key_id: number;
  nonce: string;
}
export interface CclEnvelope {
  nonce: string;
  payload: Binary;
  payload_hash: string;
  payload_signature: Binary;
  user_key: string;
}
export interface Signed {
  credentials: Credential[];
  grant?: SignedGrant | null;
  padding?: string | null;
  text: string;
}
export interface Assertion {
  authenticator_data: Binary;
  client_data: Binary;
  public_key: Binary;
  rp_id: string;
  signature: Binary;
}
export interface SignedGrant {
  credential: Credential;
  text: string;
}
export interface InstantiateMsg {
  accept_ccl?: boolean | null;
  admin?: string | null;
  channel: string;
  entropy: Binary;
  passkey_relying_parties?: string[] | null;
  withdraw_prefix: string;
}
export type MigrateMsg = Record<string, never>;
export interface Page {
  descending?: boolean | null;
  limit?: number | null;
  start_after?: number | null;
}
export interface Permit {
  params: PermitParams;
  signature: PermitSignature;
}
export interface PermitParams {
  allowed_tokens: string[];
  chain_id: string;
  permissions: string[];
  permit_name: string;
}
export interface PermitSignature {
  pub_key: PermitKey;
  signature: Binary;
}
export interface PermitKey {
  type: string;
  value: Binary;
}
export interface AuthData {
  credentials: CclCredential[];
  primary_index?: number | null;
}
export interface CclCredential {
  hrp: string;
  message: Binary;
  pubkey: Binary;
  signature: Binary;
}
