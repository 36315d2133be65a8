import { secp256k1 } from "@noble/curves/secp256k1.js";
import { base64 } from "@scure/base";
import * as z from "zod/mini";
import { accountOf, sameAccount } from "../address.ts";
import { type Amount, toPositiveCoin } from "../amount.ts";
import { issueTime, secondsAfter } from "../chain/clock.ts";
import { InvalidInputError } from "../errors.ts";
import { checkInteger, checkLimit, LIMITS } from "../limits.ts";
import { base64Bytes, parseInput } from "../parse.ts";
import { paddedLength } from "../seal/padding.ts";
import { grantText, lineOf, textId } from "../seal/text.ts";
import { keySigner } from "../signers/key.ts";
import {
  type Credential,
  checkSigners,
  needsNoPrompt,
  type SignedGrant,
  type Signer,
  withoutPrompt,
} from "../signers/signer.ts";
import type { Gateway } from "./gateway.ts";

export interface Scope {
  /** Such as `vote`. */
  readonly actions?: readonly string[];
  /** Private queries, such as `my_vote`. */
  readonly queries?: readonly string[];
  /** The most that may be spent of each token over the grant's life. Nothing unless named. */
  readonly spend?: readonly Amount[];
  /** Default 3600. */
  readonly validForSeconds?: number;
}

/** An account's signed statement that another key may act for it. Plain JSON. */
export interface Grant extends SignedGrant {
  readonly version: 1;
  readonly id: string;
}

/** Signs with its own key, for another account. */
export interface GrantedSigner extends Signer {
  readonly account: string;
  readonly grant: Grant;
  readonly expires: Date;
}

export interface Session extends GrantedSigner {
  /** JSON for `restoreSession`. It holds the session's private key. */
  save(): string;
}

const DEFAULT_VALID_SECONDS = 3_600;

const isCredential = (value: unknown): boolean =>
  typeof value === "object" && Object.keys(value ?? {}).length === 1;
const grantSchema = z.object({
  version: z.literal(1),
  text: z.string().check(z.startsWith("Sealgate grant v1\n", "expected the text of a grant")),
  credential: z.custom<Credential>(isCredential, "expected a credential"),
});
const sessionSchema = z.object({ version: z.literal(1), key: base64Bytes(32), grant: z.unknown() });

/** Asks the gateway's primary signer for one signature. Nothing is sent: the grantee presents the grant. */
export async function createGrant(gateway: Gateway, grantee: string, scope: Scope): Promise<Grant> {
  const { network, denoms } = gateway;
  const granter = checkSigners(gateway.signers);
  if (granter.grant) throw new InvalidInputError("A session or grantee cannot grant further.");
  if (granter.kind === "sender")
    throw new InvalidInputError("A grant needs a signature, which senderSigner lacks.");
  accountOf(grantee);
  const seconds = checkInteger(
    "validForSeconds",
    scope.validForSeconds ?? DEFAULT_VALID_SECONDS,
    1,
    LIMITS.grantSeconds,
  );
  checkLimit("The grant", scope.actions?.length ?? 0, LIMITS.grantNames, "actions");
  checkLimit("The grant", scope.queries?.length ?? 0, LIMITS.grantNames, "queries");
  checkLimit("The grant", scope.spend?.length ?? 0, LIMITS.grantCoins, "spending caps");
  const caps = (scope.spend ?? []).map((amount) => toPositiveCoin(amount, network));
  const spend = await Promise.all(
    caps.map(async (cap) => ({ ...cap, denom: await denoms.toContract(cap.denom) })),
  );
  if (new Set(spend.map(({ denom }) => denom)).size < spend.length) {
    throw new InvalidInputError("The spending caps name one token twice.");
  }
  const issued = issueTime(network.secret, await gateway.now());
  const text = grantText({
    chainId: network.secret.chainId,
    contract: network.gateway.address,
    account: granter.address,
    grantee,
    actions: scope.actions,
    queries: scope.queries,
    spend,
    issued,
    expires: secondsAfter(issued, seconds),
  });
  paddedLength(text, [granter]);
  return { version: 1, id: textId(text), text, credential: await granter.sign(text) };
}

/** Makes the grantee's signer act for the granter. */
export function withGrant(signer: Signer, saved: Grant | string): GrantedSigner {
  return granted(signer, saved);
}

/** Lets another key of any kind act for the account: a passkey for an Osmosis account, say. */
export async function grantTo(gateway: Gateway, grantee: Signer, scope: Scope): Promise<GrantedSigner> {
  return granted(grantee, await createGrant(gateway, grantee.address, scope));
}

/** One prompt now, and none for what the scope names until it expires. */
export async function createSession(gateway: Gateway, scope: Scope): Promise<Session> {
  const key = secp256k1.utils.randomSecretKey();
  return session(key, await createGrant(gateway, sessionSigner(key).address, scope));
}

export function restoreSession(saved: string): Session {
  const { key, grant } = parseInput(sessionSchema, saved, "The saved session");
  return session(base64.decode(key), grant);
}

function session(key: Uint8Array, grant: unknown): Session {
  const signer = granted(sessionSigner(key), grant);
  return {
    ...signer,
    save: () => JSON.stringify({ version: 1, key: base64.encode(key), grant: signer.grant }),
  };
}

/** The prefix tells the person who reads the grant what the unfamiliar address is. */
function sessionSigner(key: Uint8Array): Signer {
  return keySigner("secp256k1", key, { prefix: "session" });
}

function granted(signer: Signer, saved: unknown): GrantedSigner {
  const grant = parseInput(grantSchema, saved, "The grant");
  const line = (label: string): string => lineOf(grant.text, label) ?? "";
  if (!sameAccount(line("Grantee"), signer.address)) {
    throw new InvalidInputError(`The grant is for ${line("Grantee")}, not ${signer.address}.`);
  }
  const acting: GrantedSigner = {
    kind: signer.kind,
    address: signer.address,
    sign: (text) => signer.sign(text),
    account: line("Account"),
    grant: { ...grant, id: textId(grant.text) },
    expires: new Date(line("Expires")),
  };
  return needsNoPrompt(signer) ? withoutPrompt(acting) : acting;
}
