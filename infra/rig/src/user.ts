// A person with a wallet on one chain, built on stock CosmJS alone.
import { DirectSecp256k1HdWallet } from "@cosmjs/proto-signing";
import {
  calculateFee,
  QueryClient,
  SigningStargateClient,
  setupBankExtension,
  setupIbcExtension,
} from "@cosmjs/stargate";
import { connectComet } from "@cosmjs/tendermint-rpc";
import type { DevnetChain } from "@sealgate/devnet";
import { BasicAllowance } from "cosmjs-types/cosmos/feegrant/v1beta1/feegrant";
import type { Height } from "cosmjs-types/ibc/core/client/v1/client";

export interface Transfer {
  readonly amount?: number;
  readonly receiver?: string;
  readonly memo?: string;
  readonly channel?: string;
  /** From the sending chain's time. Default: an hour. */
  readonly lifetimeMs?: number;
  readonly timeoutHeight?: Height;
}

export type User = Awaited<ReturnType<typeof connectUser>>;

export async function connectUser(chain: DevnetChain, mnemonic: string, channel: string, receiver: string) {
  const wallet = await DirectSecp256k1HdWallet.fromMnemonic(mnemonic, { prefix: chain.prefix });
  const address = (await wallet.getAccounts())[0]?.address ?? "";
  const comet = await connectComet(chain.rpc);
  const client = SigningStargateClient.createWithSigner(comet, wallet, { broadcastPollIntervalMs: 30 });
  const queries = QueryClient.withExtensions(comet, setupIbcExtension, setupBankExtension);
  const paid = { fees: 0 };
  const now = async () => (await comet.status()).syncInfo.latestBlockTime.getTime();

  /** Sends the transfers in one transaction, and returns their sequences. */
  async function send(...transfers: Transfer[]): Promise<number[]> {
    const time = await now();
    const messages = transfers.map(({ amount = 1, lifetimeMs = 3_600_000, ...rest }) => ({
      typeUrl: "/ibc.applications.transfer.v1.MsgTransfer",
      value: {
        sourcePort: "transfer",
        sourceChannel: rest.channel ?? channel,
        token: { denom: chain.denom, amount: String(amount) },
        sender: address,
        receiver: rest.receiver ?? receiver,
        memo: rest.memo,
        timeoutHeight: rest.timeoutHeight,
        timeoutTimestamp: BigInt(time + lifetimeMs) * 1_000_000n,
      },
    }));
    const gas = transfers.reduce((total, { memo = "" }) => total + 90_000 + 40 * memo.length, 200_000);
    const fee = calculateFee(gas, `2${chain.denom}`);
    const result = await client.signAndBroadcast(address, messages, fee);
    if (result.code !== 0) throw new Error(`the transfer failed: ${result.rawLog}`);
    paid.fees += Number(fee.amount[0]?.amount);
    const sent = result.events.filter(({ type }) => type === "send_packet");
    return sent.map(({ attributes }) =>
      Number(attributes.find(({ key }) => key === "packet_sequence")?.value),
    );
  }

  async function unsettled(sequences: number[], on = channel): Promise<number[]> {
    return (await queries.ibc.channel.unreceivedAcks("transfer", on, sequences)).sequences.map(Number);
  }

  return {
    address,
    client,
    comet,
    queries,
    now,
    send,
    unsettled,
    /** Lets another account pay its fees from this one. */
    async grantFees(grantee: string, limit: number): Promise<void> {
      const spendLimit = [{ denom: chain.denom, amount: String(limit) }];
      const allowance = {
        typeUrl: BasicAllowance.typeUrl,
        value: BasicAllowance.encode({ spendLimit }).finish(),
      };
      const message = {
        typeUrl: "/cosmos.feegrant.v1beta1.MsgGrantAllowance",
        value: { granter: address, grantee, allowance },
      };
      const result = await client.signAndBroadcast(
        address,
        [message],
        calculateFee(200_000, `2${chain.denom}`),
      );
      if (result.code !== 0) throw new Error(`the grant failed: ${result.rawLog}`);
      paid.fees += 400_000;
    },
    /** The balance as if no fee had been paid. */
    funds: async () => Number((await client.getBalance(address, chain.denom)).amount) + paid.fees,
    /** Of these packets sent to this chain, those it has received. */
    async received(sequences: number[], on = channel): Promise<number[]> {
      const missing = new Set(
        (await queries.ibc.channel.unreceivedPackets("transfer", on, sequences)).sequences,
      );
      return sequences.filter((sequence) => !missing.has(BigInt(sequence)));
    },
    /** Resolves when all are acknowledged or refunded. */
    async settled(sequences: number[], on = channel): Promise<void> {
      while ((await unsettled(sequences, on)).length > 0) await chain.nextBlock();
    },
  };
}

export function times(count: number, transfer: Transfer = {}): Transfer[] {
  return Array.from({ length: count }, () => transfer);
}
