import { Order } from "cosmjs-types/ibc/core/channel/v1/channel";
import type { Header } from "cosmjs-types/ibc/lightclients/tendermint/v1/tendermint";
import type { Sender } from "../tx/sender.ts";
import { Handshaker } from "./ts-relayer.ts";

const PORT = "transfer";
const VERSION = "ics20-1";
const ORDER = Order.ORDER_UNORDERED;

export interface OpenedEnd {
  readonly chain: string;
  readonly port: string;
  readonly channel: string;
  readonly connection: string;
  readonly client: string;
}

/**
 * Creates two clients, a connection and an ICS-20 channel. Each step shares a transaction with its
 * client update, and the channel's first two steps ride with the connection's last two.
 */
export async function openChannel(
  senderA: Sender,
  senderB: Sender,
  trustingSeconds?: number,
): Promise<{ a: OpenedEnd; b: OpenedEnd }> {
  const [a, b] = [new Handshaker(senderA), new Handshaker(senderB)];
  const [clientA, clientB] = await Promise.all([
    a.createClient(b, trustingSeconds),
    b.createClient(a, trustingSeconds),
  ]);
  /** The header that proves what `from` did in block `height`, for its client on the other chain. */
  const headerAfter = async (from: Handshaker, { height }: { height: number }): Promise<[Header, number]> => {
    const client = from === a ? clientB : clientA;
    from.chain.log.info({ height }, "handshake step committed");
    from.prefetchHeader(height + 1, client.height);
    await from.chain.heads.reach(height + 1);
    const header = await from.header(height + 1, client);
    client.height = height + 1;
    return [header, height + 1];
  };

  const init = await a.steps.connOpenInit(clientA.id, clientB.id);
  const connectionA = init.connectionId;

  let [header, height] = await headerAfter(a, init);
  let connectionProof = await a.steps.getConnectionProof(clientA.id, connectionA, height);
  const [, tried] = await Promise.all([
    b.updateClient(clientB.id, header),
    b.steps.connOpenTry(clientB.id, connectionProof),
  ]);
  const connectionB = tried.connectionId;

  [header, height] = await headerAfter(b, tried);
  connectionProof = await b.steps.getConnectionProof(clientB.id, connectionB, height);
  const [, , channelInit] = await Promise.all([
    a.updateClient(clientA.id, header),
    a.steps.connOpenAck(connectionA, connectionProof),
    a.steps.channelOpenInit(PORT, PORT, ORDER, connectionA, VERSION),
  ]);
  const endA = { portId: PORT, channelId: channelInit.channelId };

  [header, height] = await headerAfter(a, channelInit);
  connectionProof = await a.steps.getConnectionProof(clientA.id, connectionA, height);
  let channelProof = await a.steps.getChannelProof(endA, height);
  const [, , channelTry] = await Promise.all([
    b.updateClient(clientB.id, header),
    b.steps.connOpenConfirm(connectionB, connectionProof),
    b.steps.channelOpenTry(PORT, endA, ORDER, connectionB, VERSION, VERSION, channelProof),
  ]);
  const endB = { portId: PORT, channelId: channelTry.channelId };

  [header, height] = await headerAfter(b, channelTry);
  channelProof = await b.steps.getChannelProof(endB, height);
  const [, channelAck] = await Promise.all([
    a.updateClient(clientA.id, header),
    a.steps.channelOpenAck(PORT, endA.channelId, endB.channelId, VERSION, channelProof),
  ]);

  [header, height] = await headerAfter(a, channelAck);
  channelProof = await a.steps.getChannelProof(endA, height);
  await Promise.all([
    b.updateClient(clientB.id, header),
    b.steps.channelOpenConfirm(PORT, endB.channelId, channelProof),
  ]);

  return {
    a: {
      chain: a.chain.id,
      port: PORT,
      channel: endA.channelId,
      connection: connectionA,
      client: clientA.id,
    },
    b: {
      chain: b.chain.id,
      port: PORT,
      channel: endB.channelId,
      connection: connectionB,
      client: clientB.id,
    },
  };
}
