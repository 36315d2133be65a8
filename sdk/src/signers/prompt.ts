import { sameAccount } from "../address.ts";
import { DeclinedError, messageOf, SealgateError, WalletError, WrongChainError } from "../errors.ts";

const EIP1193_USER_REJECTED = 4001;
// Cosmos and Solana wallets have no error codes, only wording.
const DECLINED = /reject|declin|denied|cancel/i;
const UNKNOWN_CHAIN =
  /no (modular )?chain info|unmatched chain id|invalid chain id|chain id (does not match|mismatch)/i;
const LOCKED = /\b(un)?lock(ed)?\b/i;
const UNSUPPORTED = /not (been )?(supported|implemented)|unsupported|does(n't| not) support/i;
const MAX_QUOTE = 300;

/** Runs a call into a wallet and turns whatever it throws into a typed error. */
export async function askWallet<T>(call: () => Promise<T>, chainId?: string): Promise<T> {
  try {
    return await call();
  } catch (cause) {
    if (cause instanceof SealgateError) throw cause;
    const { code, name }: Record<string, unknown> = Object(cause);
    const details = messageOf(cause);
    // WebAuthn reports a dismissed prompt and one left to time out alike, as NotAllowedError.
    if (code === EIP1193_USER_REJECTED || name === "NotAllowedError" || isDeclined(details)) {
      throw new DeclinedError(cause);
    }
    if (chainId && UNKNOWN_CHAIN.test(details))
      throw new WrongChainError("The wallet", chainId, "another chain");
    const advice = LOCKED.test(details) ? "Unlock it and try again." : undefined;
    throw new WalletError(`The wallet failed: "${details.slice(0, MAX_QUOTE)}".`, { advice, details, cause });
  }
}

/** "Request rejected: method not supported" is the wallet's no, not the user's. */
function isDeclined(words: string): boolean {
  return DECLINED.test(words) && !UNSUPPORTED.test(words);
}

/** The account with the wanted address, or the first when none is named. */
export function pickAccount<Account extends { readonly address: string }>(
  accounts: readonly Account[],
  wanted: string | undefined,
): Account {
  const account = accounts.find(({ address }) => wanted === undefined || sameAccount(address, wanted));
  if (account) return account;
  throw new WalletError(wanted ? `The wallet has no account ${wanted}.` : "The wallet has no account.", {
    advice: "Unlock it, select the account and connect again.",
  });
}

/** A signature that the gateway would reject costs a fee, so wallets' answers are checked first. */
export function checkSignature(address: string, verify: () => boolean): void {
  let cause: unknown;
  try {
    if (verify()) return;
  } catch (error) {
    cause = error;
  }
  throw new WalletError(`The wallet's signature is not one by ${address} over this text.`, {
    advice: "If you switched accounts, connect again. Contract wallets cannot be used.",
    cause,
  });
}
