import { Secp256k1HdWallet } from "@cosmjs/amino";
import { DirectSecp256k1HdWallet } from "@cosmjs/proto-signing";
import { GasPrice, SigningStargateClient } from "@cosmjs/stargate";
import { MsgSend } from "cosmjs-types/cosmos/bank/v1beta1/tx";
import type { Any } from "cosmjs-types/google/protobuf/any";
import { FAUCET_KEY } from "../accounts.ts";
import { type Context, encodeAddress, parseCoins } from "../app/index.ts";
import type { ChainNode } from "../consensus/node.ts";
import type { DevnetChain } from "../index.ts";
import { type Draft, signTransaction } from "../runtime/signing.ts";

export interface RpcAnswer<T = Record<string, unknown>> {
  readonly result: T;
  readonly error?: { code: number; message: string; data?: string };
}

export async function connectWallet(
  chain: DevnetChain,
  mnemonic: string,
  mode: "direct" | "amino" = "direct",
): Promise<{ client: SigningStargateClient; address: string }> {
  const kind = mode === "direct" ? DirectSecp256k1HdWallet : Secp256k1HdWallet;
  const wallet = await kind.fromMnemonic(mnemonic, { prefix: chain.prefix });
  const options = { gasPrice: GasPrice.fromString(chain.gasPrice), broadcastPollIntervalMs: 20 };
  const client = await SigningStargateClient.connectWithSigner(chain.rpc, wallet, options);
  return { client, address: (await wallet.getAccounts())[0]?.address ?? "" };
}

export function post(url: string, body: unknown): Promise<Response> {
  return fetch(url, { method: "POST", body: typeof body === "string" ? body : JSON.stringify(body) });
}

export async function rpc<T = Record<string, unknown>>(
  url: string,
  method: string,
  params: object = {},
): Promise<RpcAnswer<T>> {
  return (await post(url, { jsonrpc: "2.0", id: 1, method, params })).json() as Promise<RpcAnswer<T>>;
}

/** An address that nobody holds a key for. */
export function stranger(prefix: string, seed: number): string {
  return encodeAddress(prefix, new Uint8Array(20).fill(seed));
}

export function faucetSend(ctx: Context, coins: string, toAddress = stranger(ctx.host.prefix, 1)): Any {
  const message = { fromAddress: ctx.addressText(FAUCET_KEY.address), toAddress, amount: parseCoins(coins) };
  return { typeUrl: MsgSend.typeUrl, value: MsgSend.encode(message).finish() };
}

/** A valid send of one base unit from the faucet's account, unless `changes` spoil it. */
export function signedSend(node: ChainNode, changes: Partial<Draft> = {}): Uint8Array {
  const ctx = node.app.pendingContext();
  const { denom } = node.profile;
  const gasLimit = changes.gasLimit ?? 200_000;
  const fee = [{ denom, amount: String(Math.ceil(gasLimit / 10)) }];
  return signTransaction(ctx, FAUCET_KEY, {
    messages: [faucetSend(ctx, `1${denom}`)],
    fee,
    gasLimit,
    ...changes,
  });
}
