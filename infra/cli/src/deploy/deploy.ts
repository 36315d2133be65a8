import { type Network, parseNetwork } from "@sealgate/sdk";
import { deployGateway } from "@sealgate/sdk/deploy";
import { loadArtifact } from "../artifact.ts";
import { checkChains } from "../doctor/chains.ts";
import { CliError } from "../errors.ts";
import { readTextIfPresent, writeJson } from "../files.ts";
import { type KeyOptions, loadWallet } from "../keys.ts";
import { type OutputOptions, printResult, table } from "../output.ts";
import { interruption } from "../signals.ts";
import { type ChainOptions, loadChains } from "./chains.ts";
import { confirmSpending } from "./confirm.ts";
import { fileJournal, printStep } from "./journal.ts";

export interface DeployOptions extends ChainOptions, KeyOptions, OutputOptions {
  readonly out: string;
  readonly wasm?: string;
  readonly label?: string;
  readonly admin?: string;
  readonly migrationAdmin?: string;
  readonly passkeyDomain?: string[];
  readonly relayerUrl?: string;
  readonly ccl: boolean;
  readonly yes?: boolean;
}

const BLANK_KEY = Buffer.alloc(33).toString("base64");

export async function deploy(options: DeployOptions): Promise<void> {
  const { out, relayerUrl } = options;
  if ((await readTextIfPresent(out, "the network file")) !== undefined) {
    throw new CliError(`${out} exists, and may be the only record of a deployment.`, {
      advice: "Name another file with --out.",
    });
  }
  if (relayerUrl !== undefined && !(/^https?:\/\//.test(relayerUrl) && URL.canParse(relayerUrl))) {
    throw new CliError("--relayer-url is not an http(s) URL.");
  }
  const { source, secret, tokens, witnesses } = await loadChains(options);
  const { wasm, codeHash } = await loadArtifact(options.wasm);
  const wallet = await loadWallet(options, secret.prefix);
  const relayer = relayerUrl === undefined ? undefined : { url: relayerUrl };
  const describe = (gateway: Network["gateway"], ioKey = secret.ioKey): Network =>
    parseNetwork({ version: 1, source, secret: { ...secret, ioKey }, gateway, relayer, tokens, witnesses });
  // A file that could not be written at the end must be refused now, while nothing is paid.
  describe({ address: wallet.address, codeHash, encryptionKey: BLANK_KEY, keyId: 1 });
  await confirmSpending(secret.chainId, wallet.address, options.yes);

  // The contract keeps its channel and prefix for good, so a mix-up must show before anything is paid.
  const failures = (await checkChains({ source, secret })).filter(({ status }) => status === "failed");
  if (failures.length > 0) {
    const details = failures.map(({ name, detail }) => `${name}: ${detail}`).join("\n");
    throw new CliError("The chains are not as described, so nothing was sent.", { details });
  }

  const journal = fileJournal(`${out}.journal`);
  const { gateway, codeId, ioKey } = await deployGateway({
    secret,
    withdrawPrefix: source.prefix,
    wallet,
    wasm,
    expectedCodeHash: codeHash,
    label: options.label,
    admin: options.admin,
    migrationAdmin: options.migrationAdmin,
    acceptCcl: options.ccl,
    passkeyRelyingParties: options.passkeyDomain,
    journal,
    onProgress: printStep,
    signal: interruption(),
  });
  await writeJson(out, describe(gateway, ioKey));
  await journal.remove();
  const rows = [
    ["Gateway", gateway.address],
    ["Code", `${codeId}, hash ${gateway.codeHash}`],
    ["Network file", out],
  ];
  printResult(options, { ...gateway, codeId, networkFile: out }, table(rows));
}
