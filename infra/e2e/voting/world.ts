import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Stack, startStack } from "@sealgate/cli";
import {
  connect,
  expectExecuted,
  type Gateway,
  type KeyWallet,
  keySigner,
  mnemonicWallet,
  type NewProposal,
  type Proposal,
  type Signer,
  secretTransport,
  type TellerMemory,
  voting,
} from "@sealgate/sdk";
import { afterAll, beforeAll } from "vitest";

/** One devnet for all the cases. Requests go straight to Secret, so it needs no relayer. */
export const world = {} as { stack: Stack; dir: string; payers: KeyWallet[] };

const OPEN_SECONDS = 3600;
let turn = 0;

export function openWorld(): void {
  beforeAll(async () => {
    world.dir = await mkdtemp(join(tmpdir(), "sealgate-voting-"));
    world.stack = await startStack({ dir: world.dir, blockTimeMs: 50, relayer: false, clerk: "external" });
    // The first account is left to the command line.
    const funded = world.stack.devnet.accounts.slice(1, 6);
    world.payers = await Promise.all(
      funded.map(({ mnemonic }) => mnemonicWallet(mnemonic, { prefix: "secret" })),
    );
  });
  afterAll(async () => {
    await world.stack?.stop();
    await rm(world.dir, { recursive: true, force: true });
  });
}

/** A new account, unless a signer is given, whose fees another pays. */
export function user(signer: Signer = keySigner("adr036"), network = world.stack.network) {
  const payer = world.payers[turn++ % world.payers.length] as KeyWallet;
  return connect(network, { signer, transport: secretTransport(payer) }) as Gateway & { address: string };
}

export async function propose(terms: Partial<NewProposal> = {}, creator = user()): Promise<number> {
  const proposal = { name: "Lunch", durationSeconds: OPEN_SECONDS, ...terms };
  return expectExecuted(await voting(creator).createProposal(proposal)).proposalId;
}

export async function passTime(seconds = OPEN_SECONDS): Promise<void> {
  world.stack.devnet.advanceClock(seconds * 1000);
  await world.stack.devnet.secret.nextBlock();
}

export async function closeAll(...ids: number[]): Promise<void> {
  await passTime();
  (await Promise.all(ids.map((id) => voting(user()).close(id)))).map(expectExecuted);
}

export async function shown(id: number): Promise<Proposal> {
  return (await voting(connect(world.stack.network)).proposal(id)) as Proposal;
}

export const forgetful: TellerMemory = { keepFirst: async (_key, value) => value };
