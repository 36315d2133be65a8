import { accountOf, recipientPrefix } from "../address.ts";
import { type Amount, type Coin, toPositiveCoin } from "../amount.ts";
import { checkChannel } from "../chain/channel.ts";
import { watch } from "../chain/watch.ts";
import { ChannelError, InvalidInputError } from "../errors.ts";
import type { Gateway } from "../gateway/gateway.ts";
import type { SendOptions } from "../gateway/send.ts";
import type * as Wire from "../generated/gateway.ts";
import { checkText, LIMITS, MAX_AMOUNT } from "../limits.ts";
import type { Network } from "../network.ts";
import { longestString } from "../seal/padding.ts";
import type { Outcome } from "../tracking/outcome.ts";
import { packetTopic, SETTLEMENTS } from "../tracking/packet.ts";
import {
  checkHash,
  contractOf,
  fromSeconds,
  optionalBigInt,
  optionalInteger,
  pageLimit,
  requireCurrent,
} from "./common.ts";

export interface Balance extends Coin {
  /** Held for open bids, on top of `amount`. */
  readonly inEscrow: bigint;
}

export interface HistoryEntry extends Coin {
  readonly id: number;
  readonly kind: Wire.EntryKind;
  readonly time: Date;
  readonly counterparty?: string;
  readonly note?: string;
  readonly withdrawalId?: string;
  readonly withdrawalStatus?: Wire.WithdrawalStatus;
  /** How much of an escrowed amount came back when it was settled. */
  readonly released?: bigint;
}

export interface Withdrawal extends Coin {
  readonly status: Wire.WithdrawalStatus;
  /** Why it came back to the private balance. */
  readonly reason?: Wire.ReturnReason;
  readonly to: string;
  readonly timesOutAt: Date;
  /** From when `recoverWithdrawal` may be tried. */
  readonly recoverableAt: Date;
}

export interface Payment {
  readonly to: string;
  readonly amount: Amount;
}

export interface BalancesClient {
  /** The coins travel with the request, so the sponsor cannot carry it. */
  deposit(amount: Amount, options?: SendOptions): Promise<Outcome<null>>;
  /** To any account, even one that has never used the gateway. */
  transfer(payment: Payment & { readonly note?: string }, options?: SendOptions): Promise<Outcome<null>>;
  /**
   * To an address on the source chain, or on Secret, which needs no channel.
   * Executed means that the coins have set off: `followWithdrawal` tells whether they arrive.
   */
  withdraw(payment: Payment, options?: SendOptions): Promise<Outcome<{ withdrawalId: string }>>;
  /** Waits until the withdrawal is delivered or returned. */
  followWithdrawal(withdrawalId: string, options?: Pick<SendOptions, "signal">): Promise<Withdrawal>;
  withdrawal(withdrawalId: string): Promise<Withdrawal | undefined>;
  /** For a withdrawal whose timeout the chain never reported to the gateway. */
  recoverWithdrawal(withdrawalId: string, options?: SendOptions): Promise<Outcome<null>>;
  /** By symbol or denom. Default: the source chain's own token. */
  balance(denom?: string): Promise<Balance>;
  all(): Promise<Balance[]>;
  /** Newest first. For the next page, pass the last entry's id as `before`. */
  history(page?: { readonly before?: number; readonly limit?: number }): Promise<HistoryEntry[]>;
}

const UNKNOWN_AFTER_MS = 10_000;
const LONGEST_TRANSFER = {
  to: "x".repeat(90),
  amount: MAX_AMOUNT.toString(),
  denom: "x".repeat(128),
  note: longestString(LIMITS.noteBytes),
};

