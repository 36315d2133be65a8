import { type Network, parseNetwork } from "@sealgate/sdk";
import { z } from "zod";
import mainnet from "../../presets/mainnet.json" with { type: "json" };
import testnet from "../../presets/testnet.json" with { type: "json" };
import { CliError } from "../errors.ts";
import { readText } from "../files.ts";

// The presets name no endpoints: which node to trust is the deployer's choice.
const PRESETS = new Map<string, unknown>([
  ["mainnet", mainnet],
  ["testnet", testnet],
]);

export interface ChainOptions {
  readonly chains: string;
  readonly sourceRpc?: string;
  readonly sourceRest?: string;
  readonly sourceChannel?: string;
  readonly secretRpc?: string;
  readonly secretRest?: string;
  readonly secretChannel?: string;
}

export type Chains = Pick<Network, "source" | "secret"> & {
  /** As given: `parseNetwork` checks them. */
  readonly tokens: unknown;
  readonly witnesses: unknown;
};

/** The two chains of a preset or file, with the command line's endpoints and channels laid over them. */
export async function loadChains(options: ChainOptions): Promise<Chains> {
  const given = z
    .object({
      source: z.looseObject({}),
      secret: z.looseObject({}),
      tokens: z.unknown().optional(),
      witnesses: z.unknown().optional(),
    })
    .safeParse(await readChains(options.chains));
  if (!given.success) throw new CliError(`${options.chains} needs the objects "source" and "secret".`);
  const { source, secret, tokens, witnesses } = given.data;
  const parsed = z.object({ source: chainSchema("source"), secret: chainSchema("secret") }).safeParse({
    source: {
      ...source,
      rpc: options.sourceRpc ?? source.rpc,
      rest: options.sourceRest ?? source.rest,
      channel: options.sourceChannel ?? source.channel,
    },
    secret: {
      ...secret,
      rpc: options.secretRpc ?? secret.rpc,
      rest: options.secretRest ?? secret.rest,
      channel: options.secretChannel ?? secret.channel,
    },
  });
  if (parsed.success) return { ...parsed.data, tokens, witnesses };
  const details = parsed.error.issues.map(({ path, message }) => `${path.join(".")}: ${message}`).join("\n");
  throw new CliError("The description of the chains is not complete.", { details });
}

async function readChains(presetOrFile: string): Promise<unknown> {
  const preset = PRESETS.get(presetOrFile);
  if (preset) return preset;
  const text = await readText(presetOrFile, "the chains file");
  try {
    return JSON.parse(text);
  } catch {
    // A chains file is part of a network file. This parser names the line, and quotes no text that may be a key.
    return parseNetwork(text);
  }
}

function chainSchema(side: "source" | "secret"): z.ZodType<Chains["secret"]> {
  const name = z.string().trim().min(1);
  const url = (flag: string): z.ZodType<string> =>
    z
      .url({ protocol: /^https?$/, error: `expected an http(s) URL; give it with --${side}-${flag}` })
      .transform((text) => text.replace(/\/+$/, ""));
  return z.object({
    chainId: name,
    rpc: url("rpc"),
    rest: url("rest"),
    prefix: name,
    denom: name,
    gasPrice: name.regex(/^\d+(\.\d+)?[a-z]/i, "expected a price such as 0.1uscrt"),
    channel: z.string().regex(/^channel-\d+$/, `expected channel-N; give it with --${side}-channel`),
    ioKey: z.base64().optional(),
  });
}
