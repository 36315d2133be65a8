import { balances } from "@sealgate/sdk";
import type { ReactNode } from "react";
import { ActionForm } from "../../forms/action-form.tsx";
import { useChainTime, usePublicQuery } from "../../state/queries.ts";

interface RecoveryProps {
  readonly withdrawalId: string;
  readonly returnsTo: string;
}

/** Offered once the gateway allows it: the way out when a timeout was never reported. */
export function Recovery({ withdrawalId, returnsTo }: RecoveryProps): ReactNode {
  const now = useChainTime();
  const { data } = usePublicQuery(["withdrawal", withdrawalId], (gateway) =>
    balances(gateway).withdrawal(withdrawalId),
  );
  if (data?.status !== "under_way" || now === undefined || now < data.recoverableAt.getTime()) return null;
  return (
    <ActionForm
      submit="Recover it"
      prepare={() => ({
        action: "recover_withdrawal",
        title: "Recover a withdrawal",
        summary: `You asked for an undelivered withdrawal to return to ${returnsTo}.`,
        send: (gateway, sending) => balances(gateway).recoverWithdrawal(withdrawalId, sending),
      })}
    >
      <p className="small">It has timed out, and can be returned to {returnsTo}.</p>
    </ActionForm>
  );
}
