import type { OfflineSigner } from "@cosmjs/proto-signing";
import type { Msg, SecretNetworkClient } from "secretjs";
import type { Coin } from "../amount.ts";
import type { ContractInfo } from "../network.ts";
import { askWallet } from "../signers/prompt.ts";
import type { Compute } from "./compute.ts";
import { feeFor, parseGasPrice } from "./fee.ts";
import type { AccountState } from "./rest.ts";
import { checkFunds } from "./submit.ts";

/** @internal */
type Secretjs = typeof import("./secretjs.ts");

export interface SecretSender {
  readonly compute: Compute;
  readonly wallet: OfflineSigner;
  readonly address: string;
}

export interface SecretCall {
  /** @internal */
  message(secretjs: Secretjs): Msg;
  readonly gasLimit: number;
  /** The contract's input, from `Compute.encrypt`. Unlike secretjs's own, it is padded. */
  readonly input?: Uint8Array;
  readonly funds?: readonly Coin[];
}

type SecretWallet = ConstructorParameters<typeof SecretNetworkClient>[0]["wallet"];

export function executeCall(
  sender: string,
  contract: ContractInfo,
  call: Omit<SecretCall, "message">,
): SecretCall {
  const message = ({ MsgExecuteContract }: Secretjs): Msg =>
    new MsgExecuteContract({
      sender,
      contract_address: contract.address,
      code_hash: contract.codeHash,
      msg: {},
      sent_funds: call.funds?.map(({ denom, amount }) => ({ denom, amount: amount.toString() })),
    });
  return { ...call, message };
}

/** @internal */
export async function signSecretTx(
  { compute, wallet, address }: SecretSender,
  { message, gasLimit, input, funds = [] }: SecretCall,
  account: AccountState,
): Promise<Uint8Array> {
  const { chain } = compute;
  const fee = feeFor(gasLimit, parseGasPrice(chain.gasPrice));
  await checkFunds(chain, address, [...funds, fee]);
  const [encryption, secretjs] = await Promise.all([compute.encryption(), loadSecretjs()]);
  const client = new secretjs.SecretNetworkClient({
    url: chain.rest,
    chainId: chain.chainId,
    walletAddress: address,
    // secretjs is typed against an older CosmJS, but calls the same methods.
    wallet: wallet as unknown as SecretWallet,
    encryptionUtils: input
      ? Object.assign(Object.create(encryption), { encrypt: async () => input })
      : encryption,
  });
  const options = {
    gasLimit,
    feeDenom: fee.denom,
    // secretjs takes the price as a float and rounds the fee up. Half a unit below gives exactly ours.
    gasPriceInFeeDenom: Math.max(Number(fee.amount) - 0.5, 0) / gasLimit,
    explicitSignerData: { ...account, chainId: chain.chainId },
  };
  return askWallet(() => client.tx.signTx([message(secretjs)], options), chain.chainId);
}

let loading: Promise<Secretjs> | undefined;

/** Outside a browser, secretjs replaces the global `fetch` as it loads. The host program gets its own back. */
function loadSecretjs(): Promise<Secretjs> {
  const { fetch } = globalThis;
  loading ??= import("./secretjs.ts").finally(() => {
    globalThis.fetch = fetch;
    loading = undefined;
  });
  return loading;
}
