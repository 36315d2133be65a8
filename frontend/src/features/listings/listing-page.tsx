import type { Gateway } from "@sealgate/sdk";
import type { ReactNode } from "react";
import { PageActions } from "../../activity/page-actions.tsx";
import { spacePath } from "../../lib/space-path.ts";
import { capitalise } from "../../lib/text.ts";
import { usePublicQuery } from "../../state/queries.ts";
import { Columns } from "../../ui/columns.tsx";
import { Card, Facts, PageHeader } from "../../ui/layout.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { Markdown } from "../../ui/markdown.tsx";
import { type Listing, ListingStatus } from "./listing.tsx";

export const BACK_TO = {
  proposal: { href: "/proposals", label: "Proposals" },
  auction: { href: "/auctions", label: "Auctions" },
} as const;

interface ListingPageProps<Item extends Listing> {
  readonly kind: keyof typeof BACK_TO;
  readonly id: number;
  read(gateway: Gateway): Promise<Item | undefined>;
  facts(item: Item): Record<string, ReactNode>;
  /** What can be done or seen now. */
  main(item: Item): ReactNode;
  /** The user's own private part in it. */
  mine(item: Item): ReactNode;
}

export function ListingPage<Item extends Listing>({
  kind,
  id,
  read,
  facts,
  main,
  mine,
}: ListingPageProps<Item>): ReactNode {
  const query = usePublicQuery([kind, id], async (gateway) => (await read(gateway)) ?? null);
  return (
    <div className="stack loose">
      <Loaded query={query} what={`the ${kind}`} tall>
        {(item) =>
          item === null ? (
            <PageHeader title={`No such ${kind}`} back={BACK_TO[kind]}>
              {`This gateway has no ${kind} number ${id}.`}
            </PageHeader>
          ) : (
            <>
              <PageHeader
                title={item.name}
                back={item.space ? { href: spacePath(item.space), label: item.space } : BACK_TO[kind]}
              >
                <div className="row">
                  <ListingStatus listing={item} />
                  <span className="small muted">
                    {capitalise(kind)} #{id}
                  </span>
                </div>
                {item.description && !isLong(item.description) && <Markdown text={item.description} />}
              </PageHeader>
              <Columns
                aside={
                  <>
                    {mine(item)}
                    <Card title="Details">
                      <Facts items={facts(item)} />
                    </Card>
                  </>
                }
                below={<PageActions />}
              >
                {isLong(item.description) && (
                  <Card title="Description">
                    <Markdown text={item.description} />
                  </Card>
                )}
                {main(item)}
              </Columns>
            </>
          )
        }
      </Loaded>
    </div>
  );
}

/** A long text gets a frame of its own, which also keeps its headings and tables from passing for ours. */
function isLong(description: string): boolean {
  return description.length > 300 || description.includes("\n");
}
