import { homedir } from "node:os";
import { dirname, resolve } from "node:path";
import { parse, TomlError } from "smol-toml";
import type { z } from "zod";
import { ConfigError } from "../errors.ts";
import { inconsistencies } from "./consistency.ts";
import { type Config, configSchema } from "./schema.ts";
import { readTextFile } from "./text-file.ts";

/** Reads and checks a configuration file. File names in it are relative to its folder. */
export async function loadConfig(file: string): Promise<Config> {
  const text = await readTextFile(file);
  try {
    return parseConfig(text, { baseDir: dirname(resolve(file)) });
  } catch (error) {
    throw error instanceof ConfigError ? new ConfigError(`${file}: ${error.message}`) : error;
  }
}

/** Checks TOML text, and throws a `ConfigError` that names every faulty field. */
export function parseConfig(text: string, { baseDir = "." }: { baseDir?: string } = {}): Config {
  const parsed = configSchema.safeParse(parseToml(text), {
    error: (issue) => (issue.input === undefined ? "is required" : undefined),
  });
  const problems = parsed.success ? [...inconsistencies(parsed.data)] : parsed.error.issues.flatMap(describe);
  if (!parsed.success || problems.length > 0) throw new ConfigError(problems.join("\n"));

  const config = parsed.data;
  const locate = (name: string): string => resolve(baseDir, name.replace(/^~(?=[/\\])/, homedir));
  config.queue.dir = locate(config.queue.dir);
  for (const chain of config.chains) chain.mnemonic_file &&= locate(chain.mnemonic_file);
  return config;
}

function parseToml(text: string): unknown {
  try {
    return parse(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    // The rest of the parser's message quotes the file, which may hold a password.
    throw new ConfigError(`line ${error.line}, column ${error.column}: ${error.message.split("\n")[0]}`);
  }
}

function describe(issue: z.core.$ZodIssue): string[] {
  if (issue.code !== "unrecognized_keys") {
    return [`${fieldName(issue.path)}: ${issue.message.replace(/^Invalid \w+: /, "")}`];
  }
  return issue.keys.map((key) => {
    const hint = /mnemonic/.test(key) ? "; mnemonics go in mnemonic_file or mnemonic_env" : "";
    return `${fieldName([...issue.path, key])}: there is no such setting${hint}`;
  });
}

function fieldName(path: readonly PropertyKey[]): string {
  return path
    .map((part) => (typeof part === "number" ? `[${part}]` : `.${String(part)}`))
    .join("")
    .slice(1);
}
