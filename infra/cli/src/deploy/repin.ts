import { connect } from "@sealgate/sdk";
import { transactionKeyOf } from "../doctor/node.ts";
import { CliError } from "../errors.ts";
import { loadNetwork, type NetworkOptions } from "../network-file.ts";
import { printNote, printResult, table } from "../output.ts";
import { amendNetworkFile } from "./amend.ts";
import { confirm } from "./confirm.ts";

export interface RepinOptions extends NetworkOptions {
  readonly expect?: string;
  readonly yes?: boolean;
}

const UNCHANGED = "The network file is unchanged.";

/** Whoever holds the pinned key can read private queries, so a node's word alone never replaces it. */
export async function repin(options: RepinOptions): Promise<void> {
  const network = await loadNetwork(options);
  const { secret } = network;
  const newKey = await transactionKeyOf(secret);
  if (options.expect !== undefined && options.expect !== newKey) {
    throw new CliError(`The nodes name the key ${newKey}, not ${options.expect}.`, { advice: UNCHANGED });
  }
  const result = { oldKey: secret.ioKey ?? null, newKey, changed: newKey !== secret.ioKey };
  if (!result.changed) return printResult(options, result, `The pinned key, ${newKey}, is current.`);

  // The gateway must answer under the new key, and still with its own pinned one.
  await connect({ ...network, secret: { ...secret, ioKey: newKey } }).encryptionKey();
  const rows = [
    ["Old key", secret.ioKey ?? "none"],
    ["New key", newKey],
  ];
  printNote(table(rows).join("\n"));
  if (!options.yes && options.expect === undefined) {
    await confirm(
      "Whoever holds the new key can read your private queries. Check it with another source.",
      UNCHANGED,
    );
  }
  await amendNetworkFile(options.network, "secret", { ioKey: newKey });
  printResult(options, result, `${options.network} pins the new key. Publish it again.`);
}
