// Results as the Markdown tables of docs/performance.md.
import { REVEALS } from "./local/exposure.ts";
import { type Contender, TITLES } from "./relaying/contenders.ts";
import type { Chatter, IdleRun } from "./relaying/idle.ts";
import type { Cost } from "./relaying/measures.ts";
import type { BacklogRun, LiveRun } from "./relaying/scenarios.ts";
import type { Run } from "./relaying/session.ts";
import { BACKLOGS, LIVE, type Results } from "./run.ts";

const SATURATED = 0.85;
const DELAYED_MS = 1000;

type Row = readonly string[];
type Measure<Result> = readonly [title: string, cell: (run: Result) => string];

const whole = (value?: number): string =>
  value === undefined ? "–" : Math.round(value).toLocaleString("en-US");
const seconds = (ms?: number, digits = 2): string => (ms === undefined ? "–" : (ms / 1000).toFixed(digits));
const percent = (share?: number): string => (share === undefined ? "–" : `${+(100 * share).toFixed(1)}%`);
const onBoth = ({ cost }: Run, cell: (cost: Cost) => string): string =>
  cost ? `${cell(cost.secret)} / ${cell(cost.source)}` : "–";

const COMMON: readonly Measure<Run>[] = [
  ["Fee a packet, uscrt / uosmo", (run) => onBoth(run, ({ feePerPacket }) => whole(feePerPacket))],
  [
    "Gas limit over gas used, Secret / source",
    (run) => onBoth(run, ({ limitOverUsed }) => limitOverUsed.toFixed(2)),
  ],
  ["Relayer's peak memory, MB", ({ relayer }) => whole(relayer?.peakMegabytes)],
  ["Relayer's CPU time, s", ({ relayer }) => relayer?.cpuSeconds.toFixed(1) ?? "–"],
  ["Simulator busy", ({ devnet }) => percent(devnet.busy)],
];
const LATENCY: readonly Measure<LiveRun>[] = [
  ["Send to receive, median, s", ({ latency }) => seconds(latency?.receiveMs.p50)],
  ["Least that the blocks allowed, s", ({ latency }) => seconds(latency?.floorMs.p50)],
  ["Send to receive, 95th percentile, s", ({ latency }) => seconds(latency?.receiveMs.p95)],
  ["In the first block allowed", ({ latency }) => percent(latency?.firstBlock)],
  ["Send to acknowledgement, median, s", ({ latency }) => seconds(latency?.acknowledgeMs.p50)],
];
const CLEARING: readonly Measure<BacklogRun>[] = [
  ["Launch to last receive, s", ({ clearing }) => seconds(clearing?.receivedMs, 1)],
  ["Launch to last acknowledgement, s", ({ clearing }) => seconds(clearing?.acknowledgedMs, 1)],
  ["Secret's blocks, first receive to last", ({ clearing }) => whole(clearing?.blocks)],
  ["Blocks full, by gas limit", ({ clearing }) => percent(clearing?.fullByLimit)],
  ["Blocks full, by gas used", ({ clearing }) => percent(clearing?.fullByUse)],
];

