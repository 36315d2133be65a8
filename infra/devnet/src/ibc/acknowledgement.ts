import { z } from "zod";
import { toBase64, toText } from "../app/index.ts";
import type { Acknowledgement } from "./application.ts";
import { goJson, parseJsonObject } from "./go-json.ts";

const Envelope = z.union([z.strictObject({ result: z.base64() }), z.strictObject({ error: z.string() })]);

/** The JSON envelope that ICS-20 and its middleware use. `result` is base64. */
export type AcknowledgementEnvelope = z.infer<typeof Envelope>;

export function resultAcknowledgement(result: Uint8Array): Acknowledgement {
  return { success: true, bytes: Buffer.from(goJson({ result: toBase64(result) })) };
}

/** Only the code goes on chain, because error texts may differ between nodes. */
export function errorAcknowledgement(abciCode: number): Acknowledgement {
  const error = `ABCI code: ${abciCode}: error handling packet: see events for details`;
  return { success: false, bytes: Buffer.from(goJson({ error })) };
}

export function parseAcknowledgement(bytes: Uint8Array): AcknowledgementEnvelope | undefined {
  return Envelope.safeParse(parseJsonObject(toText(bytes))).data;
}
