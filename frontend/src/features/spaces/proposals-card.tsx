import { type Gateway, LIMITS, type Proposal } from "@sealgate/sdk";
import { outlivesItsRules, type Space, spaces } from "@sealgate/sdk/spaces";
import { Vote } from "lucide-react";
import { type ReactNode, useState } from "react";
import { formatCount } from "../../lib/text.ts";
import { usePublicQuery } from "../../state/queries.ts";
import { Button } from "../../ui/button.tsx";
import { Segments } from "../../ui/fields.tsx";
import { Card, Empty } from "../../ui/layout.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { Notice } from "../../ui/notice.tsx";
import { ProposalRows } from "./proposal-rows.tsx";
import { arrange, FILTERS, type Filter } from "./standing.ts";

const ROWS_AT_FIRST = 20;

export function ProposalsCard({ space }: { readonly space: Space }): ReactNode {
  const [filter, setFilter] = useState<Filter>("All");
  const [rows, setRows] = useState(ROWS_AT_FIRST);
  const [depth, setDepth] = useState<number>(LIMITS.pageSize);
  const query = usePublicQuery(["space proposals", space.name, depth], (gateway) =>
    newest(gateway, space.name, depth),
  );
  return (
    <Card title="Proposals">
      <Loaded query={query} what="the proposals" tall>
        {(read) => {
          if (read.length === 0)
            return (
              <Empty icon={Vote} title="No proposals yet" text="Put a question or a payout to the members." />
            );
          const matching = arrange(read, filter);
          const leftOver = read.filter((motion) => outlivesItsRules(motion, space.settings));
          return (
            <>
              {leftOver.length > 0 && (
                <Notice tone="caution">
                  These motions can still pay, and are decided by earlier members or weaker rules than
                  today's.
                  <ProposalRows proposals={leftOver} />
                </Notice>
              )}
              <Segments label="Status" values={FILTERS} value={filter} onChange={setFilter} />
              {matching.length > 0 ? (
                <ProposalRows proposals={matching.slice(0, rows)} />
              ) : (
                <p className="muted">No proposal has this status.</p>
              )}
              <div className="row apart">
                {matching.length > rows && (
                  <Button look="compact" onClick={() => setRows(rows + ROWS_AT_FIRST)}>
                    Show more
                  </Button>
                )}
                {space.proposals > depth && (
                  <Button look="compact quiet" onClick={() => setDepth(depth + LIMITS.pageSize)}>
                    Look beyond the newest {formatCount(depth)} of {formatCount(space.proposals)}
                  </Button>
                )}
              </div>
            </>
          );
        }}
      </Loaded>
    </Card>
  );
}

/** The gateway lists by age alone, so the page sorts and filters what it has read. */
async function newest(gateway: Gateway, name: string, count: number): Promise<Proposal[]> {
  const read: Proposal[] = [];
  for (let startAfter: number | undefined; read.length < count && startAfter !== 1; ) {
    const page = await spaces(gateway).proposals(name, {
      startAfter,
      limit: LIMITS.pageSize,
      descending: true,
    });
    read.push(...page);
    startAfter = page.at(-1)?.position ?? 1;
  }
  return read;
}
