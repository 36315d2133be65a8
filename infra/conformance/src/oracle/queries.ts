/** The queries that end the scenario, over RPC and over REST. */
import { setupIbcExtension } from "@cosmjs/stargate";
import { type End, PORT } from "../path.ts";
import type { Transcript } from "./transcript.ts";

export async function askQuestions(a: End): Promise<Transcript> {
  const transcript: Transcript = {};
  for (const [label, ask] of Object.entries(questions(a))) {
    transcript[`query: ${label}`] = { outcome: await ask().then(String, queryFailure) };
  }
  for (const [label, route] of Object.entries(await routes(a))) {
    const response = await fetch(a.chain.rest + route);
    const fields = [...new Set(fieldsOf(await response.json(), ""))].sort();
    transcript[`REST: ${label}`] = { outcome: `HTTP ${response.status}`, fields };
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

async function routes(a: End): Promise<Record<string, string>> {
  const channel = `/ibc/core/channel/v1/channels/${a.channel}/ports/${PORT}`;
  const transfers = "/ibc/apps/transfer/v1";
  const firstTx = async (type: string): Promise<string> => {
    const { txs } = await a.client.tm.txSearch({
      query: `message.action='${type}'`,
      order_by: "asc",
      per_page: 1,
    });
    return `/cosmos/tx/v1beta1/txs/${Buffer.from(txs[0]?.hash ?? []).toString("hex")}`;
  };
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
    "a receive": await firstTx("/ibc.core.channel.v1.MsgRecvPacket"),
  };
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
