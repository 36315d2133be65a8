/** Evidence that a chain's validators signed two headers which cannot both be true. */
import type {
  ClientState,
  ConsensusState,
  Misbehaviour,
} from "cosmjs-types/ibc/lightclients/tendermint/v1/tendermint";
import { equalBytes, fromTimestamp } from "../../app/index.ts";
import { clientErrors, mapError, tendermintErrors } from "../errors.ts";
import { compareHeights } from "../height.ts";
import { validateIdentifier } from "../host.ts";
import { verifyCommit, verifyCommitTrusting } from "./commit.ts";
import { consensusStateOf, expiryOf, readUpdate, trustedValidatorsOf, type Update } from "./header.ts";
import type { ClientStore } from "./store.ts";

/** The higher header comes first. */
export type Evidence = readonly [Update, Update];

export function readEvidence({ clientId, header1, header2 }: Misbehaviour): Evidence {
  if (!header1 || !header2) throw clientErrors.invalidHeader("misbehaviour needs two headers");
  validateIdentifier("client", clientId, "misbehaviour");
  return mapError(
    (error) => clientErrors.invalidMisbehaviour(error.message),
    () => {
      const evidence = [readUpdate(header1), readUpdate(header2)] as const;
      const [first, second] = evidence;
      if (first.header.chainId !== second.header.chainId) {
        throw clientErrors.invalidHeader("headers must have identical chainIDs");
      }
      if (compareHeights(first.height, second.height) < 0) {
        throw clientErrors.invalidHeader("Header1 height is less than Header2 height");
      }
      for (const { header, commit, validators } of evidence) verifyCommit(header.chainId, commit, validators);
      return evidence;
    },
  );
}

/** Unlike an update, evidence may come from any time; it only has to convince the trusted validators' client. */
export function verifyEvidenceHeader(
  client: ClientState,
  trusted: ConsensusState,
  update: Update,
  nowNs: bigint,
): void {
  const validators = trustedValidatorsOf(update, trusted);
  if (expiryOf(client, trusted) <= nowNs) {
    throw tendermintErrors.trustingPeriodExpired("the trusted consensus state is too old");
  }
  mapError(
    (error) =>
      clientErrors.invalidMisbehaviour(
        `validator set in header has too much change from trusted validator set: ${error.message}`,
      ),
    () => verifyCommitTrusting(client.chainId, update.commit, validators, client.trustLevel),
  );
}

export function provesMisbehaviour([first, second]: Evidence): boolean {
  return compareHeights(first.height, second.height) === 0
    ? !equalBytes(first.commit.blockId.hash, second.commit.blockId.hash)
    : fromTimestamp(first.header.time) <= fromTimestamp(second.header.time);
}

/** Whether a valid header differs from the one known at its height, or breaks the order of time. */
export function contradictsHistory(client: ClientStore, update: Update): boolean {
  const { timestamp, root, nextValidatorsHash } = consensusStateOf(update);
  const time = fromTimestamp(timestamp);
  const known = client.consensusState(update.height);
  if (known) {
    return (
      fromTimestamp(known.timestamp) !== time ||
      !equalBytes(known.root.hash, root.hash) ||
      !equalBytes(known.nextValidatorsHash, nextValidatorsHash)
    );
  }
  const { before, after } = client.neighbours(update.height);
  return (
    (!!before && fromTimestamp(before.timestamp) >= time) ||
    (!!after && fromTimestamp(after.timestamp) <= time)
  );
}
