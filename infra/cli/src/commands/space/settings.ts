// A space's settings, as flags and as lines of text.
import { LIMITS, type Reveal, type SpaceSettings } from "@sealgate/sdk";
import { type Command, Option } from "commander";
import { basisPoints, formatSeconds, seconds, wholeNumber } from "../../arguments.ts";
import { weight, withReadOptions } from "../../electorate/file.ts";
import type { ListOptions } from "../../electorate/lists.ts";

export interface SettingOptions extends ListOptions {
  readonly publish: boolean;
  readonly description?: string;
  readonly admin?: string[];
  readonly governance?: SpaceSettings["governance"];
  readonly proposers?: SpaceSettings["proposers"];
  readonly leastWeight?: bigint;
  readonly quorum?: number;
  readonly threshold?: number;
  readonly minDuration?: number;
  readonly reveal?: Reveal;
  readonly noise?: number;
  readonly teller?: string[];
  readonly tellers: boolean;
}

export const GOVERNANCE = {
  motions: "only a passed motion can change the members, admins or rules",
  admins: "any one admin can change the members and rules at once, and so could empty the treasury",
} as const;

/** A new space needs its members and has defaults for the rest. A change keeps what it does not name. */
export function withSettings(command: Command, use: "new" | "change"): Command {
  const flag = (flags: string, meaning: string, usual: string): Option =>
    new Option(flags, use === "new" ? `${meaning} (default: ${usual})` : meaning);
  const options = [
    new Option("--electorate <file>", "the list of members and their weights").makeOptionMandatory(
      use === "new",
    ),
    new Option("--no-publish", "keep that list from the clerk, and so from the public"),
    new Option("--description <text>", "what the space is, in Markdown"),
    flag("--admin <addresses...>", "all of its admins", "you"),
    flag("--governance <by>", "who may change these settings", "motions").choices(["motions", "admins"]),
    flag("--proposers <who>", "who may propose", "members").choices(["admins", "members", "anyone"]),
    flag("--least-weight <weight>", "what a member needs to propose", "0").argParser(weight),
    flag("--quorum <percent>", "the share of the weight that must vote", "33.4").argParser(basisPoints),
    flag("--threshold <percent>", "the share that the winner needs", "50").argParser(basisPoints),
    flag("--min-duration <time>", "the least time that a vote is open", "1d").argParser(seconds),
    flag("--reveal <what>", "the most that a result publishes", "shares").choices([
      "totals",
      "shares",
      "outcome",
    ]),
    flag("--noise <points>", "how far a share may be off", "5").argParser(wholeNumber(1, LIMITS.noisePoints)),
    flag("--teller <addresses...>", "all of its tellers", "none; on the simulator, its clerk"),
    new Option("--no-tellers", "have no tellers").conflicts("teller"),
  ];
  for (const option of options) command.addOption(option);
  return withReadOptions(command);
}

/** Only those that were given. */
export function settingsOf(options: SettingOptions): Partial<SpaceSettings> {
  const settings: Partial<SpaceSettings> = {
    description: options.description,
    admins: options.admin,
    governance: options.governance,
    proposers: options.proposers,
    leastWeight: options.leastWeight,
    quorumBps: options.quorum,
    thresholdBps: options.threshold,
    minDurationSeconds: options.minDuration,
    reveal: options.reveal,
    noisePoints: options.noise,
    tellers: options.tellers ? options.teller : [],
  };
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}

/** All but the electorate. */
export function settingRows(settings: Omit<SpaceSettings, "electorate">): string[][] {
  const { governance, proposers, leastWeight, reveal } = settings;
  const lines = (label: string, values: readonly string[]): string[][] =>
    (values.length > 0 ? values : ["none"]).map((value, at) => [at === 0 ? label : "", value]);
  const members = `admins, and members${leastWeight > 1n ? ` of weight ${leastWeight} or more` : ""}`;
  return [
    ...(settings.description ? lines("Description", settings.description.split(/\r?\n/)) : []),
    ["Governance", GOVERNANCE[governance]],
    ...lines("Admins", settings.admins),
    ["Proposers", proposers === "members" ? members : proposers],
    ["Quorum", `${settings.quorumBps / 100}%`],
    ["Threshold", `${settings.thresholdBps / 100}%`],
    ["Least duration", formatSeconds(settings.minDurationSeconds)],
    ["Reveals", reveal === "shares" ? `shares, within ${settings.noisePoints} points` : reveal],
    ...lines("Tellers", settings.tellers),
  ];
}
