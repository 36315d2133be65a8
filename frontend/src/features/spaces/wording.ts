import type { SpaceSettings } from "@sealgate/sdk";
import { formatCount, plural } from "../../lib/text.ts";
import { formatExactDuration, SECOND } from "../../lib/time.ts";
import type { Tone } from "../../ui/notice.tsx";
import { REVEAL_LABELS } from "../proposals/wording.ts";

interface Governance {
  readonly label: string;
  readonly tone: Tone;
  readonly text: string;
}

export const GOVERNANCE: Readonly<Record<SpaceSettings["governance"], Governance>> = {
  motions: {
    label: "Governed by motions",
    tone: "good",
    text: "Only a passed motion can change the members, admins or rules.",
  },
  admins: {
    label: "Governed by admins",
    tone: "caution",
    text: "Any one admin can change the members and rules at once, and so could empty the treasury.",
  },
};

export function proposersOf({
  proposers,
  leastWeight,
}: Pick<SpaceSettings, "proposers" | "leastWeight">): string {
  if (proposers !== "members") return proposers === "admins" ? "Admins" : "Anyone";
  return leastWeight > 1n
    ? `Admins, and members of weight ${formatCount(leastWeight)} or more`
    : "Admins and members";
}

/** The rules that no proposal of the space can weaken. */
export function rulesOf(settings: SpaceSettings): Record<string, string> {
  const { quorumBps, thresholdBps, reveal, noisePoints } = settings;
  return {
    "Who may propose": proposersOf(settings),
    Quorum: quorumBps > 0 ? `${quorumBps / 100}%` : "None",
    Threshold: thresholdBps > 0 ? `${thresholdBps / 100}%` : "A majority",
    "Open at least": formatExactDuration(settings.minDurationSeconds * SECOND),
    "Result shows":
      reveal === "shares" ? `Shares, within ${plural(noisePoints, "point")}` : REVEAL_LABELS[reveal],
  };
}

/** Every setting in full, so that two texts differ whenever the settings do. */
export function settingsInWords(settings: SpaceSettings): Record<string, string> {
  const { size, totalWeight, root, source } = settings.electorate;
  const governance = GOVERNANCE[settings.governance];
  return {
    Governance: `${governance.label}. ${governance.text}`,
    Admins: settings.admins.join("\n") || "None",
    Members: `${plural(size, "voter")}, with a total weight of ${formatCount(totalWeight)}\nRoot ${root}`,
    "List's source": source ?? "Not stated",
    ...rulesOf(settings),
    Tellers: settings.tellers.join("\n") || "None",
    Description: settings.description || "None",
  };
}
