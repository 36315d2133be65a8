import type { OfflineSigner } from "@cosmjs/proto-signing";
import { executeCall } from "../chain/sign-secret.ts";
import { watch } from "../chain/watch.ts";
import { InvalidInputError } from "../errors.ts";
import { Context } from "../gateway/context.ts";
import type * as Wire from "../generated/gateway.ts";
import { type Network, parseNetwork } from "../network.ts";
import type { GatewayKey } from "../seal/envelope.ts";
import { freshEntropy, secretAddress } from "./deploy.ts";
import { inspectGateway } from "./inspect.ts";
import { once, operatorFor, type RunOptions, transact } from "./operator.ts";
import { type CodeOptions, checkedCode, upload } from "./upload.ts";

interface Sent {
  readonly txHash: string;
}

export interface AdminClient {
  /** Makes a new key, endorsed by the old one, so that network files stay valid. Admin only. */
  rotateKey(): Promise<Sent & GatewayKey>;
  /** Mixes fresh randomness into the keys that later rotations make. Anyone may. Gives the current key. */
  addEntropy(): Promise<Sent & GatewayKey>;
  /** `null` gives up administration for good. */
  changeAdmin(admin: string | null): Promise<Sent>;
  setCcl(accept: boolean): Promise<Sent>;
  /** Uploads and migrates, resumably. Migration admin only. Network files then need the new code hash. */
  migrate(options: CodeOptions & RunOptions): Promise<{ codeId: number; codeHash: string }>;
}

const EXECUTE_GAS = 300_000;
const MIGRATE_GAS = 1_000_000;

export function admin(deployment: Network, wallet: OfflineSigner): AdminClient {
  const network = parseNetwork(deployment);
  const { secret, gateway } = network;
  const context = new Context(network);

  async function execute(message: Wire.ExecuteMsg): Promise<Sent> {
    const operator = await operatorFor(secret, wallet);
    await operator.compute.checkCodeHash(gateway);
    const input = await operator.compute.encrypt(gateway.codeHash, message);
    const call = executeCall(operator.address, gateway, { input, gasLimit: EXECUTE_GAS });
    return { txHash: (await transact(operator, call)).hash };
  }

  return {
    async rotateKey() {
      const before = await context.currentKey();
      const sent = await execute({ reset_encryption_key: { entropy: freshEntropy() } });
      const look = (): Promise<GatewayKey | undefined> =>
        context.currentKey().then((key) => (key.keyId > before.keyId ? key : undefined));
      return { ...sent, ...(await watch(secret, { look, everyBlock: true })) };
    },
    addEntropy: async () => ({
      ...(await execute({ add_entropy: { entropy: freshEntropy() } })),
      ...(await context.currentKey()),
    }),
    changeAdmin: async (to) =>
      execute({ change_admin: { admin: to === null ? null : secretAddress(secret, to) } }),
    setCcl: (accept) => execute({ set_ccl: { accept } }),
    migrate: (options) => migrate(network, wallet, options),
  };
}

async function migrate(
  network: Network,
  wallet: OfflineSigner,
  options: CodeOptions & RunOptions,
): ReturnType<AdminClient["migrate"]> {
  const { address } = network.gateway;
  const code = await checkedCode(options);
  const { codeHash } = code;
  const operator = await operatorFor(network.secret, wallet, options);
  const { migrationAdmin } = await inspectGateway(network);
  if (migrationAdmin !== operator.address) {
    const who = migrationAdmin ? `only ${migrationAdmin} can migrate it` : "its code can never change";
    throw new InvalidInputError(`${operator.address} is not the gateway's migration admin: ${who}.`);
  }
  const codeId = await upload(operator, code);
  return once(operator, {
    name: "migrate",
    subject: `${address} ${codeId}`,
    async find() {
      const facts = await inspectGateway(network);
      return facts.codeHash === codeHash ? { codeId: facts.codeId, codeHash } : undefined;
    },
    async call() {
      const fields = {
        sender: operator.address,
        contract_address: address,
        code_id: codeId,
        code_hash: codeHash,
        msg: {},
      };
      const input = await operator.compute.encrypt(codeHash, {});
      return {
        message: ({ MsgMigrateContract }) => new MsgMigrateContract(fields),
        input,
        gasLimit: MIGRATE_GAS,
      };
    },
  });
}
