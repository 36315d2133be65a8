import { formatAmount } from "@sealgate/sdk";
import { outlivesItsRules, spaces } from "@sealgate/sdk/spaces";
import type { Command } from "commander";
import { newestFirst, type PageOptions, withPaging } from "../../arguments.ts";
import { printWarnings, withReadOptions } from "../../electorate/file.ts";
import { auditList, electorateRows, findList, type ListOptions } from "../../electorate/lists.ts";
import { CliError } from "../../errors.ts";
import { type NetworkOptions, networkCommand, publicGateway } from "../../network-file.ts";
import { printResult, table } from "../../output.ts";
import { findSpace } from "./lookup.ts";
import { settingRows } from "./settings.ts";

export function showCommand(): Command {
  return withReadOptions(networkCommand("show <name>", "show its rules and treasury"))
    .option("--electorate <file>", "check it against this list of members (default: the clerk's)")
    .action(show);
}

export function listCommand(): Command {
  return withPaging(networkCommand("list", "list spaces")).action(list);
}

export function proposalsCommand(): Command {
  return withPaging(
    networkCommand("proposals <name>", "list its proposals; --before takes a position"),
  ).action(listProposals);
}

export function membersCommand(): Command {
  return networkCommand("members <name>", "list its members, from the clerk, as CSV").action(listMembers);
}

async function show(name: string, options: NetworkOptions & ListOptions): Promise<void> {
  const gateway = await publicGateway(options);
  const space = await findSpace(gateway, name);
  const { electorate } = space.settings;
  const [balances, audit] = await Promise.all([
    spaces(gateway).treasury(name),
    auditList(gateway.network, electorate, { space: space.name }, options),
  ]);
  const held = balances.map((coin) => formatAmount(coin, gateway.network));
  const rows = [
    ["Name", space.name],
    ...settingRows(space.settings),
    ...electorateRows(electorate, audit),
    ["Proposals", String(space.proposals)],
    ["Treasury", held.join(", ") || "empty"],
    ["", `account ${space.treasury}, in the gateway only`],
  ];
  printResult(options, { ...space, balances, electorateCheck: audit }, table(rows));
}

async function list(options: NetworkOptions & PageOptions): Promise<void> {
  const found = await spaces(await publicGateway(options)).spaces(newestFirst(options));
  const rows = found.map(({ id, name, settings, proposals }) => [
    String(id),
    name,
    `${settings.electorate.size} members`,
    `${proposals} proposals`,
  ]);
  printResult(options, { spaces: found }, table(rows, "No spaces."));
}

async function listProposals(name: string, options: NetworkOptions & PageOptions): Promise<void> {
  const gateway = await publicGateway(options);
  const { settings } = await findSpace(gateway, name);
  const proposals = await spaces(gateway).proposals(name, newestFirst(options));
  const rows = proposals.map(({ position, id, phase, result, enactment, name: title }) => [
    String(position),
    String(id),
    [result?.outcome ?? phase, enactment?.status].filter(Boolean).join(", "),
    title,
  ]);
  printWarnings(
    proposals
      .filter((motion) => outlivesItsRules(motion, settings))
      .map(({ id }) => `Proposal ${id} can still pay, and is decided by earlier members or weaker rules.`),
  );
  printResult(
    options,
    { proposals },
    rows.length > 0 ? table([["Position", "Id", "Status", "Title"], ...rows]) : "No proposals.",
  );
}

async function listMembers(name: string, options: NetworkOptions): Promise<void> {
  const gateway = await publicGateway(options);
  const { network } = gateway;
  const space = await findSpace(gateway, name);
  const found = await findList(network, space.settings.electorate, { space: space.name }, {});
  if (!found) throw new CliError(`No clerk has the list of members of ${space.name}.`);
  const members = found.heaviest(network.source.prefix);
  printResult(options, { members }, [
    "address,weight",
    ...members.map(({ address, weight }) => `${address},${weight}`),
  ]);
}
