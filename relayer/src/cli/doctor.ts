import { existsSync } from "node:fs";
import { access, constants, stat } from "node:fs/promises";
import { dirname } from "node:path";
import type { Chain } from "../chain/chain.ts";
import { type Endpoint, NodeError } from "../chain/endpoint.ts";
import { type Network, withNetwork } from "../chain/network.ts";
import { loadConfig } from "../config/load.ts";
import { messageOf } from "../errors.ts";
import { findDaemon } from "../http/control.ts";
import { judge } from "../ibc/misbehaviour.ts";
import { Prover } from "../ibc/prover.ts";
import { clientOf, type Direction, directionsOf } from "../link/direction.ts";
import { isEmbedded, openRedis } from "../queue/open.ts";
import { SecretCalls } from "../sponsor/secret-call.ts";
import type { Account } from "../tx/account.ts";
import { allowanceLeft } from "../tx/fee-grant.ts";
import { loadKeys } from "../tx/key.ts";
import { Sender } from "../tx/sender.ts";
import type { Flags } from "./flags.ts";
import { print, quietly } from "./output.ts";

/** A key with less than this many full transactions' fees is running low. */
const LOW_BALANCE_TXS = 10;
/** About what one packet and its client update take on mainnet. A key that cannot pay for this is useless. */
const LEAST_TX_GAS = 1_000_000;

interface Finding {
  readonly level: "ok" | "warn" | "fail";
  readonly subject: string;
  readonly detail: string;
}
type Verdict = readonly [Finding["level"], string];

export async function doctor(flags: Flags): Promise<void> {
  const config = await loadConfig(flags.config);
  const findings = await withNetwork(config, quietly(flags), async (network) => {
    const directions = config.paths.flatMap((path) => directionsOf(path, network.chain));
    const groups = await Promise.all([
      ...config.chains.map(({ id }) => checkChain(network.chain(id))),
      ...directions.map((direction) => check(direction.to.name, () => checkChannel(direction))),
      check("queue", () => checkQueue(network)),
      config.sponsor.enabled ? check("sponsor", () => checkSponsor(network)) : [],
    ]);
    return groups.flat();
  });
  print(
    flags,
    findings,
    findings.map(({ level, subject, detail }) => `${level.padEnd(4)}  ${subject}: ${detail}`),
  );
  if (findings.some(({ level }) => level === "fail")) process.exitCode = 1;
}

async function check(subject: string, examine: () => Promise<Verdict>): Promise<Finding> {
  const [level, detail] = await examine().catch((error: unknown): Verdict => ["fail", messageOf(error)]);
  return { level, subject, detail };
}

async function checkChain(chain: Chain): Promise<Finding[]> {
  const { id, config, rpc } = chain;
  const findings = await Promise.all(
    rpc.endpoints.map((endpoint) => check(`${id} endpoint`, () => checkEndpoint(chain, endpoint))),
  );
  let sender: Sender | undefined;
  findings.push(
    await check(`${id} keys`, async () => {
      sender = new Sender(chain, await loadKeys(config, process.env));
      const exposed =
        config.mnemonic_file &&
        process.platform !== "win32" &&
        (await stat(config.mnemonic_file)).mode & 0o077;
      return exposed
        ? ["warn", `other users can read ${config.mnemonic_file}`]
        : ["ok", `${sender.accounts.length} loaded`];
    }),
  );
  return sender && rpc.ranked().length > 0 ? [...findings, ...(await checkFunds(sender))] : findings;
}

async function checkEndpoint({ rpc, heads }: Chain, endpoint: Endpoint): Promise<Verdict> {
  const status = await rpc.probe(endpoint, heads.latest.height);
  if (!status || endpoint.problem) return [status ? "warn" : "fail", endpoint.problem ?? "no answer"];
  const { version, other } = status.node_info;
  const summary = `${endpoint.name} is at block ${status.sync_info.latest_block_height} (CometBFT ${version})`;
  if (/^v?0\.3[0-6]\./.test(version)) return ["fail", `${summary}; 0.37 or later is needed`];
  const height = String(Math.max(1, status.sync_info.latest_block_height - 1));
  const results = await endpoint.call("block_results", { height }).catch((error: unknown) => error);
  if (other?.tx_index === "off" && results instanceof NodeError && /not persisting/.test(results.message)) {
    return ["fail", `${summary}, with no index and no block results: it cannot show any packet`];
  }
  return other?.tx_index === "off"
    ? ["warn", `${summary}, with no index: old packets are found slowly`]
    : ["ok", summary];
}

