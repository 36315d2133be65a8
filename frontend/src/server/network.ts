import { readFileSync } from "node:fs";
import { type Network, parseNetwork } from "@sealgate/sdk";
import { messageOf } from "../lib/text.ts";

/** What a browser may know of a deployment: the keys of demo accounts only on the simulator. */
export function forBrowser(network: Network): Network {
  const { version, source, secret, gateway, relayer, clerk, witnesses, simulator, faucet, tokens } = network;
  const accounts = simulator === true ? network.accounts : undefined;
  const shared = { version, source, secret, gateway, relayer, clerk, witnesses, simulator, faucet, tokens };
  // A new field of the file does not compile until it is decided here.
  return { ...shared, accounts } satisfies Record<keyof Network, unknown>;
}

/** Read for each request, so one build serves any deployment and an edited file needs no restart. */
export function loadNetwork(): Network | undefined {
  const file = process.env.SEALGATE_NETWORK;
  try {
    if (!file) throw new Error("SEALGATE_NETWORK is not set");
    return forBrowser(parseNetwork(readFileSync(/* turbopackIgnore: true */ file, "utf8")));
  } catch (error) {
    // The cause may quote the file, so it goes to the operator and not to the page.
    console.error(`Cannot load the network file. ${messageOf(error)}`);
    return undefined;
  }
}
