import type { Gateway, Page, Proposal } from "@sealgate/sdk";
import { Clock, Plus } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { summaryOf } from "../../lib/summary.ts";
import { formatDuration } from "../../lib/time.ts";
import { useChainTime, usePublicQuery } from "../../state/queries.ts";
import { Loaded } from "../../ui/loaded.tsx";
import { Badge } from "../../ui/notice.tsx";
import { Pager, usePages } from "../../ui/pager.tsx";

/** What proposals and auctions share. */
export type Listing = Pick<Proposal, "id" | "name" | "description" | "closesAt" | "status"> &
  Partial<Pick<Proposal, "phase" | "opensAt" | "space">>;

const PAGE_SIZE = 12;

export function ListingStatus({ listing }: { readonly listing: Listing }): ReactNode {
  const { status, phase, opensAt, closesAt } = listing;
  const now = useChainTime();
  if (phase === "cancelled") return <Badge>Cancelled</Badge>;
  if (phase === "awaiting_tellers") return <Badge tone="caution">With the tellers</Badge>;
  if (phase === "scheduled") {
    const wait = opensAt && now !== undefined ? opensAt.getTime() - now : 0;
    return (
      <Badge>
        <Clock /> {wait > 0 ? `Opens in ${formatDuration(wait)}` : "Upcoming"}
      </Badge>
    );
  }
  if (status === "closed") return <Badge>Closed</Badge>;
  if (status === "awaiting_close") return <Badge tone="caution">Ready to close</Badge>;
  const left = now === undefined ? undefined : closesAt.getTime() - now;
  return (
    <Badge tone="good">
      <Clock /> Open{left !== undefined && ` · ${left > 0 ? `${formatDuration(left)} left` : "ending"}`}
    </Badge>
  );
}

export function NewListingLink({
  href,
  children,
}: {
  readonly href: string;
  readonly children: string;
}): ReactNode {
  return (
    <Link href={href} className="button primary">
      <Plus /> {children}
    </Link>
  );
}

interface ListingGridProps<Item extends Listing> {
  /** Both the name of the things and the folder of their pages. */
  readonly kind: "proposals" | "auctions";
  readonly empty: ReactNode;
  read(gateway: Gateway, page: Page): Promise<readonly Item[]>;
  footer(item: Item): ReactNode;
}

export function ListingGrid<Item extends Listing>({
  kind,
  empty,
  read,
  footer,
}: ListingGridProps<Item>): ReactNode {
  const pages = usePages();
  const page = { startAfter: pages.before, limit: PAGE_SIZE, descending: true };
  const query = usePublicQuery([kind, pages.before], (gateway) => read(gateway, page));
  return (
    <Loaded query={query} what={`the ${kind}`} tall>
      {(items) =>
        items.length === 0 ? (
          empty
        ) : (
          <>
            <ul className="tiles">
              {items.map((item) => (
                <li key={item.id} className="card tile">
                  <div className="row apart">
                    <ListingStatus listing={item} />
                    <span className="small muted">
                      {item.space && `${item.space} · `}#{item.id}
                    </span>
                  </div>
                  <h2 className="tile-title">
                    <Link href={`/${kind}/${item.id}`} className="tile-link">
                      <bdi>{item.name}</bdi>
                    </Link>
                  </h2>
                  <p className="tile-summary" dir="auto">
                    {summaryOf(item.description)}
                  </p>
                  <div className="tile-foot row apart">{footer(item)}</div>
                </li>
              ))}
            </ul>
            <Pager pages={pages} shown={items} />
          </>
        )
      }
    </Loaded>
  );
}
