import type { Proposal } from "@sealgate/sdk";
import type { ReactNode } from "react";
import { formatCount, percentOf, plural } from "../../lib/text.ts";
import { Card } from "../../ui/layout.tsx";
import { Notice } from "../../ui/notice.tsx";
import { ResultDownload } from "./result-download.tsx";
import { optionLabel, verdictOf } from "./wording.ts";

interface Props {
  readonly proposal: Proposal;
}

interface Row {
  readonly option: string;
  readonly percent: number;
  readonly weight?: bigint;
}

export function Result({ proposal }: Props): ReactNode {
  const { result } = proposal;
  if (!result) return null;
  const verdict = verdictOf(result);
  const cast = result.weightCast ?? (result.totals ?? []).reduce((sum, { weight }) => sum + weight, 0n);
  const rows =
    result.totals?.map((total) => ({ ...total, percent: percentOf(total.weight, cast) })) ?? result.shares;
  const remarks = remarksOn(proposal);
  return (
    <Card title="Result">
      <Notice tone={verdict.tone}>
        <p>
          <strong>
            <bdi>{verdict.label}</bdi>.
          </strong>{" "}
          {verdict.text}
        </p>
      </Notice>
      {rows && <Chart proposal={proposal} rows={rows} />}
      {remarks && <p className="small muted">{remarks}</p>}
      <ResultDownload proposal={proposal} />
    </Card>
  );
}

function remarksOn({ result, reveal, noisePoints, approval, turnout }: Proposal): string {
  if (result?.outcome === "too_few_ballots" || turnout === 0) return "";
  if (reveal === "outcome") return "This vote publishes only its outcome, and no figures.";
  if (reveal === "shares" && !result?.shares)
    return "No shares are published: none in whole percent were found that agree with this outcome.";
  return [
    reveal === "shares" &&
      `Each share is off by up to ${plural(noisePoints, "point")}, to protect the ballots. The outcome comes from the exact count.`,
    approval && "Voters could approve of several options, so the shares need not add up to 100%.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** The chart is a table, so that a screen reader gets the same figures as the eye. */
function Chart({ proposal, rows }: Props & { readonly rows: readonly Row[] }): ReactNode {
  const { result, options, electorate } = proposal;
  const exact = Boolean(result?.totals);
  const noise = exact ? 0 : proposal.noisePoints;
  return (
    <table className="table" aria-label={exact ? "Totals by option" : "Shares by option"}>
      <thead className="table-heading">
        <tr>
          <th scope="col">Option</th>
          {exact && <th scope="col">{electorate ? "Weight" : "Ballots"}</th>}
          <th scope="col">Share</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ option, percent, weight }) => (
          <tr key={option}>
            <th scope="row" className="chart-option">
              <bdi>{optionLabel(option, options)}</bdi>
              <svg className="chart-bar" data-winner={option === result?.winner} aria-hidden="true">
                {!exact && (
                  <rect
                    className="chart-noise"
                    width={`${Math.min(percent + noise, 100)}%`}
                    height="100%"
                    rx="4"
                  />
                )}
                <rect width={`${Math.max(percent - noise, 0)}%`} height="100%" rx="4" />
              </svg>
            </th>
            {weight !== undefined && <td>{formatCount(weight)}</td>}
            <td className="chart-share">
              {percent}%{!exact && <span className="aside"> ± {noise}</span>}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
