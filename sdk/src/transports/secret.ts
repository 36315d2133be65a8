import type { OfflineSigner } from "@cosmjs/proto-signing";
import { base64 } from "@scure/base";
import { nonceOf } from "../chain/compute.ts";
import { feeFor, parseGasPrice } from "../chain/fee.ts";
import { executeCall, signSecretTx } from "../chain/sign-secret.ts";
import { checkFunds, payerOf, submit } from "../chain/submit.ts";
import { checkInteger } from "../limits.ts";
import { bankDenom } from "../tokens.ts";
import type { Transport } from "./transport.ts";

export interface SecretOptions {
  /** Default: the wallet's first account. */
  readonly address?: string;
  /** Secret cannot simulate a contract call, and a limit that varied would hint at the action. */
  readonly gasLimit?: number;
}

const DEFAULT_GAS_LIMIT = 600_000;

/** Sends the signed request in an encrypted Secret transaction, paid for by a wallet on Secret. */
export function secretTransport(wallet: OfflineSigner, options: SecretOptions = {}): Transport {
  const usualLimit = checkInteger("The gas limit", options.gasLimit ?? DEFAULT_GAS_LIMIT, 1);
  return {
    via: "secret",
    async prepare({ network: { secret, gateway }, compute, denoms }, coin, leastGas = 0) {
      const gasLimit = options.gasLimit ?? Math.max(usualLimit, leastGas);
      const { address } = await payerOf(secret, wallet, options.address);
      await compute.checkIoKey();
      const funds = coin
        ? [{ denom: bankDenom(await denoms.toContract(coin.denom)), amount: coin.amount }]
        : [];
      await checkFunds(secret, address, [...funds, feeFor(gasLimit, parseGasPrice(secret.gasPrice))]);

      return async ({ message, paddedLength, signal, show, record }) => {
        const input = await compute.encrypt(gateway.codeHash, message, paddedLength);
        show(base64.encode(input));
        const call = executeCall(address, gateway, { input, funds, gasLimit });
        const route = { via: "secret", nonce: base64.encode(nonceOf(input)) } as const;
        const tx = await submit(secret, {
          address,
          signal,
          sign: (account) => signSecretTx({ compute, wallet, address }, call, account),
          record: (signed) => record({ ...route, ...signed }),
        });
        return { ...route, ...tx };
      };
    },
  };
}
