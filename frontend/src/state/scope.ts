/** What a session key or a linked passkey may do. Moving the balance is never among it by default. */
export const EVERYDAY_ACTIONS = [
  "create_proposal",
  "vote",
  "close",
  "deposit",
  "recover_withdrawal",
  "create_auction",
  "close_auction",
  "store_secret",
  "delete_secret",
] as const;

export const SPENDING_ACTIONS = ["transfer", "withdraw", "bid"] as const;

export const PRIVATE_QUERIES = [
  "my_vote",
  "balance",
  "balances",
  "history",
  "my_bid",
  "get_secret",
  "secret_names",
] as const;

/** The gateway takes these from the account's own key alone. */
type OwnerAction = "revoke_grant" | "revoke_all_grants" | "certify" | "update_space";

/** Rare enough for the wallet to sign each time, so no grant names them. */
type SpaceAction = "create_space" | "fund_space" | "cancel" | "enact";

export type ActionName =
  | (typeof EVERYDAY_ACTIONS)[number]
  | (typeof SPENDING_ACTIONS)[number]
  | OwnerAction
  | SpaceAction;

export function isEveryday(action: ActionName): boolean {
  return EVERYDAY_ACTIONS.some((name) => name === action);
}
