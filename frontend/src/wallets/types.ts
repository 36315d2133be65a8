import type { Grant, Passkey, Signer, Transport } from "@sealgate/sdk";

/** A passkey known to this browser. With a grant, it acts for the granting account. */
export interface SavedPasskey {
  readonly name: string;
  readonly passkey: Passkey;
  readonly link?: { readonly account: string; readonly grant: Grant; readonly expires: number };
}

/** Which wallet the user picked. It holds no secret, so it is remembered across visits. */
export type WalletChoice =
  | { readonly kind: "demo" | "cosmos" | "ethereum" | "solana"; readonly name: string }
  | ({ readonly kind: "passkey" } & SavedPasskey);

export interface Wallet {
  readonly choice: WalletChoice;
  /** The account that actions are for. */
  readonly account: string;
  readonly signer: Signer;
  /** Present when the wallet can send Osmosis transactions. */
  readonly ibc?: Transport;
  /** A linked passkey acts under a grant, and so cannot grant further. */
  readonly linked?: boolean;
  /** Calls back when the user picks another account in the wallet. Returns how to stop. */
  watch?(onChange: () => void): () => void;
}

export interface OpenOptions {
  /** Reconnecting by itself: the wallet must not be made to ask for access. */
  readonly silent: boolean;
}
