import {
  QueryPacketCommitmentsRequest,
  QueryPacketCommitmentsResponse,
} from "cosmjs-types/ibc/core/channel/v1/query";
import * as tx from "cosmjs-types/ibc/core/channel/v1/tx";
import { beforeEach, describe, expect, test } from "vitest";
import { Context, type Message, type Mode } from "../../app/index.ts";
import { Branch } from "../../store/cache.ts";
import { channelPath } from "../host.ts";
import { type End, openPath, refusal, STARTING_BALANCE, TRUSTING_SECONDS } from "../testing/path.ts";

let osmosis: End;
let secret: End;

beforeEach(() => {
  ({ osmosis, secret } = openPath());
});

function altered<T>(message: Message<T>, changes: Partial<T>): Message<T> {
  return { ...message, value: { ...message.value, ...changes } };
}

/** A packet from Osmosis that Secret can no longer receive after `blocks` more. */
const shortLived = (blocks: number) =>
  osmosis.transfer({ timeoutHeight: secret.heightAt(secret.node.height + blocks) });

test("the two chains number clients, connections and channels differently", () => {
  const ids = ({ clientId, connectionId, channel }: End) => [clientId, connectionId, channel.channelId];
  expect(ids(osmosis)).toEqual(["07-tendermint-1588", "connection-1244", "channel-88"]);
  expect(ids(secret)).toEqual(["07-tendermint-2", "connection-1", "channel-1"]);
});

describe("proofs", () => {
  test("refuses a wrong proof: of another packet, of other data, or from another height", () => {
    const packet = osmosis.transfer();
    const earlier = secret.receiveMessage(packet);
    const sibling = secret.receiveMessage(osmosis.transfer());
    const inflated = { ...packet, data: Buffer.from(packet.data.toString().replace('"100"', '"900"')) };
    for (const wrong of [
      altered(sibling, { packet }),
      altered(earlier, { packet: inflated }),
      altered(earlier, { proofHeight: sibling.value.proofHeight }),
    ]) {
      expect(refusal(() => secret.run(wrong))).toMatch(/^commitment\/2/);
    }
    secret.run(earlier);
  });

  test("refuses a proof with one byte of any sibling hash changed", () => {
    const message = secret.receiveMessage(osmosis.transfer());
    const { proofCommitment } = message.value;
    for (let index = 3; index < proofCommitment.length; index += 23) {
      const damaged = proofCommitment.map((byte, at) => (at === index ? byte ^ 0x40 : byte));
      expect(refusal(() => secret.run(altered(message, { proofCommitment: damaged })))).toMatch(
        /^commitment\//,
      );
    }
  });

  test("refuses an acknowledgement that the other chain did not write", () => {
    const packet = osmosis.transfer();
    const message = osmosis.acknowledgeMessage(packet, secret.run(secret.receiveMessage(packet)));
    const forged = altered(message, { acknowledgement: Buffer.from('{"error":"give it back"}') });
    expect(refusal(() => osmosis.run(forged))).toMatch(/^commitment\/2/);
  });

  test("packets wait out the connection's delay period", () => {
    ({ osmosis, secret } = openPath(600_000_000_000n));
    const message = secret.receiveMessage(osmosis.transfer());
    expect(refusal(() => secret.run(message))).toMatch(/^07-tendermint\/10.*until time/);
    secret.node.clock.advance(600_000);
    expect(refusal(() => secret.run(message))).toMatch(/^07-tendermint\/10.*until height/);
    for (let block = 0; block < 20; block++) secret.node.produceBlock();
    secret.run(message);
  });

  test("an expired client stops sends and receives", () => {
    const message = secret.receiveMessage(osmosis.transfer());
    secret.node.clock.advance(TRUSTING_SECONDS * 1000);
    expect(refusal(() => secret.run(message))).toMatch(/^client\/29/);
    expect(refusal(() => secret.transfer())).toMatch(/^client\/29: cannot send packet/);
  });
});

