import type { Coin, Gateway } from "@sealgate/sdk";
import { useEffect, useState } from "react";
import useSWR, { type SWRResponse } from "swr";
import { SECOND } from "../lib/time.ts";
import { PRIVATE, useAccount, useApp } from "./app.tsx";

export type QueryKey = readonly (string | number | undefined)[];

/** Others vote and bid too, so what is on screen is read again while the tab is visible. */
const LIVE = { refreshInterval: 5 * SECOND, errorRetryInterval: 2 * SECOND } as const;

/** `read` gives null, never undefined, for something that does not exist. A null key reads nothing. */
export function usePublicQuery<Data>(
  key: QueryKey | null,
  read: (gateway: Gateway) => Promise<Data>,
): SWRResponse<Data> {
  const { gateway } = useApp();
  return useSWR(key, () => read(gateway), LIVE);
}

/** Reads with the session key, and not at all while locked. */
export function usePrivateQuery<Data>(
  key: QueryKey,
  read: (gateway: Gateway) => Promise<Data>,
): SWRResponse<Data> {
  const { gateway } = useApp();
  const { session } = useAccount();
  return useSWR(
    session ? [PRIVATE, session.grant.id, ...key] : null,
    () => read(gateway.with({ signer: session })),
    LIVE,
  );
}

/** The public Osmosis balances of a wallet that has an Osmosis address. */
export function useWalletBalances(): SWRResponse<readonly Coin[]> {
  const { wallet } = useAccount();
  const address = wallet?.ibc && wallet.account;
  return usePublicQuery<readonly Coin[]>(address ? ["wallet", address] : null, (gateway) =>
    gateway.walletBalances(address ?? ""),
  );
}

/** 1 for a gateway of release 0.1.0. It is taken for a current one until it has answered. */
export function useStateVersion(): number {
  const { gateway } = useApp();
  return (
    useSWR("state version", () => gateway.stateVersion(), { errorRetryInterval: LIVE.errorRetryInterval })
      .data ?? 2
  );
}

export function useNow(): number {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), SECOND);
    return () => clearInterval(timer);
  }, []);
  return now;
}

/** Secret's time. Deadlines are the chain's, whatever this device's clock says. */
export function useChainTime(): number | undefined {
  const now = useNow();
  const { data: offset } = usePublicQuery(
    ["clock"],
    async (gateway) => (await gateway.now()).getTime() - Date.now(),
  );
  return offset === undefined ? undefined : now + offset;
}
