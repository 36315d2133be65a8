import { Any } from "cosmjs-types/google/protobuf/any";
import { ClientState, ConsensusState } from "cosmjs-types/ibc/lightclients/tendermint/v1/tendermint";
import {
  type Codec,
  type Context,
  encode,
  fromBe64,
  type KVStore,
  type Range,
  toBe64,
  toText,
} from "../../app/index.ts";
import { clientErrors, ibcErrors } from "../errors.ts";
import { formatHeight, type Height, isZeroHeight, parseHeight, selfHeight } from "../height.ts";
import { ibcStore, readValue } from "../host.ts";
import { expiryOf } from "./header.ts";

export const CLIENT_TYPE = "07-tendermint";
export const CLIENT_PARAMS_KEY = "clientParams";

export type ClientStatus = "Active" | "Expired" | "Frozen";
export type TypedCodec<T> = Codec<T> & { readonly typeUrl: string };

export function pack<T>(codec: TypedCodec<T>, value: T): Any {
  return { typeUrl: codec.typeUrl, value: encode(codec, value) };
}

export function unpack<T>(codec: TypedCodec<T>, any: Any | undefined): T {
  if (any?.typeUrl !== codec.typeUrl) {
    throw ibcErrors.unpackAny(`cannot unpack ${any?.typeUrl ?? "an empty Any"} into ${codec.typeUrl}`);
  }
  try {
    return codec.decode(any.value);
  } catch {
    throw ibcErrors.unpackAny(`cannot decode ${codec.typeUrl}`);
  }
}

/** One light client's part of the store, laid out as ibc-go does. */
export class ClientStore {
  readonly store: KVStore;

  constructor(
    private readonly ctx: Context,
    readonly id: string,
  ) {
    this.store = ibcStore(ctx).prefix(`clients/${id}/`);
  }

  state(): ClientState | undefined {
    return this.read("clientState", ClientState);
  }

  setState(state: ClientState): void {
    this.write("clientState", ClientState, state);
  }

  status(state: ClientState): ClientStatus {
    // The real keeper pays to read the list of allowed client types.
    ibcStore(this.ctx).get(CLIENT_PARAMS_KEY);
    if (!isZeroHeight(state.frozenHeight)) return "Frozen";
    const latest = this.consensusState(state.latestHeight);
    return latest && expiryOf(state, latest) > this.ctx.timeNs ? "Active" : "Expired";
  }

  /** The state of a client that may be used. `refusal` words the error for any other status. */
  activeState(
    refusal = (status: ClientStatus): string => `client (${this.id}) status is ${status}`,
  ): ClientState {
    const state = this.state();
    if (!state) throw clientErrors.notFound(this.id);
    const status = this.status(state);
    if (status !== "Active") throw clientErrors.notActive(refusal(status));
    return state;
  }

  consensusState(height: Height): ConsensusState | undefined {
    return this.read(consensusKey(height), ConsensusState);
  }

  addConsensusState(height: Height, state: ConsensusState): void {
    const key = consensusKey(height);
    this.write(key, ConsensusState, state);
    this.store.set(`${key}/processedTime`, toBe64(this.ctx.timeNs));
    this.store.set(`${key}/processedHeight`, Buffer.from(formatHeight(selfHeight(this.ctx))));
    this.index().set(indexKey(height), Buffer.from(key));
  }

  /** When this chain learned of `height`: delay periods count from there. */
  processedAt(height: Height): { timeNs: bigint; height: Height } | undefined {
    const time = this.store.get(`${consensusKey(height)}/processedTime`);
    const text = this.store.get(`${consensusKey(height)}/processedHeight`);
    const processedHeight = text && parseHeight(toText(text));
    return time && processedHeight && { timeNs: fromBe64(time), height: processedHeight };
  }

  /** The states on either side of a height that has none. */
  neighbours(height: Height): { before: ConsensusState | undefined; after: ConsensusState | undefined } {
    const key = indexKey(height);
    return {
      before: this.first({ end: key, reverse: true })?.state,
      after: this.first({ start: key })?.state,
    };
  }

  /** Each update removes at most one state: the oldest, if it has expired. */
  pruneOldest(client: ClientState): void {
    const oldest = this.first({});
    if (!oldest || expiryOf(client, oldest.state) > this.ctx.timeNs) return;
    for (const suffix of ["", "/processedTime", "/processedHeight"]) this.store.delete(oldest.key + suffix);
    this.index().delete(oldest.indexKey);
  }

  private first(range: Range): { indexKey: Uint8Array; key: string; state: ConsensusState } | undefined {
    const [entry] = this.index().entries(range);
    const state = entry && this.read(toText(entry.value), ConsensusState);
    return entry && state && { indexKey: entry.key, key: toText(entry.value), state };
  }

  private index(): KVStore {
    return this.store.prefix("iterateConsensusStates");
  }

  private read<T>(key: string, codec: TypedCodec<T>): T | undefined {
    const any = readValue(this.store, key, Any);
    return any && unpack(codec, any);
  }

  private write<T>(key: string, codec: TypedCodec<T>, value: T): void {
    this.store.set(key, Any.encode(pack(codec, value)).finish());
  }
}

function consensusKey(height: Height): string {
  return `consensusStates/${formatHeight(height)}`;
}

function indexKey(height: Height): Uint8Array {
  return Buffer.concat([toBe64(height.revisionNumber), toBe64(height.revisionHeight)]);
}
