import { randomInt } from "node:crypto";
import {
  connect,
  expectExecuted,
  ibcTransport,
  keySigner,
  mnemonicWallet,
  type Progress,
  type Proposal,
  type Signer,
  type Transport,
  voting,
} from "@sealgate/sdk";
import { CliError } from "../errors.ts";
import { type OutputOptions, printNote, printResult, table } from "../output.ts";
import { describeStep } from "../progress.ts";
import { interruption } from "../signals.ts";
import { type Stack, startStack } from "../stack/stack.ts";

const VOTING_SECONDS = 3600;
const OPTIONS = ["yes", "no", "abstain", "no_with_veto"] as const;
const BLOCK_TIME_MS = 200;
const TELLER_BLOCKS = 300;

export interface DemoOptions extends OutputOptions {
  readonly voters: number;
}

interface Person {
  readonly name: string;
  readonly signer: Signer;
  readonly transport: Transport;
}

interface Report {
  readonly cast: Record<string, number>;
  readonly tally: Record<string, number>;
  readonly packets: { sent: number; acknowledged: number };
}

type Say = (line: string) => void;

export async function runDemo(options: DemoOptions): Promise<void> {
  const say: Say = options.json ? printNote : (line) => printResult({}, undefined, line.split("\n"));
  const signal = interruption();
  say("A confidential vote on the devnet, a simulator of Osmosis and Secret Network with no enclave.\n");
  const stack = await startStack({ blockTimeMs: BLOCK_TIME_MS, signal, onStep: say });
  try {
    const report = await holdVote(stack, options.voters, say, signal);
    const rows = OPTIONS.map((option) => [option, String(report.cast[option]), String(report.tally[option])]);
    const { sent, acknowledged } = report.packets;
    printResult(options, report, [
      "",
      ...table([["Option", "Cast", "Tally"], ...rows]),
      "",
      `${sent} packets sent, ${acknowledged} acknowledged.`,
    ]);
    if (OPTIONS.some((option) => report.cast[option] !== report.tally[option])) {
      throw new CliError("The tally differs from the ballots cast.");
    }
  } finally {
    await stack.stop();
  }
}

async function holdVote(stack: Stack, voters: number, say: Say, signal: AbortSignal): Promise<Report> {
  const { chair, electorate } = await gather(stack, voters);
  const gateway = connect(stack.network);
  const teller = stack.clerk?.address;
  if (!teller) throw new CliError("The devnet has no clerk to act as a teller.");
  const packets = { sent: 0, acknowledged: 0 };
  let memo = "";
  const as = ({ name, signer, transport }: Person): ReturnType<typeof voting> => {
    const onProgress = (progress: Progress): void => {
      if (progress.step === "sealed") memo = progress.publicText;
      if (progress.step === "sent" || progress.step === "acknowledged") packets[progress.step] += 1;
      if (progress.step !== "signed") say(`  ${name.padEnd(10)}${describeStep(progress, 12)}`);
    };
    return voting(gateway.with({ signer, transport, onProgress }));
  };

  say("\nThe chair opens a proposal, with the clerk as its teller.");
  const proposal = {
    name: "Fund the community garden",
    options: [...OPTIONS],
    durationSeconds: VOTING_SECONDS,
    tellers: [teller],
  };
  const { proposalId } = expectExecuted(await as(chair).createProposal(proposal, { signal }));

  say(`\n${voters === 1 ? "One person votes" : `${voters} people vote`}, at random.`);
  const cast = Object.fromEntries(OPTIONS.map((option) => [option, 0]));
  await Promise.all(
    electorate.map(async (voter) => {
      const option = OPTIONS[randomInt(OPTIONS.length)] ?? "yes";
      expectExecuted(await as(voter).vote({ proposalId, option }, { signal }));
      cast[option] = (cast[option] ?? 0) + 1;
    }),
  );
  say(`\nOne ballot's memo, as the public sees it:\n${memo}`);

  say("\nThe simulator's clock moves past the closing time, and the chair closes the proposal.");
  stack.devnet.advanceClock(VOTING_SECONDS * 1000);
  await Promise.all([stack.devnet.source.nextBlock(), stack.devnet.secret.nextBlock()]);
  expectExecuted(await as(chair).close(proposalId, { signal }));
  say("\nThe tally is frozen. Its totals appear once the teller has signed its hash.");
  const { result, tallyHash } = await certified(stack, proposalId, signal);
  say(`  ${"teller".padEnd(10)}signed ${tallyHash}`);
  const totals = result?.totals ?? [];
  return {
    cast,
    tally: Object.fromEntries(totals.map(({ option, weight }) => [option, Number(weight)])),
    packets,
  };
}

async function certified(
  { devnet, network }: Stack,
  proposalId: number,
  signal: AbortSignal,
): Promise<Proposal> {
  const client = voting(connect(network));
  for (let blocks = 0; blocks < TELLER_BLOCKS; blocks += 1) {
    signal.throwIfAborted();
    const proposal = await client.proposal(proposalId);
    if (proposal?.result) return proposal;
    await devnet.secret.nextBlock();
  }
  throw new CliError(`The teller did not sign within ${TELLER_BLOCKS} blocks.`);
}

/** Each voter has a key of their own. Beyond the devnet's funded accounts, those carry the others' envelopes. */
async function gather(
  { devnet, network }: Stack,
  voters: number,
): Promise<{ chair: Person; electorate: Person[] }> {
  const { prefix } = network.source;
  const funded = await Promise.all(
    devnet.accounts.map(async ({ mnemonic }) => {
      const wallet = await mnemonicWallet(mnemonic, { prefix });
      return { signer: wallet.signer, transport: ibcTransport(wallet) };
    }),
  );
  const person = (name: string, index: number): Person => {
    const carrier = funded[index % funded.length];
    if (!carrier) throw new CliError("The devnet has no funded account.");
    return {
      ...carrier,
      name,
      signer: index < funded.length ? carrier.signer : keySigner("adr036", undefined, { prefix }),
    };
  };
  return {
    chair: person("chair", 0),
    electorate: Array.from({ length: voters }, (_, at) => person(`voter ${at + 1}`, at)),
  };
}
