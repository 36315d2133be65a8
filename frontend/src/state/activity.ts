import {
  balances,
  type Coin,
  type Gateway,
  type Outcome,
  type Progress,
  type SendOptions,
  type Ticket,
  type TrackOptions,
} from "@sealgate/sdk";
import { createStore, type StoreApi } from "zustand";
import { messageOf } from "../lib/text.ts";
import { SECOND } from "../lib/time.ts";
import type { Account } from "./account.ts";
import {
  type ActionRecord,
  isActionRecord,
  isUnderWay,
  type PrivateDetails,
  type Route,
  withProgress,
} from "./action-record.ts";
import { withOutcome } from "./outcome.ts";
import type { ActionName } from "./scope.ts";
import type { Shelf } from "./shelf.ts";

export interface ActionRequest {
  readonly action: ActionName;
  /** Kept across visits, so it names nothing private. */
  readonly title: string;
  /** What the user chose, in words. */
  readonly summary: string;
  readonly spends?: Coin;
  readonly paysOnSecret?: boolean;
  send(gateway: Gateway, options: SendOptions): Promise<Outcome<unknown>>;
}

export interface ActivityState {
  readonly records: Readonly<Record<string, ActionRecord>>;
  readonly details: Readonly<Record<string, PrivateDetails>>;
}

interface Dependencies {
  readonly gateway: Gateway;
  readonly account: Account;
  readonly lasting: Shelf;
  readonly tab: Shelf;
  /** Called when the chains have changed, so that what the page shows is read again. */
  readonly onChange: () => void;
}

const FINISHED_RECORDS_KEPT = 50;
/** More than `gateway.now()` can be ahead of the latest block. */
const CLOCK_MARGIN_MS = 90 * SECOND;
const CLOCK_CHECK_MS = 15 * SECOND;

/** Sends actions, follows them to their end, and picks them up again after a reload. */
export class Activity {
  readonly store: StoreApi<ActivityState> = createStore<ActivityState>(() => ({ records: {}, details: {} }));
  readonly #uses: Dependencies;

  constructor(dependencies: Dependencies) {
    this.#uses = dependencies;
  }

  restore(): void {
    const { lasting, tab } = this.#uses;
    const saved = lasting
      .names("action/")
      .flatMap((name) => lasting.read<ActionRecord>(name, isActionRecord) ?? []);
    this.store.setState({
      records: Object.fromEntries(saved.map((record) => [record.id, record])),
      details: tab.read<ActivityState["details"]>("details", (details) => typeof details === "object") ?? {},
    });
    const finished = newestFirst(saved).filter((record) => !isUnderWay(record));
    for (const { id } of finished.slice(FINISHED_RECORDS_KEPT)) this.remove(id);
    for (const { id } of saved.filter(resumesUnasked)) void this.resume(id);
  }

