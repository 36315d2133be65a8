import { deferred, loggerFor, messageOf, serve } from "@sealgate/relayer/daemon-parts";
import { type Gateway, sameAccount } from "@sealgate/sdk";
import { CHORES } from "./chores/all.ts";
import type { Desk } from "./chores/chore.ts";
import { Rota } from "./chores/rota.ts";
import { DataFolder } from "./data-folder.ts";
import { OperatorError } from "./errors.ts";
import { healthRoutes } from "./health.ts";
import { listRoutes } from "./lists/routes.ts";
import { ListShelf } from "./lists/shelf.ts";
import { Metrics } from "./metrics.ts";
import { DEFAULT_SETTINGS, type Settings } from "./settings.ts";

/** Enough for the largest list at 0.3 Mbit/s. */
const UPLOAD_TIMEOUT_MS = 130_000;

export interface ClerkOptions extends Partial<Settings> {
  /** With the clerk's signer and transport. Without a signer, the clerk only serves lists. */
  readonly gateway: Gateway;
  readonly dataDir: string;
}

export interface Clerk {
  readonly url: string;
  readonly address: string | undefined;
  /** Settles if the clerk has had to stop by itself, with the reason. */
  readonly broken: Promise<Error>;
  stop(): Promise<void>;
}

export async function startClerk({ gateway, dataDir, ...given }: ClerkOptions): Promise<Clerk> {
  const chosen = Object.entries(given).filter(([, value]) => value !== undefined);
  const settings: Settings = { ...DEFAULT_SETTINGS, ...Object.fromEntries(chosen) };
  const log = loggerFor(settings.logLevel, {});
  const lost = deferred<Error>();
  const folder = await DataFolder.open(dataDir, lost.resolve);
  const server = await serve(settings, log, UPLOAD_TIMEOUT_MS).catch(async (cause: unknown) => {
    await folder.close();
    const details = messageOf(cause).replace(/^http\.port: /, "");
    throw new OperatorError(`Port ${settings.port} cannot be opened.`, {
      advice: "Choose another.",
      details,
    });
  });

  const desk: Desk = { gateway, folder, settings, log, metrics: new Metrics() };
  const chores = gateway.address ? CHORES.flatMap((make) => make(desk) ?? []) : [];
  const rota = new Rota(chores, desk);
  const shelf = new ListShelf(folder, settings.quotaMb * 1e6);
  server.routes.push(...healthRoutes(desk, rota, shelf), ...listRoutes(desk, shelf));
  const { address } = gateway;
  log.info({ url: server.url, address, chores: chores.map(({ name }) => name) }, "the clerk is running");
  const announced = gateway.network.clerk?.address;
  if (announced && !(address && sameAccount(address, announced))) {
    log.warn({ announced }, "this clerk does not hold the key of the network file's clerk.address");
  }

  let stopped: Promise<void> | undefined;
  const stop = (): Promise<void> => {
    // A lock that was lost cannot be released.
    stopped ??= Promise.all([rota.stop(), server.close()]).then(() => folder.close().catch(() => undefined));
    return stopped;
  };
  const broken = lost.promise.then(async (cause) => {
    await stop();
    return new OperatorError("The clerk lost the lock on its data folder.", {
      details: cause.message,
      cause,
    });
  });
  return { url: server.url, address, broken, stop };
}
