import { mkdtemp } from "node:fs/promises";
import { dirname, join } from "node:path";
import { type ClerkOptions, startClerk } from "@sealgate/clerk";
import { type Stack, startStack } from "@sealgate/cli";
import {
  balances,
  connect,
  expectExecuted,
  type Gateway,
  ibcTransport,
  mnemonicWallet,
  secretTransport,
} from "@sealgate/sdk";
import { afterAll, beforeAll, onTestFinished } from "vitest";

export const PATIENTLY = { timeout: 90_000, interval: 100 };
export const world = {} as { stack: Stack; dir: string };

export function openWorld(): void {
  beforeAll(async () => {
    world.stack = await startStack({ clerk: "external", logLevel: "silent" });
    world.dir = dirname(world.stack.networkFile);
  });
  afterAll(() => world.stack?.stop());
}

/** Signs as its Osmosis account and pays on Secret, which is the quickest route. */
export async function userWith(mnemonic: string): Promise<Gateway & { address: string }> {
  const [own, payer] = await Promise.all(
    ["osmo", "secret"].map((prefix) => mnemonicWallet(mnemonic, { prefix })),
  );
  if (!own || !payer) throw new Error("no wallet");
  return {
    ...connect(world.stack.network, { signer: own.signer, transport: secretTransport(payer) }),
    address: own.address,
  };
}

export const mnemonicOf = (index: number): string => world.stack.devnet.accounts[index]?.mnemonic ?? "";

export async function deposit(index: number, amount: string): Promise<void> {
  const wallet = await mnemonicWallet(mnemonicOf(index), { prefix: "osmo" });
  const gateway = connect(world.stack.network, { signer: wallet.signer, transport: ibcTransport(wallet) });
  expectExecuted(await balances(gateway).deposit(amount, { until: "executed" }));
}

/** A clerk in this process, where the network file says that it is, until the test ends. */
export async function runClerk(options: Partial<ClerkOptions> = {}) {
  const { network, devnet } = world.stack;
  const clerk = await startClerk({
    gateway: await userWith(devnet.clerkMnemonic),
    dataDir: await mkdtemp(join(world.dir, "clerk-")),
    port: Number(new URL(network.clerk?.url ?? "").port),
    pollMs: 100,
    logLevel: "silent",
    ...options,
  });
  onTestFinished(() => clerk.stop());
  const metric = async (series: string): Promise<number> => {
    const lines = (await (await fetch(`${clerk.url}/metrics`)).text()).split("\n");
    return Number(
      lines
        .find((line) => line.startsWith(`sealgate_clerk_${series} `))
        ?.split(" ")
        .at(-1) ?? 0,
    );
  };
  return { ...clerk, metric };
}

export async function passHours(hours: number): Promise<void> {
  const { devnet } = world.stack;
  devnet.advanceClock(hours * 3_600_000);
  await Promise.all([devnet.source.nextBlock(), devnet.secret.nextBlock()]);
}

/** From the bank module of Osmosis, with none of our code between. */
export async function bankBalance(address: string): Promise<bigint> {
  const path = `/cosmos/bank/v1beta1/balances/${address}/by_denom?denom=uosmo`;
  return BigInt((await (await fetch(world.stack.network.source.rest + path)).json()).balance.amount);
}
