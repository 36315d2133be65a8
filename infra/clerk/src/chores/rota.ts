import { messageOf, pause } from "@sealgate/relayer/daemon-parts";
import type { Chore, Desk } from "./chore.ts";

/** After failures in a row, the pause doubles up to this many times its length. */
const LONGEST_BACKOFF = 8;

/** Repeats each chore in a loop of its own, so that one that fails or hangs holds up no other. */
export class Rota {
  readonly #stopping = new AbortController();
  readonly #failing = new Set<string>();
  readonly #loops: Promise<void>[];

  constructor(
    chores: readonly Chore[],
    private readonly desk: Pick<Desk, "settings" | "metrics" | "log">,
  ) {
    this.#loops = chores.map((chore) => this.#repeat(chore));
  }

  /** The chores whose latest round failed. */
  get failing(): string[] {
    return [...this.#failing];
  }

  async stop(): Promise<void> {
    this.#stopping.abort();
    await Promise.all(this.#loops);
  }

  async #repeat(chore: Chore): Promise<void> {
    const { settings, metrics, log } = this.desk;
    const { signal } = this.#stopping;
    const labels = { chore: chore.name };
    for (let failures = 0; !signal.aborted; ) {
      try {
        await chore.round(signal);
        failures = 0;
        this.#failing.delete(chore.name);
        metrics.lastRound.setToCurrentTime(labels);
      } catch (error) {
        if (signal.aborted) return;
        failures += 1;
        this.#failing.add(chore.name);
        log.warn({ ...labels, error: messageOf(error) }, "a round failed, and will be tried again");
      }
      metrics.rounds.inc({ ...labels, result: failures === 0 ? "done" : "failed" });
      await pause(settings.pollMs * Math.min(2 ** failures, LONGEST_BACKOFF), signal);
    }
  }
}
