// The gas of the contract call alone, on the simulator's meter.
import { type Stack, startStack } from "@sealgate/cli";
import {
  auctions,
  balances,
  connect,
  createSession,
  expectExecuted,
  type Gateway,
  ibcTransport,
  mnemonicWallet,
  type Outcome,
  secrets,
  sponsorTransport,
  voting,
} from "@sealgate/sdk";
import { buildElectorate } from "@sealgate/sdk/electorate";
import { KINDS, numbered, osmo, person, TestGateway } from "@sealgate/testkit";
import { sum } from "../statistics.ts";
import { VOTERS, voters } from "./electorate.ts";

const DURATION = { durationSeconds: 600 };
const ROUTES = ["firstOverIbc", "laterOverIbc", "sponsored"] as const;

export type VoteGas = Record<(typeof ROUTES)[number], number>;

export interface Gas {
  readonly votes: Record<string, VoteGas>;
  readonly actions: Record<string, number>;
  readonly byBallots: Record<number, number>;
}

type Meter = <Data>(request: Promise<Outcome<Data>>) => Promise<{ gas: number; data: Data }>;

/** Requests are the SDK's own, with its padding, and are relayed to the gateway. */
export async function contractGas(): Promise<Gas> {
  const stack = await startStack({ blockTimeMs: 40, clerk: false });
  try {
    const { network, devnet } = stack;
    const wallet = await mnemonicWallet(devnet.accounts[1]?.mnemonic ?? "", {
      prefix: network.source.prefix,
    });
    const client = connect(network, { signer: wallet.signer, transport: ibcTransport(wallet) });
    const meter: Meter = async (request) => {
      const data = expectExecuted(await request);
      const calls = devnet.contracts.calls.filter(({ entryPoint }) =>
        ["execute", "reply"].includes(entryPoint),
      );
      const last = calls.filter(({ txHash }) => txHash === calls.at(-1)?.txHash);
      return { gas: sum(last.map(({ gasUsed }) => gasUsed)), data };
    };
    const votes = await voteGas(client, meter);
    return { votes, actions: await actionGas(stack, client, meter), byBallots: await gasByBallots() };
  } finally {
    await stack.stop();
  }
}

async function voteGas(client: Gateway, meter: Meter): Promise<Gas["votes"]> {
  const member = person("member");
  const electorate = buildElectorate([{ address: member.address, weight: 1n }, ...voters(VOTERS - 1)]);
  const propose = async (terms: object): Promise<number[]> => {
    const ids: number[] = [];
    for (const name of ROUTES) {
      ids.push((await meter(voting(client).createProposal({ name, ...DURATION, ...terms }))).data.proposalId);
    }
    return ids;
  };
  const [open, weighted] = [await propose({}), await propose({ electorate })];
  const cast = async (voter: Gateway, ids = open): Promise<VoteGas> => {
    const membership = ids === weighted ? electorate.membership(member.address) : undefined;
    const on = async (index: number, options = {}): Promise<number> =>
      (await meter(voting(voter).vote({ proposalId: ids[index] ?? 0, option: "yes", membership }, options)))
        .gas;
    return {
      firstOverIbc: await on(0),
      laterOverIbc: await on(1),
      sponsored: await on(2, { transport: sponsorTransport() }),
    };
  };

  const gas: Gas["votes"] = {};
  for (const kind of KINDS) gas[kind] = await cast(client.with({ signer: person(kind, kind) }));
  const session = await createSession(client.with({ signer: person("granter") }), { actions: ["vote"] });
  gas["session key under an adr036 grant"] = await cast(client.with({ signer: session }));
  gas["adr036, with a proof among 100,000 voters"] = await cast(client.with({ signer: member }), weighted);
  return gas;
}

async function actionGas({ devnet }: Stack, client: Gateway, meter: Meter): Promise<Gas["actions"]> {
  const gas: Gas["actions"] = {};
  const record = async <Data>(name: string, request: Promise<Outcome<Data>>): Promise<Data> => {
    const result = await meter(request);
    gas[name] = result.gas;
    return result.data;
  };
  const payment = { to: numbered(1).address, amount: "10uosmo" };
  const lot = { name: "Lamp", pricing: "second_price", ...DURATION } as const;
  const seller = client.with({ signer: person("member") });
  await record("deposit", balances(client).deposit("1000uosmo"));
  await record("transfer", balances(client).transfer(payment));
  await record("withdraw", balances(client).withdraw(payment));
  await record("store_secret, 100 bytes", secrets(client).store({ text: "s".repeat(100) }));
  await record("store_secret, 4,096 bytes", secrets(client).store({ text: "s".repeat(4096) }));
  await record("delete_secret", secrets(client).remove());
  const { proposalId } = await record(
    "create_proposal",
    voting(client).createProposal({ name: "Budget", ...DURATION }),
  );
  const { auctionId } = await record("create_auction", auctions(seller).createAuction(lot));
  await record("bid", auctions(client).bid({ auctionId, amount: "100uosmo" }));
  devnet.advanceClock(DURATION.durationSeconds * 1000);
  await Promise.all([devnet.source.nextBlock(), devnet.secret.nextBlock()]);
  await record("close", voting(client).close(proposalId));
  await record("close_auction", auctions(client).close(auctionId));
  return gas;
}

/** On the VM without a chain, where 10,000 ballots take seconds. */
async function gasByBallots(): Promise<Gas["byBallots"]> {
  const bench = new TestGateway();
  bench.must(numbered(0), { create_proposal: { name: "Budget", description: "", duration_seconds: 600 } });
  const ballot = { vote: { proposal_id: "1", vote: "yes" } };
  const gas: Gas["byBallots"] = {};
  for (let count = 1; count <= 10_000; count++) {
    bench.must(numbered(count), ballot);
    if (count !== 10 && count !== 10_000) continue;
    const { code, result } = await bench.aside(() => bench.send(person("voter"), ballot, osmo(1)));
    if (code !== "executed") throw new Error(`the ballot was not counted: ${code}`);
    gas[count] = result.gasUsed;
  }
  return gas;
}
