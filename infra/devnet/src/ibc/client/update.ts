import { Any } from "cosmjs-types/google/protobuf/any";
import {
  MsgSubmitMisbehaviour,
  MsgSubmitMisbehaviourResponse,
  MsgUpdateClient,
  MsgUpdateClientResponse,
} from "cosmjs-types/ibc/core/client/v1/tx";
import {
  type ClientState,
  type ConsensusState,
  Header,
  Misbehaviour,
} from "cosmjs-types/ibc/lightclients/tendermint/v1/tendermint";
import { type Context, toHex } from "../../app/index.ts";
import { clientErrors } from "../errors.ts";
import { compareHeights, formatHeight } from "../height.ts";
import { emitCoreEvent, relayerMessage, validateIdentifier } from "../host.ts";
import { ibcJson } from "../rest-json.ts";
import { consensusStateOf, readUpdate, type Update, verifyUpdate } from "./header.ts";
import {
  contradictsHistory,
  type Evidence,
  provesMisbehaviour,
  readEvidence,
  verifyEvidenceHeader,
} from "./misbehaviour.ts";
import { CLIENT_TYPE, ClientStore, unpack } from "./store.ts";

const FROZEN_HEIGHT = { revisionNumber: 0n, revisionHeight: 1n };

type ClientMessage = { readonly update: Update } | { readonly evidence: Evidence };

export const updateClient = relayerMessage({
  codec: MsgUpdateClient,
  response: MsgUpdateClientResponse,
  json: ibcJson,
  validate: (msg) => validate(msg.clientId, msg.clientMessage),
  handle: (ctx, msg) => handle(ctx, msg.clientId, msg.clientMessage),
});

export const submitMisbehaviour = relayerMessage({
  codec: MsgSubmitMisbehaviour,
  response: MsgSubmitMisbehaviourResponse,
  json: ibcJson,
  validate: (msg) => validate(msg.clientId, msg.misbehaviour),
  handle: (ctx, msg) => handle(ctx, msg.clientId, msg.misbehaviour),
});

/** An update as the mempool applies it, so that the proofs behind it can be checked: nothing freezes. */
export function updateClientInMempool(ctx: Context, { clientId, clientMessage }: MsgUpdateClient): void {
  const client = new ClientStore(ctx, clientId);
  const state = updatableState(client);
  const message = readClientMessage(clientMessage);
  if (ctx.mode !== "recheck") verify(client, state, message, ctx.timeNs);
  if ("update" in message) store(client, state, message.update);
}

function validate(clientId: string, packed: Any | undefined): void {
  readClientMessage(packed);
  validateIdentifier("client", clientId);
}

function handle(ctx: Context, clientId: string, packed: Any | undefined): object {
  const client = new ClientStore(ctx, clientId);
  const state = updatableState(client);
  const message = readClientMessage(packed);
  verify(client, state, message, ctx.timeNs);

  const identity = { client_id: clientId, client_type: CLIENT_TYPE };
  if (
    "update" in message ? contradictsHistory(client, message.update) : provesMisbehaviour(message.evidence)
  ) {
    client.setState({ ...state, frozenHeight: FROZEN_HEIGHT });
    emitCoreEvent(ctx, "client", "client_misbehaviour", identity);
    return {};
  }
  let height = "";
  if ("update" in message) {
    client.pruneOldest(state);
    store(client, state, message.update);
    height = formatHeight(message.update.height);
  }
  emitCoreEvent(ctx, "client", "update_client", {
    ...identity,
    consensus_height: height,
    consensus_heights: height,
    header: packed ? toHex(Any.encode(packed).finish()) : "",
  });
  return {};
}

function readClientMessage(packed: Any | undefined): ClientMessage {
  return packed?.typeUrl === Misbehaviour.typeUrl
    ? { evidence: readEvidence(unpack(Misbehaviour, packed)) }
    : { update: readUpdate(unpack(Header, packed)) };
}

function updatableState(client: ClientStore): ClientState {
  return client.activeState((status) => `cannot update client (${client.id}) with status ${status}`);
}

function verify(client: ClientStore, state: ClientState, message: ClientMessage, nowNs: bigint): void {
  if ("update" in message) {
    verifyUpdate(state, trustedState(client, message.update), message.update, nowNs);
    return;
  }
  for (const update of message.evidence)
    verifyEvidenceHeader(state, trustedState(client, update), update, nowNs);
}

function trustedState(client: ClientStore, { trustedHeight }: Update): ConsensusState {
  const trusted = client.consensusState(trustedHeight);
  if (trusted) return trusted;
  throw clientErrors.consensusStateNotFound(
    `could not get trusted consensus state from clientStore for Header at TrustedHeight: ${formatHeight(trustedHeight)}`,
  );
}

function store(client: ClientStore, state: ClientState, update: Update): void {
  if (client.consensusState(update.height)) return;
  const isNewest = compareHeights(update.height, state.latestHeight) > 0;
  client.setState(isNewest ? { ...state, latestHeight: update.height } : state);
  client.addConsensusState(update.height, consensusStateOf(update));
}