export function balances(gateway: Gateway): BalancesClient {
  const contract = contractOf(gateway);
  const { network, denoms } = gateway;

  const fromWire = async ({ denom, amount }: { denom: string; amount: string }): Promise<Coin> => ({
    denom: await denoms.fromContract(denom),
    amount: BigInt(amount),
  });
  const toWire = async ({ to, amount }: Payment): Promise<{ to: string; amount: string; denom: string }> => {
    const coin = toPositiveCoin(amount, network);
    return { to, amount: coin.amount.toString(), denom: await denoms.toContract(coin.denom) };
  };
  const toBalance = async (wire: Wire.Balance): Promise<Balance> => ({
    ...(await fromWire(wire)),
    inEscrow: BigInt(wire.in_escrow),
  });

  async function withdrawal(id: string): Promise<Withdrawal | undefined> {
    const request_id = checkHash("The withdrawal's id", id);
    const wire = await gateway.rawQuery<Wire.Withdrawal | null>({ withdrawal: { request_id } });
    if (!wire) return undefined;
    return {
      ...(await fromWire(wire)),
      status: wire.status,
      reason: wire.reason ?? undefined,
      to: wire.to,
      timesOutAt: fromSeconds(wire.times_out_at),
      recoverableAt: fromSeconds(wire.recoverable_at),
    };
  }

  return {
    deposit: (funds, options) => contract.send({ deposit: {} }, { ...options, funds }),
    async transfer(payment, options) {
      accountOf(payment.to);
      const note = payment.note ? checkText("The note", payment.note, LIMITS.noteBytes) : undefined;
      const transfer = { ...(await toWire(payment)), note };
      return contract.send(
        { transfer },
        { ...options, padAs: { transfer: LONGEST_TRANSFER }, spends: payment.amount },
      );
    },
    async withdraw(payment, options) {
      const { onSecret } = checkDestination(payment.to, network);
      const fields = await toWire({ ...payment, to: payment.to.toLowerCase() });
      await (onSecret
        ? requireCurrent(gateway, "withdrawals to an address on Secret")
        : checkFarEnd(network));
      const withdraw = onSecret ? { ...fields, on_secret: true } : fields;
      return contract.send(
        { withdraw },
        {
          ...options,
          padAs: { withdraw: { ...withdraw, amount: MAX_AMOUNT.toString() } },
          spends: payment.amount,
          decode: (data) => ({ withdrawalId: (data as Wire.WithdrawalStarted).withdrawal_id }),
        },
      );
    },
    withdrawal,
    async followWithdrawal(id, { signal } = {}) {
      const startedAt = Date.now();
      return watch(network.secret, {
        topics: SETTLEMENTS.map((type) => packetTopic(type, network.secret.channel)),
        signal,
        async look() {
          const found = await withdrawal(id);
          // The node that answers queries may be a block behind the one that reported the withdrawal.
          if (!found && Date.now() - startedAt > UNKNOWN_AFTER_MS) {
            throw new InvalidInputError(`The gateway has no withdrawal ${id}.`);
          }
          return found?.status === "under_way" ? undefined : found;
        },
      });
    },
    recoverWithdrawal: async (id, options) =>
      contract.send({ recover_withdrawal: { withdrawal_id: checkHash("The withdrawal's id", id) } }, options),
    async balance(denom = network.source.denom) {
      return toBalance(await contract.privateQuery({ balance: { denom: await denoms.toContract(denom) } }));
    },
    async all() {
      const found: Wire.Balance[] = [];
      let start_after: number | undefined;
      do {
        const page: Wire.Balances = await contract.privateQuery({
          balances: { start_after, limit: LIMITS.pageSize },
        });
        found.push(...page.balances);
        start_after = page.next ?? undefined;
      } while (start_after !== undefined);
      return Promise.all(found.map(toBalance));
    },
    async history({ before, limit } = {}) {
      const history = { before: optionalInteger("before", before), limit: pageLimit(limit) };
      const { entries } = await contract.privateQuery<Wire.History>({ history });
      return Promise.all(entries.map(async (entry) => toEntry(entry, await fromWire(entry))));
    },
  };
}

/** Whether it is on Secret. Contracts and other 32-byte addresses can receive a withdrawal, too. */
function checkDestination(address: string, { source, secret, gateway }: Network): { onSecret: boolean } {
  const prefix = recipientPrefix(address);
  if (prefix === source.prefix) return { onSecret: false };
  if (prefix === secret.prefix && address.toLowerCase() !== gateway.address) return { onSecret: true };
  throw new InvalidInputError(
    `A withdrawal goes to an address that starts with ${source.prefix}1, or to one on Secret other than the gateway's, not to ${address}.`,
  );
}

/** The gateway sees a fault on Secret's side and returns the coins at once. One on the far side would hold them for days. */
async function checkFarEnd(network: Network): Promise<void> {
  await checkChannel(network).catch((error: unknown) => {
    if (error instanceof ChannelError && error.chainId === network.source.chainId) throw error;
  });
}

function toEntry(wire: Wire.HistoryEntry, coin: Coin): HistoryEntry {
  return {
    ...coin,
    id: wire.id,
    kind: wire.kind,
    time: fromSeconds(wire.time),
    counterparty: wire.counterparty ?? undefined,
    note: wire.note ?? undefined,
    withdrawalId: wire.withdrawal_id ?? undefined,
    withdrawalStatus: wire.withdrawal_status ?? undefined,
    released: optionalBigInt(wire.released),
  };
}
