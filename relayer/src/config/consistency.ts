import { hostOf } from "./endpoints.ts";
import { type ChainConfig, type Config, parseCoin } from "./schema.ts";

/** Faults that lie between fields, each as `field: reason`. */
export function* inconsistencies(config: Config): Generator<string> {
  if (config.queue.redis_url && config.queue.redis_url_env) {
    yield "queue.redis_url: give this or redis_url_env, not both";
  }
  for (const [index, chain] of config.chains.entries()) {
    if (config.chains.findIndex(({ id }) => id === chain.id) < index) {
      yield `chains[${index}].id: "${chain.id}" is listed twice`;
    }
    for (const problem of chainProblems(chain)) yield `chains[${index}].${problem}`;
  }
  yield* pathProblems(config);
  if (config.sponsor.enabled) for (const problem of sponsorProblems(config)) yield `sponsor.${problem}`;
}

function* chainProblems(chain: ChainConfig): Generator<string> {
  if (!chain.mnemonic_file === !chain.mnemonic_env) {
    yield "mnemonic_file: give either this or mnemonic_env";
  }
  const price = parseCoin(chain.gas_price);
  const cap = parseCoin(chain.max_gas_price ?? chain.gas_price);
  if (cap.denom !== price.denom || cap.amount < price.amount) {
    yield `max_gas_price: expected at least ${chain.gas_price}, in the same denom`;
  }
  if (chain.daily_fee_limit && parseCoin(chain.daily_fee_limit).denom !== price.denom) {
    yield `daily_fee_limit: expected an amount of ${price.denom}`;
  }
  if (chain.fee_granter && !chain.fee_granter.startsWith(`${chain.prefix}1`)) {
    yield `fee_granter: expected an address starting with ${chain.prefix}1`;
  }
  const hosts = chain.rpc.map(hostOf);
  if (Object.keys(chain.rpc_headers ?? {}).some((host) => !hosts.includes(host))) {
    yield `rpc_headers: expected only hosts that are in rpc (${hosts.join(", ")})`;
  }
  if (chain.max_hook_gas < chain.hook_gas)
    yield `max_hook_gas: expected at least ${chain.hook_gas} (hook_gas)`;
}

function* pathProblems({ chains, paths }: Config): Generator<string> {
  const seen = new Set<string>();
  for (const [index, path] of paths.entries()) {
    for (const side of ["a", "b"] as const) {
      const { chain, port, channel } = path[side];
      const field = `paths[${index}].${side}`;
      if (!chains.some(({ id }) => id === chain)) yield `${field}.chain: "${chain}" is not among the chains`;
      const end = `${port}/${channel} on ${chain}`;
      if (seen.has(end)) yield `${field}.channel: ${end} is listed twice`;
      seen.add(end);
    }
  }
}

function* sponsorProblems({ chains, sponsor }: Config): Generator<string> {
  for (const field of ["chain", "gateway", "code_hash", "daily_budget"] as const) {
    if (!sponsor[field]) yield `${field}: is required when the sponsor is enabled`;
  }
  const chain = chains.find(({ id }) => id === sponsor.chain);
  if (chain?.kind !== "secret") {
    if (sponsor.chain) yield `chain: "${sponsor.chain}" is not among the chains of kind "secret"`;
    return;
  }
  const { denom } = parseCoin(chain.gas_price);
  if (sponsor.daily_budget && parseCoin(sponsor.daily_budget).denom !== denom) {
    yield `daily_budget: expected an amount of ${denom}`;
  }
  if (sponsor.gateway && !sponsor.gateway.startsWith(`${chain.prefix}1`)) {
    yield `gateway: expected an address starting with ${chain.prefix}1`;
  }
  if (sponsor.gas_limit > chain.max_gas) yield `gas_limit: expected at most ${chain.max_gas} (max_gas)`;
}
