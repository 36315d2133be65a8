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
export type DeskAction =
  | { announce: { denom: string; price: Uint128; seats: number; title: string } }
  | { reserve: { event_id: number } };
export type Addr = string;
export type EntryKind = "deposited" | "sent" | "received" | "withdrawn" | "withdrawal_returned" | "escrowed";
export type WithdrawalStatus = "under_way" | "delivered" | "returned";
export type Binary = string;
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
        msg: AccessAction | LedgerAction | DeskAction;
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
export type DeskPrivateQuery = { my_seat: { event_id: number } };
export type DeskPublicQuery = { event: { event_id: number } };
export type QueryMsg =
  | { encryption_key: Record<string, never> }
  | { keys: { limit?: number | null; start_after?: number | null } }
  | { config: Record<string, never> }
  | { receipt: { request_id: Id } }
  | { withdrawal: { request_id: Id } }
  | { liabilities: { denom: string } }
  | { extension: { query: DeskPublicQuery } }
  | { signed: Signed }
  | {
      with_permit: {
        hrp?: string | null;
        permit: Permit;
        query: AccessQuery | LedgerQuery | DeskPrivateQuery;
      };
    }
  | { with_auth_data: { auth_data: AuthData; query: AccessQuery | LedgerQuery | DeskPrivateQuery } };

export interface Contract {
  action: AccessAction | LedgerAction | DeskAction;
  answers: {
    announce: number;
    balance: Balance;
    balances: Balances;
    config: Config;
    encryption_key: string;
    event: Event | null;
    grant: GrantStatus;
    history: History;
    keys: Keys;
    liabilities: Liabilities;
    my_seat: number | null;
    receipt: Outcome | null;
    reserve: number;
    withdraw: WithdrawalStarted;
    withdrawal: Withdrawal | null;
  };
  execute: ExecuteMsg;
  instantiate: InstantiateMsg;
  migrate: MigrateMsg;
  outcome: Outcome;
  private_query: AccessQuery | LedgerQuery | DeskPrivateQuery;
  public_query: DeskPublicQuery;
  query: QueryMsg;
  signed: Signed;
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
export interface Event {
  denom: string;
  host: string;
  price: Uint128;
  seats: number;
  taken: number;
  title: string;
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
