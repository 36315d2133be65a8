/** ICS-24: what identifiers look like and where state lives in the provable store. */
import {
  type Codec,
  type Context,
  decodeAddress,
  defineMessage,
  fromBe64,
  type JsonObject,
  type KVStore,
  type MessageDefinition,
  toBe64,
} from "../app/index.ts";
import { commitmentErrors, ibcErrors, mapError, within } from "./errors.ts";

export const IBC_STORE = "ibc";

export function ibcStore(ctx: Context): KVStore {
  return ctx.store(IBC_STORE);
}

export function readValue<T>(store: KVStore, key: string, codec: Codec<T>): T | undefined {
  const bytes = store.get(key);
  return bytes && codec.decode(bytes);
}

export interface ChannelRef {
  readonly portId: string;
  readonly channelId: string;
}

export type ChannelKey = "channelEnds" | "nextSequenceSend" | "nextSequenceRecv" | "nextSequenceAck";
export type PacketKey = "commitments" | "receipts" | "acks";

export function channelPath(key: ChannelKey | PacketKey, { portId, channelId }: ChannelRef): string {
  return `${key}/ports/${portId}/channels/${channelId}`;
}

export function packetPath(key: PacketKey, channel: ChannelRef, sequence: bigint | ""): string {
  return `${channelPath(key, channel)}/sequences/${sequence}`;
}

export const SEQUENCE_KEYS = {
  client: "nextClientSequence",
  connection: "nextConnectionSequence",
  channel: "nextChannelSequence",
} as const;

/** The number for a new client, connection or channel. */
export function takeNumber(ctx: Context, kind: keyof typeof SEQUENCE_KEYS): bigint {
  const store = ibcStore(ctx);
  const next = fromBe64(store.get(SEQUENCE_KEYS[kind]) ?? toBe64(0n));
  store.set(SEQUENCE_KEYS[kind], toBe64(next + 1n));
  return next;
}

const LENGTHS = { client: [9, 64], connection: [10, 64], channel: [8, 64], port: [2, 128] } as const;
export type IdentifierKind = keyof typeof LENGTHS;

export function identifierProblem(kind: IdentifierKind, id: string): string | undefined {
  const [min, max] = LENGTHS[kind];
  if (id.trim() === "") return "identifier cannot be blank";
  if (id.includes("/")) return `identifier ${id} cannot contain separator '/'`;
  if (id.length < min || id.length > max) {
    return `identifier ${id} has invalid length: ${id.length}, must be between ${min}-${max} characters`;
  }
  if (!/^[\w.+\-#[\]<>]+$/.test(id)) {
    return `identifier ${id} must contain only alphanumeric or the following characters: '.', '_', '+', '-', '#', '[', ']', '<', '>'`;
  }
  return undefined;
}

export function validateIdentifier(kind: IdentifierKind, id: string, role?: string): void {
  const problem = identifierProblem(kind, id);
  if (problem) throw ibcErrors.invalidId(`invalid ${role ? `${role} ` : ""}${kind} ID: ${problem}`);
}

export function isChannelId(id: string): boolean {
  return /^channel-\d{1,20}$/.test(id);
}

export function requireProof(proof: Uint8Array, name: string): void {
  if (proof.length === 0) throw commitmentErrors.invalidProof(`cannot submit an empty ${name}`);
}

export function validateAccount(address: string, prefix: string): void {
  mapError(
    (error) => ibcErrors.invalidAddress(`string could not be parsed as address: ${error.message}`),
    () => decodeAddress(prefix, address),
  );
}

/** Core IBC follows each of its events with a `message` event that names the submodule. */
export function emitCoreEvent(
  ctx: Context,
  submodule: "client" | "connection" | "channel",
  type: string,
  attributes: Readonly<Record<string, string>>,
): void {
  ctx.emit(type, attributes);
  ctx.emit("message", { module: `ibc_${submodule}` });
}

/** A message that a relayer signs. `failure` goes in front of the text of the handler's errors. */
export function relayerMessage<T extends { signer: string }, R>(definition: {
  readonly codec: Codec<T> & { readonly typeUrl: string };
  readonly response: Codec<R>;
  readonly failure?: string;
  readonly json?: (message: NoInfer<T>) => JsonObject;
  validate(message: NoInfer<T>): void;
  handle(ctx: Context, message: T): R;
}): MessageDefinition {
  const { codec, response, failure, json, validate, handle } = definition;
  return defineMessage<T, R>({
    typeUrl: codec.typeUrl,
    codec,
    response,
    json,
    signers: (message) => [message.signer],
    validateBasic(message, prefix) {
      validateAccount(message.signer, prefix);
      validate(message);
    },
    handle: (ctx, message) => (failure ? within(failure, () => handle(ctx, message)) : handle(ctx, message)),
  });
}
