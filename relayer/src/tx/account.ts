import { BaseAccount } from "cosmjs-types/cosmos/auth/v1beta1/auth";
import { QueryClientImpl as AuthQueries } from "cosmjs-types/cosmos/auth/v1beta1/query";
import { QueryClientImpl as BankQueries } from "cosmjs-types/cosmos/bank/v1beta1/query";
import { type Chain, QueryError } from "../chain/chain.ts";
import { parseCoin } from "../config/schema.ts";
import { Mutex } from "../wait.ts";
import { TxFailure } from "./failures.ts";
import type { Key } from "./key.ts";
import { PendingTxs } from "./pending-txs.ts";

export interface AccountState {
  readonly number: bigint;
  /** For the next transaction. It runs ahead of the chain by those in the mempool. */
  sequence: bigint;
}

/** A key on a chain. Its users take turns, so relaying and sponsoring never race for a sequence. */
export class Account {
  readonly pending: PendingTxs;
  /** Until this time other keys are preferred, after this one could not pay. */
  benchedUntil = 0;
  private state: AccountState | undefined;
  private readonly mutex = new Mutex();

  constructor(
    private readonly chain: Chain,
    readonly key: Key,
  ) {
    this.pending = new PendingTxs(chain);
  }

  get load(): number {
    return this.mutex.waiting + this.pending.size + (Date.now() < this.benchedUntil ? 1e6 : 0);
  }

  inTurn<T>(use: (state: AccountState) => Promise<T>): Promise<T> {
    return this.mutex.run(async () => {
      this.state ??= await this.readState();
      return use(this.state);
    });
  }

  /** Has the state read again before its next use. */
  forget(): void {
    this.state = undefined;
  }

  /** Of whoever pays this key's fees. */
  async balance(): Promise<number> {
    const { gas_price, fee_granter: address = this.key.address } = this.chain.config;
    const { denom } = parseCoin(gas_price);
    const { balance } = await new BankQueries(this.chain).Balance({ address, denom });
    const amount = Number(balance?.amount ?? 0);
    this.chain.metrics.balance.set({ chain: this.chain.id, address, denom }, amount);
    return amount;
  }

  private async readState(): Promise<AccountState> {
    const { address } = this.key;
    const { account } = await new AuthQueries(this.chain).Account({ address }).catch((error: unknown) => {
      if (error instanceof QueryError && /not found/i.test(error.message)) return { account: undefined };
      throw error;
    });
    if (account?.typeUrl !== BaseAccount.typeUrl) {
      const fault = account
        ? `is a ${account.typeUrl}; use a plain account`
        : "does not exist; send it funds";
      throw new TxFailure({ codespace: "sdk", code: 9, log: `${address} on ${this.chain.id} ${fault}` });
    }
    const { accountNumber, sequence } = BaseAccount.decode(account.value);
    return { number: accountNumber, sequence };
  }
}
