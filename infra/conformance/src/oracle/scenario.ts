/** One script of good and bad IBC messages, which runs alike on real chains and on the devnet. */
import { parseAcksFromTxEvents } from "@confio/relayer/build/lib/utils.js";
import type { EncodeObject } from "@cosmjs/proto-signing";
import { MsgSend } from "cosmjs-types/cosmos/bank/v1beta1/tx.js";
import { Tx } from "cosmjs-types/cosmos/tx/v1beta1/tx.js";
import type { MsgTransfer } from "cosmjs-types/ibc/applications/transfer/v1/tx.js";
import { Order, type Packet, State } from "cosmjs-types/ibc/core/channel/v1/channel.js";
import { MsgChannelOpenInit } from "cosmjs-types/ibc/core/channel/v1/tx.js";
import { MsgUpdateClient } from "cosmjs-types/ibc/core/client/v1/tx.js";
import { Header } from "cosmjs-types/ibc/lightclients/tendermint/v1/tendermint.js";
import { type End, type Path, PORT, packetOf, type Result, resultOf } from "../path.ts";
import { askQuestions } from "./queries.ts";
import { tryTransactions } from "./transactions.ts";
import { observe, type Transcript } from "./transcript.ts";

/** Submits on chain A, which has the stock gas schedule and the mempool filter in both settings. */
type Step = (label: string, ...messages: EncodeObject[]) => Promise<Result>;

export async function runScenario({ a, b }: Path, gasPerByte: number): Promise<Transcript> {
  const transcript: Transcript = {};
  for (const end of [a, b]) {
    const { txs } = await end.client.tm.txSearchAll({
      query: `message.sender='${end.address}'`,
      order_by: "asc",
    });
    for (const { tx, result } of txs) {
      const name = Tx.decode(tx).body?.messages[0]?.typeUrl.split(".").at(-1);
      const label = `handshake on ${end === a ? "A" : "B"}: ${name}`;
      transcript[label] = observe(resultOf("block", tx, result), end, end === a ? gasPerByte : 0);
    }
  }
  const step: Step = async (label, ...messages) => {
    const result = await a.submit(...messages);
    transcript[label] = observe(result, a, gasPerByte);
    return result;
  };
  for (const part of [sending, receiving, acknowledging, timingOut, updating, opening]) await part(a, step);
  return { ...transcript, ...(await tryTransactions(a)), ...(await askQuestions(a)) };
}

async function sending(a: End, step: Step): Promise<void> {
  const { denom } = a.chain;
  const height = (revisionHeight: number): Partial<MsgTransfer> => ({
    timeoutHeight: a.other.client.revisionHeight(revisionHeight),
  });
  const cases: Record<string, Partial<MsgTransfer>> = {
    "with a memo": { memo: '{"note":"<é&\u2028>"}' },
    "of nothing": { token: { denom, amount: "0" } },
    "of more than the sender has": { token: { denom, amount: `1${"0".repeat(30)}` } },
    "of an unknown voucher": { token: { denom: `ibc/${"A".repeat(64)}`, amount: "1" } },
    "on an unknown channel": { sourceChannel: "channel-999" },
    "on a malformed channel": { sourceChannel: "88" },
    "without a timeout": { timeoutHeight: { revisionNumber: 0n, revisionHeight: 0n } },
    "past its timeout height": height(1),
    "with a timeout in seconds": { timeoutTimestamp: 2_000_000_000n },
    "to a blank receiver": { receiver: " " },
    "to a receiver of 2,049 bytes": { receiver: "x".repeat(2049) },
    "with a memo of 32,769 bytes": { memo: "x".repeat(32_769) },
  };
  for (const [label, changes] of Object.entries(cases))
    await step(`transfer ${label}`, a.transferMessage(changes));
}

async function receiving(a: End, step: Step): Promise<void> {
  const b = a.other;
  const late = await b.transfer(await b.elapsedTimeout());
  await step("receive after the timeout", await a.receiveMessage(late));

  const packet = await b.transfer();
  const good = await a.receiveMessage(packet);
  const { revisionNumber, revisionHeight } = good.value.proofHeight;
  const withPacket = (changes: Partial<Packet>): EncodeObject =>
    changed(good, { packet: { ...packet, ...changes } });
  const atHeight = (height: bigint): EncodeObject =>
    changed(good, { proofHeight: { revisionNumber, revisionHeight: height } });
  await step("receive with a wrong proof", withPacket({ sequence: 77n }));
  await step("receive with a wrong proof, past the filter", bankSend(a), withPacket({ sequence: 77n }));
  await step(
    "receive with bytes that are no proof",
    changed(good, { proofCommitment: Uint8Array.of(10, 200) }),
  );
  await step("receive with an empty proof", changed(good, { proofCommitment: new Uint8Array() }));
  await step("receive at a height beyond the client", atHeight(revisionHeight + 1000n));
  await step("receive at a height that the client skipped", atHeight(1n));
  await step("receive on an unknown channel", withPacket({ destinationChannel: "channel-999" }));
  await step("receive from another channel", withPacket({ sourceChannel: "channel-999" }));
  await step("receive", good);
  await step("receive again", good);
  await step("receive again, past the filter", bankSend(a), good);
  await step("receive a known voucher", await a.receiveMessage(await b.transfer()));
  await step(
    "receive for a malformed address",
    await a.receiveMessage(await b.transfer({ receiver: "nobody" })),
  );

  await b.submit(await b.receiveMessage(await a.transfer()));
  const home = await b.transfer({ token: { denom: b.voucher, amount: "40" } });
  await step("receive a token that comes home", await a.receiveMessage(home));
}

