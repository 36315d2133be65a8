import { hashOpToJSON, lengthOpToJSON } from "cosmjs-types/cosmos/ics23/v1/proofs";
import { orderToJSON, stateToJSON } from "cosmjs-types/ibc/core/channel/v1/channel";
import {
  ClientState,
  ConsensusState,
  Header,
  Misbehaviour,
} from "cosmjs-types/ibc/lightclients/tendermint/v1/tendermint";
import { blockIDFlagToJSON } from "cosmjs-types/tendermint/types/validator";
import { type JsonObject, protoJson } from "../app/index.ts";

const PACKED_TYPES = [ClientState, ConsensusState, Header, Misbehaviour];

/** By field name. Connection states are the first four channel states. */
const ENUMS: Readonly<Record<string, (value: number) => string>> = {
  state: stateToJSON,
  ordering: orderToJSON,
  blockIdFlag: blockIDFlagToJSON,
  hash: hashOpToJSON,
  prehashKey: hashOpToJSON,
  prehashValue: hashOpToJSON,
  length: lengthOpToJSON,
};

/** An IBC message as REST shows it: enums by name, no bytes as null, and packed light-client types opened. */
export function ibcJson(message: unknown): JsonObject {
  return protoJson(expand(message));
}

function expand(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(expand);
  if (value instanceof Uint8Array) return value.length > 0 ? value : null;
  if (typeof value !== "object" || value === null) return value;
  const fields = Object.entries({
    ...openAny(value),
    // Two fields of ibc-go v8 that the generated types lack.
    ...("connectionHops" in value && { upgradeSequence: 0n }),
    ...("leafSpec" in value && { prehashKeyBeforeComparison: false }),
  });
  return Object.fromEntries(
    fields.map(([key, field]) => [
      key,
      typeof field === "number" ? (ENUMS[key]?.(field) ?? field) : expand(field),
    ]),
  );
}

function openAny(any: object): object {
  if (!("typeUrl" in any && "value" in any && any.value instanceof Uint8Array)) return any;
  const codec = PACKED_TYPES.find(({ typeUrl }) => typeUrl === any.typeUrl);
  try {
    return codec ? { "@type": codec.typeUrl, ...codec.decode(any.value) } : any;
  } catch {
    return any;
  }
}
