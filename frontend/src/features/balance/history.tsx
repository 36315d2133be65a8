import { balances, formatAmount, type HistoryEntry } from "@sealgate/sdk";
import type { ReactNode } from "react";
import { Private } from "../../account/gates.tsx";
import { formatDateTime } from "../../lib/time.ts";
import { useApp } from "../../state/app.tsx";
import { Copyable } from "../../ui/copyable.tsx";
import { Card } from "../../ui/layout.tsx";
import { Badge } from "../../ui/notice.tsx";
import { Pager, usePages } from "../../ui/pager.tsx";
import { Recovery } from "./recovery.tsx";

const PAGE_SIZE = 10;

const KINDS: Readonly<Record<string, { readonly label: string; readonly incoming: boolean }>> = {
  deposited: { label: "Deposited", incoming: true },
  received: { label: "Received", incoming: true },
  withdrawal_returned: { label: "Withdrawal returned", incoming: true },
  sent: { label: "Sent", incoming: false },
  withdrawn: { label: "Withdrawn", incoming: false },
  escrowed: { label: "Held for a bid", incoming: false },
};

export function History(): ReactNode {
  const pages = usePages();
  const { before } = pages;
  return (
    <Card title="History">
      <Private
        what="your history"
        query={["history", before]}
        read={(gateway) => balances(gateway).history({ before, limit: PAGE_SIZE })}
      >
        {(entries) =>
          entries.length === 0 ? (
            <p className="muted">Nothing yet. Deposits and payments will be listed here.</p>
          ) : (
            <>
              <ul className="lines">
                {entries.map((entry) => (
                  <Entry key={entry.id} entry={entry} />
                ))}
              </ul>
              <Pager pages={pages} shown={entries} />
            </>
          )
        }
      </Private>
    </Card>
  );
}

function Entry({ entry }: { readonly entry: HistoryEntry }): ReactNode {
  const { network } = useApp();
  const { label, incoming } = KINDS[entry.kind] ?? { label: entry.kind, incoming: false };
  const underWay = entry.withdrawalStatus === "under_way";
  return (
    <li>
      <div>
        <p>
          <strong>{label}</strong>
          {entry.counterparty && (
            <>
              {incoming ? " from " : " to "}
              <Copyable value={entry.counterparty} name="the other party's address" keep={7} />
            </>
          )}{" "}
          {underWay && <Badge>Under way</Badge>}
        </p>
        {entry.note && <p className="user-text">{entry.note}</p>}
        <p className="small muted">
          {formatDateTime(entry.time.getTime())}
          {entry.released !== undefined &&
            ` · ${formatAmount({ denom: entry.denom, amount: entry.released }, network)} came back`}
        </p>
        {underWay && entry.withdrawalId && (
          <Recovery withdrawalId={entry.withdrawalId} returnsTo="your private balance" />
        )}
      </div>
      <span className="signed-amount" data-tone={incoming ? "good" : undefined}>
        {incoming ? "+" : "−"}
        {formatAmount(entry, network)}
      </span>
    </li>
  );
}
