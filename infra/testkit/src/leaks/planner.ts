// Draws a trial's plan from a seed.
import type { TransferOutcome } from "@sealgate/devnet/harness";
import type { Signer } from "@sealgate/sdk/seal";
import { type Coin, OSMO } from "../accounts.ts";
import { RARE_TOKEN } from "./crate.ts";
import {
  type Call,
  type HostRun,
  type HostSession,
  type Move,
  type Plan,
  type Probe,
  type Request,
  type Route,
  SIGNER,
  type Step,
  type Style,
} from "./plan.ts";
import { Random } from "./random.ts";
import type { Message, Stage } from "./stage.ts";
import type { Pair } from "./view.ts";

const SENT: readonly string[] = ["action", "execute"];
const OUTCOMES: readonly TransferOutcome[] = [
  "ack",
  "error_ack",
  "timeout",
  "silent_timeout",
  "silent_timeout",
];
const HOST_SESSIONS = 6;

/** A call that another one needs should succeed, and leave it something to do. */
function smooth(step: Step): Step {
  if (step.kind === "settle") return { ...step, outcome: "silent_timeout" };
  return step.kind === "request" && step.call.message.kind === "action"
    ? { ...step, route: "ibc", prepaid: true }
    : step;
}

export class Planner {
  readonly #random: Random;
  readonly #suspects: Pair<Signer>;

  constructor(
    readonly stage: Stage,
    readonly target: Message,
    readonly field: string,
    readonly seed: string,
  ) {
    this.#random = new Random(seed);
    const candidates = field === SIGNER && target.by ? target.by : stage.people;
    const first = this.#random.oneOf(candidates);
    const others = candidates.filter((other) => other !== first);
    this.#suspects = [first, others.length > 0 ? this.#random.oneOf(others) : first];
  }

