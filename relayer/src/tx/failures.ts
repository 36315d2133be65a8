import type { Verdict } from "../chain/wire.ts";
import { RelayerError } from "../errors.ts";

// Simulation reports its cause only as text, so each rule has both the codes and the words.
// Order matters: Osmosis' cap on gas per transaction shares a code with out-of-gas.
const RULES = [
  [
    "too_large",
    ["sdk/21", "sdk/41"],
    /too much gas wanted|(tx|body) too large|exceeds block max gas|than max gas/i,
  ],
  ["known", ["sdk/19"], /already exists in cache/],
  ["mempool_full", ["sdk/20"], /mempool is full|still rechecking|pool reached max tx capacity/],
  ["sequence", ["sdk/32"], /account sequence mismatch/],
  ["out_of_gas", ["sdk/11"], /out of gas/],
  ["low_fee", ["sdk/13"], /insufficient fee/],
  ["stale", ["sdk/30"], /tx timeout height/],
  ["redundant", ["channel/22"], /packet messages are redundant/],
  ["timing", ["channel/39", "channel/40"], /timeout (elapsed|not reached)|timeout has not been reached/],
  [
    "client",
    ["client/7", "client/29", "ibc/9"],
    /consensus state not found|client state is not active|client state height </,
  ],
] as const;

/** The paying account's own troubles, as long as no message is blamed. */
const ACCOUNT_CODES = ["sdk/4", "sdk/5", "sdk/9", "feegrant/2", "feegrant/3"];
const ACCOUNT_TEXT =
  /insufficient funds|does not exist|signature verification failed|allow(ed)? to pay fees|fee grants (is|are) not enabled/;

export type FailureKind = (typeof RULES)[number][0] | "account" | "other";

/** A transaction that a chain refused or failed, sorted by what can be done about it. */
export class TxFailure extends RelayerError {
  readonly kind: FailureKind;
  /** The message that the chain blames, if it names one. */
  readonly index: number | undefined;
  /** Of no known kind, and neither a message's error nor a panic: it may be the chain's own trouble. */
  readonly unexplained: boolean;

  constructor({ code = 0, codespace = "", log }: Partial<Verdict> & { log: string }) {
    super(code === 0 ? log.slice(0, 600) : `${codespace}/${code}: ${log.slice(0, 600)}`);
    const [cause, index] = /message index: (\d+)|recovered: /.exec(log) ?? [];
    this.index = index === undefined ? undefined : Number(index);
    const id = `${codespace}/${code}`;
    // A contract's error text could imitate any rule, so text is not believed over an executed message's code.
    const textCounts = code === 0 || this.index === undefined;
    const [kind] =
      RULES.find(([, codes, text]) => codes.some((c) => c === id) || (textCounts && text.test(log))) ?? [];
    const account = ACCOUNT_CODES.includes(id) || ACCOUNT_TEXT.test(log);
    // A panic names no message, and its text can quote a packet.
    if (cause && this.index === undefined) this.kind = "other";
    else if (this.index === undefined) this.kind = kind ?? (account ? "account" : "other");
    else this.kind = kind === "timing" || kind === "client" || kind === "out_of_gas" ? kind : "other";
    this.unexplained = this.kind === "other" && !cause;
  }

  get expectedSequence(): bigint | undefined {
    const expected = /expected (\d+), got/.exec(this.message)?.[1];
    return expected === undefined ? undefined : BigInt(expected);
  }
}

/** A block can hold a transaction that failed before its fee was taken, such as one behind an evicted one. */
export function wasCharged(result: Verdict): boolean {
  return result.code === 0 || !["sequence", "stale", "account"].includes(new TxFailure(result).kind);
}
