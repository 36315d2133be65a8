/** The queries that end the scenario, over RPC and over REST. */
import { setupIbcExtension } from "@cosmjs/stargate";
import { type End, PORT } from "../path.ts";
import type { Transcript } from "./transcript.ts";

const RECEIVE = "/ibc.core.channel.v1.MsgRecvPacket";

export async function askQuestions(a: End): Promise<Transcript> {
  const transcript: Transcript = {};
  for (const [label, ask] of Object.entries(questions(a))) {
    transcript[`query: ${label}`] = { outcome: await ask().then(String, queryFailure) };
  }
  const ports = {
    REST: [a.chain.rest, await restRoutes(a)],
    RPC: [a.chain.rpc, await rpcRoutes(a)],
  } as const;
  for (const [port, [url, routes]] of Object.entries(ports)) {
    for (const [label, route] of Object.entries(routes)) {
      const response = await fetch(url + route);
      const fields = [...new Set(fieldsOf(await response.json(), ""))].filter(isComparable).sort();
      transcript[`${port}: ${label}`] = { outcome: `HTTP ${response.status}`, fields };
    }
  }
  return transcript;
}

function questions(a: End): Record<string, () => Promise<unknown>> {
  const { channel, client, connection } = a.client.query.ibc;
  const { transfer } = setupIbcExtension(a.client.query).ibc;
  const sequences = ({ sequence }: { sequence: bigint }): bigint => sequence;
  const all = [1, 2, 3, 4, 5, 6, 7, 8];
  return {
    commitments: async () => (await channel.packetCommitments(PORT, a.channel)).commitments.map(sequences),
    acknowledgements: async () =>
      (await channel.packetAcknowledgements(PORT, a.channel)).acknowledgements.map(sequences),
    "unreceived packets": async () => (await channel.unreceivedPackets(PORT, a.channel, all)).sequences,
    "unreceived acknowledgements": async () => (await channel.unreceivedAcks(PORT, a.channel, all)).sequences,
    "next sequence to receive": async () =>
      (await channel.nextSequenceReceive(PORT, a.channel)).nextSequenceReceive,
    "a voucher's trace": async () => JSON.stringify(await transfer.denomTrace(a.voucher)),
    "the vouchers held": () => a.balance(a.voucher),
    "a settled commitment": () => channel.packetCommitment(PORT, a.channel, 3n),
    "sequence 0": () => channel.unreceivedPackets(PORT, a.channel, [0]),
    "an unknown channel": () => channel.channel(PORT, "channel-999"),
    "a malformed channel": () => channel.channel(PORT, "88"),
    "an unknown connection": () => connection.connection("connection-99999"),
    "an unknown client": () => client.state("07-tendermint-99999"),
    "an unknown consensus state": () => client.consensusState(a.clientId, 1),
    "an unknown trace": () => transfer.denomTrace("A".repeat(64)),
  };
}

function queryFailure(error: unknown): string {
  const [, code, status] = /Query failed with \((\d+)\).*code = (\w+)/.exec(String(error)) ?? [];
  return code ? `sdk/${code} ${status}` : String(error);
}

async function restRoutes(a: End): Promise<Record<string, string>> {
  const channel = `/ibc/core/channel/v1/channels/${a.channel}/ports/${PORT}`;
  const transfers = "/ibc/apps/transfer/v1";
  const firstTx = async (type: string): Promise<string> =>
    `/cosmos/tx/v1beta1/txs/${(await findTx(a, type)).hash}`;
  return {
    channel,
    "an unknown channel": `/ibc/core/channel/v1/channels/channel-999/ports/${PORT}`,
    "a channel's client": `${channel}/client_state`,
    commitments: `${channel}/packet_commitments?pagination.limit=2`,
    receipt: `${channel}/packet_receipts/2`,
    acknowledgement: `${channel}/packet_acks/2`,
    connection: `/ibc/core/connection/v1/connections/${a.connection}`,
    "client status": `/ibc/core/client/v1/client_status/${a.clientId}`,
    "consensus state": `/ibc/core/client/v1/consensus_states/${a.clientId}/revision/0/height/0?latest_height=true`,
    trace: `${transfers}/denom_traces/${a.voucher}`,
    traces: `${transfers}/denom_traces`,
    "total escrow": `${transfers}/denoms/${a.chain.denom}/total_escrow`,
    account: `/cosmos/auth/v1beta1/accounts/${a.address}`,
    balances: `/cosmos/bank/v1beta1/balances/${a.address}`,
    "a transfer": await firstTx("/ibc.applications.transfer.v1.MsgTransfer"),
    "a receive": await firstTx(RECEIVE),
  };
}

async function rpcRoutes(a: End): Promise<Record<string, string>> {
  const { hash, height } = await findTx(a, RECEIVE);
  const proof = (key: string): string =>
    `/abci_query?path="store/ibc/key"&data="${key}"&prove=true&height=${height}`;
  const atHeight = ["block", "block_results", "commit", "header", "validators", "consensus_params"];
  return {
    status: "/status",
    abci_info: "/abci_info",
    ...Object.fromEntries(atHeight.map((method) => [method, `/${method}?height=${height}`])),
    "a future block": "/block?height=99999999",
    tx: `/tx?hash=0x${hash}`,
    "an unknown tx": `/tx?hash=0x${"0".repeat(64)}`,
    tx_search: `/tx_search?query="write_acknowledgement.packet_sequence='2'"`,
    "tx_search across two events": `/tx_search?query="recv_packet.packet_sequence='2' AND fungible_token_packet.success='true'"`,
    "tx_search past the last page": `/tx_search?query="tx.height=${height}"&page=2`,
    "a proof of presence": proof("nextChannelSequence"),
    "a proof of absence": proof("nothing"),
  };
}

async function findTx(a: End, type: string): Promise<{ hash: string; height: number }> {
  const { txs } = await a.client.tm.txSearch({
    query: `message.action='${type}'`,
    order_by: "asc",
    per_page: 1,
  });
  if (!txs[0]) throw new Error(`no transaction holds a ${type}`);
  return { hash: Buffer.from(txs[0].hash).toString("hex"), height: txs[0].height };
}

/** Only the devnet has absent votes and an application version; only the real chain emits events in every block. */
function isComparable(field: string): boolean {
  return !/signatures\[\]\.signature null|finalize_block_events|version\.app|\.version \{|response\.(app_)?version/.test(
    field,
  );
}

/** Enum names, type URLs and statuses count with their values, all else by its type. */
function fieldsOf(value: unknown, path: string): string[] {
  if (typeof value !== "object" || value === null) {
    const isName =
      typeof value === "string" && /^([A-Z]+(_[A-Z]+)+|SHA256|Active|\/\w+\.[\w.]+)$/.test(value);
    return [`${path} ${isName || value === null ? value : typeof value}`];
  }
  const entries = Object.entries(value);
  if (entries.length === 0) return [`${path} ${JSON.stringify(value)}`];
  return entries.flatMap(([key, inner]) =>
    fieldsOf(inner, Array.isArray(value) ? `${path}[]` : `${path}.${key}`),
  );
}
