import { type ReactNode, useState } from "react";
import { Button } from "./button.tsx";

export interface Pages {
  /** The page holds the entries below this id. Undefined on the newest page. */
  readonly before: number | undefined;
  older(before: number): void;
  newer(): void;
}

export function usePages(): Pages {
  const [trail, setTrail] = useState<readonly number[]>([]);
  return {
    before: trail.at(-1),
    older: (before) => setTrail([...trail, before]),
    newer: () => setTrail(trail.slice(0, -1)),
  };
}

/** For a list shown newest first, whose ids count up from 1. */
export function Pager({
  pages,
  shown,
}: {
  readonly pages: Pages;
  readonly shown: readonly { readonly id: number }[];
}): ReactNode {
  const oldest = shown.at(-1)?.id ?? 1;
  if (oldest === 1 && pages.before === undefined) return null;
  return (
    <div className="row apart">
      <Button look="compact" disabled={pages.before === undefined} onClick={pages.newer}>
        Newer
      </Button>
      <Button look="compact" disabled={oldest === 1} onClick={() => pages.older(oldest)}>
        Older
      </Button>
    </div>
  );
}
