import type { Step } from "../ibc/packet.ts";
import { outstanding } from "../link/direction.ts";
import { type DeadLetter, deadLettersOf } from "./job-list.ts";
import { NO_DATA, type PacketWorker } from "./packet-worker.ts";

/** Queues whatever chain state says is undone for the packets that `source` sent, and nothing twice. */
export async function clearPackets(source: PacketWorker, destination: PacketWorker): Promise<void> {
  const askedAt = Date.now();
  const { all, unreceived, unacknowledged } = await outstanding({ from: source.end, to: destination.end });
  source.backlog.reconcile(all, askedAt);
  for (const sequence of all) if (source.filter.excludes(sequence)) source.backlog.ignore(sequence);

  const undone = { recv: new Set(unreceived), timeout: new Set(unreceived), ack: new Set(unacknowledged) };
  const letters = await deadLettersOf(source.jobs, destination.jobs);
  const isSettled = ({ step, sequence, job }: DeadLetter): boolean =>
    (!undone[step].has(sequence) || source.filter.excludes(sequence)) && (job.finishedOn ?? 0) < askedAt;
  await Promise.allSettled(letters.filter(isSettled).map(({ job }) => job.remove()));
  const dead = letters.filter((letter) => !isSettled(letter));
  source.end.chain.metrics.deadLetters.set(source.end.labels, dead.length);
  const withApplication = all.filter((sequence) => !undone.recv.has(sequence) && !undone.ack.has(sequence));
  source.backlog.parkOnly([...withApplication, ...dead.map(({ sequence }) => sequence)]);

  const deadKeys = new Set(dead.map(({ step, sequence }) => `${step}/${sequence}`));
  const takenBy = async (worker: PacketWorker): Promise<Set<string>> =>
    new Set([...(await worker.jobs.waiting()), ...worker.inHand()]);
  const [forward, backward] = await Promise.all([takenBy(source), takenBy(destination)]);
  const isOpen = (step: Step, sequence: number): boolean => {
    const key = `${step}/${sequence}`;
    const taken = (step === "recv" ? forward : backward).has(key) || deadKeys.has(key);
    return !taken && !source.backlog.ignored.has(sequence);
  };
  const notRefunding = unreceived.filter((sequence) => isOpen("timeout", sequence));
  await source.jobs.addBacklog(
    "recv",
    notRefunding.filter((sequence) => isOpen("recv", sequence)),
  );
  await destination.jobs.addBacklog(
    "ack",
    unacknowledged.filter((sequence) => isOpen("ack", sequence)),
  );

  // A packet that cannot be received is still refunded when its time is up. One that was not found
  // waits for the operator, since each search for it reads up to `scan_blocks` blocks.
  const refundable = dead.filter(({ step, reason }) => step === "recv" && reason !== NO_DATA);
  const candidates = new Set(refundable.map(({ sequence }) => sequence));
  for await (const group of source.sent.find(notRefunding.filter((sequence) => candidates.has(sequence)))) {
    const expired = group.flatMap(([sequence, record]) =>
      record && source.path.isTooLate(record) ? [sequence] : [],
    );
    await destination.jobs.addBacklog("timeout", expired);
  }
}
