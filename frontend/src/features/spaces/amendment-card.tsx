import type { Proposal, SpaceSettings } from "@sealgate/sdk";
import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { Card } from "../../ui/layout.tsx";
import { Badge, Notice } from "../../ui/notice.tsx";
import { Enactment, isUndecided, titleOf } from "./enactment.tsx";
import { useSpace } from "./with-space.tsx";
import { GOVERNANCE, settingsInWords } from "./wording.ts";

const MemberList = dynamic(async () => (await import("./member-list.tsx")).MemberList, { ssr: false });

interface AmendmentCardProps {
  readonly proposal: Proposal;
  readonly amendment: SpaceSettings;
}

/** All the settings that the space would get, with those that differ from today's first. */
export function AmendmentCard({ proposal, amendment }: AmendmentCardProps): ReactNode {
  const pending = isUndecided(proposal) || proposal.enactment?.status === "due";
  const { data: space } = useSpace(pending ? proposal.space : undefined);
  const today = space ? settingsInWords(space.settings) : undefined;
  const rows = Object.entries(settingsInWords(amendment))
    .map(([label, value]) => ({ label, value, was: today?.[label] === value ? undefined : today?.[label] }))
    .sort((first, second) => Number(Boolean(second.was)) - Number(Boolean(first.was)));
  const differs = (part: "root" | "size" | "totalWeight"): boolean =>
    Boolean(space) && space?.settings.electorate[part] !== amendment.electorate[part];
  const newMembers = differs("root");
  // The same members under a false size or total must be checked too.
  const newList = newMembers || differs("size") || differs("totalWeight");
  return (
    <Card title={titleOf(proposal, "gets these settings", "Change of settings")}>
      {pending && amendment.governance === "admins" && (
        <Notice tone="caution">{GOVERNANCE.admins.text}</Notice>
      )}
      {newMembers && <Notice tone="caution">The new members will decide what the treasury pays.</Notice>}
      <dl className="changes">
        {rows.map(({ label, value, was }) => (
          <div key={label}>
            <dt>
              {label} {was && <Badge tone="caution">Changes</Badge>}
            </dt>
            <dd>
              <p className="user-text">{value}</p>
              {was && <p className="user-text small muted">Now: {was}</p>}
            </dd>
          </div>
        ))}
      </dl>
      {newList && <MemberList electorate={amendment.electorate} namedBy={{ proposalId: proposal.id }} />}
      <Enactment proposal={proposal} ready />
    </Card>
  );
}
