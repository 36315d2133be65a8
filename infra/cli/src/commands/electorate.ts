import { buildElectorate, type Electorate, type Membership, parseElectorate } from "@sealgate/sdk/electorate";
import type { Command } from "commander";
import { commandGroup, jsonCommand } from "../arguments.ts";
import { CliError } from "../errors.ts";
import { readBytes } from "../files.ts";
import { type OutputOptions, printResult, table } from "../output.ts";

export async function loadElectorate(file: string): Promise<Electorate> {
  return buildElectorate(parseElectorate(await readBytes(file, "the electorate file")));
}

export function requireMembership(electorate: Electorate, address: string, file: string): Membership {
  const membership = electorate.membership(address);
  if (!membership) throw new CliError(`${address} is not in ${file}.`);
  return membership;
}

export function electorateCommand(): Command {
  return commandGroup("electorate", "check a CSV or JSON list of voters", [
    jsonCommand("build <file>", "print the list's Merkle root, size and total weight").action(build),
    jsonCommand("proof <file> <address>", "print one voter's weight and proof").action(prove),
  ]);
}

async function build(file: string, options: OutputOptions): Promise<void> {
  const { root, size, totalWeight } = await loadElectorate(file);
  const rows = [
    ["Root", root],
    ["Voters", String(size)],
    ["Total weight", String(totalWeight)],
  ];
  printResult(options, { root, size, totalWeight }, table(rows));
}

async function prove(file: string, address: string, options: OutputOptions): Promise<void> {
  const membership = requireMembership(await loadElectorate(file), address, file);
  printResult(options, membership, [`Weight ${membership.weight}`, ...membership.proof]);
}
