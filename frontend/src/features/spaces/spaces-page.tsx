"use client";

import { voting } from "@sealgate/sdk";
import { type Space, spaces } from "@sealgate/sdk/spaces";
import { Landmark } from "lucide-react";
import Link from "next/link";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Form } from "../../forms/form.tsx";
import { FieldError, type FormReader } from "../../forms/form-reader.ts";
import { spacePath } from "../../lib/space-path.ts";
import { summaryOf } from "../../lib/summary.ts";
import { plural } from "../../lib/text.ts";
import { useApp } from "../../state/app.tsx";
import { usePublicQuery } from "../../state/queries.ts";
import { Button } from "../../ui/button.tsx";
import { Field } from "../../ui/fields.tsx";
import { Empty, PageHeader } from "../../ui/layout.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { Notice } from "../../ui/notice.tsx";
import { Pager, usePages } from "../../ui/pager.tsx";
import { NewListingLink } from "../listings/listing.tsx";
import { HowItWorks } from "../proposals/how-it-works.tsx";
import { ProposalsPage } from "../proposals/proposals-page.tsx";
import { Monogram } from "./monogram.tsx";
import { ProposalRows } from "./proposal-rows.tsx";
import { NO_SPACES_HERE } from "./with-space.tsx";

const PAGE_SIZE = 12;
const LATEST_PROPOSALS = 5;

export function SpacesPage(): ReactNode {
  const pages = usePages();
  const query = usePublicQuery(["spaces", pages.before], async (gateway) =>
    (await gateway.stateVersion()) === 1
      ? null
      : spaces(gateway).spaces({ startAfter: pages.before, limit: PAGE_SIZE, descending: true }),
  );
  if (query.data === null) {
    return (
      <div className="stack loose">
        <Notice>{NO_SPACES_HERE} Its proposals are below.</Notice>
        <ProposalsPage />
      </div>
    );
  }
  return (
    <div className="stack loose">
      <PageHeader title="Spaces" action={<NewListingLink href="/spaces/new">New space</NewListingLink>}>
        A space is an organisation with its own members, rules and treasury. Its members vote in secret, and
        what they pass is paid.
      </PageHeader>
      <Loaded query={query} what="the spaces" tall>
        {(found) =>
          found?.length ? (
            <>
              {(pages.before !== undefined || (found[0]?.id ?? 0) > PAGE_SIZE) && <Finder />}
              <ul className="tiles">
                {found.map((space) => (
                  <Tile key={space.id} space={space} />
                ))}
              </ul>
              <Pager pages={pages} shown={found} />
            </>
          ) : (
            <Empty
              icon={Landmark}
              title="No spaces yet"
              text="All you need is a name and a list of members."
            />
          )
        }
      </Loaded>
      <LatestProposals />
      <HowItWorks />
    </div>
  );
}

function Tile({ space: { name, settings, proposals } }: { readonly space: Space }): ReactNode {
  return (
    <li className="card tile">
      <div className="space-name">
        <Monogram name={name} />
        <h2 className="tile-title">
          <Link href={spacePath(name)} className="tile-link">
            {name}
          </Link>
        </h2>
      </div>
      <p className="tile-summary" dir="auto">
        {summaryOf(settings.description)}
      </p>
      <div className="tile-foot row apart">
        <span>{plural(settings.electorate.size, "member")}</span>
        <span>{plural(proposals, "proposal")}</span>
      </div>
    </li>
  );
}

function Finder(): ReactNode {
  const { gateway } = useApp();
  const router = useRouter();
  async function open(values: FormReader): Promise<void> {
    const space = await spaces(gateway).space(values.text("space"));
    if (!space) throw new FieldError("space", "No space has this name.");
    router.push(spacePath(space.name));
  }
  return (
    <Form onSubmit={open} footer={() => null}>
      <Field label="Find a space by its name" name="space">
        {(control) => (
          <div className="input-row finder">
            <input {...control} autoComplete="off" />
            <Button type="submit">Open</Button>
          </div>
        )}
      </Field>
    </Form>
  );
}

function LatestProposals(): ReactNode {
  const { data } = usePublicQuery(["latest proposals"], (gateway) =>
    voting(gateway).proposals({ limit: LATEST_PROPOSALS, descending: true }),
  );
  if (!data?.length) return null;
  return (
    <section className="card stack" aria-label="Latest proposals">
      <div className="row apart">
        <h2>Latest proposals</h2>
        <Link href="/proposals" className="small">
          See all
        </Link>
      </div>
      <ProposalRows proposals={data} showSpace />
    </section>
  );
}
