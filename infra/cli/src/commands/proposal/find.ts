import { type Gateway, type Proposal, voting } from "@sealgate/sdk";
import { CliError } from "../../errors.ts";

export async function findProposal(gateway: Gateway, proposalId: number): Promise<Proposal> {
  const proposal = await voting(gateway).proposal(proposalId);
  if (!proposal) throw new CliError(`There is no proposal ${proposalId}.`);
  return proposal;
}
