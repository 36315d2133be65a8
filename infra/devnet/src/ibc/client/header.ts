/** The Tendermint light client's rules for a header, given the state that it builds on. */
import type {
  ClientState,
  ConsensusState,
  Header,
} from "cosmjs-types/ibc/lightclients/tendermint/v1/tendermint";
import type { Validator } from "cosmjs-types/tendermint/types/validator";
import { equalBytes, formatTime, fromTimestamp, toUpperHex } from "../../app/index.ts";
import { validatorSetHash } from "../../consensus/hashing.ts";
import { clientErrors, plainError, tendermintErrors, within } from "../errors.ts";
import { compareHeights, formatHeight, type Height, revisionOf } from "../height.ts";
import {
  type CommittedHeader,
  readSignedHeader,
  readValidators,
  verifyCommit,
  verifyCommitTrusting,
} from "./commit.ts";

/** A header that passed the checks which need no state. */
export interface Update extends CommittedHeader, Pick<Header, "trustedHeight" | "trustedValidators"> {
  readonly height: Height;
  readonly validators: readonly Validator[];
}

export function readUpdate({ signedHeader, validatorSet, trustedHeight, trustedValidators }: Header): Update {
  if (!signedHeader?.header) throw clientErrors.invalidHeader("tendermint signed header cannot be nil");
  const { header, commit } = within("header failed basic validation", () => readSignedHeader(signedHeader));
  const height = { revisionNumber: revisionOf(header.chainId), revisionHeight: header.height };
  if (compareHeights(trustedHeight, height) >= 0) {
    throw tendermintErrors.invalidHeaderHeight(
      `TrustedHeight ${formatHeight(trustedHeight)} must be less than header height ${formatHeight(height)}`,
    );
  }
  if (!validatorSet) throw clientErrors.invalidHeader("validator set is nil");
  const validators = within("validator set is not tendermint validator set", () =>
    readValidators(validatorSet),
  );
  if (!equalBytes(header.validatorsHash, validatorSetHash(validators))) {
    throw clientErrors.invalidHeader("validator set does not match hash");
  }
  return { header, commit, height, validators, trustedHeight, trustedValidators };
}

export function consensusStateOf({ header }: Update): ConsensusState {
  return {
    timestamp: header.time,
    root: { hash: header.appHash },
    nextValidatorsHash: header.nextValidatorsHash,
  };
}

export function expiryOf(client: ClientState, state: ConsensusState): bigint {
  return fromTimestamp(state.timestamp) + fromTimestamp(client.trustingPeriod);
}

/** The update's trusted validators, which must be the ones that `trusted` announced. */
export function trustedValidatorsOf(update: Update, trusted: ConsensusState): readonly Validator[] {
  const validators = within("trusted validator set in not tendermint validator set type", () =>
    readValidators(update.trustedValidators),
  );
  const hash = validatorSetHash(validators);
  if (!equalBytes(hash, trusted.nextValidatorsHash)) {
    throw tendermintErrors.invalidValidatorSet(
      `trusted validators does not hash to latest trusted validators. Expected: ${toUpperHex(trusted.nextValidatorsHash)}, got: ${toUpperHex(hash)}`,
    );
  }
  return validators;
}

export function verifyUpdate(
  client: ClientState,
  trusted: ConsensusState,
  update: Update,
  nowNs: bigint,
): void {
  const trustedValidators = trustedValidatorsOf(update, trusted);
  const { header, commit, height, trustedHeight } = update;
  if (height.revisionNumber !== trustedHeight.revisionNumber) {
    throw tendermintErrors.invalidHeaderHeight(
      `header height revision ${height.revisionNumber} does not match trusted header revision ${trustedHeight.revisionNumber}`,
    );
  }
  within("failed to verify header", () => {
    const expiry = expiryOf(client, trusted);
    if (expiry <= nowNs) {
      throw plainError(`old header has expired at ${formatTime(expiry)} (now: ${formatTime(nowNs)})`);
    }
    within("invalid header", () => checkChainAndTime(client, trusted, update, nowNs));
    if (height.revisionHeight > trustedHeight.revisionHeight + 1n) {
      within("cant trust new val set", () =>
        verifyCommitTrusting(client.chainId, commit, trustedValidators, client.trustLevel),
      );
    } else if (!equalBytes(header.validatorsHash, trusted.nextValidatorsHash)) {
      throw plainError(
        `expected old header next validators (${toUpperHex(trusted.nextValidatorsHash)}) to match those from new header (${toUpperHex(header.validatorsHash)})`,
      );
    }
    within("invalid header", () => verifyCommit(client.chainId, commit, update.validators));
  });
}

function checkChainAndTime(
  client: ClientState,
  trusted: ConsensusState,
  { header }: Update,
  nowNs: bigint,
): void {
  if (header.chainId !== client.chainId) {
    throw plainError(`header belongs to another chain "${header.chainId}", not "${client.chainId}"`);
  }
  const time = fromTimestamp(header.time);
  const trustedTime = fromTimestamp(trusted.timestamp);
  if (time <= trustedTime) {
    throw plainError(
      `expected new header time ${formatTime(time)} to be after old header time ${formatTime(trustedTime)}`,
    );
  }
  if (time >= nowNs + fromTimestamp(client.maxClockDrift)) {
    throw plainError(
      `new header has a time from the future ${formatTime(time)} (now: ${formatTime(nowNs)}; max clock drift: ${client.maxClockDrift.seconds}s)`,
    );
  }
}
