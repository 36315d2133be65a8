import type { Stack } from "@sealgate/cli";
import { connect, type Gateway, ibcTransport, mnemonicWallet } from "@sealgate/sdk";

/** One of the devnet's funded accounts, sending its requests over IBC. */
export async function userOf(
  { network, devnet }: Stack,
  index: number,
): Promise<Gateway & { address: string }> {
  const wallet = await mnemonicWallet(devnet.accounts[index]?.mnemonic ?? "", {
    prefix: network.source.prefix,
  });
  return {
    ...connect(network, { signer: wallet.signer, transport: ibcTransport(wallet) }),
    address: wallet.address,
  };
}
