import type { Logger } from "pino";
import type { Chain } from "./chain/chain.ts";
import type { Config } from "./config/schema.ts";
import type { Store } from "./queue/store.ts";
import type { Sender } from "./tx/sender.ts";

/** What the active replica's parts share. */
export interface Services {
  readonly config: Config;
  readonly log: Logger;
  readonly store: Store;
  chain(id: string): Chain;
  sender(chainId: string): Sender;
}
