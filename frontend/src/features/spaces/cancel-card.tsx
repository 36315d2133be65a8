import { type Proposal, sameAccount, voting } from "@sealgate/sdk";
import type { ReactNode } from "react";
import { ActionForm } from "../../forms/action-form.tsx";
import { useAccount } from "../../state/app.tsx";
import { Card } from "../../ui/layout.tsx";
import { useIsAdmin, useSpace } from "./with-space.tsx";

/** Shown to those who may cancel a proposal that has yet to open. */
export function CancelCard({
  proposal: { id, name, creator, space },
}: {
  readonly proposal: Proposal;
}): ReactNode {
  const { wallet } = useAccount();
  const isAdmin = useIsAdmin(useSpace(space).data);
  if (!wallet || !(isAdmin || sameAccount(creator, wallet.account))) return null;
  return (
    <Card title="Cancel">
      <ActionForm
        submit="Cancel the proposal"
        prepare={() => ({
          action: "cancel",
          title: `Cancel “${name}”`,
          summary: "You asked for the proposal never to open.",
          send: (gateway, sending) => voting(gateway).cancel(id, sending),
        })}
      >
        <p className="muted">You may cancel it until it opens. That cannot be undone, and it stays listed.</p>
      </ActionForm>
    </Card>
  );
}