  /** Resolves with the record's id once the request has left the page; tracking goes on from there. */
  start(request: ActionRequest, route: Route, page: string): Promise<string> {
    const { gateway, account } = this.#uses;
    const signer = account.signerFor(request.action, request.spends);
    const { wallet, session } = account.store.getState();
    // With no transport, the SDK uses the sponsor.
    const transport = route === "ibc" ? wallet?.ibc : undefined;
    if (!wallet || (route === "ibc" && !transport))
      throw new Error("This wallet cannot send Osmosis transactions");

    const id = crypto.getRandomValues(new Uint32Array(3)).join("-");
    const { action, title, summary } = request;
    const draft: ActionRecord = {
      id,
      account: wallet.account,
      action,
      title,
      page,
      route,
      paysOnSecret: request.paysOnSecret,
      startedAt: Date.now(),
      steps: {},
    };
    return new Promise((resolve, reject) => {
      const options = this.#tracking(id, (progress) => {
        if (progress.step === "sent") resolve(id);
        if (progress.step !== "signed") return;
        this.#save(draft);
        if (account.store.getState().wallet?.account !== wallet.account) return;
        this.#setDetails({ ...this.store.getState().details, [id]: { summary, signedText: progress.text } });
      });
      request.send(gateway.with({ signer, transport, checkBalance: session ?? true }), options).then(
        (outcome) => {
          // It never became an action, so the form says why and keeps what was typed.
          if (outcome.status === "refused" && outcome.unsent) return reject(new Error(outcome.message));
          resolve(id);
          return this.#finish(id, outcome);
        },
        (error: unknown) => {
          // With a ticket, a node or the sponsor has seen the envelope, whatever it answered.
          if (this.store.getState().records[id]?.ticket) {
            this.#stop(id, error);
            resolve(id);
          } else {
            this.remove(id);
            reject(error);
          }
        },
      );
    });
  }

  async resume(id: string): Promise<void> {
    const record = this.#change(id, (current) => ({ ...current, interruption: undefined }));
    if (!record?.ticket) return;
    if (record.ending) return this.#followUp(record);
    try {
      await this.#finish(id, await this.#uses.gateway.resume(record.ticket, this.#tracking(id)));
    } catch (error) {
      this.#stop(id, error);
    }
  }

  remove(id: string): void {
    this.#uses.lasting.remove(`action/${id}`);
    const { records, details } = this.store.getState();
    this.store.setState({ records: without(records, id) });
    this.#setDetails(without(details, id));
  }

  forgetDetails(): void {
    this.#setDetails({});
  }

  #tracking(id: string, observe?: (progress: Progress) => void): TrackOptions {
    return {
      onTicket: (ticket) => void this.#change(id, (record) => ({ ...record, ticket })),
      onProgress: (progress) => {
        observe?.(progress);
        this.#change(id, (record) => withProgress(record, progress));
        if (progress.step === "executed") this.#uses.onChange();
      },
    };
  }

  async #finish(id: string, outcome: Outcome<unknown>, final = false): Promise<void> {
    const record = this.#change(id, (current) => withOutcome(current, outcome, final));
    this.#uses.onChange();
    if (record) await this.#followUp(record);
  }

  /** Two outcomes are not the end: a withdrawal has yet to arrive, and a rejected envelope can still be delivered. */
  async #followUp({ id, ending, ticket, withdrawal }: ActionRecord): Promise<void> {
    try {
      if (withdrawal) await this.#followWithdrawal(id, withdrawal.id);
      else if (ticket && ending?.status === "rejected" && !ending.final)
        await this.#askOnceExpired(id, ticket);
    } catch (error) {
      this.#stop(id, error);
    }
  }

  async #followWithdrawal(id: string, withdrawalId: string): Promise<void> {
    const { status, reason } = await balances(this.#uses.gateway).followWithdrawal(withdrawalId);
    this.#change(id, (record) => ({
      ...record,
      withdrawal: { id: withdrawalId, status, reason, at: Date.now() },
    }));
    this.#uses.onChange();
  }

  async #askOnceExpired(id: string, ticket: Ticket): Promise<void> {
    const { gateway } = this.#uses;
    while ((await gateway.now()).getTime() < Date.parse(ticket.expires) + CLOCK_MARGIN_MS) {
      await new Promise((resolve) => setTimeout(resolve, CLOCK_CHECK_MS));
    }
    await this.#finish(id, await gateway.resume(ticket, this.#tracking(id)), true);
  }

  #stop(id: string, error: unknown): void {
    this.#change(id, (record) => ({ ...record, interruption: messageOf(error) }));
  }

  #change(id: string, change: (record: ActionRecord) => ActionRecord): ActionRecord | undefined {
    const current = this.store.getState().records[id];
    return current && this.#save(change(current));
  }

  /** One storage key a record, so that two tabs never overwrite each other's actions. */
  #save(record: ActionRecord): ActionRecord {
    if (record.ticket) this.#uses.lasting.write(`action/${record.id}`, record);
    this.store.setState(({ records }) => ({ records: { ...records, [record.id]: record } }));
    return record;
  }

  #setDetails(details: ActivityState["details"]): void {
    this.#uses.tab.write("details", details);
    this.store.setState({ details });
  }
}

export function newestFirst(records: readonly ActionRecord[]): ActionRecord[] {
  return records.toSorted((a, b) => b.startedAt - a.startedAt);
}

/** Resuming sends. Someone who was told that sending failed may have paid another way since. */
function resumesUnasked(record: ActionRecord): boolean {
  const { interruption, steps, ticket } = record;
  const mightSend = interruption && !steps.sent && Date.now() < Date.parse(ticket?.expires ?? "");
  return isUnderWay(record) && !mightSend;
}

function without<Value>(values: Readonly<Record<string, Value>>, key: string): Record<string, Value> {
  return Object.fromEntries(Object.entries(values).filter(([name]) => name !== key));
}
