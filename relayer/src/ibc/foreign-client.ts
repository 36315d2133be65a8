import type { Duration } from "cosmjs-types/google/protobuf/duration";
import { QueryClientImpl as ClientQueries } from "cosmjs-types/ibc/core/client/v1/query";
import {
  ClientState,
  ConsensusState,
  type Header,
} from "cosmjs-types/ibc/lightclients/tendermint/v1/tendermint";
import type { Chain } from "../chain/chain.ts";
import { attribute, type ChainEvent } from "../chain/wire.ts";
import { ConfigError } from "../errors.ts";

function nanoseconds({ seconds, nanos }: Duration): bigint {
  return seconds * 1_000_000_000n + BigInt(nanos);
}

/** The light client that `host` keeps of the chain `trackedId`. All times are the host's, never ours. */
export class ForeignClient {
  /** The newest height it has a consensus state for. */
  height = 0;
  private time = 0n;
  private trustingPeriod = 0n;
  private drift = 0n;
  private frozen = false;

  constructor(
    readonly host: Chain,
    readonly id: string,
    private readonly trackedId: string,
  ) {}

  async reload(): Promise<void> {
    const queries = new ClientQueries(this.host);
    const { clientState } = await queries.ClientState({ clientId: this.id });
    if (clientState?.typeUrl !== ClientState.typeUrl)
      throw new ConfigError(`${this.name} is not a Tendermint client`);
    const state = ClientState.decode(clientState.value);
    if (state.chainId !== this.trackedId) {
      throw new ConfigError(`${this.name} follows ${state.chainId}, not ${this.trackedId}`);
    }
    const request = { clientId: this.id, ...state.latestHeight, latestHeight: false };
    const { consensusState } = await queries.ConsensusState(request);
    this.time = nanoseconds(ConsensusState.decode(consensusState?.value ?? new Uint8Array()).timestamp);
    this.height = Number(state.latestHeight.revisionHeight);
    this.trustingPeriod = nanoseconds(state.trustingPeriod);
    this.drift = nanoseconds(state.maxClockDrift);
    this.frozen = state.frozenHeight.revisionHeight !== 0n;
  }

  /** Takes note of updates in a block of the host, whoever sent them. */
  observe(events: readonly ChainEvent[]): void {
    for (const event of events) {
      if (event.type !== "update_client" || attribute(event, "client_id") !== this.id) continue;
      this.height = Math.max(this.height, Number(attribute(event, "consensus_height")?.split("-")[1] ?? 0));
    }
  }

  /** As of the last `reload`, so never too hopeful. */
  get secondsLeft(): number {
    return Number(this.time + this.trustingPeriod - this.host.heads.latest.time) / 1e9;
  }

  /** After a third of the trusting period, which leaves two thirds to mend a relayer that is down. */
  get isDue(): boolean {
    return this.host.heads.latest.time - this.time > this.trustingPeriod / 3n;
  }

  get problem(): string | undefined {
    const state = this.frozen ? "is frozen" : this.secondsLeft <= 0 ? "has expired" : undefined;
    return state && `${this.name} ${state}; only a governance proposal on ${this.host.id} can revive it`;
  }

  /** The host refuses a header that is too far ahead of its own newest block. */
  isFromTheFuture(header: Header): boolean {
    const time = header.signedHeader?.header?.time;
    return time !== undefined && nanoseconds(time) >= this.host.heads.latest.time + this.drift;
  }

  private get name(): string {
    return `client ${this.id} on ${this.host.id}`;
  }
}
