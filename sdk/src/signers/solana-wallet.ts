// https://github.com/anza-xyz/wallet-standard
import { ed25519 } from "@noble/curves/ed25519.js";
import { base58, base64 } from "@scure/base";
import { toUtf8 } from "../bytes.ts";
import { WalletError } from "../errors.ts";
import { askWallet, checkSignature, pickAccount } from "./prompt.ts";
import type { Signer } from "./signer.ts";

interface SolanaAccount {
  readonly address: string;
  readonly publicKey: ArrayLike<number>;
}

/** A Wallet Standard wallet. */
export interface SolanaWallet {
  readonly accounts: readonly SolanaAccount[];
  readonly features: Readonly<Record<string, unknown>>;
}

interface Features {
  "standard:connect"?: { connect(): Promise<{ accounts: readonly SolanaAccount[] }> };
  "solana:signMessage"?: {
    signMessage(input: { account: SolanaAccount; message: Uint8Array }): Promise<{ signature: Uint8Array }[]>;
  };
}

export async function solanaSigner(
  wallet: SolanaWallet,
  options: { readonly address?: string } = {},
): Promise<Signer> {
  const { "standard:connect": connector, "solana:signMessage": feature }: Features = wallet.features;
  if (!feature) throw new WalletError("This wallet cannot sign messages.", { advice: "Choose another one." });
  const { accounts } =
    wallet.accounts.length === 0 && connector ? await askWallet(() => connector.connect()) : wallet;
  // Wallets for several chains list their other accounts here too.
  const solanaAccounts = accounts.filter(
    (one) => one.address === base58.encode(Uint8Array.from(one.publicKey)),
  );
  const account = pickAccount(solanaAccounts, options.address);
  const publicKey = Uint8Array.from(account.publicKey);

  return {
    kind: "ed25519",
    address: account.address,
    async sign(text) {
      const message = toUtf8(text);
      const [answer] = await askWallet(() => feature.signMessage({ account, message }));
      const signature = Uint8Array.from(answer?.signature ?? []);
      // This also catches a wallet that wrapped the message before signing it.
      checkSignature(account.address, () => ed25519.verify(signature, message, publicKey));
      return { ed25519: { public_key: base64.encode(publicKey), signature: base64.encode(signature) } };
    },
  };
}
