import type { OfflineSigner } from "@cosmjs/proto-signing";
import { checkChannel, checkChannelLately } from "../chain/channel.ts";
import { currentGasPrice, feeFor } from "../chain/fee.ts";
import { checkFunds, payerOf, submit } from "../chain/submit.ts";
import { hookMemo } from "../seal/memo.ts";
import type { Transport } from "./transport.ts";

export interface IbcOptions {
  /** Default: the wallet's first account. */
  readonly address?: string;
  /** The most to pay when Osmosis's base fee is up. Default: 20 times the network file's price. */
  readonly maxGasPrice?: string;
}

// No transfer costs less, so an account that cannot pay for this is spared the prompt.
const LEAST_GAS = 50_000;

/** Sends the envelope in the memo of an ICS-20 transfer. The wallet pays; it need not be the signer's. */
export function ibcTransport(wallet: OfflineSigner, options: IbcOptions = {}): Transport {
  return {
    via: "ibc",
    async prepare({ network, denoms }, funds) {
      const { source, gateway } = network;
      const [payer, leastPrice, { signTransfer }] = await Promise.all([
        payerOf(source, wallet, options.address),
        currentGasPrice(source, options.maxGasPrice),
        import("./sign-transfer.ts"),
        funds ? checkChannel(network) : checkChannelLately(network),
      ]);
      // ICS-20 refuses an empty transfer. The one unit lands in the signer's private balance.
      const token = funds
        ? { denom: await denoms.toSourceBank(funds.denom), amount: funds.amount }
        : { denom: source.denom, amount: 1n };
      await checkFunds(source, payer.address, [token, feeFor(LEAST_GAS, leastPrice)]);

      return async ({ message, expires, signal, show, record }) => {
        const memo = hookMemo(gateway.address, message);
        show(memo);
        // The packet times out at the very moment the request expires, so a refund is also the end of it.
        const transfer = { payer, receiver: gateway.address, token, memo, timeout: expires };
        const tx = await submit(source, {
          address: payer.address,
          signal,
          sign: (account) =>
            signTransfer(source, wallet, { ...transfer, account, maxGasPrice: options.maxGasPrice }),
          record: (signed) => record({ via: "ibc", ...signed }),
        });
        return { via: "ibc", ...tx };
      };
    },
  };
}
