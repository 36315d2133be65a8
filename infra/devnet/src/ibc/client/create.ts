import { MsgCreateClient, MsgCreateClientResponse } from "cosmjs-types/ibc/core/client/v1/tx";
import { ClientState, ConsensusState } from "cosmjs-types/ibc/lightclients/tendermint/v1/tendermint";
import { fromTimestamp } from "../../app/index.ts";
import { clientErrors, plainError, tendermintErrors } from "../errors.ts";
import { formatHeight, revisionOf } from "../height.ts";
import { emitCoreEvent, relayerMessage, takeNumber } from "../host.ts";
import { ibcJson } from "../rest-json.ts";
import { CLIENT_TYPE, ClientStore, unpack } from "./store.ts";

const MAX_CHAIN_ID_LENGTH = 50;

export const createClient = relayerMessage({
  codec: MsgCreateClient,
  response: MsgCreateClientResponse,
  json: ibcJson,
  validate(msg) {
    validateClientState(unpack(ClientState, msg.clientState));
    validateConsensusState(unpack(ConsensusState, msg.consensusState));
  },
  handle(ctx, msg) {
    const state = unpack(ClientState, msg.clientState);
    const client = new ClientStore(ctx, `${CLIENT_TYPE}-${takeNumber(ctx, "client")}`);
    client.setState(state);
    client.addConsensusState(state.latestHeight, unpack(ConsensusState, msg.consensusState));
    const status = client.status(state);
    if (status !== "Active") {
      throw clientErrors.notActive(`cannot create client (${client.id}) with status ${status}`);
    }
    emitCoreEvent(ctx, "client", "create_client", {
      client_id: client.id,
      client_type: CLIENT_TYPE,
      consensus_height: formatHeight(state.latestHeight),
    });
    // The response has no id before ibc-go v9: relayers read it from the event.
    return MsgCreateClientResponse.fromPartial({});
  },
});

function validateClientState(state: ClientState): void {
  const { chainId, latestHeight, trustLevel } = state;
  if (chainId.trim() === "" || chainId.length > MAX_CHAIN_ID_LENGTH) {
    throw tendermintErrors.invalidChainId(`chain id must have 1 to ${MAX_CHAIN_ID_LENGTH} characters`);
  }
  const { numerator, denominator } = trustLevel;
  if (denominator === 0n || numerator * 3n < denominator || numerator > denominator) {
    throw plainError(`trustLevel must be within [1/3, 1], given ${numerator}/${denominator}`);
  }
  const trusting = fromTimestamp(state.trustingPeriod);
  const unbonding = fromTimestamp(state.unbondingPeriod);
  if (trusting <= 0n)
    throw tendermintErrors.invalidTrustingPeriod("trusting period must be greater than zero");
  if (unbonding <= 0n)
    throw tendermintErrors.invalidUnbondingPeriod("unbonding period must be greater than zero");
  if (fromTimestamp(state.maxClockDrift) <= 0n) {
    throw tendermintErrors.invalidMaxClockDrift("max clock drift must be greater than zero");
  }
  if (latestHeight.revisionNumber !== revisionOf(chainId)) {
    throw tendermintErrors.invalidHeaderHeight(
      `latest height revision number must match chain id revision number (${latestHeight.revisionNumber} != ${revisionOf(chainId)})`,
    );
  }
  if (latestHeight.revisionHeight === 0n) {
    throw tendermintErrors.invalidHeaderHeight(
      "tendermint client's latest height revision height cannot be zero",
    );
  }
  if (trusting >= unbonding) {
    throw tendermintErrors.invalidTrustingPeriod(
      `trusting period (${state.trustingPeriod.seconds}s) should be < unbonding period (${state.unbondingPeriod.seconds}s)`,
    );
  }
  if (state.proofSpecs.length === 0) {
    throw tendermintErrors.invalidProofSpecs("proof specs cannot be nil for tm client");
  }
  if (state.upgradePath.some((key) => key.trim() === "")) {
    throw clientErrors.invalidClient("key in upgrade path cannot be empty");
  }
}

function validateConsensusState({ root, nextValidatorsHash, timestamp }: ConsensusState): void {
  if (root.hash.length === 0) throw clientErrors.invalidConsensus("root cannot be empty");
  if (![0, 32].includes(nextValidatorsHash.length)) {
    throw plainError(`next validators hash is invalid: expected 32 bytes, got ${nextValidatorsHash.length}`);
  }
  if (timestamp.seconds <= 0n) throw clientErrors.invalidConsensus("timestamp must be a positive Unix time");
}
