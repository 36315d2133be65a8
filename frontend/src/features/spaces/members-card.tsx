import type { Space } from "@sealgate/sdk/spaces";
import dynamic from "next/dynamic";
import { type ReactNode, useState } from "react";
import { formatCount, plural } from "../../lib/text.ts";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/layout.tsx";

const MemberList = dynamic(async () => (await import("./member-list.tsx")).MemberList, { ssr: false });

/** A longer list is a download that a passer-by has not asked for. */
const SHOWN_UNASKED = 2000;

export function MembersCard({ space: { name, settings } }: { readonly space: Space }): ReactNode {
  const { electorate } = settings;
  const [asked, setAsked] = useState(false);
  return (
    <Card title="Members">
      <p className="muted">
        {plural(electorate.size, "member")}, with a total weight of {formatCount(electorate.totalWeight)}.
      </p>
      {asked || electorate.size <= SHOWN_UNASKED ? (
        <MemberList electorate={electorate} namedBy={{ space: name }} />
      ) : (
        <div>
          <Button look="compact" onClick={() => setAsked(true)}>
            Show the members
          </Button>
        </div>
      )}
    </Card>
  );
}
