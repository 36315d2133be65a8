import { loadNetwork, type NetworkOptions } from "../network-file.ts";
import { printResult, table } from "../output.ts";
import { checkChains } from "./chains.ts";
import { checkClerk } from "./clerk.ts";
import { checkGateway } from "./gateway.ts";

export async function runDoctor(options: NetworkOptions): Promise<void> {
  const network = await loadNetwork(options);
  const checks = (
    await Promise.all([checkChains(network), checkGateway(network), checkClerk(network)])
  ).flat();
  const healthy = checks.every(({ status }) => status !== "failed");
  printResult(
    options,
    { healthy, checks },
    table(checks.map(({ status, name, detail }) => [status, name, detail])),
  );
  if (!healthy) process.exitCode = 1;
}
