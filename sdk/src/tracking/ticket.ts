import * as z from "zod/mini";
import type { SignedTx } from "../chain/submit.ts";
import { base64Bytes, hash256, parseInput } from "../parse.ts";
import type { Envelope } from "../seal/envelope.ts";

export interface IbcRoute extends SignedTx {
  readonly via: "ibc";
}

export interface SponsorRoute {
  readonly via: "sponsor";
  readonly url: string;
  readonly envelope: Envelope;
  /** The sponsor's id for the envelope, once it has taken it. */
  readonly id?: string;
}

export interface SecretRoute extends SignedTx {
  readonly via: "secret";
  /** Of the transaction's encryption, for reading its error. */
  readonly nonce: string;
}

export type Route = IbcRoute | SponsorRoute | SecretRoute;

/** Plain JSON. It does not hold the action, but it reveals the outcome: keep it private. */
export interface Ticket {
  readonly version: 1;
  readonly requestId: string;
  readonly chainId: string;
  readonly contract: string;
  /** ISO 8601. */
  readonly expires: string;
  /** Absent for a direct transaction, which has no sealed receipt. */
  readonly receiptKey?: string;
  readonly route: Route;
}

const signedTx = { txHash: hash256, txBytes: z.base64() };
const sealed = z.object({
  key_id: z.int(),
  ephemeral_key: z.base64(),
  nonce: z.base64(),
  ciphertext: z.base64(),
});

const schema = z.object({
  version: z.literal(1),
  requestId: hash256,
  chainId: z.string(),
  contract: z.string(),
  expires: z.iso.datetime(),
  receiptKey: z.optional(base64Bytes(32)),
  route: z.discriminatedUnion("via", [
    z.object({ via: z.literal("ibc"), ...signedTx }),
    z.object({
      via: z.literal("sponsor"),
      url: z.url(),
      envelope: z.object({ sealed }),
      id: z.optional(z.hex()),
    }),
    z.object({ via: z.literal("secret"), ...signedTx, nonce: base64Bytes(32) }),
  ]),
});

export function parseTicket(saved: Ticket | string): Ticket {
  return parseInput(schema, saved, "The ticket");
}
