import { type Gateway, type Outcome, type SpaceSettings, voting } from "@sealgate/sdk";
import { assessExposure, type NamedBy, type VoterList } from "@sealgate/sdk/electorate";
import { defaultSpaceSettings, type Space, spaces, spaceWarnings } from "@sealgate/sdk/spaces";
import type { Command } from "commander";
import { seconds } from "../../arguments.ts";
import { loadElectorate, printWarnings } from "../../electorate/file.ts";
import { publishCreated } from "../../electorate/lists.ts";
import { CliError } from "../../errors.ts";
import { printNote, table } from "../../output.ts";
import { type RequestOptions, requestCommand, runRequest } from "../../request.ts";
import { exposureLines } from "../proposal/exposure.ts";
import { findSpace, isAdmin, proposerIn } from "./lookup.ts";
import { type SettingOptions, settingRows, settingsOf, withSettings } from "./settings.ts";

type ChangeOptions = RequestOptions & SettingOptions;

interface AmendOptions extends ChangeOptions {
  readonly title: string;
  readonly reason?: string;
  readonly duration?: number;
  readonly members?: string;
}

export function createCommand(): Command {
  return withSettings(requestCommand("create <name>", "found a space"), "new").action(create);
}

export function fundCommand(): Command {
  return requestCommand(
    "fund <name> <amount...>",
    "give to its treasury from your private balance; the amount shows",
  ).action(fund);
}

export function updateCommand(): Command {
  return withSettings(
    requestCommand("update <name>", "change a space that its admins govern"),
    "change",
  ).action(update);
}

export function amendCommand(): Command {
  return withSettings(
    requestCommand("amend <name>", "propose a change to a space that motions govern"),
    "change",
  )
    .option("--title <text>", "the motion's title", "Change the space's settings")
    .option("--reason <text>", "the motion's text, in Markdown")
    .option("--duration <time>", "how long it stays open (default: the space's least)", seconds)
    .option("--members <file>", "today's list, to prove that you may propose (default: the clerk's)")
    .action(amend);
}

async function create(name: string, options: ChangeOptions & { readonly electorate: string }): Promise<void> {
  const electorate = await loadElectorate(options.electorate, options);
  await runRequest(
    options,
    async (gateway, tracking) => {
      const taken = await spaces(gateway).space(name);
      if (taken) {
        throw new CliError(`The name is taken by the space ${taken.name}.`, {
          advice: "Names must differ in their letters or digits.",
        });
      }
      const settings = { ...defaultSpaceSettings(gateway), ...settingsOf(options), electorate };
      announce(gateway, settings, electorate);
      const outcome = await spaces(gateway).createSpace({ name, ...settings }, tracking);
      return publishing(gateway, outcome, options.publish ? electorate : undefined, () => ({ space: name }));
    },
    () => `The space ${name} is founded.`,
  );
}

function fund(name: string, amount: string[], options: RequestOptions): Promise<void> {
  return runRequest(options, async (gateway, tracking) => {
    await findSpace(gateway, name);
    printNote("A treasury's balance is public, so the amount and its time will show.");
    return spaces(gateway).fund(name, amount.join(" "), tracking);
  });
}

function update(name: string, options: ChangeOptions): Promise<void> {
  return runRequest(options, async (gateway, tracking) => {
    const space = await findSpace(gateway, name);
    if (space.settings.governance !== "admins")
      throw new CliError(`Only a passed motion can change ${space.name}.`, {
        advice: "Use: sealgate space amend",
      });
    if (!isAdmin(gateway, space)) throw new CliError(`You are not an admin of ${space.name}.`);
    const { settings, list } = await changed(gateway, space, options);
    const outcome = await spaces(gateway).updateSpace(name, settings, tracking);
    return publishing(gateway, outcome, list, () => ({ space: name }));
  });
}

function amend(name: string, options: AmendOptions): Promise<void> {
  return runRequest(
    options,
    async (gateway, tracking) => {
      const space = await findSpace(gateway, name);
      if (space.settings.governance !== "motions")
        throw new CliError(`The admins of ${space.name} change it without a vote.`, {
          advice: "Use: sealgate space update",
        });
      const { settings, list } = await changed(gateway, space, options);
      const motion = {
        space: space.name,
        name: options.title,
        description: options.reason,
        durationSeconds: options.duration ?? space.settings.minDurationSeconds,
        amendment: settings,
        membership: await proposerIn(gateway, space, { ...options, electorate: options.members }),
      };
      return publishing(
        gateway,
        await voting(gateway).createProposal(motion, tracking),
        list,
        (created) => created,
      );
    },
    ({ proposalId }) => `Proposal ${proposalId} is open.`,
  );
}

/** `list` is a new electorate that is to be published. */
async function changed(
  gateway: Gateway,
  space: Space,
  options: SettingOptions,
): Promise<{ settings: SpaceSettings; list: VoterList | undefined }> {
  const given = settingsOf(options);
  const list = options.electorate ? await loadElectorate(options.electorate, options) : undefined;
  if (!list && Object.keys(given).length === 0)
    throw new CliError("Name a setting to change, such as --quorum 40.");
  const settings = { ...space.settings, ...given, ...(list && { electorate: list }) };
  announce(gateway, settings, list);
  return { settings, list: options.publish ? list : undefined };
}

function announce({ network }: Gateway, settings: SpaceSettings, list: VoterList | undefined): void {
  const { noisePoints, thresholdBps } = settings;
  const exposure = list && assessExposure(list, { prefix: network.source.prefix, noisePoints, thresholdBps });
  printNote([...table(settingRows(settings)), ...(exposure ? exposureLines(exposure) : [])].join("\n"));
  printWarnings(spaceWarnings(settings));
}

async function publishing<Data>(
  { network }: Gateway,
  outcome: Outcome<Data>,
  list: VoterList | undefined,
  namedBy: (data: Data) => NamedBy,
): Promise<Outcome<Data> & { published?: boolean }> {
  if (outcome.status !== "executed" || !list) return outcome;
  return { ...outcome, published: await publishCreated(network, list, namedBy(outcome.data)) };
}
