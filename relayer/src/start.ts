import { Network } from "./chain/network.ts";
import { type GivenConfig, withDefaults } from "./config/defaults.ts";
import { publishControl } from "./http/control.ts";
import { relayerRoutes } from "./http/routes.ts";
import { serve } from "./http/server.ts";
import type { RunOptions } from "./log.ts";
import { Operations } from "./operations.ts";
import { isEmbedded, openStore } from "./queue/open.ts";
import { loadKeyRing, Replica } from "./replica.ts";
import { sponsorRoutes } from "./sponsor/routes.ts";

export interface Relayer {
  /** Base of the metrics, health, packet and sponsor routes. */
  readonly url: string;
  /** Resolves when `/readyz` would first say yes. Rejects if a path does not match the chains. */
  readonly ready: Promise<void>;
  /** Resolves only if the relayer cannot go on, as when its queue folder is taken away. Stop it then. */
  readonly broken: Promise<Error>;
  /** Waits for transactions under way, and releases the queue and the keys. */
  stop(): Promise<void>;
}

/** Starts the daemon. It resolves once the queue is open and HTTP is served; chains may still be down. */
export async function startRelayer(given: GivenConfig, options: RunOptions = {}): Promise<Relayer> {
  const config = withDefaults(given);
  const network = new Network(config, options);
  const closers: (() => unknown)[] = [() => network.close()];
  const close = async (): Promise<void> => {
    for (const closer of closers.toReversed()) await closer();
  };
  try {
    const keys = await loadKeyRing(network, options.env);
    for (const { id } of config.chains) network.chain(id);
    const store = await openStore(config, network.log, options.env);
    closers.push(() => store.close());
    const server = await serve(config.http, network.log);
    closers.push(server.close);
    const replica = new Replica(network, store, keys);
    closers.push(() => replica.stop());

    const operations = new Operations(network, store);
    server.routes.push(
      ...relayerRoutes(replica, operations, network.metrics),
      ...sponsorRoutes(network, store),
    );
    if (isEmbedded(config)) closers.push(await publishControl(config.queue.dir, server, operations));
    network.log.info({ url: server.url, queue: isEmbedded(config) ? "embedded" : "redis" }, "listening");

    const ready = replica.ready();
    ready.catch(() => undefined);
    let stopping: Promise<void> | undefined;
    const stop = (): Promise<void> => {
      stopping ??= close().then(() => network.log.info("stopped"));
      return stopping;
    };
    return { url: server.url, ready, broken: replica.broken.promise, stop };
  } catch (error) {
    await close();
    throw error;
  }
}
