import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Stack } from "@sealgate/cli";
import { mnemonicWallet, type Network } from "@sealgate/sdk";
import { deployGateway } from "@sealgate/sdk/deploy";
import { FIXTURES } from "./fixture.ts";

/** The gateway of release 0.1.0, beside the devnet's own. The sponsor and the clerk do not serve it. */
export async function deployFirstRelease({ devnet, network }: Stack): Promise<Network> {
  const { gateway } = await deployGateway({
    secret: network.secret,
    withdrawPrefix: network.source.prefix,
    wallet: await mnemonicWallet(devnet.accounts[0]?.mnemonic ?? "", network.secret),
    wasm: await readFile(join(FIXTURES, "0.1.0/gateway.wasm")),
  });
  return { ...network, gateway, relayer: undefined, clerk: undefined };
}
