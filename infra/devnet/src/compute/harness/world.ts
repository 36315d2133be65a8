/** The least of a chain that the compute keeper needs: state, a bank, and somewhere for transfers to go. */
import { MsgSend } from "cosmjs-types/cosmos/bank/v1beta1/tx";
import type { Any } from "cosmjs-types/google/protobuf/any";
import { MsgTransfer, MsgTransferResponse } from "cosmjs-types/ibc/applications/transfer/v1/tx";
import {
  type Bank,
  type Coin,
  type Context,
  decodeAddress,
  defineError,
  fromBe64,
  type Host,
  type KVStore,
  type Message,
  type Router,
  sdkErrors,
  toBe64,
  toText,
  validateCoins,
} from "../../app/index.ts";
import { SECRET } from "../../profiles.ts";
import { callbackOf } from "../hooks/memo.ts";
import { unmetered } from "../keeper/records.ts";

/** An ICS-20 transfer that the contract has sent. */
export interface OutgoingTransfer {
  readonly channel: string;
  readonly sequence: number;
  readonly receiver: string;
  readonly coin: Coin;
  readonly memo: string;
  readonly timeoutNs: bigint;
  readonly settled: boolean;
}

const channelNotFound = defineError("channel", 3, "channel not found");

function account(ctx: Context, address: Uint8Array): KVStore {
  return unmetered(ctx)
    .store("bank")
    .prefix(Uint8Array.of(address.length, ...address));
}

function credit(ctx: Context, address: Uint8Array, coins: readonly Coin[], sign: bigint): void {
  for (const { denom, amount } of coins) {
    const held = bank.balance(ctx, address, denom);
    const left = held + sign * BigInt(amount);
    if (left < 0n) {
      throw sdkErrors.insufficientFunds(
        `spendable balance ${held}${denom} is smaller than ${amount}${denom}`,
      );
    }
    if (left === 0n) account(ctx, address).delete(denom);
    else account(ctx, address).set(denom, Buffer.from(String(left)));
  }
}

/** Charges no gas, so that what is measured is the contract's own. */
export const bank: Bank = {
  balance: (ctx, address, denom) => BigInt(toText(account(ctx, address).get(denom) ?? new Uint8Array())),
  balances: (ctx, address) =>
    Array.from(account(ctx, address).entries(), ({ key, value }) => ({
      denom: toText(key),
      amount: toText(value),
    })),
  supply: () => {
    throw sdkErrors.notSupported("the harness does not track supply");
  },
  mint: (ctx, to, coins) => credit(ctx, to, coins, 1n),
  burn: (ctx, from, coins) => credit(ctx, from, coins, -1n),
  send: (ctx, from, to, coins) => {
    bank.burn(ctx, from, coins);
    bank.mint(ctx, to, coins);
  },
  isBlocked: () => false,
};

/** Carries out bank sends and transfers. The count of transfers is state, so that it rolls back. */
export class Outbox implements Router {
  transfers: OutgoingTransfer[] = [];
  failures = 0;

  decode({ typeUrl, value }: Any): Message {
    if (typeUrl === MsgSend.typeUrl) return { typeUrl, value: MsgSend.decode(value) };
    if (typeUrl === MsgTransfer.typeUrl) return { typeUrl, value: MsgTransfer.decode(value) };
    throw sdkErrors.txDecode(`unable to resolve type URL ${typeUrl}`);
  }

  signers(message: Message): Uint8Array[] {
    const value = message.value as MsgSend | MsgTransfer;
    return [decodeAddress(SECRET.prefix, "sender" in value ? value.sender : value.fromAddress)];
  }

  dispatch(ctx: Context, message: Message): Any {
    const value = message.value as MsgSend | MsgTransfer;
    const typeUrl = `${message.typeUrl}Response`;
    if ("sender" in value) {
      return {
        typeUrl,
        value: MsgTransferResponse.encode({ sequence: this.#transfer(ctx, value) }).finish(),
      };
    }
    bank.send(ctx, ctx.addressBytes(value.fromAddress), ctx.addressBytes(value.toAddress), value.amount);
    return { typeUrl, value: new Uint8Array() };
  }

  query(_ctx: Context, path: string): Uint8Array {
    throw sdkErrors.unknownRequest(`the harness does not serve ${path}`);
  }

  /** Forgets the transfers that the state of `ctx` does not count. */
  rollBackTo(ctx: Context): void {
    const count = unmetered(ctx).store("transfer").get("count");
    this.transfers.length = count ? Number(fromBe64(count)) : 0;
  }

  #transfer(ctx: Context, message: MsgTransfer): bigint {
    const { sourceChannel: channel, receiver, token: coin, memo, timeoutTimestamp: timeoutNs } = message;
    validateCoins([coin]);
    if (receiver.trim() === "") throw sdkErrors.invalidAddress("missing recipient address");
    if (this.failures > 0) {
      this.failures--;
      throw channelNotFound(`port ID (transfer) channel ID (${channel})`);
    }
    bank.burn(ctx, ctx.addressBytes(message.sender), [coin]);
    this.rollBackTo(ctx);
    const sequence = (this.transfers.findLast((sent) => sent.channel === channel)?.sequence ?? 0) + 1;
    const count = this.transfers.push({ channel, sequence, receiver, coin, memo, timeoutNs, settled: false });
    unmetered(ctx)
      .store("transfer")
      .set("count", toBe64(BigInt(count)));
    return callbackOf(memo) === null ? 0n : BigInt(sequence);
  }
}

export function harnessHost(chainId: string, router: Router): Host {
  return {
    ...SECRET,
    chainId,
    bank,
    router,
    headerAt: () => undefined,
    validatorsAt: () => {
      throw sdkErrors.notSupported("the harness has no validators");
    },
  };
}
