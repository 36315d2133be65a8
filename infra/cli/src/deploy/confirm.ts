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
  const warning = `This spends real SCRT of ${payer} on ${chainId}.`;
  if (!process.stdin.isTTY) throw new CliError(warning, { advice: "Nothing was sent. Pass --yes to go on." });
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question(`${warning} Type yes to go on: `).finally(() => terminal.close());
  if (answer.trim().toLowerCase() !== "yes") throw new CliError("Nothing was sent.");
}
