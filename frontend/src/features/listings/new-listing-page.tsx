import type { ReactNode } from "react";
import { PageActions, useOpenWhenCreated } from "../../activity/page-actions.tsx";
import { ActionForm } from "../../forms/action-form.tsx";
import type { FormReader } from "../../forms/form-reader.ts";
import type { ActionRequest } from "../../state/activity.ts";
import { PageHeader } from "../../ui/layout.tsx";
import { BACK_TO } from "./listing-page.tsx";

interface NewListingPageProps {
  readonly kind: keyof typeof BACK_TO;
  readonly lede: string;
  prepare(values: FormReader): ActionRequest;
  readonly children: ReactNode;
}

export function NewListingPage({ kind, lede, prepare, children }: NewListingPageProps): ReactNode {
  const openWhenCreated = useOpenWhenCreated();
  return (
    <div className="stack loose narrow">
      <PageHeader title={`New ${kind}`} back={BACK_TO[kind]}>
        {lede}
      </PageHeader>
      <div className="card">
        <ActionForm submit={`Create ${kind}`} prepare={prepare} onCreating={openWhenCreated}>
          {children}
        </ActionForm>
      </div>
      <PageActions />
    </div>
  );
}
