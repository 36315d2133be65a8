// Evidence that a chain's validators signed two histories: https://github.com/cosmos/ibc/tree/main/spec/client/ics-007-tendermint-client
import { BinaryWriter } from "cosmjs-types/binary";
import { Any } from "cosmjs-types/google/protobuf/any";
import { MsgUpdateClient } from "cosmjs-types/ibc/core/client/v1/tx";
import { Header, Misbehaviour } from "cosmjs-types/ibc/lightclients/tendermint/v1/tendermint";
import { NodeError } from "../chain/endpoint.ts";
import { attribute, type ChainEvent, txSearchSchema } from "../chain/wire.ts";
import type { ClientParts } from "./client-update.ts";
import { type ForeignClient, nanoseconds } from "./foreign-client.ts";
import { LENGTH_DELIMITED, pack } from "./pack.ts";

/** An update that a client has accepted. */
export interface ClientUpdate {
  readonly height: number;
  /** The header as it was sent, if the event has it. */
  readonly header?: Uint8Array;
}

/** `early`: the chain has yet to reach the update's height or its time. Else the height of our own header. */
export type Verdict = "genuine" | "early" | { readonly contradictedBy: number };

export function updatesIn(events: readonly ChainEvent[], client: ForeignClient): ClientUpdate[] {
  return client.updateEvents(events).map(({ event, height }) => {
    const packed = Any.decode(Buffer.from(attribute(event, "header") ?? "", "hex"));
    return { height, header: packed.typeUrl === Header.typeUrl ? packed.value : undefined };
  });
}

/** Compares what the client was told of a block with what our endpoints say. */
export async function judge(
  { client, prover }: Omit<ClientParts, "sender">,
  { height, header }: ClientUpdate,
): Promise<Verdict> {
  const sent = header && Header.decode(header).signedHeader;
  const claimed = sent?.header ?? (await client.headerFields(height));
  const tip = prover.chain.heads.latest;
  // Time only grows with height, so a later block cannot be as old as ours.
  if (height > tip.height)
    return nanoseconds(claimed.time) <= tip.time ? { contradictedBy: tip.height } : "early";
  const ours = await prover.signedHeader(height);
  const same = (a: Uint8Array, b: Uint8Array): boolean => Buffer.compare(a, b) === 0;
  const genuine =
    nanoseconds(claimed.time) === nanoseconds(ours.header.time) &&
    same(claimed.appHash, ours.header.appHash) &&
    same(claimed.nextValidatorsHash, ours.header.nextValidatorsHash) &&
    (!sent?.commit || same(sent.commit.blockId.hash, ours.commit.blockId.hash));
  return genuine ? "genuine" : { contradictedBy: height };
}

/** The header of an update that was not seen as it happened, from the host's index. */
export function findHeader(client: ForeignClient, revision: bigint, height: number): Promise<Uint8Array> {
  const query = `update_client.client_id='${client.id}' AND update_client.consensus_height='${revision}-${height}'`;
  return client.host.rpc.call("tx_search", { query, page: "1", per_page: "5" }, (result) => {
    const updates = txSearchSchema
      .parse(result)
      .txs.flatMap(({ tx_result }) => updatesIn(tx_result.events, client));
    const header = updates.find((update) => update.height === height)?.header;
    if (!header) throw new NodeError("the update's header is not in the index");
    return header;
  });
}

/** `forged` goes in byte for byte, since decoding and encoding it again could make it invalid. */
export function evidenceMessage(clientId: string, forged: Uint8Array, genuine: Header, signer: string): Any {
  const value = BinaryWriter.create()
    .tag(1, LENGTH_DELIMITED)
    .string(clientId)
    .tag(2, LENGTH_DELIMITED)
    .bytes(forged)
    .tag(3, LENGTH_DELIMITED)
    .bytes(pack(Header, genuine).value)
    .finish();
  return pack(MsgUpdateClient, { clientId, clientMessage: { typeUrl: Misbehaviour.typeUrl, value }, signer });
}
