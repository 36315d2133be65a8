import { balances, formatAmount, type Payout, type Proposal } from "@sealgate/sdk";
import { spaces } from "@sealgate/sdk/spaces";
import type { ReactNode } from "react";
import { groupDigits } from "../../lib/text.ts";
import { useApp } from "../../state/app.tsx";
import { usePublicQuery } from "../../state/queries.ts";
import { Card } from "../../ui/layout.tsx";
import { Badge, Notice } from "../../ui/notice.tsx";
import { Recovery } from "../balance/recovery.tsx";
import { Enactment, isUndecided, titleOf } from "./enactment.tsx";

/** Whole addresses: a shortened one can be imitated. */
export function PayoutsCard({ proposal }: { readonly proposal: Proposal }): ReactNode {
  const { network } = useApp();
  const { id, payouts, enactment } = proposal;
  const mayYetPay = isUndecided(proposal) || enactment?.status === "due";
  const { data: lacking } = usePublicQuery(mayYetPay ? ["shortfall", id] : null, (gateway) =>
    spaces(gateway).shortfall(proposal),
  );
  const withdrawalIds = [...(enactment?.withdrawalIds ?? [])];
  const rows = payouts.map((payout, at) => ({
    payout,
    at,
    id: payout.withdraw ? withdrawalIds.shift() : undefined,
  }));
  return (
    <Card title={titleOf(proposal, "pays", "Payouts")}>
      <ul className="lines">
        {rows.map(({ payout, at, id }) => (
          <Line key={at} payout={payout} paid={enactment?.status === "enacted"} withdrawalId={id} />
        ))}
      </ul>
      {mayYetPay && Boolean(lacking?.length) && (
        <Notice tone="caution">
          The treasury lacks {lacking?.map((coin) => groupDigits(formatAmount(coin, network))).join(" and ")}{" "}
          for this. Nothing is paid until it covers every payout.
        </Notice>
      )}
      <Enactment proposal={proposal} ready={lacking?.length === 0} />
    </Card>
  );
}

interface LineProps {
  readonly payout: Payout;
  readonly paid: boolean;
  readonly withdrawalId: string | undefined;
}

function Line({ payout, paid, withdrawalId }: LineProps): ReactNode {
  const { network } = useApp();
  return (
    <li className="payout">
      <div>
        <code>{payout.to}</code>
        <p className="small muted">
          {payout.withdraw ? "To an Osmosis wallet" : "To a private balance"}{" "}
          {withdrawalId ? <Journey withdrawalId={withdrawalId} /> : paid && <Badge tone="good">Paid</Badge>}
        </p>
        {withdrawalId && <Recovery withdrawalId={withdrawalId} returnsTo="the treasury" />}
      </div>
      <strong className="payout-amount">{groupDigits(formatAmount(payout, network))}</strong>
    </li>
  );
}

function Journey({ withdrawalId }: { readonly withdrawalId: string }): ReactNode {
  const { data } = usePublicQuery(["withdrawal", withdrawalId], (gateway) =>
    balances(gateway).withdrawal(withdrawalId),
  );
  if (data?.status === "returned") return <Badge tone="caution">Came back to the treasury</Badge>;
  return (
    data && (data.status === "delivered" ? <Badge tone="good">Arrived</Badge> : <Badge>Under way</Badge>)
  );
}
