// The rules of docs/extensions.md for money, written the plainest way: it keeps every bid, and
// refunds each bidder at the close. Every method returns the code that the contract should give.

export interface Lot {
  readonly seller: string;
  readonly denom: string;
  readonly secondPrice: boolean;
  readonly reserve: bigint;
  readonly closesAt: number;
  /** In the order in which each reached its amount. */
  readonly bids: Map<string, bigint>;
  closed: boolean;
}

export interface Payout {
  readonly id: string;
  readonly owner: string;
  readonly denom: string;
  readonly amount: bigint;
  readonly recoverableAt: number;
  status: "under_way" | "delivered" | "returned";
}

/** What a passed motion pays, all in one token. */
export interface Motion {
  readonly denom: string;
  readonly payouts: readonly { readonly to: string; readonly amount: bigint; readonly withdraw: boolean }[];
  readonly until: number;
  enacted: boolean;
}

/** The account of the one space. */
export const TREASURY = "treasury";

function sum(amounts: bigint[]): bigint {
  return amounts.reduce((total, amount) => total + amount, 0n);
}

export class Model {
  readonly lots: Lot[] = [];
  readonly payouts: Payout[] = [];
  readonly motions = new Map<number, Motion>();
  readonly #balances = new Map<string, bigint>();
  readonly #bank = new Map<string, bigint>();

  balance(who: string, denom: string): [bigint, bigint] {
    const inEscrow = sum(this.#openLots(denom).map(({ bids }) => bids.get(who) ?? 0n));
    return [this.#balances.get(`${denom} ${who}`) ?? 0n, inEscrow];
  }

  books(denom: string): { held: bigint; underWay: bigint; bank: bigint } {
    const balances = [...this.#balances]
      .filter(([key]) => key.startsWith(`${denom} `))
      .map(([, amount]) => amount);
    const bids = this.#openLots(denom).flatMap((lot) => [...lot.bids.values()]);
    const out = this.payouts.filter((payout) => payout.denom === denom && payout.status === "under_way");
    const underWay = sum(out.map(({ amount }) => amount));
    return { held: sum([...balances, ...bids]), underWay, bank: this.#bank.get(denom) ?? 0n };
  }

  bank(denom: string, change: bigint): void {
    this.#bank.set(denom, (this.#bank.get(denom) ?? 0n) + change);
  }

  deposit(who: string, denom: string, amount: bigint): void {
    this.bank(denom, amount);
    this.#add(who, denom, amount);
  }

  transfer(from: string, to: string, denom: string, amount: bigint): string {
    const code = this.#spend(from, denom, amount);
    if (code === "executed") this.#add(to, denom, amount);
    return code;
  }

  withdraw(payout: Payout, sent: boolean): string {
    const code = this.#spend(payout.owner, payout.denom, payout.amount);
    if (code !== "executed") return code;
    this.payouts.push(payout);
    if (sent) this.bank(payout.denom, -payout.amount);
    else this.settle(payout, "returned");
    return code;
  }

  withdrawOnSecret(who: string, denom: string, amount: bigint): string {
    const code = this.#spend(who, denom, amount);
    if (code === "executed") this.bank(denom, -amount);
    return code;
  }

  /** Pays the private balances. The caller makes the withdrawals, whose ids the contract chooses. */
  enact(motion: Motion, now: number): string {
    if (motion.enacted) return "already_enacted";
    if (now >= motion.until) return "too_late";
    const { denom, payouts } = motion;
    if (sum(payouts.map(({ amount }) => amount)) > this.balance(TREASURY, denom)[0])
      return "insufficient_funds";
    motion.enacted = true;
    for (const { to, amount, withdraw } of payouts) if (!withdraw) this.transfer(TREASURY, to, denom, amount);
    return "executed";
  }

  settle(payout: Payout, status: "delivered" | "returned"): void {
    if (payout.status !== "under_way") return;
    payout.status = status;
    if (status === "returned") this.#add(payout.owner, payout.denom, payout.amount);
  }

  recover(payout: Payout, now: number): string {
    const { held, underWay, bank } = this.books(payout.denom);
    if (payout.status !== "under_way") return "already_settled";
    if (now < payout.recoverableAt) return "too_early";
    if (bank < held + underWay) return "not_covered";
    this.settle(payout, "returned");
    return "executed";
  }

  bid(who: string, lot: Lot, amount: bigint, now: number): string {
    const earlier = lot.bids.get(who) ?? 0n;
    if (now >= lot.closesAt) return "closed";
    if (who === lot.seller) return "own_auction";
    if (amount < lot.reserve) return "below_reserve";
    if (amount <= earlier) return "bid_not_higher";
    const code = this.#spend(who, lot.denom, amount - earlier);
    if (code !== "executed") return code;
    lot.bids.delete(who);
    lot.bids.set(who, amount);
    return code;
  }

  close(lot: Lot, now: number): string {
    if (lot.closed) return "already_closed";
    if (now < lot.closesAt) return "still_open";
    lot.closed = true;
    for (const [who, amount] of lot.bids) this.#add(who, lot.denom, amount);
    const [first, second] = [...lot.bids].sort(([, a], [, b]) => Number(b - a));
    if (!first) return "executed";
    const price = lot.secondPrice ? (second?.[1] ?? lot.reserve) : first[1];
    return this.transfer(first[0], lot.seller, lot.denom, price);
  }

  #openLots(denom: string): Lot[] {
    return this.lots.filter((lot) => lot.denom === denom && !lot.closed);
  }

  #spend(who: string, denom: string, amount: bigint): string {
    if (amount === 0n) return "invalid";
    if (amount > this.balance(who, denom)[0]) return "insufficient_funds";
    this.#add(who, denom, -amount);
    return "executed";
  }

  #add(who: string, denom: string, amount: bigint): void {
    const key = `${denom} ${who}`;
    this.#balances.set(key, (this.#balances.get(key) ?? 0n) + amount);
  }
}
