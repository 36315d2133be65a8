import { messageOf } from "../errors.ts";
import { type ClientParts, updateClient } from "../ibc/client-update.ts";
import { backoff, Notifier, pause } from "../wait.ts";

const RELOAD_MS = 30_000;
/** One failed query is no reason to call the relayer unready. */
const TOLERATED_FAILURES = 2;

/** Keeps a light client alive, whether or not there are packets, and says when it is dead. */
export class ClientWorker {
  /** Why a refresh that is due has not been made. */
  problem: string | undefined;

  constructor(private readonly parts: ClientParts) {}

  async run(signal: AbortSignal): Promise<void> {
    const { client, prover } = this.parts;
    const { host, id } = client;
    const notifier = new Notifier(signal);
    host.heads.on("head", notifier.notify);
    let [reloadedAt, failures] = [Date.now(), 0];
    let reported: string | undefined;
    const onWait = (reason: string | undefined): void => {
      if (reason && !this.problem) host.log.warn({ client: id }, reason);
      this.problem = reason;
    };
    while (!signal.aborted) {
      try {
        if ((client.isDue && !client.problem) || Date.now() - reloadedAt > RELOAD_MS) {
          await client.reload();
          reloadedAt = Date.now();
        }
        host.metrics.clientExpiry.set({ chain: host.id, client: id }, client.secondsLeft);
        if (client.isDue && !client.problem) {
          await updateClient(this.parts, prover.chain.heads.latest.height, { signal, onWait });
        }
        // What looks expired may have been refreshed since it was last read.
        if (client.problem && client.problem !== reported) await client.reload();
        if (client.problem && client.problem !== reported) host.log.error({ client: id }, client.problem);
        reported = client.problem;
        [failures, this.problem] = [0, undefined];
        await notifier.wait(RELOAD_MS);
      } catch (error) {
        if (signal.aborted) break;
        host.log.warn({ client: id, error: messageOf(error) }, "cannot refresh the client");
        if (++failures > TOLERATED_FAILURES)
          this.problem = `cannot refresh ${client.name}: ${messageOf(error)}`;
        await pause(backoff(failures + 2, RELOAD_MS), signal);
      }
    }
    host.heads.off("head", notifier.notify);
  }
}
