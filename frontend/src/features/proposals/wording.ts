import type { Proposal, Reveal } from "@sealgate/sdk";
import type { Tone } from "../../ui/notice.tsx";

const MOTION_OPTIONS = new Map([
  ["yes", "Yes"],
  ["no", "No"],
  ["abstain", "Abstain"],
  ["no_with_veto", "No with veto"],
]);

/** The standard options in words. Any other name is the creator's text and stays as it is. */
export function optionLabel(option: string, options: readonly string[]): string {
  const label = MOTION_OPTIONS.get(option);
  return label && !options.includes(label) ? label : option;
}

export const REVEAL_LABELS: Readonly<Record<Reveal, string>> = {
  totals: "Exact totals",
  shares: "Rough shares",
  outcome: "Only the outcome",
};

interface Verdict {
  readonly label: string;
  readonly tone: Tone;
  readonly text: string;
}

const VERDICTS: Readonly<Record<string, Verdict>> = {
  passed: { label: "Passed", tone: "good", text: "Yes has the support it needs." },
  rejected: { label: "Rejected", tone: "bad", text: "Yes lacks the support it needs." },
  vetoed: { label: "Vetoed", tone: "bad", text: "Enough voters chose the veto." },
  decided: { label: "Decided", tone: "good", text: "One option leads, with the support it needs." },
  tied: { label: "Tied", tone: "caution", text: "No single option leads." },
  below_threshold: {
    label: "Below the threshold",
    tone: "caution",
    text: "No option has the support it needs.",
  },
  no_quorum: { label: "No quorum", tone: "caution", text: "Too little of the electorate voted." },
  too_few_ballots: {
    label: "Too few ballots",
    tone: "neutral",
    text: "The result stays hidden, to protect those who voted.",
  },
};

export function verdictOf({ outcome, winner }: NonNullable<Proposal["result"]>): Verdict {
  const verdict = VERDICTS[outcome] ?? { label: outcome, tone: "neutral", text: "" };
  return outcome === "decided" ? { ...verdict, label: `Chosen: ${winner}` } : verdict;
}
