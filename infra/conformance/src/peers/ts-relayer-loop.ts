/**
 * The calls that `ibc-relayer start --poll 1` makes, on the unmodified library. Its command is not used,
 * because that offers no way to shorten CosmJS's three-second wait for each transaction.
 */
import { readFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { Link, type RelayedHeights } from "@confio/relayer/build/lib/link.js";
import { connect } from "../chain.ts";
import type { PeerOptions } from "./peer.ts";

const POLL_MS = 1_000;
const TIMEOUT_MARGIN = { blocks: 2, seconds: 6 };
const MAX_CLIENT_AGE_SECONDS = 86_400;

const { source, secret, mnemonic, blockTimeMs }: PeerOptions = JSON.parse(
  await readFile(process.argv[2] ?? "", "utf8"),
);
const link = await Link.createWithExistingConnections(
  await connect(source, mnemonic, blockTimeMs),
  await connect(secret, mnemonic, blockTimeMs),
  source.connection,
  secret.connection,
);
process.stdin.on("end", () => process.exit()).resume();
console.log("relaying");

let cursors: RelayedHeights = {};
for (;;) {
  try {
    cursors = await link.checkAndRelayPacketsAndAcks(cursors, TIMEOUT_MARGIN.blocks, TIMEOUT_MARGIN.seconds);
    await link.updateClientIfStale("A", MAX_CLIENT_AGE_SECONDS);
    await link.updateClientIfStale("B", MAX_CLIENT_AGE_SECONDS);
  } catch (error) {
    console.error(String(error));
  }
  await sleep(POLL_MS);
}
