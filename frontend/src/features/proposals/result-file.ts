import { formatAmount, type Network, type Proposal } from "@sealgate/sdk";
import { type Cell, toCsv } from "../../lib/csv.ts";
import { percentOf } from "../../lib/text.ts";

/** Whether the electorate's size and total agree with its list. */
export interface ElectorateCheck {
  readonly status: "verified" | "misstated" | "unchecked";
}

/** One table, with a row for each option and the proposal's facts repeated, so that files can be joined. */
export function resultCsv(proposal: Proposal, network: Network, check: ElectorateCheck | undefined): string {
  const { result, electorate, payouts } = proposal;
  const cast = result?.weightCast ?? result?.totals?.reduce((sum, { weight }) => sum + weight, 0n);
  const rowOf = (option: string): Record<string, Cell> => {
    const weight = result?.totals?.find((total) => total.option === option)?.weight;
    const share = result?.shares?.find((each) => each.option === option)?.percent;
    return {
      proposal: proposal.id,
      title: proposal.name,
      option,
      weight,
      percent: weight === undefined ? share : percentOf(weight, cast ?? 0n),
      percent_off_by_up_to: share === undefined ? undefined : proposal.noisePoints,
      outcome: result?.outcome,
      winner: result?.winner,
      ballots: proposal.turnout,
      voters_listed: electorate?.size,
      weight_listed: electorate?.totalWeight,
      electorate_check: check?.status,
      quorum_percent: proposal.quorumBps / 100,
      threshold_percent: proposal.thresholdBps / 100,
      voting_ended: `${proposal.closesAt.toISOString().slice(0, 19).replace("T", " ")} UTC`,
      space: proposal.space,
      payouts: payouts.map((payout) => `${formatAmount(payout, network)} to ${payout.to}`).join(", "),
      enactment: proposal.enactment?.status,
      rules_hash: proposal.rulesHash,
      gateway: network.gateway.address,
    };
  };
  const rows = proposal.options.map(rowOf);
  return toCsv([Object.keys(rows[0] ?? {}), ...rows.map((row) => Object.values(row))]);
}

/** As `sealgate proposal show --json` has it, with no text altered. */
export function resultJson(proposal: Proposal, electorateCheck: ElectorateCheck | undefined): string {
  const file = { ...proposal, electorateCheck };
  return `${JSON.stringify(file, (_, value) => (typeof value === "bigint" ? String(value) : value), 2)}\n`;
}
