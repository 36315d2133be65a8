import type { Devnet, DevnetChain } from "@sealgate/devnet";
import { renderConfig } from "@sealgate/relayer";
import type { Network } from "@sealgate/sdk";
import { MNEMONICS_NAME } from "./folder.ts";

interface Deployed {
  readonly network: Network;
  readonly port: number;
}

/** The devnet's relayer.toml. Before the gateway is deployed it names only the chains. */
export function relayerToml(devnet: Devnet, deployed?: Deployed): string {
  const chain = <Kind>(kind: Kind, { chainId, rpc, prefix, gasPrice }: DevnetChain) => ({
    id: chainId,
    kind,
    rpc: [rpc],
    prefix,
    gas_price: gasPrice,
    mnemonic_file: MNEMONICS_NAME,
  });
  const base = {
    queue: { dir: "relayer-data" },
    chains: [chain("osmosis" as const, devnet.source), chain("secret" as const, devnet.secret)],
  };
  if (!deployed) return renderConfig(base);

  const { source, secret, gateway } = deployed.network;
  return renderConfig({
    ...base,
    http: { port: deployed.port },
    paths: [
      {
        a: { chain: source.chainId, channel: source.channel },
        b: { chain: secret.chainId, channel: secret.channel },
      },
    ],
    sponsor: {
      enabled: true,
      chain: secret.chainId,
      gateway: gateway.address,
      code_hash: gateway.codeHash,
      daily_budget: `1000000000${secret.denom}`,
      per_client_per_minute: 600,
    },
  });
}
