import type { Step } from "../ibc/packet.ts";
import { outstanding } from "../link/direction.ts";
import { type DeadLetter, deadLettersOf } from "./job-list.ts";
import { NO_DATA, type PacketWorker } from "./packet-worker.ts";

/** Queues whatever chain state says is undone for the packets that `source` sent, and nothing twice. */
export async function clearPackets(source: PacketWorker, destination: PacketWorker): Promise<void> {
  const askedAt = Date.now();
  const { all, unreceived, unacknowledged } = await outstanding({ from: source.end, to: destination.end });
  source.backlog.reconcile(all, askedAt);

  const undone = { recv: new Set(unreceived), timeout: new Set(unreceived), ack: new Set(unacknowledged) };
  const letters = await deadLettersOf(source.jobs, destination.jobs);
  const isSettled = ({ step, sequence, job }: DeadLetter): boolean =>
    !undone[step].has(sequence) && (job.finishedOn ?? 0) < askedAt;
  await Promise.allSettled(letters.filter(isSettled).map(({ job }) => job.remove()));
  const dead = letters.filter((letter) => !isSettled(letter));
  source.end.chain.metrics.deadLetters.set(source.end.labels, dead.length);

  const deadKeys = new Set(dead.map(({ step, sequence }) => `${step}/${sequence}`));
  const [forward, backward] = await Promise.all([source.jobs.waiting(), destination.jobs.waiting()]);
  const isOpen = (step: Step, sequence: number): boolean => {
    const [worker, waiting] = step === "recv" ? [source, forward] : [destination, backward];
    const key = `${step}/${sequence}`;
    const taken = waiting.has(key) || deadKeys.has(key) || worker.path.holds(step, sequence);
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
  const stuck = await source.sent.find(notRefunding.filter((sequence) => candidates.has(sequence)));
  const expired = [...stuck.values()].filter((record) => source.path.isTooLate(record));
  await destination.jobs.addBacklog(
    "timeout",
    expired.map(({ sequence }) => sequence),
  );
}
