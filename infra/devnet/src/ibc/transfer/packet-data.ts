import { z } from "zod";
import { parseAmount, toText } from "../../app/index.ts";
import { ibcErrors, transferErrors } from "../errors.ts";
import { goJson, goStruct, parseJsonObject } from "../go-json.ts";

export interface PacketData {
  /** The full trace, never `ibc/HASH`. */
  readonly denom: string;
  readonly amount: string;
  readonly sender: string;
  readonly receiver: string;
  readonly memo: string;
}

const text = z
  .string()
  .nullish()
  .transform((value) => value ?? "");
const Fields = z.strictObject({ denom: text, amount: text, sender: text, receiver: text, memo: text });

export function decodePacketData(bytes: Uint8Array): PacketData | undefined {
  return Fields.safeParse(parseJsonObject(toText(bytes))).data;
}

/** As ICS-20 writes it: sorted keys, and none for an empty field. */
export function encodePacketData(data: PacketData): Uint8Array {
  return Buffer.from(goJson(Object.fromEntries(filledFields(data))));
}

/** As middleware rewrites it with `json.Marshal`: the keys in the order of the Go struct. */
export function marshalPacketData(data: PacketData): Uint8Array {
  return Buffer.from(goStruct(filledFields(data)));
}

function filledFields({ denom, amount, sender, receiver, memo }: PacketData): [string, string][] {
  return Object.entries({ denom, amount, sender, receiver, memo }).filter(([, value]) => value !== "");
}

export function validatePacketData({ amount, sender, receiver, denom }: PacketData): void {
  if (!parseAmount(amount))
    throw transferErrors.invalidAmount(`amount must be strictly positive: got ${amount}`);
  if (sender.trim() === "") throw ibcErrors.invalidAddress("sender address cannot be blank");
  if (receiver.trim() === "") throw ibcErrors.invalidAddress("receiver address cannot be blank");
  if (denom.split("/").at(-1)?.trim() === "")
    throw transferErrors.invalidDenom("base denomination cannot be blank");
}
