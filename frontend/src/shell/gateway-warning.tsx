"use client";

import type { ReactNode } from "react";
import { useStateVersion } from "../state/queries.ts";

export function GatewayWarning(): ReactNode {
  if (useStateVersion() !== 1) return null;
  return (
    <aside className="simulator-notice gateway-warning" aria-label="Outdated gateway">
      <strong>This gateway runs release 0.1.0, which leaks.</strong> Anyone who sends transactions can read
      ballots and bids, and tell who signed or was paid, from the gas used. Do not rely on it for secrets.
    </aside>
  );
}
