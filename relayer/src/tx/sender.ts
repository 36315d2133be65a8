import { QueryClientImpl as AuthQueries } from "cosmjs-types/cosmos/auth/v1beta1/query";
import { SimulateRequest, SimulateResponse } from "cosmjs-types/cosmos/tx/v1beta1/service";
import type { Any } from "cosmjs-types/google/protobuf/any";
import { type Chain, QueryError } from "../chain/chain.ts";
import { NodeError } from "../chain/endpoint.ts";
import { type IncludedTx, txHash } from "../chain/results.ts";
import { consensusParamsSchema } from "../chain/wire.ts";
import { sum } from "../collections.ts";
import { messageOf, RelayerError } from "../errors.ts";
import { Account, type AccountState } from "./account.ts";
import type { DailyBudget } from "./daily-budget.ts";
import { TxFailure, wasCharged } from "./failures.ts";
import { GasPrice } from "./gas-price.ts";
import type { Key } from "./key.ts";

const SIMULATE = "/cosmos.tx.v1beta1.Service/Simulate";
const BENCH_MS = 30_000;
const TX_LIFETIME_MS = 30_000;

export interface Draft {
  messages(signer: string): Any[];
  /** Default: the simulated gas with the chain's margin. `sizeGas` is the charge for the messages' bytes. */
  gasLimit?(simulate: () => Promise<number>, sizeGas: number): Promise<number>;
  /** Whether its fee counts against `daily_fee_limit`. */
  readonly limited?: boolean;
  /** Runs between signing and broadcast. */
  onSigned?(hash: string, timeoutHeight: number, fee: number): Promise<void>;
}

export interface SentTx {
  readonly hash: string;
  /** Undefined if the transaction was lost. */
  readonly included: Promise<IncludedTx | undefined>;
}

/** Throws unless this process may still use its keys. */
export type Fence = () => Promise<void>;

/** Prices, signs and broadcasts on one chain, with the least busy of its keys. */
export class Sender {
  readonly accounts: readonly Account[];
  readonly price: GasPrice;
  /** The configured limit, or the block's if that is lower. */
  maxGas: number;
  private gasPerByte = 0;

  constructor(
    readonly chain: Chain,
    keys: readonly Key[],
    private readonly fence: Fence = async () => undefined,
    private readonly dailyLimit?: DailyBudget,
  ) {
    this.accounts = keys.map((key) => new Account(chain, key));
    this.price = new GasPrice(chain);
    this.maxGas = chain.config.max_gas;
  }

  /** Reads what the first transaction would otherwise wait for. */
  async prepare(): Promise<void> {
    await this.chain.connected();
    // With no height CometBFT looks up the next block's, which it has not saved yet just after a commit.
    const height = String(this.chain.heads.latest.height);
    const params = await this.chain.rpc.call("consensus_params", { height }, consensusParamsSchema.parse);
    const blockGas = params.consensus_params.block.max_gas;
    if (blockGas > 0) this.maxGas = Math.min(this.chain.config.max_gas, blockGas);
    this.gasPerByte = await this.readGasPerByte();
    await Promise.allSettled(this.accounts.map((account) => account.inTurn(async () => undefined)));
  }

  /** Resolves once a node has the transaction, so that the next can follow in the same block. */
  async send(draft: Draft): Promise<SentTx> {
    let failure: unknown;
    for (const account of this.accounts.toSorted((a, b) => a.load - b.load)) {
      try {
        return await account.inTurn((state) => this.sendInSequence(account, state, draft));
      } catch (error) {
        if (!(error instanceof TxFailure && error.kind === "account")) throw error;
        this.chain.log.error({ address: account.key.address, error: error.message }, "key cannot pay");
        account.benchedUntil = Date.now() + BENCH_MS;
        account.forget();
        failure = error;
      }
    }
    throw failure;
  }

  /** Sends, waits for the block, and throws unless the transaction succeeded. */
  async execute(draft: Draft): Promise<IncludedTx & { hash: string }> {
    const { hash, included } = await this.send(draft);
    const result = await included;
    if (!result) throw new RelayerError(`transaction ${hash} was not included on ${this.chain.id}`);
    if (result.code !== 0) throw new TxFailure(result);
    return { ...result, hash };
  }

  /** Stops waiting for transactions under way. */
  abandon(): void {
    for (const account of this.accounts) account.pending.abandon();
  }

  private async readGasPerByte(): Promise<number> {
    try {
      return Number((await new AuthQueries(this.chain).Params({})).params.txSizeCostPerByte);
    } catch (error) {
      // Without it, the margin covers the bytes too.
      if (error instanceof NodeError) return 0;
      throw error;
    }
  }

