import type { NamedBy } from "@sealgate/sdk/electorate";
import { type ReactNode, useState } from "react";
import useSWRImmutable from "swr/immutable";
import { formatCount, percentOf } from "../../lib/text.ts";
import { useAccount, useApp } from "../../state/app.tsx";
import { Button } from "../../ui/button.tsx";
import { Copyable } from "../../ui/copyable.tsx";
import { Loaded, Skeleton } from "../../ui/loaded.tsx";
import { Problem } from "../../ui/notice.tsx";
import { inWorker } from "../electorate/in-worker.ts";
import type { Stated } from "../electorate/jobs.ts";
import { ListChecks } from "../electorate/list-status.tsx";
import { useStanding } from "../electorate/use-standing.ts";

const ROWS_AT_FIRST = 10;
const MORE_ROWS = 100;

interface MemberListProps {
  readonly electorate: Stated;
  readonly namedBy: NamedBy;
}

export function MemberList({ electorate, namedBy }: MemberListProps): ReactNode {
  const { wallet } = useAccount();
  const { standing } = useStanding(electorate);
  if (!standing) return <Skeleton what="the members" />;
  return (
    <>
      {standing.status === "misstated" && <Problem text={standing.reason} />}
      {standing.status === "verified" && (
        <>
          {wallet && (
            <p>
              {standing.membership
                ? `Your weight is ${formatCount(BigInt(standing.membership.weight))}.`
                : "Your account is not listed."}
            </p>
          )}
          <Heaviest electorate={electorate} />
        </>
      )}
      <ListChecks electorate={electorate} namedBy={namedBy} />
    </>
  );
}

function Heaviest({ electorate }: Pick<MemberListProps, "electorate">): ReactNode {
  const { network } = useApp();
  const [count, setCount] = useState(ROWS_AT_FIRST);
  const query = useSWRImmutable(
    `members,${electorate.root},${count}`,
    () => inWorker("heaviest", { network, stated: electorate, count }),
    { keepPreviousData: true },
  );
  return (
    <Loaded query={query} what="the members">
      {(entries) => (
        <>
          <table className="table" aria-label="Members, heaviest first">
            <thead className="table-heading">
              <tr>
                <th scope="col">Account</th>
                <th scope="col">Weight</th>
                <th scope="col">Share</th>
              </tr>
            </thead>
            <tbody>
              {entries.map(({ address, weight }) => (
                <tr key={address}>
                  <td>
                    <Copyable value={address} name="the member's address" />
                  </td>
                  <td>{formatCount(weight)}</td>
                  <td className="chart-share">{percentOf(weight, electorate.totalWeight)}%</td>
                </tr>
              ))}
            </tbody>
          </table>
          {entries.length < electorate.size && (
            <div>
              <Button look="compact" onClick={() => setCount(count + MORE_ROWS)}>
                Show more members
              </Button>
            </div>
          )}
        </>
      )}
    </Loaded>
  );
}
