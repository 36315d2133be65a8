import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Stack, startStack } from "@sealgate/cli";
import { connect, expectExecuted, keySigner, type NewProposal, voting } from "@sealgate/sdk";
import { buildElectorate, type VoterList } from "@sealgate/sdk/electorate";
import { afterAll, beforeAll } from "vitest";

/** One devnet with its clerk, and a folder, for all the cases. */
export const world = {} as { stack: Stack; dir: string };

export function openWorld(): void {
  beforeAll(async () => {
    world.dir = await mkdtemp(join(tmpdir(), "sealgate-electorate-"));
    world.stack = await startStack({ dir: world.dir, logLevel: "silent" });
  });
  afterAll(async () => {
    await world.stack?.stop();
    await rm(world.dir, { recursive: true, force: true });
  });
}

/** A list that no other case has. */
export function freshList(...weights: bigint[]): VoterList {
  return buildElectorate(weights.map((weight) => ({ address: keySigner("adr036").address, weight })));
}

export async function propose(electorate: NewProposal["electorate"]): Promise<{ proposalId: number }> {
  const client = voting(connect(world.stack.network, { signer: keySigner("adr036") }));
  return expectExecuted(await client.createProposal({ name: "A vote", durationSeconds: 3600, electorate }));
}
