import type { Network } from "@sealgate/sdk";
import type { NamedBy } from "@sealgate/sdk/electorate";
import { markUnpublished, recallList } from "./storage.ts";

const underWay = new Map<string, Promise<void>>();

/** Hands the clerk a list that this browser holds. Callers at one time share one upload. */
export function publishList(
  network: Network,
  root: string,
  namedBy: NamedBy,
  compact?: Uint8Array,
): Promise<void> {
  const upload = async (): Promise<void> => {
    const bytes = compact ?? (await recallList(root));
    if (!bytes) throw new Error("This browser no longer has the list.");
    const { publishElectorate } = await import("@sealgate/sdk/electorate");
    await publishElectorate(network, { root, encode: () => bytes }, namedBy);
    await markUnpublished(root, undefined);
  };
  const started = underWay.get(root) ?? upload().finally(() => underWay.delete(root));
  underWay.set(root, started);
  return started;
}
