// One token has three names: the one people know (`uosmo`), the source chain's and Secret's.
// https://github.com/cosmos/ibc/tree/main/spec/app/ics-020-fungible-token-transfer
import * as z from "zod/mini";
import { InvalidInputError, UnreachableError } from "../errors.ts";
import type { ChainInfo, Network } from "../network.ts";
import { decimal } from "../parse.ts";
import {
  bankDenom,
  isBareName,
  tokenByDenom,
  tokensOf,
  unitOf,
  unknownToken,
  WHOLE_DENOM,
} from "../tokens.ts";
import { NODE_TEXTS } from "./node-texts.ts";
import { restFind, restGet } from "./rest.ts";

/** Translates between the denoms that people use and those in the contract's messages. */
export interface Denoms {
  /** From a symbol, a denom or the source chain's `ibc/…` hash, to a readable trace on Secret. */
  toContract(denom: string): Promise<string>;
  /** From a denom in one of the contract's answers to the one that people know. */
  fromContract(denom: string): Promise<string>;
}

const traceAnswer = z.object({ denom_trace: z.object({ path: z.string(), base_denom: z.string() }) });
const supplyAnswer = z.object({ amount: z.object({ amount: decimal }) });

export class DenomBook implements Denoms {
  private readonly network: Pick<Network, "source" | "secret" | "tokens">;
  /** By hash. A hash names its trace on any chain. */
  private readonly traces = new Map<string, string>();

  constructor(network: DenomBook["network"]) {
    this.network = network;
    for (const denom of [network.source.denom, ...tokensOf(network).map((token) => token.denom)]) {
      if (!denom.startsWith("ibc/")) this.remember(this.sourceTrace(denom));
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
    if (isBareName(trace) && !this.traces.has(trace)) await this.checkExists(trace);
    this.remember(trace);
    return trace;
  }

  /** A symbol in lower case reads like a denom. If the source chain is gone, its coins must still be able to leave. */
  private async checkExists(denom: string): Promise<void> {
    const path = `/cosmos/bank/v1beta1/supply/by_denom?denom=${denom}`;
    const supply = await restGet(this.network.source, path, supplyAnswer).catch((error: unknown) => {
      if (!(error instanceof UnreachableError)) throw error;
    });
    if (supply?.amount.amount === "0") throw unknownToken(denom, this.network);
  }

  private sourceTrace(denom: string): string {
    const { source, secret } = this.network;
    return denom === secret.denom ? cross(denom, secret, source) : denom;
  }

  private familiar(sourceTrace: string): string {
    const { denom } = this.network.secret;
    this.remember(sourceTrace);
    if (sourceTrace === this.sourceTrace(denom)) return denom;
    return tokenByDenom(sourceTrace, this.network)?.denom ?? spelled(sourceTrace);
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
