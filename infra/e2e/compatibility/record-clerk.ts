// A clerk that has taken a list and signed a tally. clerk.test.ts opens its folder again.
import { readdir, readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import type { Stack } from "@sealgate/cli";
import { connect, expectExecuted, keySigner, voting } from "@sealgate/sdk";
import { buildElectorate, publishElectorate } from "@sealgate/sdk/electorate";
import type { Files } from "./fixture.ts";

export async function recordClerk({ network, networkFile, devnet }: Stack): Promise<Files> {
  const signer = keySigner("adr036");
  const polls = voting(connect(network, { signer }));
  const electorate = buildElectorate(
    [signer, keySigner("eip191")].map(({ address }) => ({ address, weight: 300n })),
  );
  const terms = {
    name: "Budget",
    durationSeconds: 3600,
    electorate,
    tellers: [network.clerk?.address ?? ""],
  };
  const { proposalId } = expectExecuted(await polls.createProposal(terms));
  await publishElectorate(network, electorate, { proposalId });
  devnet.advanceClock(3_600_000);
  await devnet.secret.nextBlock();
  expectExecuted(await polls.close(proposalId));
  let proposal = await polls.proposal(proposalId);
  for (; !proposal?.result; proposal = await polls.proposal(proposalId)) await setTimeout(200);

  const folder = join(dirname(networkFile), "devnet-clerk-data");
  const names = (await readdir(folder, { recursive: true })).filter((name) => /\.(bin|json)$/.test(name));
  const files = await Promise.all(
    names.map(async (name) => [name, await readFile(join(folder, name), "base64")]),
  );
  const { rulesHash, tallyHash } = proposal;
  return { "clerk.json": { root: electorate.root, rulesHash, tallyHash, files: Object.fromEntries(files) } };
}