  private async sendInSequence(account: Account, state: AccountState, draft: Draft): Promise<SentTx> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.sendOnce(account, state, draft);
      } catch (error) {
        if (!(error instanceof TxFailure) || attempt === 3) throw error;
        if (error.kind === "low_fee") continue;
        const expected = error.expectedSequence;
        if (error.kind !== "sequence" || expected === undefined) throw error;
        this.chain.log.debug({ address: account.key.address, error: error.message }, "resynchronising");
        // The node lacks transactions that may be alive elsewhere: give it those, and do not rewind past them.
        if (account.pending.holdsFrom(expected)) await account.pending.resend();
        else state.sequence = expected;
      }
    }
  }

  private async sendOnce(account: Account, state: AccountState, draft: Draft): Promise<SentTx> {
    const { config, heads, id } = this.chain;
    const { denom, least } = this.price;
    const messages = draft.messages(account.key.address);
    const unsigned = { messages, sequence: state.sequence, granter: config.fee_granter };
    // With no fee, simulation would leave out the gas of paying one.
    const token = { amount: least > 0 ? 1 : 0, denom };
    const simulate = (): Promise<number> => this.simulate(account.key.draft({ ...unsigned, fee: token }));
    const sizeGas =
      this.gasPerByte * sum(messages.map(({ typeUrl, value }) => typeUrl.length + value.length));
    const withMargin = async (): Promise<number> =>
      Math.ceil((await simulate()) * config.gas_margin) + 40_000;
    const [gasLimit, price] = await Promise.all([
      draft.gasLimit?.(simulate, sizeGas) ?? withMargin(),
      this.price.current(),
    ]);
    const fee = { amount: Math.ceil(gasLimit * price), denom };
    const lifetime = Math.min(300, Math.max(10, Math.ceil(TX_LIFETIME_MS / heads.blockTimeMs)));
    const timeoutHeight = heads.latest.height + lifetime;
    const bytes = account.key.sign({ ...unsigned, gasLimit, fee, timeoutHeight }, id, state.number);
    if (bytes.length > config.max_tx_bytes) {
      throw new TxFailure({
        log: `tx too large: ${bytes.length} bytes, and max_tx_bytes is ${config.max_tx_bytes}`,
      });
    }
    const hash = txHash(bytes);
    await draft.onSigned?.(hash, timeoutHeight, fee.amount);
    const limit = draft.limited ? this.dailyLimit : undefined;
    if (limit && !(await limit.reserve(fee.amount))) {
      throw new RelayerError(`the next fee on ${id} would pass daily_fee_limit (${config.daily_fee_limit})`);
    }
    const unspent = async (error: unknown): Promise<never> => {
      await limit?.release(fee.amount).catch(() => undefined);
      throw error;
    };
    await this.fence().catch(unspent);
    try {
      const { included } = await account.pending.submit({
        hash,
        bytes,
        sequence: state.sequence,
        timeoutHeight,
      });
      state.sequence++;
      void included.then((result) => this.record(result, gasLimit, fee.amount));
      return { hash, included };
    } catch (error) {
      this.chain.metrics.transactions.inc({ chain: id, result: "refused" });
      if (error instanceof TxFailure && error.kind === "low_fee")
        this.price.learnFromRefusal(error.message, gasLimit);
      return unspent(error);
    }
  }

  private async simulate(txBytes: Uint8Array): Promise<number> {
    const request = SimulateRequest.encode(SimulateRequest.fromPartial({ txBytes })).finish();
    try {
      const { gasInfo } = SimulateResponse.decode(await this.chain.query(SIMULATE, request, { once: true }));
      return Number(gasInfo?.gasUsed ?? 0);
    } catch (error) {
      const failure = new TxFailure({ log: messageOf(error) });
      throw error instanceof QueryError || failure.kind === "too_large" ? failure : error;
    }
  }

  private record(result: IncludedTx | undefined, gasLimit: number, fee: number): void {
    const { metrics, id: chain } = this.chain;
    if (!result || !wasCharged(result)) {
      metrics.transactions.inc({ chain, result: "lost" });
      return;
    }
    metrics.transactions.inc({ chain, result: result.code === 0 ? "succeeded" : "failed" });
    metrics.fees.inc({ chain, denom: this.price.denom }, fee);
    metrics.gasWanted.inc({ chain }, gasLimit);
    metrics.gasUsed.inc({ chain }, result.gas_used);
  }
}
