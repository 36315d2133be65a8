import { createHash } from "node:crypto";
import type { Job, Queue } from "bullmq";
import { z } from "zod";
import type { Config } from "../config/schema.ts";
import type { Store } from "../queue/store.ts";

const TAG_BYTES = 16;
const PADDING = 256;
const MAX_PLAINTEXT = 16_384;

/** Canonical base64 only, so that one envelope has one id. */
function bytes(fits: (length: number) => boolean, expected: string): z.ZodType<string> {
  return z.string().refine((text) => {
    const decoded = Buffer.from(text, "base64");
    return decoded.toString("base64") === text && fits(decoded.length);
  }, `expected base64 of ${expected}`);
}

/** Strict, so that nothing but a `sealed` message can ever reach the gateway under the sponsor's name. */
export const envelopeSchema = z.strictObject({
  sealed: z.strictObject({
    key_id: z.uint32(),
    ephemeral_key: bytes((length) => length === 33, "33 bytes"),
    nonce: bytes((length) => length === 12, "12 bytes"),
    ciphertext: bytes(
      (length) => length > TAG_BYTES && length % PADDING === TAG_BYTES,
      `a multiple of ${PADDING} bytes and a ${TAG_BYTES}-byte tag`,
    ),
  }),
});
export type Envelope = z.output<typeof envelopeSchema>;

export function isTooLarge({ sealed }: Envelope): boolean {
  return Buffer.byteLength(sealed.ciphertext, "base64") > MAX_PLAINTEXT + TAG_BYTES;
}

export function envelopeId({ sealed }: Envelope): string {
  const { ciphertext, nonce, ephemeral_key, key_id } = sealed;
  return createHash("sha256").update([ciphertext, nonce, ephemeral_key, key_id].join()).digest("hex");
}

/** A queue record: the envelope, and nothing about who brought it. */
export const envelopeJobSchema = z.object({ v: z.literal(1), envelope: envelopeSchema });

/** A job's progress, saved before the broadcast, so that a successor can find and read the result. */
export const submissionSchema = z.object({
  txHash: z.string(),
  timeoutHeight: z.int(),
  seed: z.string(),
  nonce: z.string(),
});
export type Submission = z.output<typeof submissionSchema>;

export interface EnvelopeStatus {
  readonly status: "queued" | "submitted" | "delivered" | "rejected" | "failed";
  readonly txHash?: string;
  readonly height?: number;
  readonly receipt?: string;
  readonly error?: string;
}

export function statusOf(job: Job): EnvelopeStatus {
  if (job.returnvalue) return job.returnvalue;
  if (job.finishedOn) return { status: "failed", error: job.failedReason };
  const txHash = submissionSchema.safeParse(job.progress).data?.txHash;
  return txHash ? { status: "submitted", txHash } : { status: "queued" };
}

export function envelopeQueue(store: Store, { gateway }: Config["sponsor"]): Queue {
  return store.queue(`sponsor.${gateway}`);
}