describe("timeouts", () => {
  test("by height: refused while early, then the packet cannot arrive and is refunded once", () => {
    const packet = shortLived(8);
    expect(refusal(() => osmosis.run(osmosis.timeoutMessage(packet)))).toMatch(/^channel\/39/);
    for (let block = 0; block < 8; block++) secret.node.produceBlock();
    expect(refusal(() => secret.run(secret.receiveMessage(packet)))).toMatch(/^channel\/40/);

    const message = osmosis.timeoutMessage(packet);
    expect(osmosis.balance()).toBe(STARTING_BALANCE - 100n);
    osmosis.run(message);
    expect(osmosis.run(message)).toEqual([]);
    expect(osmosis.balance()).toBe(STARTING_BALANCE);
  });

  test("a packet that arrived cannot be timed out afterwards", () => {
    const packet = shortLived(8);
    secret.run(secret.receiveMessage(packet));
    for (let block = 0; block < 8; block++) secret.node.produceBlock();
    expect(refusal(() => osmosis.run(osmosis.timeoutMessage(packet)))).toMatch(/^commitment\/2/);
  });

  test("on close: refunds before the deadline, but only once the other end is closed", () => {
    const packet = osmosis.transfer();
    const onClose = () => {
      const { value } = osmosis.timeoutMessage(packet);
      const proofClose = secret.prove(channelPath("channelEnds", secret.channel), value.proofHeight);
      return osmosis.send(tx.MsgTimeoutOnClose, { ...value, proofClose });
    };
    expect(refusal(onClose)).toMatch(/^commitment\/2/);
    secret.node.run((ctx) => secret.ibc.closeChannel(ctx, secret.channel.channelId));
    expect(refusal(() => secret.run(secret.receiveMessage(packet)))).toMatch(/^channel\/5/);
    onClose();
    expect(osmosis.balance()).toBe(STARTING_BALANCE);

    const { proof, proofHeight } = osmosis.learn(channelPath("channelEnds", secret.channel));
    osmosis.send(tx.MsgChannelCloseConfirm, { ...osmosis.channel, proofInit: proof, proofHeight });
    expect(refusal(() => osmosis.transfer())).toMatch(/^channel\/5/);
  });
});

describe("the mempool's filter", () => {
  /** Checks transactions one after another on one mempool state. */
  function mempool({ node, ibc }: End, mode: Mode) {
    const { header, height } = node.produceBlock();
    const snapshot = node.states.get(height);
    if (!snapshot) throw new Error("the newest state is missing");
    const ctx = new Context({ host: node.app.host, header, mode, state: new Branch(snapshot) });
    return (...messages: Message[]) =>
      refusal(() => ctx.atomically((inner) => ibc.module.ante?.(inner, messages)));
  }

  test("Osmosis refuses a packet that is already waiting, unless the transaction carries more", () => {
    const [first, second] = [secret.transfer(), secret.transfer()].map((packet) =>
      osmosis.receiveMessage(packet),
    );
    if (!first || !second) throw new Error("two messages were built");
    for (const mode of ["check", "recheck"] as const) {
      const check = mempool(osmosis, mode);
      expect(check(first)).toBe("accepted");
      expect(check(first)).toMatch(/^channel\/22/);
      expect(check(first, second)).toBe("accepted");
      expect(check(first, { typeUrl: "/cosmos.bank.v1beta1.MsgSend", value: {} })).toBe("accepted");
    }
    osmosis.run(first);
    expect(mempool(osmosis, "simulate")(first)).toBe("accepted");
  });

  test("Secret lets a duplicate in", () => {
    const message = secret.receiveMessage(osmosis.transfer());
    secret.run(message);
    expect(mempool(secret, "check")(message)).toBe("accepted");
  });
});

test("commitments come in pages, in the order of their keys", () => {
  for (let count = 0; count < 11; count++) osmosis.transfer();
  const page = (key?: Uint8Array) => {
    const request = QueryPacketCommitmentsRequest.fromPartial({
      ...osmosis.channel,
      pagination: { key, limit: 8n },
    });
    const bytes = QueryPacketCommitmentsRequest.encode(request).finish();
    return QueryPacketCommitmentsResponse.decode(
      osmosis.node.run((ctx) => ctx.router.query(ctx, "/ibc.core.channel.v1.Query/PacketCommitments", bytes)),
    );
  };
  const first = page();
  const second = page(first.pagination?.nextKey);
  const sequences = [first, second].map(({ commitments }) =>
    commitments.map(({ sequence }) => Number(sequence)),
  );
  expect(sequences).toEqual([
    [1, 10, 11, 2, 3, 4, 5, 6],
    [7, 8, 9],
  ]);
  expect(second.pagination?.nextKey).toHaveLength(0);
});
