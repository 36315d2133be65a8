import type { Space } from "@sealgate/sdk/spaces";
import type { ReactNode } from "react";
import { PageActions, useOpenWhenCreated } from "../../activity/page-actions.tsx";
import { spacePath } from "../../lib/space-path.ts";
import { PageHeader } from "../../ui/layout.tsx";
import { WithSpace } from "./with-space.tsx";

interface SpaceFormPageProps {
  readonly name: string;
  readonly title: string;
  lede(space: Space): string;
  /** After `onCreating`, the page moves on to what the action creates. */
  children(space: Space, onCreating: (id: string) => void): ReactNode;
}

export function SpaceFormPage({ name, title, lede, children }: SpaceFormPageProps): ReactNode {
  const openWhenCreated = useOpenWhenCreated();
  return (
    <div className="stack loose narrow">
      <WithSpace name={name}>
        {(space) => (
          <>
            <PageHeader title={title} back={{ href: spacePath(space.name), label: space.name }}>
              {lede(space)}
            </PageHeader>
            {children(space, openWhenCreated)}
          </>
        )}
      </WithSpace>
      <PageActions />
    </div>
  );
}
