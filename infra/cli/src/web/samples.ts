// Sample content for a fresh devnet, sent by its demo accounts over IBC like anyone's requests.
import {
  auctions,
  connect,
  expectExecuted,
  type Gateway,
  ibcTransport,
  mnemonicWallet,
  voting,
} from "@sealgate/sdk";
import { CliError } from "../errors.ts";
import type { Stack } from "../stack/stack.ts";
import { addSampleSpace } from "./sample-space.ts";

/** The closed samples were open this long. The devnet starts this far in the past, and catches up. */
export const SAMPLE_HISTORY_MS = 3600_000;
const PATIENCE_BLOCKS = 300;
const DAY_SECONDS = 86_400;
const CLOSED_SECONDS = SAMPLE_HISTORY_MS / 1000 - 300;

interface Sample {
  readonly name: string;
  readonly description: string;
  readonly options?: string[];
  readonly durationSeconds: number;
  /** One for each of the last demo accounts, so that the first ones have yet to vote. */
  readonly ballots: readonly string[];
}

const SAMPLES: readonly Sample[] = [
  {
    name: "Where should the spring meeting be held?",
    description: "This vote is in no space, so any key could take part.",
    options: ["Lisbon", "Nairobi", "Seoul", "Online"],
    durationSeconds: CLOSED_SECONDS,
    ballots: ["Lisbon", "Seoul", "Lisbon", "Online", "Nairobi", "Lisbon"],
  },
  {
    name: "What should the next grants round fund?",
    description: "This vote is in no space, so any wallet or passkey can take part.",
    options: ["Developer tools", "Documentation", "Privacy research"],
    durationSeconds: 7 * DAY_SECONDS,
    ballots: ["Documentation", "Privacy research"],
  },
];

export async function addSamples({ devnet, network }: Stack, signal: AbortSignal): Promise<void> {
  const tracking = { signal, until: "executed" } as const;
  const gateway = connect(network);
  const members = await Promise.all(
    devnet.accounts.toReversed().map(async ({ mnemonic }) => {
      const wallet = await mnemonicWallet(mnemonic, { prefix: network.source.prefix });
      return gateway.with({ signer: wallet.signer, transport: ibcTransport(wallet) });
    }),
  );
  const member = (index: number): Gateway => members[index] ?? gateway;

  const hold = async ({ ballots, ...proposal }: Sample, index: number): Promise<number | undefined> => {
    const { proposalId } = expectExecuted(await voting(member(index)).createProposal(proposal, tracking));
    const votes = ballots.map((option, at) => voting(member(at)).vote({ proposalId, option }, tracking));
    (await Promise.all(votes)).forEach(expectExecuted);
    return proposal.durationSeconds === CLOSED_SECONDS ? proposalId : undefined;
  };
  const lot = {
    name: "A year's banner on the members' page",
    description: "The highest bidder wins, and pays the second-highest bid.",
    pricing: "second_price",
    reserve: "1OSMO",
    durationSeconds: 2 * DAY_SECONDS,
  } as const;
  const [paying, toClose] = await Promise.all([
    addSampleSpace(members, CLOSED_SECONDS, tracking),
    Promise.all(SAMPLES.map(hold)),
    auctions(member(SAMPLES.length)).createAuction(lot, tracking).then(expectExecuted),
  ]);

  devnet.advanceClock(SAMPLE_HISTORY_MS);
  await Promise.all([devnet.source.nextBlock(), devnet.secret.nextBlock()]);
  const closings = toClose
    .filter((id) => id !== undefined)
    .map((id, at) => voting(member(at)).close(id, tracking));
  (await Promise.all(closings)).forEach(expectExecuted);

  // The space's own vote is left to the clerk.
  for (
    let blocks = 0;
    (await voting(gateway).proposal(paying))?.enactment?.status !== "enacted";
    blocks += 1
  ) {
    signal.throwIfAborted();
    if (blocks === PATIENCE_BLOCKS) throw new CliError("The clerk did not pay the sample motion.");
    await devnet.secret.nextBlock();
  }
}
