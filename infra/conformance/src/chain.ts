import { IbcClient } from "@confio/relayer/build/lib/ibcclient.js";
import type { Logger } from "@confio/relayer/build/lib/logger.js";
import { DirectSecp256k1HdWallet } from "@cosmjs/proto-signing";
import { GasPrice } from "@cosmjs/stargate";

/** A chain as a relayer sees it, whether real or simulated. */
export interface Chain {
  readonly chainId: string;
  readonly rpc: string;
  readonly rest: string;
  readonly grpc: string;
  readonly prefix: string;
  readonly denom: string;
  /** With its denom, such as `0.03uosmo`. */
  readonly gasPrice: string;
}

export async function walletOf(
  mnemonic: string,
  prefix: string,
): Promise<{ signer: DirectSecp256k1HdWallet; address: string }> {
  const signer = await DirectSecp256k1HdWallet.fromMnemonic(mnemonic, { prefix });
  const [account] = await signer.getAccounts();
  if (!account) throw new Error("the wallet has no account");
  return { signer, address: account.address };
}

/** Stock ts-relayer's client, with its waits cut to fit the block time. */
export async function connect(
  chain: Chain,
  mnemonic: string,
  blockTimeMs: number,
  logger?: Logger,
): Promise<IbcClient> {
  const { signer, address } = await walletOf(mnemonic, chain.prefix);
  return IbcClient.connectWithSigner(chain.rpc, signer, address, {
    logger,
    gasPrice: GasPrice.fromString(chain.gasPrice),
    estimatedBlockTime: blockTimeMs,
    estimatedIndexerTime: Math.min(blockTimeMs, 50),
    broadcastPollIntervalMs: Math.min(blockTimeMs / 2, 100),
  });
}
