import type { Proposal } from "@sealgate/sdk";
import type { ReactNode } from "react";
import { formatCount, percentOf } from "../../lib/text.ts";
import { Card } from "../../ui/layout.tsx";
import { Notice } from "../../ui/notice.tsx";
import { optionLabel, verdictOf } from "./wording.ts";

/** The chart is a table, so that a screen reader gets the same figures as the eye. */
export function Result({
  proposal: { result, options, electorate },
}: {
  readonly proposal: Proposal;
}): ReactNode {
  if (!result) return null;
  const verdict = verdictOf(result);
  const cast = (result.totals ?? []).reduce((sum, { weight }) => sum + weight, 0n);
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
      {result.totals && (
        <table className="table" aria-label="Totals by option">
          <thead className="table-heading">
            <tr>
              <th scope="col">Option</th>
              <th scope="col">{electorate ? "Weight" : "Ballots"}</th>
              <th scope="col">Share</th>
            </tr>
          </thead>
          <tbody>
            {result.totals.map(({ option, weight }) => (
              <tr key={option}>
                <th scope="row" className="chart-option">
                  <bdi>{optionLabel(option, options)}</bdi>
                  <svg className="chart-bar" data-winner={option === result.winner} aria-hidden="true">
                    <rect width={`${percentOf(weight, cast)}%`} height="100%" rx="4" />
                  </svg>
                </th>
                <td>{formatCount(weight)}</td>
                <td className="chart-share">{percentOf(weight, cast)}%</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Card>
  );
}
