import { createHash } from "node:crypto";
import type { Packet } from "cosmjs-types/ibc/core/channel/v1/channel";
import { z } from "zod";
import type { ChainConfig } from "../config/schema.ts";
import { isErrorAck, type PacketRecord, type Step } from "../ibc/packet.ts";
import { parseJson } from "../json.ts";

const transferSchema = z.object({ sender: z.string(), receiver: z.string(), memo: z.string().default("") });
const hookSchema = z.object({
  wasm: z.object({ contract: z.string(), msg: z.record(z.string(), z.unknown()) }),
});
const callbackSchema = z.object({ ibc_callback: z.string() });

/** What a message's content means for batching and gas. */
export interface MessageProfile {
  /** Messages of one class cost about the same. */
  readonly gasClass: string;
  /** It calls a contract on Secret, which simulation does not run. */
  readonly hook: boolean;
  /** An error acknowledgement on Osmosis, whose refund simulation does not run. */
  readonly skippedRefund?: boolean;
  /** Only simulation can tell its gas. */
  readonly unpredictable: boolean;
  /** Messages with equal keys must go in different transactions. */
  readonly conflictKey?: string;
  /** It is likely to fail, and must not take others with it. */
  readonly suspect?: boolean;
}

export function profileOf(
  step: Step,
  { packet, ack }: Pick<PacketRecord, "packet" | "ack">,
  target: ChainConfig["kind"],
): MessageProfile {
  const transfer = transferOf(packet);
  const refused = step === "ack" && isErrorAck(ack);
  // Envelopes are padded in steps of about 340 characters; amounts and addresses vary by much less.
  const gasClass = `${refused ? "refund" : step}/${Math.round((transfer?.memo.length ?? packet.data.length) / 128)}`;
  if (refused && target === "osmosis")
    return { gasClass, hook: false, skippedRefund: true, unpredictable: true };
  // Elsewhere than on Secret, what moving a coin costs depends on its denom and its rate limits.
  const movesCoins = step !== "ack" || refused;
  const plain = { gasClass, hook: false, unpredictable: movesCoins && target !== "secret" };
  if (!transfer) return { ...plain, unpredictable: true };
  const memo = parseJson(transfer.memo);
  if (memo === undefined) return plain;
  const hook = hookSchema.safeParse(memo).data?.wasm;
  const callback = callbackSchema.safeParse(memo).data?.ibc_callback;

  if (target !== "secret") return { ...plain, unpredictable: movesCoins || !hook };
  if (step === "recv" && hook?.contract === transfer.receiver) {
    // The enclave checks a call against the first packet in the transaction with an equal msg.
    return {
      ...plain,
      gasClass: `${gasClass}/${hook.contract}`,
      hook: true,
      conflictKey: fingerprint(hook.msg),
    };
  }
  if (step !== "recv" && callback) {
    // The enclave refuses a callback to anyone but the sender, and on an acknowledgement that fails the transaction.
    const suspect = step === "ack" && callback !== transfer.sender;
    return { ...plain, gasClass: `${gasClass}/${callback}`, hook: true, suspect };
  }
  return { ...plain, unpredictable: true };
}

/** Whether an ICS-20 packet is to or from one of these lower-case addresses. */
export function involves(packet: Packet, addresses: readonly string[], destinationPrefix: string): boolean {
  const transfer = transferOf(packet);
  if (!transfer) return false;
  const [sender, receiver] = [transfer.sender.toLowerCase(), transfer.receiver.toLowerCase()];
  // The receiver is free text: naming one of the sending chain would get any callback run at our cost.
  return (
    addresses.includes(sender) ||
    (addresses.includes(receiver) && receiver.startsWith(`${destinationPrefix}1`))
  );
}

export function transferOf(packet: Packet): z.output<typeof transferSchema> | undefined {
  return transferSchema.safeParse(parseJson(Buffer.from(packet.data).toString())).data;
}

/** Equal for equal JSON values, whatever their key order. */
function fingerprint(value: unknown): string {
  const sortKeys = (_: string, item: unknown): unknown =>
    typeof item === "object" && item !== null && !Array.isArray(item)
      ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)))
      : item;
  try {
    return createHash("sha256").update(JSON.stringify(value, sortKeys)).digest("base64");
  } catch {
    return "nested too deeply";
  }
}
