import { createInterface } from "node:readline/promises";
import mainnet from "../../presets/mainnet.json" with { type: "json" };
import { CliError } from "../errors.ts";

/** On mainnet, goes on only after a typed yes or `--yes`. */
export async function confirmSpending(
  chainId: string,
  payer: string,
  yes: boolean | undefined,
): Promise<void> {
  if (yes || chainId !== mainnet.secret.chainId) return;
  await confirm(`This spends real SCRT of ${payer} on ${chainId}.`, "Nothing was sent.");
}

/** `otherwise` says what it means not to go on. */
export async function confirm(warning: string, otherwise: string): Promise<void> {
  if (!process.stdin.isTTY) throw new CliError(warning, { advice: `${otherwise} Pass --yes to go on.` });
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question(`${warning} Type yes to go on: `).finally(() => terminal.close());
  if (answer.trim().toLowerCase() !== "yes") throw new CliError(otherwise);
}
