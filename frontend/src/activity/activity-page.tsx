"use client";

import { Activity } from "lucide-react";
import type { ReactNode } from "react";
import { NeedsWallet } from "../account/gates.tsx";
import { isUnderWay } from "../state/action-record.ts";
import { useApp, useMyActions } from "../state/app.tsx";
import { Button } from "../ui/button.tsx";
import { Empty, PageHeader } from "../ui/layout.tsx";
import { ActionCard } from "./action-card.tsx";

export function ActivityPage(): ReactNode {
  const { activity } = useApp();
  const records = useMyActions();
  const finished = records.filter((record) => !isUnderWay(record));
  function clear(): void {
    for (const { id } of finished) activity.remove(id);
  }
  return (
    <div className="stack loose">
      <PageHeader
        title="Activity"
        action={finished.length > 0 && <Button onClick={clear}>Clear finished</Button>}
      >
        Every request this account has sent from this browser, followed across both chains.
      </PageHeader>
      <NeedsWallet purpose="see its requests">
        <section className="stack">
          <h2 className="visually-hidden">Requests</h2>
          {records.length === 0 && (
            <Empty
              icon={Activity}
              title="Nothing sent yet"
              text="Vote, pay or bid, and you can follow each step here."
            />
          )}
          {records.map((record) => (
            <ActionCard key={record.id} record={record} latest={false} />
          ))}
        </section>
      </NeedsWallet>
    </div>
  );
}