async function acknowledging(a: End, step: Step): Promise<void> {
  const answered = async (changes: Partial<MsgTransfer>): ReturnType<End["acknowledgeMessage"]> => {
    const { events, log } = await a.other.submit(await a.other.receiveMessage(await a.transfer(changes)));
    const [ack] = parseAcksFromTxEvents(events);
    if (!ack) throw new Error(`no acknowledgement was written: ${log}`);
    return a.acknowledgeMessage(ack);
  };
  const good = await answered({});
  const saying = (text: string): EncodeObject => changed(good, { acknowledgement: Buffer.from(text) });
  await step("acknowledge with other bytes", saying('{"error":"no"}'));
  await step("acknowledge with other spacing", saying('{"result": "AQ=="}'));
  await step(
    "acknowledge another packet",
    changed(good, { packet: { ...good.value.packet, timeoutTimestamp: 1n } }),
  );
  await step("acknowledge", good);
  await step("acknowledge again", good);
  await step("acknowledge again, past the filter", bankSend(a), good);
  await step("acknowledge an error", await answered({ receiver: "nobody" }));
}

async function timingOut(a: End, step: Step): Promise<void> {
  await step("time out early", await a.timeoutMessage(await a.transfer()));
  const good = await a.timeoutMessage(await a.transfer(await a.elapsedTimeout()));
  await step("time out with next sequence 0, as ts-relayer does", changed(good, { nextSequenceRecv: 0n }));
  await step("time out", good);
  await step("time out again", good);
  await step("time out again, past the filter", bankSend(a), good);

  const voucher = { token: { denom: a.voucher, amount: "30" }, ...(await a.elapsedTimeout()) };
  const burned = packetOf(await step("transfer a voucher home", a.transferMessage(voucher)));
  await step("time out a voucher", await a.timeoutMessage(burned));
}

async function updating(a: End, step: Step): Promise<void> {
  const trusted = await a.catchUp();
  await a.other.client.waitOneBlock();
  const built = Header.encode(await a.other.client.buildHeader(Number(trusted.revisionHeight))).finish();
  const update = (alter: (header: Header) => unknown, clientId = a.clientId): EncodeObject => {
    const header = Header.decode(Uint8Array.from(built));
    alter(header);
    const clientMessage = { typeUrl: Header.typeUrl, value: Header.encode(header).finish() };
    return { typeUrl: MsgUpdateClient.typeUrl, value: { clientId, clientMessage, signer: a.address } };
  };
  const eachVote = (changes: object) => (header: Header) => {
    for (const vote of header.signedHeader?.commit?.signatures ?? []) {
      if (vote.signature.length > 0) Object.assign(vote, changes);
    }
  };
  const absent = { blockIdFlag: 1, validatorAddress: new Uint8Array(), signature: new Uint8Array() };
  const cases: Record<string, (header: Header) => unknown> = {
    "with too few signatures": eachVote({ blockIdFlag: 3 }),
    "with wrong signatures": eachVote({ signature: new Uint8Array(64) }),
    "with absent votes dated 1970": eachVote({ ...absent, timestamp: { seconds: 0n, nanos: 0 } }),
    "with another app hash": (header) => header.signedHeader?.header?.appHash.fill(0),
    "with other validators": (header) =>
      Object.assign(header.validatorSet?.validators[0] ?? {}, { votingPower: 7n }),
    "with other trusted validators": (header) =>
      Object.assign(header.trustedValidators?.validators[0] ?? {}, { votingPower: 7n }),
    "without a proposer": (header) => Object.assign(header.validatorSet ?? {}, { proposer: undefined }),
    "from an unknown height": (header) => Object.assign(header.trustedHeight, { revisionHeight: 1n }),
    "from a later height": (header) => Object.assign(header.trustedHeight, { revisionHeight: 1_000_000n }),
  };
  for (const [label, alter] of Object.entries(cases)) await step(`update ${label}`, update(alter));
  await step("update an unknown client", update(Object, "07-tendermint-99999"));
  await step("update", update(Object));
  await step("update again", update(Object));
}

async function opening(a: End, step: Step): Promise<void> {
  const init = (changes: object, portId = PORT): EncodeObject => {
    const channel = {
      state: State.STATE_INIT,
      ordering: Order.ORDER_UNORDERED,
      counterparty: { portId: PORT },
      connectionHops: [a.connection],
      version: "ics20-1",
      ...changes,
    };
    const value = MsgChannelOpenInit.fromPartial({ portId, channel, signer: a.address });
    return { typeUrl: MsgChannelOpenInit.typeUrl, value };
  };
  await step("open an ordered channel", init({ ordering: Order.ORDER_ORDERED }));
  await step("open a channel with another version", init({ version: "ics20-2" }));
  await step("open a channel on an unknown connection", init({ connectionHops: ["connection-99999"] }));
  await step("open a channel on an unknown port", init({}, "nowhere"));
}

function changed(message: EncodeObject, changes: object): EncodeObject {
  return { ...message, value: { ...message.value, ...changes } };
}

/** Any other message exempts a transaction from the mempool filter. */
function bankSend({ address, chain }: End): EncodeObject {
  const amount = [{ denom: chain.denom, amount: "1" }];
  return { typeUrl: MsgSend.typeUrl, value: { fromAddress: address, toAddress: address, amount } };
}
