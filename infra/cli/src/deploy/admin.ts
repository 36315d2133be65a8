import { admin } from "@sealgate/sdk/deploy";
import { loadArtifact } from "../artifact.ts";
import { loadWallet } from "../keys.ts";
import { type AccountOptions, loadNetwork } from "../network-file.ts";
import { printResult, table } from "../output.ts";
import { amendNetworkFile } from "./amend.ts";
import { confirmSpending } from "./confirm.ts";
import { fileJournal, printStep } from "./journal.ts";

type Admin = ReturnType<typeof admin>;

export interface AdminOptions extends AccountOptions {
  readonly yes?: boolean;
}

export interface MigrateOptions extends AdminOptions {
  readonly wasm?: string;
}

export async function administer(
  options: AdminOptions,
  act: (admin: Admin) => Promise<object>,
): Promise<void> {
  const network = await loadNetwork(options);
  const wallet = await loadWallet(options, network.secret.prefix);
  await confirmSpending(network.secret.chainId, wallet.address, options.yes);
  const result = await act(admin(network, wallet));
  printResult(options, result, table(Object.entries(result).map(([name, value]) => [name, String(value)])));
}

export async function migrate(options: MigrateOptions): Promise<void> {
  const { wasm } = await loadArtifact(options.wasm);
  await administer(options, async (gatewayAdmin) => {
    const journal = fileJournal(`${options.network}.migration`);
    const migrated = await gatewayAdmin.migrate({ wasm, journal, onProgress: printStep });
    await amendNetworkFile(options.network, "gateway", { codeHash: migrated.codeHash });
    await journal.remove();
    return migrated;
  });
}
