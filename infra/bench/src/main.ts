import { availableParallelism, cpus, loadavg, totalmem } from "node:os";
import { hermesVersion } from "@sealgate/conformance/peers";
import { Command, InvalidArgumentError } from "commander";
import { buildRelayer, CONTENDERS, type Contender, installed } from "./relaying/contenders.ts";
import { report } from "./report.ts";
import { FULL, QUICK, runPlan, SCENARIOS, type Scenario } from "./run.ts";

const QUICK_SCENARIOS: Scenario[] = ["stream", "backlog", "sealing", "electorate"];

function listOf<Name extends string>(known: readonly Name[]): (text: string) => Name[] {
  return (text) => {
    const names = text.split(",").map((name) => name.trim());
    const unknown = names.find((name) => !known.includes(name as Name));
    if (unknown !== undefined)
      throw new InvalidArgumentError(`"${unknown}" is not one of ${known.join(", ")}.`);
    return known.filter((name) => names.includes(name));
  };
}

const options = new Command("npm run bench --")
  .description("Measures relayers, the contract and the SDK on two simulated chains.")
  .option("--quick", `smaller runs of ${QUICK_SCENARIOS.join(", ")}`)
  .option("--json", "print the results as one line of JSON")
  .option("--scenarios <names>", `some of ${SCENARIOS.join(",")}`, listOf(SCENARIOS))
  .option(
    "--contenders <names>",
    `some of ${CONTENDERS.join(",")} (default: all but hermesPull)`,
    listOf(CONTENDERS),
  )
  .parse()
  .opts<{ quick?: true; json?: true; scenarios?: Scenario[]; contenders?: Contender[] }>();

// Exiting is what ends the relayers' processes.
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(1));

const machine = {
  cpu: cpus()[0]?.model,
  cores: availableParallelism(),
  memoryGigabytes: Math.round(totalmem() / 2 ** 30),
  node: process.version,
  hermes: await hermesVersion(),
  loadAtStart: loadavg()[0],
};
const contenders = await installed(options.contenders ?? CONTENDERS.filter((name) => name !== "hermesPull"));
buildRelayer();
const results = await runPlan({
  sizes: options.quick ? QUICK : FULL,
  scenarios: options.scenarios ?? (options.quick ? QUICK_SCENARIOS : SCENARIOS),
  contenders,
});

const medians = Object.entries(results.stream).map(([name, { latency }]) => [
  name,
  latency?.receiveMs.p50 ?? null,
]);
const summary = {
  simulated: true,
  quick: options.quick ?? false,
  machine,
  latencyP50Ms: Object.fromEntries(medians),
};
const text = `Both chains are simulated. Machine: ${JSON.stringify(machine)}\n\n${report(results)}`;
// With --json the tables are for the person watching.
(options.json ? console.error : console.log)(text);
if (options.json) console.log(JSON.stringify({ ...summary, ...results }));
