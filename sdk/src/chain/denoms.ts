// One token has three names: the one people know (`uosmo`), the source chain's and Secret's.
// https://github.com/cosmos/ibc/tree/main/spec/app/ics-020-fungible-token-transfer
import * as z from "zod/mini";
import { tokensOf, unitOf, WHOLE_DENOM } from "../amount.ts";
import { sha256Hex } from "../bytes.ts";
import { InvalidInputError } from "../errors.ts";
import type { ChainInfo, Network } from "../network.ts";
import { NODE_TEXTS } from "./node-texts.ts";
import { restFind } from "./rest.ts";

/** Translates between the denoms that people use and those in the contract's messages. */
export interface Denoms {
  /** From a symbol, a denom or the source chain's `ibc/…` hash, to a readable trace on Secret. */
  toContract(denom: string): Promise<string>;
  /** From a denom in one of the contract's answers to the one that people know. */
  fromContract(denom: string): Promise<string>;
}

const traceAnswer = z.object({ denom_trace: z.object({ path: z.string(), base_denom: z.string() }) });

/** What the bank module calls the token with this trace. */
export function bankDenom(trace: string): string {
  return /^[^/]+\/channel-\d+\//.test(trace) ? `ibc/${sha256Hex(trace).toUpperCase()}` : trace;
}

export class DenomBook implements Denoms {
  private readonly network: Pick<Network, "source" | "secret" | "tokens">;
  /** By hash. A hash names its trace on any chain. */
  private readonly traces = new Map<string, string>();

  constructor(network: DenomBook["network"]) {
    this.network = network;
    for (const denom of [network.source.denom, ...tokensOf(network).map((token) => token.denom)]) {
      this.remember(this.sourceTrace(denom));
    }
  }

  async toContract(denom: string): Promise<string> {
    return spelled(cross(await this.toSourceTrace(denom), this.network.source, this.network.secret));
  }

  async fromContract(denom: string): Promise<string> {
    const trace = await this.unhash(denom, this.network.secret);
    return trace === undefined
      ? denom
      : this.familiar(cross(trace, this.network.secret, this.network.source));
  }

  async toSourceBank(denom: string): Promise<string> {
    return bankDenom(await this.toSourceTrace(denom));
  }

  async fromSourceBank(denom: string): Promise<string> {
    return this.familiar((await this.unhash(denom, this.network.source)) ?? denom);
  }

  private async toSourceTrace(unit: string): Promise<string> {
    const { source } = this.network;
    const trace = await this.unhash(this.sourceTrace(unitOf(unit, this.network).denom), source);
    if (trace === undefined) throw new InvalidInputError(`${source.chainId} has no token ${unit}.`);
    this.remember(trace);
    return trace;
  }

  private sourceTrace(denom: string): string {
    const { source, secret } = this.network;
    return denom === secret.denom ? cross(denom, secret, source) : denom;
  }

  private familiar(sourceTrace: string): string {
    const { denom } = this.network.secret;
    this.remember(sourceTrace);
    return sourceTrace === this.sourceTrace(denom) ? denom : spelled(sourceTrace);
  }

  private remember(sourceTrace: string): void {
    for (const trace of [sourceTrace, cross(sourceTrace, this.network.source, this.network.secret)]) {
      this.traces.set(bankDenom(trace), trace);
    }
  }

  private async unhash(denom: string, chain: ChainInfo): Promise<string | undefined> {
    if (!denom.startsWith("ibc/")) return denom;
    const hash = denom.slice("ibc/".length).toUpperCase();
    if (!this.traces.has(`ibc/${hash}`) && /^[0-9A-F]{64}$/.test(hash)) {
      const found = await restFind(
        chain,
        `/ibc/apps/transfer/v1/denom_traces/${hash}`,
        traceAnswer,
        NODE_TEXTS.noTrace,
      );
      const trace = found && `${found.denom_trace.path}/${found.denom_trace.base_denom}`;
      // Filed under its own hash, so that a wrong answer from the node names nothing.
      if (trace) this.traces.set(bankDenom(trace), trace);
    }
    return this.traces.get(`ibc/${hash}`);
  }
}

/** Other chains choose a trace's text. One that is too long or too odd for a denom goes by its hash. */
function spelled(trace: string): string {
  return WHOLE_DENOM.test(trace) ? trace : bankDenom(trace);
}

/** A token's trace after a transfer: one that goes back the way it came loses a hop. */
function cross(trace: string, from: ChainInfo, to: ChainInfo): string {
  const wayBack = `transfer/${from.channel}/`;
  return trace.startsWith(wayBack) ? trace.slice(wayBack.length) : `transfer/${to.channel}/${trace}`;
}