export function report(results: Results): string {
  const { sealing, electorate, voter, snapshot, exposure, gas } = results;
  const sections = [
    ...LIVE.map((name) => comparison(name, results[name], LATENCY)),
    ...BACKLOGS.map((name) => comparison(name, results[name], CLEARING)),
    atRest(results.idle),
    sealing &&
      `Sealing a vote: ${sealing.p50.toFixed(1)} ms of CPU, ${sealing.p95.toFixed(1)} at the 95th percentile.`,
    electorate &&
      table(["Electorate of 100,000", "Seconds", "Peak MB"], electorate, (build) => [
        build.seconds.toFixed(1),
        whole(build.peakMegabytes),
      ]),
    voter &&
      `A voter among ${whole(voter.voters)}: ${voter.downloadMegabytes.toFixed(2)} MB to download, the proof ${voter.proofSeconds.toFixed(1)} s after it, and the page's longest pause ${whole(voter.longestPauseMs)} ms.`,
    snapshot &&
      `A snapshot of ${whole(snapshot.delegations)} delegations by ${whole(snapshot.voters)} stakers: ${snapshot.seconds.toFixed(1)} s, and ${whole(snapshot.peakMegabytes)} MB at the peak.`,
    exposure &&
      table(["Voters", ...REVEALS], exposure.bySize, (counts) =>
        REVEALS.map((reveal) => counts[reveal]).map(
          ({ followed, most, foreseen }) => `${followed.toFixed(1)} / ${most} / ${foreseen.toFixed(1)}`,
        ),
      ),
    exposure &&
      `Ballots that follow from public data in ${exposure.votes} votes: the mean / the most / the mean that the SDK foresaw. Assessing 131,072 voters took ${exposure.largestListSeconds.toFixed(1)} s of CPU.`,
    gas &&
      table(["Gas of a vote", "First over IBC", "Later over IBC", "Sponsored"], gas.votes, (vote) =>
        [vote.firstOverIbc, vote.laterOverIbc, vote.sponsored].map(whole),
      ),
    gas && table(["Action", "Gas"], gas.actions, (used) => [whole(used)]),
    gas && table(["Ballots before", "Gas of a vote"], gas.byBallots, (used) => [whole(used)]),
  ];
  return sections.filter(Boolean).join("\n\n");
}

function comparison<Result extends Run>(
  scenario: string,
  byContender: Partial<Record<Contender, Result>>,
  measures: readonly Measure<Result>[],
): string | undefined {
  const runs = Object.entries(byContender).map(([name, run]) => ({ title: TITLES[name as Contender], run }));
  if (!runs[0]) return undefined;
  const heading = [`${scenario}, ${whole(runs[0].run.packets)} votes`, ...runs.map(({ title }) => title)];
  const rows = Object.fromEntries<Measure<Result>[1]>([...measures, ...COMMON]);
  const remarks = runs.flatMap(({ title, run }) => remarksOn(title, run));
  return [table(heading, rows, (cell) => runs.map(({ run }) => cell(run))), ...remarks].join("\n\n");
}

function atRest(byContender: Results["idle"]): string | undefined {
  const runs = Object.entries(byContender);
  if (runs.length === 0) return undefined;
  const both = (field: keyof Chatter) => (run: IdleRun) =>
    `${whole(run.emptyBlocks[field])} / ${whole(run.othersTraffic[field])}`;
  const rows: Record<string, (run: IdleRun) => string> = {
    "Requests a minute, empty blocks / others' traffic": both("requestsPerMinute"),
    "kB a minute, empty blocks / others' traffic": both("kilobytesPerMinute"),
    "Relayer's memory, MB": ({ relayer }) => whole(relayer?.residentMegabytes),
  };
  const heading = ["idle", ...runs.map(([name]) => TITLES[name as Contender])];
  return table(heading, rows, (cell) => runs.map(([, run]) => cell(run)));
}

function remarksOn(title: string, { cost, received, acknowledged, devnet }: Run): string[] {
  const failed = cost ? cost.secret.failedTransactions + cost.source.failedTransactions : 0;
  return [
    !cost &&
      `${title} did not finish: it stalled with ${received} received and ${acknowledged} acknowledged.`,
    failed > 0 && `${title} paid for ${failed} failed transactions.`,
    (devnet.busy > SATURATED || devnet.worstDelayMs > DELAYED_MS) &&
      `With ${title} the simulator was the bottleneck: a block came up to ${whole(devnet.worstDelayMs)} ms late.`,
  ].filter((remark) => remark !== false);
}

function table<Item>(heading: Row, items: Record<string, Item>, cells: (item: Item) => Row): string {
  const rows = Object.entries(items).map(([name, item]) => [name, ...cells(item)]);
  const widths = heading.map((_, column) =>
    Math.max(...[heading, ...rows].map((row) => row[column]?.length ?? 0)),
  );
  const line = (row: Row): string =>
    `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |`;
  return [heading, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n");
}
