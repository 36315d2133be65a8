// The texts that wallets show and sign. The contract parses them strictly: see docs/protocol.md.
import { byteLength, randomHex, sha256Hex } from "../bytes.ts";
import { InvalidInputError } from "../errors.ts";

/** The one deployment that a signature or an envelope is good for. */
export interface Target {
  /** Secret's chain id. */
  readonly chainId: string;
  readonly contract: string;
}

/** A coin as the contract names it: Secret's local denom, or a trace that hashes to it. */
export interface WireCoin {
  readonly denom: string;
  readonly amount: string | bigint;
}

interface Statement extends Target {
  readonly account: string;
  readonly expires: Date;
}

interface Dated {
  readonly issued: Date;
  /** 32 hex digits. Random unless given. */
  readonly id?: string;
}

export interface RequestFields extends Statement, Dated {
  /** In credential order, primary first. Left out when the account alone signs. */
  readonly signers?: readonly string[];
  readonly action: object;
  /** Spaces bring the action to the length of this one, so that hashing and parsing cost the same. */
  readonly padAs?: object;
  readonly leastFunds?: WireCoin;
}

export interface GrantFields extends Statement, Dated {
  readonly grantee: string;
  readonly actions?: readonly string[];
  readonly queries?: readonly string[];
  readonly spend?: readonly WireCoin[];
}

export interface QueryFields extends Statement {
  readonly signers?: readonly string[];
  readonly query: object;
}

const NAME = /^[a-z0-9_]{1,64}$/;
// Characters that could fake a line or reorder what a wallet displays.
const INVISIBLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

export function requestText(fields: RequestFields): string {
  const action = messageJson(fields.action);
  const missing = byteLength(messageJson(fields.padAs ?? fields.action)) - byteLength(action);
  return [
    ...heading("request", fields),
    ...signedBy(fields),
    `Action: ${action}${" ".repeat(Math.max(missing, 0))}`,
    `Least funds: ${fields.leastFunds ? coinText(fields.leastFunds) : "none"}`,
    ...dates(fields),
  ].join("\n");
}

export function grantText(fields: GrantFields): string {
  return [
    ...heading("grant", fields),
    `Grantee: ${word(fields.grantee)}`,
    `May do: ${list(fields.actions?.map(checkName))}`,
    `May read: ${list(fields.queries?.map(checkName))}`,
    `May spend: ${list(fields.spend?.map(coinText))}`,
    ...dates(fields),
  ].join("\n");
}

export function queryText(fields: QueryFields): string {
  return [
    ...heading("query", fields),
    ...signedBy(fields),
    `Query: ${messageJson(fields.query)}`,
    `Expires: ${fields.expires.toISOString()}`,
  ].join("\n");
}

/** The id of a request or a grant. */
export function textId(text: string): string {
  return sha256Hex(text);
}

/** The value of a `Label: value` line of a text made here. */
export function lineOf(text: string, label: string): string | undefined {
  const start = `${label}: `;
  return text
    .split("\n")
    .find((line) => line.startsWith(start))
    ?.slice(start.length);
}

/** The single key of an action or a query. */
export function messageName(message: object): string {
  const [name, ...others] = Object.keys(message);
  if (name === undefined || others.length > 0 || Array.isArray(message)) {
    throw new InvalidInputError('An action or query is an object with one key, such as {"vote":{…}}.');
  }
  return checkName(name);
}

/** Big integers become decimal strings, which is how CosmWasm spells them. */
export function toJson(message: object): string {
  return JSON.stringify(message, (_key, value) => (typeof value === "bigint" ? value.toString() : value));
}

function messageJson(message: object): string {
  messageName(message);
  return toJson(message).replace(
    INVISIBLE,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function heading(kind: string, { chainId, contract, account }: Statement): string[] {
  return [
    `Sealgate ${kind} v1`,
    `Chain: ${word(chainId)}`,
    `Contract: ${word(contract)}`,
    `Account: ${word(account)}`,
  ];
}

function signedBy({ account, signers = [account] }: Pick<QueryFields, "account" | "signers">): string[] {
  return signers.length === 1 && signers[0] === account ? [] : [`Signed by: ${list(signers.map(word))}`];
}

function dates({ issued, expires, id = randomHex(16) }: Statement & Dated): string[] {
  return [`Issued: ${issued.toISOString()}`, `Expires: ${expires.toISOString()}`, `Id: ${word(id)}`];
}

function list(items: readonly string[] = []): string {
  return items.length === 0 ? "nothing" : items.join(", ");
}

function coinText({ amount, denom }: WireCoin): string {
  return `${word(amount.toString())} ${word(denom)}`;
}

function checkName(name: string): string {
  if (NAME.test(name)) return name;
  throw new InvalidInputError(`${JSON.stringify(name)} is not a name: use up to 64 of a-z, 0-9 and _.`);
}

function word(value: string): string {
  if (/^[!-+\--~]+$/.test(value)) return value;
  throw new InvalidInputError(`${JSON.stringify(value)} must be printable ASCII with no space or comma.`);
}
