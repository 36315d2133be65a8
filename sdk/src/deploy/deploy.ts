import type { OfflineSigner } from "@cosmjs/proto-signing";
import { randomBytes } from "@noble/hashes/utils.js";
import { base64 } from "@scure/base";
import * as z from "zod/mini";
import { accountOf, toBech32 } from "../address.ts";
import { sha256Hex } from "../bytes.ts";
import { NODE_TEXTS } from "../chain/node-texts.ts";
import { restFind } from "../chain/rest.ts";
import { InvalidInputError } from "../errors.ts";
import type * as Wire from "../generated/gateway.ts";
import { checkText } from "../limits.ts";
import type { Network, SecretInfo } from "../network.ts";
import { inspectGateway } from "./inspect.ts";
import { type Operator, once, operatorFor, type RunOptions } from "./operator.ts";
import { type CodeOptions, checkedCode, upload } from "./upload.ts";

export interface DeployOptions extends CodeOptions, RunOptions {
  /** Withdrawals take its `channel`. */
  readonly secret: SecretInfo;
  /** The source chain's bech32 prefix. */
  readonly withdrawPrefix: string;
  readonly wallet: OfflineSigner;
  /**
   * Unique on the chain. The default comes from the deployer, code and settings,
   * so that running again finds the same gateway: name a label to get a second one.
   */
  readonly label?: string;
  /** May rotate the key and switch CCL. It can read nothing. Default: the deployer. */
  readonly admin?: string;
  /** May replace the code, and so read every secret. Default: nobody. */
  readonly migrationAdmin?: string;
  readonly acceptCcl?: boolean;
  /** The domains whose passkeys are accepted. Default: any. */
  readonly passkeyRelyingParties?: readonly string[];
}

export interface Deployment {
  /** The `gateway` entry of `network.json`. */
  readonly gateway: Network["gateway"];
  readonly codeId: number;
  /** For `secret.ioKey`. */
  readonly ioKey: string;
}

const INSTANTIATE_GAS = 500_000;
const MAX_LABEL_BYTES = 128;

/** Uploads and instantiates. Run it again after any interruption: no step is paid for twice. */
export async function deployGateway(options: DeployOptions): Promise<Deployment> {
  const { secret } = options;
  if (options.label !== undefined) checkLabel(options.label);
  const code = await checkedCode(options);
  const { codeHash } = code;
  const migrationAdmin = options.migrationAdmin && secretAddress(secret, options.migrationAdmin);
  const settings = {
    admin: options.admin && secretAddress(secret, options.admin),
    channel: secret.channel,
    withdraw_prefix: options.withdrawPrefix,
    accept_ccl: options.acceptCcl,
    passkey_relying_parties: options.passkeyRelyingParties && [...options.passkeyRelyingParties],
  };
  const operator = await operatorFor(secret, options.wallet, options);
  const { compute, address: sender } = operator;
  const label =
    options.label ??
    `sealgate-${sha256Hex(JSON.stringify([sender, codeHash, settings, migrationAdmin])).slice(0, 16)}`;
  const find = (): Promise<string | undefined> => findOwn(operator, { label, codeHash, migrationAdmin });
  // A label that is taken should be heard of before the upload is paid for.
  await find();

  const codeId = await upload(operator, code);
  const address = await once(operator, {
    name: "instantiate",
    subject: label,
    find,
    async call() {
      const init: Wire.InstantiateMsg = { ...settings, entropy: freshEntropy() };
      const fields = {
        sender,
        label,
        admin: migrationAdmin,
        code_id: codeId,
        code_hash: codeHash,
        init_msg: {},
      };
      const input = await compute.encrypt(codeHash, init);
      return {
        message: ({ MsgInstantiateContract }) => new MsgInstantiateContract(fields),
        input,
        gasLimit: INSTANTIATE_GAS,
      };
    },
  });

  const config = await compute.query<Wire.Config>({ address, codeHash }, { config: {} });
  if (config.channel !== settings.channel || config.withdraw_prefix !== settings.withdraw_prefix) {
    throw labelTaken(label, address, "withdrawal channel or prefix");
  }
  // The first key is pinned: it vouches for any that a rotation has added since.
  const [first] = (await compute.query<Wire.Keys>({ address, codeHash }, { keys: { limit: 1 } })).keys;
  if (!first) throw new InvalidInputError("The contract has no key: it is not built on the sealgate crate.");
  const gateway = { address, codeHash, encryptionKey: first.public_key, keyId: first.key_id };
  return { gateway, codeId, ioKey: await compute.ioKey() };
}

/** Goes into an encrypted transaction and is kept nowhere else. */
export function freshEntropy(): string {
  return base64.encode(randomBytes(32));
}

export function secretAddress(secret: SecretInfo, address: string): string {
  if (toBech32(secret.prefix, accountOf(address)) === address.toLowerCase()) return address.toLowerCase();
  throw new InvalidInputError(`${address} is not an address on ${secret.chainId}.`);
}

/** Anybody can take a label, and whoever instantiates knows the entropy, so the creator must be us. */
async function findOwn(
  { compute: { chain }, address: deployer }: Operator,
  wanted: { label: string; codeHash: string; migrationAdmin: string | undefined },
): Promise<string | undefined> {
  const path = `/compute/v1beta1/contract_address/${encodeURIComponent(wanted.label)}`;
  const answer = z.object({ contract_address: z.string() });
  const address = (await restFind(chain, path, answer, NODE_TEXTS.noLabel))?.contract_address;
  if (!address) return undefined;
  const facts = await inspectGateway({ secret: chain, gateway: { address } });
  if (
    facts.creator === deployer &&
    facts.codeHash === wanted.codeHash &&
    facts.migrationAdmin === wanted.migrationAdmin
  ) {
    return address;
  }
  throw labelTaken(wanted.label, address, "creator, code or migration admin");
}

/** The label is looked up as one segment of a URL's path, which a node decodes before it splits it. */
function checkLabel(label: string): void {
  checkText("The label", label, MAX_LABEL_BYTES);
  if (/^\.{0,2}$|\//.test(label)) {
    throw new InvalidInputError(`The label ${JSON.stringify(label)} could not be looked up again.`, {
      advice: "Choose one that has no slash, and is more than dots.",
    });
  }
}

function labelTaken(label: string, address: string, difference: string): InvalidInputError {
  return new InvalidInputError(`The label ${label} belongs to ${address}, which has another ${difference}.`, {
    advice: "Choose another label.",
  });
}
