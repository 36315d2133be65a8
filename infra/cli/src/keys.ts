import { type KeyWallet, mnemonicWallet } from "@sealgate/sdk";
import type { Command } from "commander";
import { wholeNumber } from "./arguments.ts";
import { CliError } from "./errors.ts";
import { readText } from "./files.ts";

export interface KeyOptions {
  readonly mnemonicFile?: string;
  readonly coinType?: number;
}

/** No option takes the mnemonic itself: arguments show in process lists and shell history. */
export function withKey(command: Command): Command {
  return command
    .option("--mnemonic-file <file>", "a file that holds your mnemonic (default: $SEALGATE_MNEMONIC)")
    .option(
      "--coin-type <number>",
      "of the key's path (default: 118, and 529 to pay on Secret)",
      wholeNumber(0, 2 ** 31 - 1),
    );
}

export async function loadWallet({ mnemonicFile, coinType }: KeyOptions, prefix: string): Promise<KeyWallet> {
  const text = mnemonicFile
    ? await readText(mnemonicFile, "the mnemonic file")
    : process.env.SEALGATE_MNEMONIC;
  const words = text?.toLowerCase().match(/\p{L}+/gu);
  if (!words) {
    throw new CliError("No key was given.", {
      advice: "Set SEALGATE_MNEMONIC, or name a file with --mnemonic-file.",
    });
  }
  return mnemonicWallet(words.join(" "), { prefix, coinType });
}
