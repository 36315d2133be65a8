import {
  AllowedMsgAllowance,
  BasicAllowance,
  PeriodicAllowance,
} from "cosmjs-types/cosmos/feegrant/v1beta1/feegrant";
import { QueryClientImpl as GrantQueries } from "cosmjs-types/cosmos/feegrant/v1beta1/query";
import type { Any } from "cosmjs-types/google/protobuf/any";
import { type Chain, QueryError } from "../chain/chain.ts";
import { RelayerError } from "../errors.ts";

const RELAY_MESSAGES = [
  "/ibc.core.client.v1.MsgUpdateClient",
  "/ibc.core.channel.v1.MsgRecvPacket",
  "/ibc.core.channel.v1.MsgAcknowledgement",
  "/ibc.core.channel.v1.MsgTimeout",
];

/** How much of `denom` a grant still allows. Throws if there is none that could pay for relaying. */
export async function allowanceLeft(
  chain: Chain,
  granter: string,
  grantee: string,
  denom: string,
): Promise<number> {
  const { allowance: grant } = await new GrantQueries(chain)
    .Allowance({ granter, grantee })
    .catch((error: unknown) => {
      if (!(error instanceof QueryError)) throw error;
      if (/unknown query path/.test(error.message))
        throw new RelayerError(`${chain.id} has no fee grants; remove fee_granter`);
      if (/not found/.test(error.message)) return { allowance: undefined };
      throw error;
    });
  if (!grant?.allowance) throw new RelayerError(`has no fee grant from ${granter}`);
  const { expiration, spendLimit } = basicOf(grant.allowance);
  if (expiration && expiration.seconds * 1_000_000_000n < chain.heads.latest.time) {
    throw new RelayerError(`its fee grant from ${granter} has expired`);
  }
  return spendLimit.length === 0
    ? Infinity
    : Number(spendLimit.find((coin) => coin.denom === denom)?.amount ?? 0);
}

/** A kind that is unknown here counts as unlimited. */
function basicOf({ typeUrl, value }: Any): BasicAllowance {
  if (typeUrl === BasicAllowance.typeUrl) return BasicAllowance.decode(value);
  if (typeUrl === PeriodicAllowance.typeUrl) return PeriodicAllowance.decode(value).basic;
  if (typeUrl !== AllowedMsgAllowance.typeUrl) return { spendLimit: [] };
  const { allowance, allowedMessages } = AllowedMsgAllowance.decode(value);
  const missing = RELAY_MESSAGES.filter((type) => !allowedMessages.includes(type));
  if (missing.length > 0) throw new RelayerError(`its fee grant does not cover ${missing.join(", ")}`);
  return allowance ? basicOf(allowance) : { spendLimit: [] };
}
