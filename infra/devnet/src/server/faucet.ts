import { MsgSend } from "cosmjs-types/cosmos/bank/v1beta1/tx";
import { z } from "zod";
import { FAUCET_KEY } from "../accounts.ts";
import { feeFor, parseDecimal } from "../app/decimal.ts";
import { type JsonObject, messageOf, sdkErrors } from "../app/index.ts";
import { inclusion } from "../consensus/inclusion.ts";
import type { ChainNode } from "../consensus/node.ts";
import { signTransaction } from "../runtime/signing.ts";
import { txHash } from "../runtime/transaction.ts";
import type { HttpAnswer, HttpHandler } from "./http.ts";

const GIFT = "100000000";
const GAS_LIMIT = 200_000;
/** Osmosis's greatest base fee, so that the faucet works during a spike. */
const GAS_PRICE = parseDecimal("10");
const TIMEOUT_MS = 30_000;

const requestSchema = z.object({ address: z.string() });

/** `POST {"address"}` sends 100 of each token on the chain that the prefix names, and waits for the block. */
export function faucetHandler(nodes: readonly ChainNode[]): HttpHandler {
  return async ({ method, body }) => {
    if (method !== "POST") return refusal(405, "method_not_allowed", 'POST {"address":"..."} to get tokens');
    const address = addressIn(body);
    const node = nodes.find(({ profile }) => address.toLowerCase().startsWith(`${profile.prefix}1`));
    if (!node) {
      const prefixes = nodes.map(({ profile }) => `${profile.prefix}1`).join(" or ");
      return refusal(
        400,
        "malformed",
        `expected {"address":"..."} with an address that starts with ${prefixes}`,
      );
    }
    try {
      return { status: 200, json: await give(node, address) };
    } catch (error) {
      const malformed = sdkErrors.invalidAddress.is(error);
      return refusal(malformed ? 400 : 503, malformed ? "malformed" : "unavailable", messageOf(error));
    }
  };
}

async function give(node: ChainNode, toAddress: string): Promise<JsonObject> {
  const ctx = node.app.pendingContext();
  if (ctx.bank.isBlocked(ctx.addressBytes(toAddress)))
    throw sdkErrors.invalidAddress(`${toAddress} is a module account`);
  const coins = node.profile.tokens.map((denom) => ({ denom, amount: GIFT }));
  const message = MsgSend.encode({
    fromAddress: ctx.addressText(FAUCET_KEY.address),
    toAddress,
    amount: coins,
  }).finish();
  const bytes = signTransaction(ctx, FAUCET_KEY, {
    messages: [{ typeUrl: MsgSend.typeUrl, value: message }],
    fee: [{ denom: node.profile.denom, amount: String(feeFor(GAS_LIMIT, GAS_PRICE)) }],
    gasLimit: GAS_LIMIT,
  });
  const checked = node.mempool.submit(bytes);
  if (checked.code !== 0) throw new Error(checked.log);
  const { hash, height, result } = await inclusion(node, txHash(bytes), TIMEOUT_MS);
  if (result.code !== 0) throw new Error(result.log);
  return { chainId: ctx.chainId, txHash: hash, height, coins };
}

function addressIn(body: string | undefined): string {
  try {
    return requestSchema.parse(JSON.parse(body ?? "")).address.trim();
  } catch {
    return "";
  }
}

function refusal(status: number, code: string, message: string): HttpAnswer {
  return { status, json: { error: { code, message } } };
}
