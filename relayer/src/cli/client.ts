import { type Network, withNetwork } from "../chain/network.ts";
import { loadConfig } from "../config/load.ts";
import { ConfigError, RelayerError } from "../errors.ts";
import { updateClient } from "../ibc/client-update.ts";
import type { ForeignClient } from "../ibc/foreign-client.ts";
import { Prover } from "../ibc/prover.ts";
import { clientOf, directionsOf } from "../link/direction.ts";
import { loadKeys } from "../tx/key.ts";
import { Sender } from "../tx/sender.ts";
import type { Flags } from "./flags.ts";
import { print, quietly } from "./output.ts";

/** Longer than this, and the host's clock is wrong or its chain has halted. */
const CLOCK_WAIT_MS = 10 * 60_000;

export async function status(flags: Flags): Promise<void> {
  const rows = await withNetwork(await loadConfig(flags.config), quietly(flags), async (network) =>
    (await chosenClients(network, flags)).map((client) => ({
      chain: client.host.id,
      client: client.id,
      follows: client.trackedId,
      status: client.frozen ? "frozen" : client.problem ? "expired" : "active",
      height: client.height,
      expiresInSeconds: Math.max(0, Math.floor(client.secondsLeft)),
      trustingPeriodSeconds: Number(client.trustingPeriod / 1_000_000_000n),
      maxClockDriftSeconds: Number(client.drift / 1_000_000_000n),
    })),
  );
  const lines = rows.map(({ chain, client, follows, status, height, expiresInSeconds }) => {
    const expiry = status === "active" ? `, expires in ${(expiresInSeconds / 3600).toFixed(1)} h` : "";
    return `${chain}  ${client}  ${status}  at block ${height} of ${follows}${expiry}`;
  });
  print(flags, rows, lines);
  if (rows.some((row) => row.status !== "active")) process.exitCode = 1;
}

export async function update(flags: Flags): Promise<void> {
  const rows = await withNetwork(await loadConfig(flags.config), quietly(flags), async (network) => {
    const clients = await chosenClients(network, flags);
    if (flags.height && clients.length > 1)
      throw new ConfigError("--height is for one client; choose it with --chain or --client");
    const updated = [];
    for (const client of clients) {
      const transactions = await updateOne(network, client, flags.height);
      updated.push({ chain: client.host.id, client: client.id, height: client.height, transactions });
    }
    return updated;
  });
  const lines = rows.map(({ chain, client, height, transactions: { length } }) => {
    const steps = length > 1 ? `, in ${length} steps` : "";
    return `${chain}  ${client}  ${length === 0 ? "is already at" : "updated to"} block ${height}${steps}`;
  });
  print(flags, rows, lines);
}

async function updateOne(
  network: Network,
  client: ForeignClient,
  height: number | undefined,
): Promise<string[]> {
  if (client.problem) throw new RelayerError(client.problem);
  const { host, trackedId } = client;
  const prover = new Prover(network.chain(trackedId));
  const sender = new Sender(host, await loadKeys(host.config, process.env));
  await Promise.all([sender.prepare(), prover.chain.connected()]);
  const tip = prover.chain.heads.latest.height;
  if (height && height > tip) throw new RelayerError(`--height: ${trackedId} is only at block ${tip}`);
  let waitingSince: number | undefined;
  const onWait = (reason: string | undefined): void => {
    if (reason && !waitingSince) process.stderr.write(`${reason}\n`);
    waitingSince = reason ? (waitingSince ?? Date.now()) : undefined;
    if (waitingSince && Date.now() - waitingSince > CLOCK_WAIT_MS)
      throw new RelayerError(`gave up ${reason}`);
  };
  return updateClient({ client, prover, sender }, height ?? tip, { onWait });
}

/** Channels can share a client, which then counts once. */
async function chosenClients(network: Network, { chain, client }: Flags): Promise<ForeignClient[]> {
  const directions = network.config.paths.flatMap((path) => directionsOf(path, network.chain));
  const hosted = await Promise.all(
    directions.filter(({ to }) => to.chain.id === (chain ?? to.chain.id)).map(clientOf),
  );
  const chosen = new Map(
    hosted.filter(({ id }) => id === (client ?? id)).map((found) => [found.name, found]),
  );
  if (chosen.size > 0) return [...chosen.values()];
  const known = hosted.length > 0 ? hosted.map(({ name }) => name) : directions.map(({ to }) => to.name);
  throw new ConfigError(`no path has such a client (there are: ${known.join(", ") || "no paths"})`);
}
