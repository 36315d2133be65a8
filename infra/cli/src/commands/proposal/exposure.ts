import { LIMITS } from "@sealgate/sdk";
import { assessExposure, type Exposure } from "@sealgate/sdk/electorate";
import { type Command, Option } from "commander";
import { basisPoints, jsonCommand, wholeNumber } from "../../arguments.ts";
import { loadElectorate, type ReadOptions, withReadOptions } from "../../electorate/file.ts";
import { type OutputOptions, printResult, table } from "../../output.ts";

interface ExposureOptions extends OutputOptions, ReadOptions {
  readonly noise?: number;
  readonly threshold?: number;
}

export function noiseOption(): Option {
  return new Option(
    "--noise <points>",
    "how far a published share may be from the truth (default: 5)",
  ).argParser(wholeNumber(1, LIMITS.noisePoints));
}

export function exposureCommand(): Command {
  const command = jsonCommand(
    "exposure <file>",
    "show how many of a list's ballots each --reveal would give away",
  )
    .addOption(noiseOption())
    .option("--threshold <percent>", "the share that the winner needs", basisPoints);
  return withReadOptions(command).action(async (file: string, options: ExposureOptions) => {
    const rules = { noisePoints: options.noise, thresholdBps: options.threshold };
    const exposure = assessExposure(await loadElectorate(file, options), rules);
    printResult(options, exposure, exposureLines(exposure));
  });
}

export function exposureLines({ voters, ballots, exact, largeHolders }: Exposure): string[] {
  const often = (chance: number): string => `${Math.round(chance * 100)}% of trials`;
  const settings = Object.entries(ballots).map(([reveal, { typical, most }]) => [
    `  --reveal ${reveal}`,
    `typically ${typical} of ${voters}`,
    `at worst ${most}`,
  ]);
  const holders = largeHolders.map(({ address, percent, chance }) => [
    `  ${address}`,
    `${percent}% of the weight`,
    `shown by shares in ${often(chance.shares)}, by the outcome in ${often(chance.outcome)}`,
  ]);
  return [
    `Ballots that follow from the list and the result, in trial votes${exact ? "" : " (estimated)"}:`,
    ...table(settings),
    ...(holders.length > 0 ? ["Holders too large to hide:", ...table(holders)] : []),
    "The trials have everyone vote yes or no. A lower turnout or more options give away more.",
  ];
}
