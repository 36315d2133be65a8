import { type Attribute, type Context, toBase64 } from "../../app/index.ts";
import { computeErrors } from "./errors.ts";
import type { Session } from "./input.ts";
import type { ContractAttribute, ContractResponse } from "./response.ts";

/** Emits `wasm`, always, and one `wasm-<type>` for each of the contract's own events. */
export function emitContractEvents(
  ctx: Context,
  contract: string,
  response: ContractResponse,
  session: Session | undefined,
): void {
  const address = { key: "contract_address", value: contract };
  const publish = ({ key, value, encrypted }: ContractAttribute): Attribute =>
    session && encrypted
      ? { key: toBase64(session.encrypt(key)), value: toBase64(session.encrypt(value)) }
      : { key, value };

  ctx.emit("wasm", [address, ...response.attributes.map(publish).filter(({ key }) => key !== address.key)]);
  for (const event of response.events) {
    const type = event.type.trim();
    if (Buffer.byteLength(type) < 3) throw computeErrors.invalidEvent(`Event type too short: '${type}'`);
    ctx.emit(`wasm-${type}`, [address, ...event.attributes.map(publish).map(checkAttribute)]);
  }
}

function checkAttribute(attribute: Attribute): Attribute {
  const key = attribute.key.trim();
  const value = attribute.value.trim();
  if (key === "") throw computeErrors.invalidEvent(`Empty attribute key. Value: ${attribute.value}`);
  if (value === "") throw computeErrors.invalidEvent(`Empty attribute value. Key: ${key}`);
  if (key.startsWith("_")) {
    throw computeErrors.invalidEvent(`Attribute key starts with reserved prefix _: '${key}'`);
  }
  return { key, value };
}
