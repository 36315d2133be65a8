import type { Progress, Ticket, Withdrawal } from "@sealgate/sdk";
import type { ActionName } from "./scope.ts";

export type Route = "ibc" | "sponsor";
export type StepName = Exclude<Progress["step"], "sealed">;

export interface StepRecord {
  readonly at: number;
  readonly txHash?: string;
}

export type Ending =
  | { readonly status: "executed" }
  | { readonly status: "refused"; readonly message: string }
  | {
      readonly status: "rejected";
      readonly message: string;
      readonly refunded: boolean;
      readonly deliverableUntil: number;
      /** The gateway was asked again after that time, and nobody had delivered it. */
      readonly final?: boolean;
    }
  | { readonly status: "timed_out"; readonly refunded: boolean };

/** One action as it is kept across visits. It never holds a ballot, bid, private amount or secret. */
export interface ActionRecord {
  readonly id: string;
  readonly account: string;
  readonly action: ActionName;
  readonly title: string;
  /** The page it was started from, and the page of what it created. */
  readonly page: string;
  readonly createdPage?: string;
  readonly route: Route;
  readonly startedAt: number;
  readonly steps: Partial<Record<StepName, StepRecord>>;
  readonly envelope?: string;
  readonly sealedReceipt?: string;
  readonly ticket?: Ticket;
  readonly ending?: Ending;
  /** Why tracking stopped before the end. The action itself may well go on. */
  readonly interruption?: string;
  /** A withdrawal to an address on Secret, rather than on Osmosis. */
  readonly paysOnSecret?: boolean;
  readonly withdrawal?: {
    readonly id: string;
    readonly status: Withdrawal["status"];
    readonly reason?: string;
    readonly at: number;
  };
}

/** What only the user can read of an action. It is forgotten on lock and with the tab. */
export interface PrivateDetails {
  readonly summary: string;
  readonly signedText: string;
}

export function isActionRecord(record: Partial<ActionRecord>): boolean {
  const { id, account, action, title, page, steps, startedAt } = record;
  const texts = [id, account, action, title, page];
  return texts.every((text) => typeof text === "string") && Boolean(steps) && typeof startedAt === "number";
}

export function payingChain({ paysOnSecret }: ActionRecord): string {
  return paysOnSecret ? "Secret" : "Osmosis";
}

export function isUnderWay({ ending, withdrawal }: ActionRecord): boolean {
  return !ending || (ending.status === "rejected" && !ending.final) || withdrawal?.status === "under_way";
}

/** Resuming replays earlier steps; the time when each was first seen stands. */
export function withProgress(record: ActionRecord, progress: Progress): ActionRecord {
  if (progress.step === "sealed") return { ...record, envelope: progress.publicText };
  const known = record.steps[progress.step];
  const txHash = ("txHash" in progress ? progress.txHash : undefined) ?? known?.txHash;
  const steps = { ...record.steps, [progress.step]: { at: known?.at ?? progress.at, txHash } };
  const sealedReceipt = (progress.step === "executed" && progress.publicText) || record.sealedReceipt;
  return { ...record, steps, sealedReceipt };
}
