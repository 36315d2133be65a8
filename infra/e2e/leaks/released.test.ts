// Release 0.1.0 gives secrets away. The leak test is told only which secret to vary, and must find how.
import { describeLeaks, type Finding, findLeaks } from "@sealgate/testkit";
import { expect, test } from "vitest";
import { RELEASED, subject } from "./subjects.ts";

const released = subject(RELEASED);

interface Leak {
  readonly secret: string;
  readonly observer?: string;
  readonly seenIn: string;
  /** The observer's moves, exactly. */
  readonly using: string[];
  readonly calls?: RegExp;
  /** Bounds on how far apart the two amounts of gas are. */
  readonly gap?: [number, number];
  /** Where to start. Any seed finds it in time; these do in the first round. */
  readonly seed: number;
}

const LEAKS: Record<string, Leak> = {
  "running totals, in a padded query": {
    secret: "vote/old.vote",
    seenIn: "proposal",
    using: ["own call", "padding"],
    seed: 19,
  },
  "the highest bid, in a padded query": {
    secret: "bid.amount",
    seenIn: "auction",
    using: ["own call", "padding"],
    seed: 7,
  },
  "a recipient, in the order of writes": {
    secret: "transfer.to",
    seenIn: "transfer",
    using: [],
    gap: [1, 500],
    calls: /to: «"osmo1\w+" \| "osmo1/,
    seed: 41,
  },
  "a ballot's signer, with a coin and too little gas": {
    secret: "vote/old.signer",
    seenIn: "vote/old",
    using: ["gas limit", "carried", "coins"],
    seed: 128,
  },
  "whether an account is new, by paying it": {
    secret: "transfer.to",
    seenIn: "transfer",
    using: ["own call"],
    gap: [3000, 5000],
    seed: 3,
  },
  "a bid without a deposit, by attaching coins": {
    secret: "bid.amount",
    seenIn: "bid",
    using: ["carried", "coins"],
    seed: 25,
  },
  "a bid's digits, by sending a copy of its transaction with too little gas": {
    secret: "bid.amount",
    seenIn: "bid",
    using: ["gas limit", "copied"],
    seed: 3,
  },
  "a ballot, to the node that answers my_vote": {
    secret: "vote/old.vote",
    observer: "node",
    seenIn: "my_vote",
    using: [],
    seed: 1,
  },
};

function matches(
  leak: Leak,
  { observer, seenIn, using, what, values, calls }: Omit<Finding, "steady">,
): boolean {
  const [least, most] = leak.gap ?? [1, Number.POSITIVE_INFINITY];
  const gap = Math.abs(Number(values[0]) - Number(values[1]));
  const place = observer === (leak.observer ?? "public") && seenIn === leak.seenIn && what.includes("gas");
  return (
    place &&
    (leak.calls?.test(calls.join()) ?? true) &&
    String(using) === String(leak.using) &&
    gap >= least &&
    gap <= most
  );
}

test.each(Object.entries(LEAKS))("it finds %s", async (_, leak) => {
  const isIt = (finding: Finding) => finding.steady && matches(leak, finding);
  const { findings } = await findLeaks({
    ...released,
    seed: leak.seed,
    rounds: 200,
    only: [leak.secret],
    ignore: (finding) => !matches(leak, finding),
    onFinding: isIt,
  });
  expect(describeLeaks({ findings: findings.filter(isIt) })).toContain(`--only ${leak.secret}`);
});
