import { validateMnemonic } from "@scure/bip39";
import { wordlist } from "@scure/bip39/wordlists/english.js";
import { ConfigError } from "../errors.ts";
import type { RunOptions } from "../log.ts";
import type { ChainConfig } from "./schema.ts";
import { readTextFile } from "./text-file.ts";

const WORD_COUNTS = [12, 15, 18, 21, 24];

/** A chain's mnemonics. Errors say where the fault is and never quote a word. */
export async function readMnemonics(
  chain: ChainConfig,
  env: RunOptions["env"] = process.env,
): Promise<string[]> {
  if (chain.mnemonic_file) {
    const lines = (await readTextFile(chain.mnemonic_file)).split("\n");
    return parseMnemonics(lines, chain.mnemonic_file, "line");
  }
  const value = env[chain.mnemonic_env ?? ""];
  if (!value) throw new ConfigError(`${chain.mnemonic_env} is not set (mnemonic_env of ${chain.id})`);
  return parseMnemonics(value.split(/[,;\n]/), `$${chain.mnemonic_env}`, "entry");
}

function parseMnemonics(entries: readonly string[], source: string, unit: string): string[] {
  const phrases = entries.map(wordsOf);
  // One mnemonic that was wrapped, or written down a word to a line.
  const joined = phrases.flat().join(" ");
  const isWhole = (words: string[]): boolean => validateMnemonic(words.join(" "), wordlist);
  if (!phrases.filter((words) => words.length > 0).every(isWhole) && validateMnemonic(joined, wordlist)) {
    return [joined];
  }
  const mnemonics = phrases.flatMap((words, index) => {
    if (words.length === 0) return [];
    if (!isWhole(words)) throw new ConfigError(`${source}, ${unit} ${index + 1}: ${faultOf(words)}`);
    return [words.join(" ")];
  });
  if (mnemonics.length === 0) throw new ConfigError(`${source} holds no mnemonic`);
  return [...new Set(mnemonics)];
}

/** Drops comments, quotes, commas and the numbers that wallets show beside the words. */
function wordsOf(line: string): string[] {
  return (
    line
      .replace(/#.*/, "")
      .normalize("NFKC")
      .toLowerCase()
      .match(/\p{L}+/gu) ?? []
  );
}

function faultOf(words: readonly string[]): string {
  if (!WORD_COUNTS.includes(words.length))
    return `expected 12, 15, 18, 21 or 24 words, found ${words.length}`;
  const unknown = words.findIndex((word) => !wordlist.includes(word));
  if (unknown >= 0) return `word ${unknown + 1} is not in the English BIP-39 list`;
  return "the checksum fails: a word is wrong or out of order";
}
