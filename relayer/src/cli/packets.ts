import { type Network, withNetwork } from "../chain/network.ts";
import { loadConfig } from "../config/load.ts";
import { RelayerError } from "../errors.ts";
import { type Control, findDaemon } from "../http/control.ts";
import { Operations, type PendingReport, type Selection, withoutDeadLetters } from "../operations.ts";
import { isEmbedded, openStore } from "../queue/open.ts";
import type { Store } from "../queue/store.ts";
import { loadKeyRing, Replica } from "../replica.ts";
import { pause } from "../wait.ts";
import type { Flags } from "./flags.ts";
import { print, quietly, ranges } from "./output.ts";

const NO_PROGRESS_MS = 120_000;

interface Local {
  readonly network: Network;
  readonly store: Store;
}

export async function pending(flags: Flags): Promise<void> {
  const reports = await withControl(flags, (control) => control.pending(selectionOf(flags)));
  print(flags, reports, reports.flatMap(describe));
}

export async function retry(flags: Flags): Promise<void> {
  const retried = await withControl(flags, (control) => control.retry(selectionOf(flags)));
  print(flags, { retried }, [`Dead letters queued again: ${retried}`]);
}

/** Hands the packets to the running relayer or, if there is none, relays them itself. */
export async function clear(flags: Flags): Promise<void> {
  const selection = selectionOf(flags);
  await withControl(flags, async (control, local) => {
    const before = await control.pending(selection);
    const queued = await control.clear(selection);
    const left = local && queued > 0 ? await relayOnce(local, control, selection, before) : undefined;
    if (!left)
      return print(flags, { queued }, [
        queued > 0 ? `Handed to the running relayer: ${queued}` : "Nothing to clear.",
      ]);
    print(flags, { queued, pending: left }, left.flatMap(describe));
    if (left.some(({ deadLetters }) => deadLetters.length > 0)) process.exitCode = 1;
  });
}

/** Undefined if another replica is active. */
async function relayOnce(
  { network, store }: Local,
  control: Control,
  selection: Selection,
  before: PendingReport[],
): Promise<PendingReport[] | undefined> {
  const replica = new Replica(network, store, await loadKeyRing(network, process.env));
  const goals = before.map((report) => new Set(withoutDeadLetters(report).flat()));
  let progress = { left: Infinity, at: Date.now() };
  try {
    for (;;) {
      await pause(500);
      if (replica.status.role === "standby") return undefined;
      const reports = await control.pending(selection);
      const left = reports.flatMap((report, index) =>
        withoutDeadLetters(report)
          .flat()
          .filter((sequence) => goals[index]?.has(sequence) && !replica.ignores(report, sequence)),
      ).length;
      if (left === 0) return reports;
      if (left < progress.left) progress = { left, at: Date.now() };
      if (Date.now() - progress.at > NO_PROGRESS_MS) {
        throw new RelayerError([`${left} packets are not moving`, ...replica.status.problems].join("; "));
      }
    }
  } finally {
    await replica.stop();
  }
}

async function withControl<T>(
  flags: Flags,
  use: (control: Control, local?: Local) => Promise<T>,
): Promise<T> {
  const config = await loadConfig(flags.config);
  const daemon = isEmbedded(config) ? await findDaemon(config.queue.dir) : undefined;
  if (daemon) return use(daemon);
  return withNetwork(config, quietly(flags), async (network) => {
    const store = await openStore(config, network.log);
    try {
      return await use(new Operations(network, store), { network, store });
    } finally {
      await store.close();
    }
  });
}

function selectionOf({ chain, channel, sequence }: Flags): Selection {
  return { chain, channel, sequence };
}

function describe({ chain, channel, unreceived, unacknowledged, deadLetters }: PendingReport): string[] {
  const line = (label: string, sequences: number[]): string[] =>
    sequences.length > 0 ? [`  ${sequences.length} ${label}: ${ranges(sequences)}`] : [];
  const details = [
    ...line("not received", unreceived),
    ...line("not acknowledged", unacknowledged),
    ...deadLetters.map(({ step, sequence, reason }) => `  dead letter ${sequence} (${step}): ${reason}`),
  ];
  return [`${chain} ${channel}:${details.length === 0 ? " nothing pending" : ""}`, ...details];
}
