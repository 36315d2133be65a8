"use client";

import type { Space } from "@sealgate/sdk/spaces";
import Link from "next/link";
import type { ReactNode } from "react";
import { PageActions } from "../../activity/page-actions.tsx";
import { spacePath } from "../../lib/space-path.ts";
import { plural } from "../../lib/text.ts";
import { Columns } from "../../ui/columns.tsx";
import { Card, Facts, PageHeader } from "../../ui/layout.tsx";
import { Markdown } from "../../ui/markdown.tsx";
import { Badge, Notice } from "../../ui/notice.tsx";
import { NewListingLink } from "../listings/listing.tsx";
import { Accounts } from "./accounts.tsx";
import { MembersCard } from "./members-card.tsx";
import { ProposalsCard } from "./proposals-card.tsx";
import { TreasuryCard } from "./treasury-card.tsx";
import { TO_SPACES, useIsAdmin, WithSpace } from "./with-space.tsx";
import { GOVERNANCE, rulesOf } from "./wording.ts";

export function SpacePage({ name }: { readonly name: string }): ReactNode {
  return (
    <div className="stack loose">
      <WithSpace name={name}>{(space) => <Overview space={space} />}</WithSpace>
    </div>
  );
}

function Overview({ space }: { readonly space: Space }): ReactNode {
  const { description, governance, electorate } = space.settings;
  return (
    <>
      <PageHeader
        title={space.name}
        back={TO_SPACES}
        action={<NewListingLink href={`${spacePath(space.name)}/propose`}>New proposal</NewListingLink>}
      >
        <div className="row">
          <Badge tone={GOVERNANCE[governance].tone}>{GOVERNANCE[governance].label}</Badge>
          <span className="small muted">{plural(electorate.size, "member")}</span>
        </div>
        {description && <Markdown text={description} />}
      </PageHeader>
      <Columns
        aside={
          <>
            <TreasuryCard space={space} />
            <RulesCard space={space} />
          </>
        }
        below={
          <>
            <MembersCard space={space} />
            <PageActions />
          </>
        }
      >
        <ProposalsCard space={space} />
      </Columns>
    </>
  );
}

function RulesCard({ space }: { readonly space: Space }): ReactNode {
  const { governance, tellers, admins } = space.settings;
  const mayChange = useIsAdmin(space) || governance === "motions";
  const link = (
    <Link href={`${spacePath(space.name)}/settings`} className="small">
      {governance === "motions" ? "Propose a change" : "Change"}
    </Link>
  );
  return (
    <Card title="Rules" aside={mayChange && link}>
      <Notice tone={GOVERNANCE[governance].tone}>{GOVERNANCE[governance].text}</Notice>
      <Facts
        items={{
          ...rulesOf(space.settings),
          Tellers: <Accounts addresses={tellers} whose="a teller's" />,
          Admins: <Accounts addresses={admins} whose="an admin's" />,
        }}
      />
    </Card>
  );
}
