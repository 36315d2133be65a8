import type { Coin } from "../amount.ts";
import type { Gateway } from "../gateway/gateway.ts";
import type { Grant } from "../gateway/grant.ts";
import type { SendOptions } from "../gateway/send.ts";
import type * as Wire from "../generated/gateway.ts";
import { lineOf, textId } from "../seal/text.ts";
import type { Outcome } from "../tracking/outcome.ts";
import { checkHash, contractOf } from "./common.ts";

export interface GrantStatus {
  readonly revoked: boolean;
  readonly spent: readonly Coin[];
}

/** Revoking takes the account's own signer: a session cannot do it. */
export interface GrantsClient {
  revoke(grantId: string, options?: SendOptions): Promise<Outcome<null>>;
  /** Every grant and session issued until now. */
  revokeAll(options?: SendOptions): Promise<Outcome<null>>;
  revokePermit(name: string, options?: SendOptions): Promise<Outcome<null>>;
  status(grant: Grant): Promise<GrantStatus>;
}

export function grants(gateway: Gateway): GrantsClient {
  const contract = contractOf(gateway);
  return {
    revoke: async (id, options) =>
      contract.send({ revoke_grant: { grant_id: checkHash("The grant's id", id) } }, options),
    revokeAll: (options) => contract.send({ revoke_all_grants: {} }, options),
    revokePermit: (name, options) => contract.send({ revoke_permit: { permit_name: name } }, options),
    async status({ text }) {
      const status = await contract.privateQuery<Wire.GrantStatus>({ grant: { grant_id: textId(text) } });
      const revoked =
        status.revoked || Date.parse(lineOf(text, "Issued") ?? "") <= (status.all_revoked_until_ms ?? 0);
      const coins = status.spent.map(async ({ denom, amount }) => ({
        denom: await gateway.denoms.fromContract(denom),
        amount: BigInt(amount),
      }));
      return { revoked, spent: await Promise.all(coins) };
    },
  };
}
