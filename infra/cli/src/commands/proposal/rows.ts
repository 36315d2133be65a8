// A proposal's parts as rows of a table.
import { formatAmount, type Network, type Proposal, type SpaceSettings, sameAccount } from "@sealgate/sdk";

type Rows = string[][];

/** A label beside the first of some lines. */
export function labelled(label: string, lines: readonly string[]): Rows {
  return lines.map((line, at) => [at === 0 ? label : "", line]);
}

/** What passing it does. */
export function effectRows({ space, payouts, amendment }: Proposal, network: Network): Rows {
  const payments = payouts.map(
    (payout) =>
      `${formatAmount(payout, network)} to ${payout.withdraw ? "" : "the private balance of "}${payout.to}`,
  );
  return [
    ...(space ? [["Space", space]] : []),
    ...labelled("Pays", payments),
    ...labelled("New settings", amendment ? settingLines(amendment) : []),
  ];
}

function settingLines(settings: SpaceSettings): string[] {
  const { electorate } = settings;
  return [
    `description: ${settings.description}`,
    `admins: ${settings.admins.join(", ") || "none"}`,
    `changed by: ${settings.governance}`,
    `proposers: ${settings.proposers}, least weight ${settings.leastWeight}`,
    `electorate: ${electorate.size} voters, total weight ${electorate.totalWeight}, root ${electorate.root}`,
    `quorum ${settings.quorumBps / 100}%, threshold ${settings.thresholdBps / 100}%, open for at least ${settings.minDurationSeconds} s`,
    `reveals: ${settings.reveal}, noise ${settings.noisePoints}`,
    `tellers: ${settings.tellers.join(", ") || "none"}`,
  ];
}

export function tellerRows({ tellers, certifiedBy, tallyHash }: Proposal): Rows {
  const signed = (teller: string): boolean => certifiedBy.some((signer) => sameAccount(signer, teller));
  const lines = tellers.map((teller) =>
    tallyHash ? `${teller} ${signed(teller) ? "has" : "has not"} signed` : teller,
  );
  return [...labelled("Tellers", lines), ...(tallyHash ? [["Tally's hash", tallyHash]] : [])];
}

export function resultRows({ result, noisePoints, enactment }: Proposal): Rows {
  if (!result) return [];
  const lines = [
    [result.outcome, result.winner].filter(Boolean).join(": "),
    ...(result.totals ?? []).map(({ option, weight }) => `${weight} for ${option}`),
    ...(result.weightCast === undefined ? [] : [`${result.weightCast} cast in all`]),
    ...(result.shares ?? []).map(({ option, percent }) => `${percent}% ± ${noisePoints} for ${option}`),
  ];
  const until = enactment?.status === "due" ? ` until ${enactment.until.toISOString()}` : "";
  return [
    ...labelled("Outcome", lines),
    ...(enactment ? [["Enactment", enactment.status + until]] : []),
    ...labelled("Withdrawals", enactment?.withdrawalIds ?? []),
  ];
}
