import { bech32 } from "@scure/base";
import * as z from "zod/mini";
import { base64Bytes, hash256, matching, parseInput } from "./parse.ts";

export interface ChainInfo {
  readonly chainId: string;
  readonly rpc: string;
  readonly rest: string;
  readonly prefix: string;
  readonly denom: string;
  /** Such as `0.03uosmo`. */
  readonly gasPrice: string;
  /** This chain's end of the transfer channel. */
  readonly channel: string;
}

export interface SecretInfo extends ChainInfo {
  /** Pins the key that queries and transactions are encrypted to. Without it, the node is trusted for it. */
  readonly ioKey?: string;
}

export interface Token {
  readonly symbol: string;
  /** As on the source chain: `uosmo`, a trace such as `transfer/channel-0/uatom`, or its `ibc/…` hash. */
  readonly denom: string;
  readonly decimals: number;
}

export interface ContractInfo {
  readonly address: string;
  readonly codeHash: string;
}

/** The one description of a deployment: the contents of `network.json`. */
export interface Network {
  readonly version: 1;
  readonly source: ChainInfo;
  readonly secret: SecretInfo;
  readonly gateway: ContractInfo & { readonly encryptionKey: string; readonly keyId: number };
  readonly relayer?: { readonly url: string };
  /** `url` serves the lists of voters, and may be a static host. `address` is the account that acts as a teller. */
  readonly clerk?: { readonly url: string; readonly address?: string };
  /** REST endpoints of other operators' nodes of Secret. A teller signs only a tally that they all show. */
  readonly witnesses?: readonly string[];
  readonly simulator?: boolean;
  readonly faucet?: { readonly url: string };
  readonly tokens?: readonly Token[];
  readonly accounts?: readonly { readonly name: string; readonly mnemonic: string }[];
}

export const DENOM = /[a-zA-Z][a-zA-Z0-9/:._-]{2,127}/;
export const GAS_PRICE = new RegExp(`^(\\d+(?:\\.\\d{1,18})?)(${DENOM.source})$`);

const isHttp = (text: string): boolean => /^https?:\/\//i.test(text) && URL.canParse(text);
const url = z.string().check(z.refine(isHttp, "expected an http or https URL"));
const urlOrEmpty = z
  .string()
  .check(z.refine((text) => !text || isHttp(text), "expected an http or https URL"));
const denom = matching(new RegExp(`^${DENOM.source}$`), "a denom such as uosmo");
const address = z.string().check(
  z.refine((text) => Boolean(bech32.decodeUnsafe(text)), "expected a bech32 address with a valid checksum"),
  z.toLowerCase(),
);
const chain = {
  chainId: matching(/^[\w.-]{1,50}$/, "a chain id such as osmosis-1"),
  rpc: url,
  rest: url,
  prefix: matching(/^[a-z][a-z0-9_]*$/, "a bech32 prefix such as osmo"),
  denom,
  gasPrice: matching(GAS_PRICE, "a price such as 0.03uosmo"),
  channel: matching(/^channel-\d+$/, "a channel id such as channel-1"),
};

const schema = z.looseObject({
  version: z._default(z.literal(1), 1),
  source: z.looseObject(chain),
  secret: z.looseObject({ ...chain, ioKey: z.optional(base64Bytes(32)) }),
  gateway: z.looseObject({
    address,
    codeHash: hash256.check(z.toLowerCase()),
    encryptionKey: base64Bytes(33),
    keyId: z._default(z.int().check(z.gte(1, "expected 1 or more")), 1),
  }),
  relayer: z.optional(z.looseObject({ url: urlOrEmpty })),
  clerk: z.optional(z.looseObject({ url: urlOrEmpty, address: z.optional(address) })),
  witnesses: z.optional(z.array(url)),
  simulator: z.optional(z.boolean()),
  faucet: z.optional(z.looseObject({ url })),
  tokens: z.optional(
    z.array(
      z.looseObject({
        symbol: matching(/^[a-zA-Z][\w.-]*$/, "a symbol such as OSMO"),
        denom,
        decimals: z.int().check(z.refine((count) => count >= 0 && count <= 30, "expected 0 to 30")),
      }),
    ),
  ),
  accounts: z.optional(z.array(z.looseObject({ name: z.string(), mnemonic: z.string() }))),
});

/** Checks a network file, given as JSON text or already parsed. Unknown fields are kept. */
export function parseNetwork(json: unknown): Network {
  return parseInput(schema, json, "The network file");
}