  plan(): Plan {
    const { stage } = this;
    const random = this.#random;
    const { strangers, calls } = this.#secretCalls(0.35);
    const early = this.#sendable().filter(({ after = 0 }) => after === 0);
    const late = this.#late();
    const ending = late.length > 0 && random.chance(0.6) ? random.times(1, 2, () => random.oneOf(late)) : [];
    const others = (most: number, probes: number): Step[] =>
      random.times(0, most, () => this.#requests(this.#call(this.#message(early)), probes)).flat();
    const steps: Step[] = [
      ...others(4, 0),
      ...calls.flatMap((call) => this.#requests(call, stage.migrateTo ? 0 : 5)),
      ...(stage.migrateTo ? [{ kind: "migrate" } as const] : []),
      ...this.#inspection(),
      ...others(2, 1),
      ...ending.flatMap((message) => this.#requestsOfAll(message, 1)),
      ...(ending.length > 0 ? this.#requests(this.#call(this.#message(early)), 1) : []),
      ...this.#inspection(),
      ...this.#hostSessions(HOST_SESSIONS),
    ];
    return { seed: this.seed, strangers, steps };
  }

  /** All the effort goes into the host: once when the end is due, and again when it has come. */
  hostPlan(): Plan {
    const { target } = this;
    const { calls } = this.#secretCalls(0.7);
    const others = (): Step[] => this.#random.times(0, 2, () => this.#requests(this.#call(target), 0)).flat();
    const steps: Step[] = [
      ...others(),
      ...calls.flatMap((call) => this.#requests(call, 0)),
      ...(this.#random.chance(0.3) ? others() : []),
      ...this.#hostSessions(2 * HOST_SESSIONS),
      ...this.#late().flatMap((message) => this.#requestsOfAll({ ...message, needs: [] }, 0)),
      ...this.#hostSessions(2 * HOST_SESSIONS),
    ];
    return { seed: this.seed, strangers: false, steps };
  }

  /** One call that differs. Or else two people swap their secrets, which leaves a sum as it was. */
  #secretCalls(oddsOfSwap: number): { strangers: boolean; calls: Call[] } {
    const { stage, target, field } = this;
    const random = this.#random;
    const isAccount = field === SIGNER || !target.secrets?.[field]?.draw;
    const strangers = isAccount && !target.by && !stage.migrateTo && random.chance(0.15);
    const pair = strangers ? stage.strangers : this.#suspects;
    const plain = this.#call(target, field === SIGNER || !isAccount ? pair[0] : this.#person());
    const call: Call = { ...plain, differs: { field, values: [0, 1] } };
    if (isAccount) return { strangers, calls: [{ ...call, [field === SIGNER ? "signers" : "named"]: pair }] };
    const mirror: Call = { ...plain, signers: [pair[1], pair[1]], differs: { field, values: [1, 0] } };
    return { strangers, calls: random.chance(oddsOfSwap) ? [call, mirror] : [call] };
  }

  #late(): Message[] {
    return this.#sendable().filter(({ after = 0, topic }) => after > 0 && topic === this.target.topic);
  }

  #hostSessions(count: number): Step[] {
    const after = Math.max(0, ...this.#late().map((message) => message.after ?? 0));
    return [{ kind: "wait", after }, ...Array.from({ length: count }, () => this.#hostSession())];
  }

  /** Only the target and what it needs, with nothing that differs. */
  rehearsal(): Plan {
    const call = this.#call(this.target);
    const before = this.#requests(this.#call(this.#message(this.#sendable())), 0);
    const steps = SENT.includes(this.target.kind)
      ? this.#requests(call, 0)
      : [...before, { kind: "read", call } as const];
    return { seed: this.seed, strangers: false, steps };
  }

  /** Where only some may sign, it may take most of them. */
  #requestsOfAll(message: Message, probes: number): Step[] {
    const first = this.#call(message);
    const others =
      message.by?.filter((signer) => signer !== first.signers[0] && this.#random.chance(0.75)) ?? [];
    const again = others.map((signer) => this.#call({ ...message, needs: [] }, signer));
    return [first, ...again].flatMap((call) => this.#requests(call, probes));
  }

  /** A call, after those that it needs. */
  #requests(call: Call, probes: number): Step[] {
    const random = this.#random;
    const { message, signers } = call;
    // A stranger who had acted in both worlds would be known to a node by their pseudonym.
    const preparer = this.stage.strangers.includes(signers[0]) ? this.#suspects[0] : signers[0];
    const needed = (message.needs ?? [])
      .flatMap((name) => this.stage.messages.filter((other) => other.name === name))
      .flatMap((other) => this.#requests(this.#call(other, preparer), 0))
      .map(smooth);
    const hidesSigner = signers[0] !== signers[1];
    const route = random.oneOf<Route>(
      hidesSigner ? ["sponsor"] : ["ibc", "ibc", "sponsor", "sponsor", "direct", "signed"],
    );
    const request: Request = {
      kind: "request",
      seed: random.nextSeed(),
      call,
      route: message.kind === "execute" ? "direct" : route,
      bySession:
        route !== "direct" && !message.by && !message.tag.startsWith("revoke_") && random.chance(0.2),
      prepaid:
        message.kind === "action" &&
        random.chance(call.differs || message.pays || message.hidesRefusals ? 0.55 : 0.15),
      probes: Array.from({ length: probes }, () => this.#probe(true)),
    };
    return [...needed, request, { kind: "settle", outcome: random.oneOf(OUTCOMES) }];
  }

  /** The topic's queries and some others, asked by their owners and by the observer, and a few probes. */
  #inspection(): Step[] {
    const random = this.#random;
    const queries = this.stage.messages.filter(
      ({ kind, topic }) =>
        !SENT.includes(kind) && (topic === this.target.topic || random.chance(topic === 0 ? 0.5 : 0.1)),
    );
    return [
      ...queries.flatMap((message): Step[] => {
        const read = { kind: "read", call: this.#call(message), bySession: random.chance(0.3) } as const;
        const probe = { seed: random.nextSeed(), moves: [this.#own(message)] };
        if (message.kind === "private_query") return [read];
        return message.kind === "query" ? [read, { kind: "probe", probe }] : [{ kind: "probe", probe }];
      }),
      ...random.times(3, 3, (): Step => ({ kind: "probe", probe: this.#probe(random.chance(0.15)) })),
    ];
  }

  #probe(carries: boolean): Probe {
    const random = this.#random;
    const queries = this.stage.messages.filter(({ kind }) => !SENT.includes(kind));
    const funds = random.chance(0.35) ? [] : [this.#coin()];
    const route = random.oneOf<Route>(["ibc", "sponsor"]);
    const carry: Move = { kind: "carry", route, funds, padding: route === "sponsor" ? this.#padding() : 0 };
    const moves = [
      ...random.times(carries ? 0 : 1, carries ? 1 : 3, () => this.#own(this.#message(this.#sendable()))),
      ...(carries ? [carry] : []),
      ...random.times(0, 1, () => this.#own(this.#message(queries))),
    ];
    return { seed: random.nextSeed(), moves };
  }

  /** Either the topic's actions in their order, as the host stages them itself, or a few at random. */
  #hostSession(): HostSession {
    const { stage, target } = this;
    const random = this.#random;
    const inTurn = random.chance(0.6);
    const run = (call: Message | "secret" | "any"): HostRun => ({
      seed: random.nextSeed(),
      call: typeof call === "string" ? call : this.#call(call, stage.observer, true),
      inTurn,
    });
    const ofTopic = stage.messages.filter(({ topic }) => topic === target.topic);
    const actions = ofTopic.filter(({ kind }) => SENT.includes(kind));
    const staged = inTurn
      ? actions
          .filter(() => random.chance(0.75))
          .map((each) => (each === target ? "secret" : each.by ? "any" : each))
      : random.times(1, 4, () => random.oneOf([random.oneOf(actions), "secret", "any"] as const));
    const asked = ofTopic.filter(({ kind }) => kind === "public_query" || kind === "query");
    return {
      kind: "host",
      seed: random.nextSeed(),
      rewinds: random.chance(0.35) ? target.topic : undefined,
      lies: random.oneOf(["never", "sometimes", "often"] as const),
      runs: [...staged, ...asked].map(run),
    };
  }

  #own(message: Message): Move {
    const style = this.#random.oneOf<Style>([
      "plain",
      "plain",
      "escaped",
      message.kind === "action" ? "sealed" : "plain",
    ]);
    return {
      kind: "call",
      call: this.#call(message, this.stage.observer, true),
      padding: this.#padding(),
      style,
    };
  }

  #call(message: Message, preferred = this.#person(), insists = false): Call {
    const { by } = message;
    const signer = !by || insists || by.includes(preferred) ? preferred : this.#random.oneOf(by);
    const named = this.#person();
    return { message, seed: this.#random.nextSeed(), signers: [signer, signer], named: [named, named] };
  }

  #message(messages: readonly Message[]): Message {
    const random = this.#random;
    if (messages.includes(this.target) && random.chance(0.4)) return this.target;
    const related = messages.filter(({ topic }) => topic === this.target.topic);
    const paying = messages.filter(({ topic }) => topic === 0);
    const pool = random.oneOf([related, related, related, paying, messages]);
    return random.oneOf(pool.length > 0 ? pool : messages);
  }

  #sendable(): Message[] {
    return this.stage.messages.filter(({ kind }) => SENT.includes(kind));
  }

  #person(): Signer {
    return this.#random.oneOf(this.#random.chance(0.65) ? this.#suspects : this.stage.people);
  }

  #coin(): Coin {
    const random = this.#random;
    return { denom: random.oneOf([OSMO, OSMO, OSMO, RARE_TOKEN]), amount: String(random.amount()) };
  }

  /** Spaces lift the wasm's gas above the storage gas that is set off against it. */
  #padding(): number {
    return this.#random.chance(0.5) ? 0 : this.#random.between(1, 20_000);
  }
}
