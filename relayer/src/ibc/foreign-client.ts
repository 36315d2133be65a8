import type { Duration } from "cosmjs-types/google/protobuf/duration";
import { QueryClientImpl as ClientQueries } from "cosmjs-types/ibc/core/client/v1/query";
import {
  ClientState,
  ConsensusState,
  type Fraction,
  type Header,
} from "cosmjs-types/ibc/lightclients/tendermint/v1/tendermint";
import type { Header as BlockHeader } from "cosmjs-types/tendermint/types/types";
import type { Chain } from "../chain/chain.ts";
import { attribute, type ChainEvent } from "../chain/wire.ts";
import { ConfigError } from "../errors.ts";

export function nanoseconds({ seconds, nanos }: Duration): bigint {
  return seconds * 1_000_000_000n + BigInt(nanos);
}

/** The light client that `host` keeps of the chain `trackedId`. All times are the host's, never ours. */
export class ForeignClient {
  /** The newest height it has a consensus state for. */
  height = 0;
  trustLevel: Fraction = { numerator: 1n, denominator: 3n };
  /** In nanoseconds, as is `drift`. */
  trustingPeriod = 0n;
  drift = 0n;
  frozen = false;
  private time = 0n;
  private revision = 0n;

  constructor(
    readonly host: Chain,
    readonly id: string,
    readonly trackedId: string,
  ) {}

  async reload(): Promise<void> {
    const { clientState } = await new ClientQueries(this.host).ClientState({ clientId: this.id });
    if (clientState?.typeUrl !== ClientState.typeUrl)
      throw new ConfigError(`${this.name} is not a Tendermint client`);
    const state = ClientState.decode(clientState.value);
    if (state.chainId !== this.trackedId) {
      throw new ConfigError(`${this.name} follows ${state.chainId}, not ${this.trackedId}`);
    }
    const height = Number(state.latestHeight.revisionHeight);
    this.revision = state.latestHeight.revisionNumber;
    this.time = nanoseconds((await this.headerFields(height)).time);
    this.height = height;
    this.trustLevel = state.trustLevel;
    this.trustingPeriod = nanoseconds(state.trustingPeriod);
    this.drift = nanoseconds(state.maxClockDrift);
    this.frozen = state.frozenHeight.revisionHeight !== 0n;
  }

  /** What its consensus state keeps of the header at a height. */
  async headerFields(height: number): Promise<Pick<BlockHeader, "time" | "appHash" | "nextValidatorsHash">> {
    const { consensusState } = await new ClientQueries(this.host).ConsensusState({
      clientId: this.id,
      revisionNumber: this.revision,
      revisionHeight: BigInt(height),
      latestHeight: false,
    });
    const { timestamp, root, nextValidatorsHash } = ConsensusState.decode(
      consensusState?.value ?? new Uint8Array(),
    );
    return { time: timestamp, appHash: root.hash, nextValidatorsHash };
  }

  /** Its updates among the host's events, whoever sent them. */
  updateEvents(events: readonly ChainEvent[]): { event: ChainEvent; height: number }[] {
    return events
      .filter((event) => event.type === "update_client" && attribute(event, "client_id") === this.id)
      .map((event) => ({ event, height: Number(attribute(event, "consensus_height")?.split("-")[1]) }))
      .filter(({ height }) => height > 0);
  }

  observe(events: readonly ChainEvent[]): void {
    for (const { height } of this.updateEvents(events)) this.height = Math.max(this.height, height);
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
  clockProblem({ signedHeader }: Header): string | undefined {
    const lead = signedHeader?.header
      ? nanoseconds(signedHeader.header.time) - this.host.heads.latest.time
      : 0n;
    if (lead < this.drift) return undefined;
    const [ahead, allowed] = [lead, this.drift].map((span) => Math.round(Number(span) / 1e9));
    return `waiting for the clock of ${this.host.id}: a header of ${this.trackedId} is ${ahead} s ahead of it, and client ${this.id} allows under ${allowed} s`;
  }

  get name(): string {
    return `client ${this.id} on ${this.host.id}`;
  }
}
