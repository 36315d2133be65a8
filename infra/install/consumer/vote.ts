import { connect, expectExecuted, ibcTransport, mnemonicWallet, parseNetwork, voting } from "@sealgate/sdk";
import { buildElectorate, parseElectorate } from "@sealgate/sdk/electorate";

/** Opens a weighted proposal through the sponsor, votes over IBC, and reads the ballot back. */
export async function vote(networkJson: string, account: number): Promise<string> {
  const network = parseNetwork(networkJson);
  const wallet = await mnemonicWallet(network.accounts?.[account]?.mnemonic ?? "", { prefix: "osmo" });
  const polls = voting(connect(network, { signer: wallet.signer }));
  const electorate = buildElectorate(parseElectorate(`address,weight\n${wallet.address},7\n`));
  const { proposalId } = expectExecuted(
    await polls.createProposal({ name: "Installed", durationSeconds: 3600, electorate }),
  );
  const ballot = { proposalId, option: "yes", membership: electorate.membership(wallet.address) };
  expectExecuted(await polls.vote(ballot, { transport: ibcTransport(wallet) }));
  const cast = await polls.myVote(proposalId);
  return `${cast?.option} with weight ${cast?.weight}`;
}

// Fails to compile if the declarations have decayed to `any`, which extends everything.
type Ballot = Awaited<ReturnType<ReturnType<typeof voting>["myVote"]>>;
export const typesAreReal: [Ballot] extends [number] ? never : true = true;