async function checkFunds(sender: Sender): Promise<Finding[]> {
  const { chain, price, accounts } = sender;
  const fees = await check(`${chain.id} fees`, async () => {
    await sender.prepare();
    return [
      "ok",
      `${Number((await price.current()).toPrecision(6))}${price.denom} for gas, up to ${sender.maxGas} gas a transaction`,
    ];
  });
  const balances = accounts.map((account) => check(account.key.address, () => checkAccount(sender, account)));
  return [fees, ...(await Promise.all(balances))];
}

async function checkAccount({ chain, price, maxGas }: Sender, account: Account): Promise<Verdict> {
  const { denom } = price;
  const granter = chain.config.fee_granter;
  const granted = granter ? await allowanceLeft(chain, granter, account.key.address, denom) : Infinity;
  const funds = Math.min(granted, await account.balance());
  const source = granter ? ` from ${granter}` : "";
  const gasPrice = await price.current().catch(() => price.least);
  const least = Math.ceil(Math.min(LEAST_TX_GAS, maxGas) * gasPrice);
  if (funds === 0 && least > 0) return ["fail", `has no ${denom}${source} for fees`];
  if (funds < least)
    return ["fail", `has only ${funds}${denom}${source}; one transaction can take ${least}${denom}`];
  // This throws for an account that cannot sign as the relayer does.
  await account.inTurn(async () => undefined);
  const low = funds < LOW_BALANCE_TXS * maxGas * gasPrice;
  return [low ? "warn" : "ok", `has ${low ? "only " : ""}${funds}${denom}${source}`];
}

async function checkChannel(direction: Direction): Promise<Verdict> {
  const client = await clientOf(direction);
  if (client.problem) return ["fail", client.problem];
  if (direction.to.closedBy) return ["fail", "is closed; packets sent to it can only be refunded"];
  const prover = new Prover(direction.from.chain);
  await prover.chain.connected();
  // The next update needs these, and a pruned node has lost them.
  await prover.trustedValidators(Math.min(client.height, prover.chain.heads.latest.height));
  const verdict = await judge({ client, prover }, { height: client.height }).catch(() => undefined);
  if (typeof verdict === "object") {
    return ["fail", `${client.name} holds a block ${client.height} that our endpoints contradict`];
  }
  const lead = prover.chain.heads.latest.time - client.host.heads.latest.time;
  if (lead >= client.drift) {
    return [
      "warn",
      `${client.trackedId} is ${lead / 1_000_000_000n} s ahead, beyond the drift of ${client.name}: packets will wait`,
    ];
  }
  const hours = (client.secondsLeft / 3600).toFixed(1);
  return [
    client.isDue ? "warn" : "ok",
    `is open; client ${client.id} expires in ${hours} h unless it is updated`,
  ];
}

async function checkQueue({ config, log }: Network): Promise<Verdict> {
  if (isEmbedded(config)) {
    const running = await findDaemon(config.queue.dir);
    let nearest = config.queue.dir;
    while (!existsSync(nearest)) nearest = dirname(nearest);
    if (!running) await access(nearest, constants.W_OK);
    return ["ok", `embedded in ${config.queue.dir}${running ? ", in use by a running relayer" : ""}`];
  }
  const store = await openRedis(config, log);
  await store.tryWriting().finally(() => store.close());
  return store.warnings.length > 0 ? ["warn", store.warnings.join("; ")] : ["ok", "Redis takes writes"];
}

async function checkSponsor({ config, chain }: Network): Promise<Verdict> {
  const { chain: id = "", gateway = "", code_hash = "" } = config.sponsor;
  await chain(id).connected();
  const actual = await new SecretCalls(chain(id), gateway, code_hash).deployedCodeHash();
  return actual === code_hash
    ? ["ok", `${gateway} has the configured code hash`]
    : ["fail", `code_hash: the gateway has ${actual}`];
}
