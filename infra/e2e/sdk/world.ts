import { type Stack, startStack } from "@sealgate/cli";
import type { Endpoint } from "@sealgate/devnet";
import {
  connect,
  expectExecuted,
  type Gateway,
  ibcTransport,
  type KeyWallet,
  keySigner,
  mnemonicWallet,
  type Network,
  type Progress,
  type SendOptions,
  type Ticket,
  voting,
} from "@sealgate/sdk";
import { expect } from "vitest";

interface World {
  stack: Stack;
  /** With endpoints that the relayer does not use, so that a fault hits only one of the two. */
  network: Network;
  nodes: { source: Endpoint; secret: Endpoint };
  /** Open for a day, to anyone. */
  proposalId: number;
}

export const world = {} as World;

export async function startWorld(): Promise<void> {
  const stack = await startStack({ clerk: false, logLevel: "silent" });
  world.stack = stack;
  world.nodes = {
    source: await stack.devnet.source.addEndpoint(),
    secret: await stack.devnet.secret.addEndpoint(),
  };
  const via = (chain: "source" | "secret") => ({
    ...stack.network[chain],
    rpc: world.nodes[chain].rpc,
    rest: world.nodes[chain].rest,
  });
  world.network = { ...stack.network, source: via("source"), secret: via("secret") };
  const created = await voting(stranger()).createProposal({ name: "Shared", durationSeconds: 86_400 });
  world.proposalId = expectExecuted(created).proposalId;
}

/** A funded wallet. The first one on Secret is the gateway's admin. */
export function walletOf(index: number, prefix = "osmo"): Promise<KeyWallet> {
  return mnemonicWallet(world.stack.devnet.accounts[index]?.mnemonic ?? "", { prefix });
}

/** A new account with no tokens, which sends through the sponsor. */
export function stranger(signer = keySigner("ed25519"), network = world.network): Gateway {
  return connect(network, { signer });
}

/** A new account whose transfers a funded wallet pays for. */
export async function overIbc(network = world.network): Promise<{ gateway: Gateway; payer: KeyWallet }> {
  const payer = await walletOf(1);
  return { gateway: stranger(keySigner("adr036"), network).with({ transport: ibcTransport(payer) }), payer };
}

export function vote(gateway: Gateway, options?: SendOptions, option = "yes") {
  return voting(gateway).vote({ proposalId: world.proposalId, option }, options);
}

export async function myVote(gateway: Gateway): Promise<string | undefined> {
  return (await voting(gateway).myVote(world.proposalId))?.option;
}

/** Collects what a call reports. `atTicket` runs once, while nothing has been sent yet. */
export function recorder(atTicket?: (publicText: string) => unknown) {
  const progress: Progress[] = [];
  const tickets: string[] = [];
  const publicText = (): string => progress.find((one) => one.step === "sealed")?.publicText ?? "";
  const options = {
    onProgress: (one: Progress) => void progress.push(one),
    async onTicket(ticket: Ticket) {
      if (tickets.push(JSON.stringify(ticket)) === 1) await atTicket?.(publicText());
    },
  };
  return {
    options,
    progress,
    publicText,
    steps: () => progress.map(({ step }) => step),
    ticket: () => tickets.at(-1) ?? "",
  };
}

/** Goes as far as the ticket and stops, as a page does that is closed at that moment. */
export async function stopAtTicket(call: (options: SendOptions) => Promise<unknown>) {
  const seen = recorder(() => Promise.reject(new Error("page closed")));
  await expect(call(seen.options)).rejects.toThrow("page closed");
  return seen;
}

/** What any onlooker can do with a memo: have the sponsor deliver its envelope. */
export async function deliverAsOnlooker(memo: string): Promise<void> {
  const url = `${world.network.relayer?.url}/v1/envelopes`;
  const body = JSON.stringify(JSON.parse(memo).wasm.msg);
  let state = await (
    await fetch(url, { method: "POST", headers: { "content-type": "application/json" }, body })
  ).json();
  while (["queued", "submitted"].includes(state.status))
    state = await (await fetch(`${url}/${state.id}?wait=10`)).json();
  expect(state.status).toBe("delivered");
}

export async function walletBalance(address: string, denom: string): Promise<bigint> {
  return (
    (await connect(world.network).walletBalances(address)).find((coin) => coin.denom === denom)?.amount ?? 0n
  );
}

export async function passTime(seconds: number): Promise<void> {
  const { devnet } = world.stack;
  devnet.advanceClock(seconds * 1000);
  await Promise.all([devnet.source.nextBlock(), devnet.secret.nextBlock()]);
}
