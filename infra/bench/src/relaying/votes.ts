import { calculateFee } from "@cosmjs/stargate";
import type { Rig } from "@sealgate/rig";
import {
  connect,
  expectExecuted,
  keySigner,
  mnemonicWallet,
  type Network,
  secretTransport,
  senderSigner,
  type Transport,
  voting,
} from "@sealgate/sdk";
import { hookMemo } from "@sealgate/sdk/seal";
import { TxRaw } from "cosmjs-types/cosmos/tx/v1beta1/tx";

const OPTIONS = ["yes", "no", "abstain", "no_with_veto"];
const LIFETIME_SECONDS = 3600;

export interface Votes {
  /** A signed source transaction with that many ballots, each from a new voter. Broadcast them in this order. */
  transaction(count: number): Promise<Uint8Array>;
  /** The ballots that the gateway has counted. */
  turnout(): Promise<number>;
}

/** Opens a proposal, and makes ballots for it as the SDK does for an Osmosis wallet. */
export async function openVote({ network, devnet, onSource }: Rig): Promise<Votes> {
  const { source, gateway } = network;
  const proposalId = await propose(network, devnet.accounts[2]?.mnemonic ?? "");
  const client = connect(network);
  const account = await onSource.client.getSequence(onSource.address);
  let { sequence } = account;

  async function transfer(index: number): Promise<{ typeUrl: string; value: { memo: string } }> {
    const envelope = await sealedBy((transport) =>
      voting(client.with({ signer: keySigner("adr036"), transport })).vote(
        { proposalId, option: OPTIONS[index % OPTIONS.length] ?? "" },
        { validForSeconds: LIFETIME_SECONDS },
      ),
    );
    const value = {
      sourcePort: "transfer",
      sourceChannel: source.channel,
      token: { denom: source.denom, amount: "1" },
      sender: onSource.address,
      receiver: gateway.address,
      memo: hookMemo(gateway.address, envelope),
      timeoutTimestamp: BigInt(Date.now() + LIFETIME_SECONDS * 1000) * 1_000_000n,
    };
    return { typeUrl: "/ibc.applications.transfer.v1.MsgTransfer", value };
  }

  return {
    async transaction(count) {
      const messages = await Promise.all(Array.from({ length: count }, (_, index) => transfer(index)));
      const gas = messages.reduce((total, { value }) => total + 90_000 + 40 * value.memo.length, 100_000);
      const signer = { accountNumber: account.accountNumber, sequence: sequence++, chainId: source.chainId };
      const fee = calculateFee(gas, `1${source.denom}`);
      return TxRaw.encode(await onSource.client.sign(onSource.address, messages, fee, "", signer)).finish();
    },
    turnout: async () => (await voting(client).proposal(proposalId))?.turnout ?? 0,
  };
}

async function propose(network: Network, mnemonic: string): Promise<number> {
  const wallet = await mnemonicWallet(mnemonic, { prefix: network.secret.prefix });
  const client = connect(network, {
    signer: senderSigner(wallet.address),
    transport: secretTransport(wallet),
  });
  const proposal = { name: "Benchmark", durationSeconds: LIFETIME_SECONDS };
  return expectExecuted(await voting(client).createProposal(proposal)).proposalId;
}

/** The envelope of a request, taken from the SDK at the moment that it would be sent. */
function sealedBy(request: (transport: Transport) => Promise<unknown>): Promise<object> {
  return new Promise((resolve, reject) => {
    const carry = ({ message }: { message: object }): never => {
      resolve(message);
      throw new Error("kept for later");
    };
    request({ via: "ibc", prepare: async () => carry }).catch(reject);
  });
}
