import { messageOf } from "../errors.ts";
import { updateClientMessage } from "../ibc/ts-relayer.ts";
import type { RelayPathParts } from "../link/relay-path.ts";
import { backoff, Notifier, pause } from "../wait.ts";

const RELOAD_MS = 30_000;

/** Keeps a path's light client alive, whether or not there are packets, and says when it is dead. */
export async function keepClientAlive(
  { client, prover, sender }: RelayPathParts,
  signal: AbortSignal,
): Promise<void> {
  const { host, id } = client;
  const notifier = new Notifier(signal);
  host.heads.on("head", notifier.notify);
  let [reloadedAt, failures] = [Date.now(), 0];
  let reported: string | undefined;
  while (!signal.aborted) {
    try {
      if (client.isDue || Date.now() - reloadedAt > RELOAD_MS) {
        await client.reload();
        reloadedAt = Date.now();
      }
      host.metrics.clientExpiry.set({ chain: host.id, client: id }, client.secondsLeft);
      if (client.problem && client.problem !== reported) host.log.error({ client: id }, client.problem);
      reported = client.problem;
      const tip = prover.chain.heads.latest.height;
      const header =
        client.isDue && !client.problem && tip > client.height && (await prover.header(tip, client.height));
      if (header && !client.isFromTheFuture(header)) {
        const { hash } = await sender.execute({
          messages: (signer) => [updateClientMessage(id, header, signer)],
        });
        host.log.info({ client: id, hash, height: tip }, "client refreshed");
      }
      failures = 0;
      await notifier.wait(RELOAD_MS);
    } catch (error) {
      if (!signal.aborted)
        host.log.warn({ client: id, error: messageOf(error) }, "cannot refresh the client");
      await pause(backoff(++failures + 2, RELOAD_MS), signal);
    }
  }
  host.heads.off("head", notifier.notify);
}
