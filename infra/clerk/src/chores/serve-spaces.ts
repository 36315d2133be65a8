// The contract closes and enacts a proposal once, so a request that a crash makes us repeat costs only its fee.
import { describeOutcome, type Outcome, type Progress, type Proposal, voting } from "@sealgate/sdk";
import { spaces } from "@sealgate/sdk/spaces";
import type { Chore, Desk } from "./chore.ts";
import { Docket } from "./docket.ts";

type Action = "close" | "enact";

const CLOSINGS_AT_ONCE = 16;
const LONGEST_PAUSE_MS = 6 * 3_600_000;
const DONE_BY_ANOTHER = ["already_closed", "already_enacted"];
const HOPELESS = ["outdated", "too_late"];

/** Closes the due proposals of the served spaces, and enacts the motions that passed. */
export function serveSpaces(desk: Desk): Chore | undefined {
  const served = desk.settings.spaces ?? (desk.gateway.network.simulator ? "all" : []);
  return served.length > 0 ? new SpacesChore(desk, new Docket(desk.gateway, served)) : undefined;
}

class SpacesChore implements Chore {
  readonly name = "spaces";
  /** Each failed request costs a fee, so the next one for that proposal waits twice as long. */
  readonly #setbacks = new Map<number, { readonly pauseMs: number; readonly until: number }>();
  readonly #reported = new Set<string>();

  constructor(
    private readonly desk: Desk,
    private readonly docket: Docket,
  ) {}

  async round(signal: AbortSignal): Promise<void> {
    const { gateway, metrics } = this.desk;
    for (const space of await this.docket.catchUp(signal))
      this.#warnOnce({ space }, "no space has this name");
    const due = await this.docket.due(signal);
    const toClose = due.filter(({ phase }) => phase === "awaiting_close");
    const toEnact = due.filter(({ phase }) => phase === "closed");
    metrics.waiting.set({ step: "close" }, toClose.length);
    metrics.waiting.set({ step: "tellers" }, due.filter(({ phase }) => phase === "awaiting_tellers").length);

    const failures: unknown[] = [];
    const note = (error: unknown): void => void failures.push(error);
    const closings = toClose.filter((proposal) => this.#mayTry(proposal)).slice(0, CLOSINGS_AT_ONCE);
    await Promise.all(closings.map(({ id }) => this.#send("close", id, signal).catch(note)));

    // One at a time, so that of two motions that a treasury cannot both cover, the older is paid.
    let short = 0;
    const enact = async (motion: Proposal): Promise<void> => {
      if ((await spaces(gateway).shortfall(motion)).length > 0) {
        short += 1;
        this.#warnOnce({ proposal: motion.id }, "the treasury is short, so the payouts wait");
      } else if (this.#mayTry(motion)) await this.#send("enact", motion.id, signal);
    };
    for (const motion of toEnact) if (!signal.aborted) await enact(motion).catch(note);
    metrics.waiting.set({ step: "funds" }, short);
    metrics.waiting.set({ step: "enact" }, toEnact.length - short);
    if (failures.length > 0) throw failures[0];
  }

  #mayTry({ id }: Proposal): boolean {
    return (this.#setbacks.get(id)?.until ?? 0) <= performance.now();
  }

  async #send(action: Action, proposal: number, signal: AbortSignal): Promise<void> {
    const { gateway, metrics, log, settings } = this.desk;
    const pauseMs = Math.min(
      2 * (this.#setbacks.get(proposal)?.pauseMs ?? settings.pollMs),
      LONGEST_PAUSE_MS,
    );
    let sent = false;
    const onTicket = (): void => {
      sent = true;
    };
    const onProgress = ({ step }: Progress): void => {
      if (step === "sent") log.debug({ proposal, action }, "a request is under way");
    };
    const outcome = await voting(gateway)
      [action](proposal, { signal, until: "executed", onTicket, onProgress })
      .finally(() => sent && this.#setbacks.set(proposal, { pauseMs, until: performance.now() + pauseMs }));
    const result = resultOf(outcome);
    metrics.spaceRequests.inc({ action, result });
    if (result === "executed" || DONE_BY_ANOTHER.includes(result)) {
      this.#setbacks.delete(proposal);
      log.info({ proposal, action, result }, "a proposal is a step further");
      return;
    }
    if (HOPELESS.includes(result)) this.docket.drop(proposal);
    log.warn({ proposal, action, outcome: describeOutcome(outcome) }, "a request had no effect");
  }

  #warnOnce(subject: object, message: string): void {
    const key = JSON.stringify(subject);
    if (!this.#reported.has(key)) this.desk.log.warn(subject, message);
    this.#reported.add(key);
  }
}

function resultOf(outcome: Outcome): string {
  return outcome.status === "refused" ? outcome.code : outcome.status;
}
