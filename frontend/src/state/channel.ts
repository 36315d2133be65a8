import { ChannelError, checkChannel, type Network } from "@sealgate/sdk";
import useSWR from "swr";
import { SECOND } from "../lib/time.ts";
import { useApp } from "./app.tsx";

/** Why nothing can cross between the chains, if that is known to be so. */
export function useChannelFault(): string | undefined {
  const { network } = useApp();
  const options = { refreshInterval: 60 * SECOND, dedupingInterval: 30 * SECOND };
  return useSWR(["channel"], () => faultOf(network), options).data ?? undefined;
}

async function faultOf(network: Network): Promise<string | null> {
  try {
    await checkChannel(network);
    return null;
  } catch (error) {
    if (error instanceof ChannelError) return error.shortMessage;
    throw error;
  }
}
