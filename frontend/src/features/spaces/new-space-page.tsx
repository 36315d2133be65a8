"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { NeedsWallet } from "../../account/gates.tsx";
import { PageActions, useOpenWhenCreated } from "../../activity/page-actions.tsx";
import { useStateVersion } from "../../state/queries.ts";
import { PageHeader } from "../../ui/layout.tsx";
import { Notice } from "../../ui/notice.tsx";
import { NO_SPACES_HERE, TO_SPACES } from "./with-space.tsx";

const NewSpaceForm = dynamic(async () => (await import("./new-space-form.tsx")).NewSpaceForm, { ssr: false });

export function NewSpacePage(): ReactNode {
  const openWhenCreated = useOpenWhenCreated();
  const stateVersion = useStateVersion();
  return (
    <div className="stack loose narrow">
      <PageHeader title="New space" back={TO_SPACES}>
        Give it a name and a list of members. The rules are filled in so that only a vote can pay from its
        treasury or change the space.
      </PageHeader>
      {stateVersion === 1 ? (
        <Notice tone="caution">{NO_SPACES_HERE}</Notice>
      ) : (
        <NeedsWallet purpose="found a space">
          <NewSpaceForm onCreating={openWhenCreated} />
        </NeedsWallet>
      )}
      <PageActions />
    </div>
  );
}
