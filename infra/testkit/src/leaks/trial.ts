// Plays a plan in two worlds, and compares all that the observers get.
import type { CallResult, TransferOutcome } from "@sealgate/devnet/harness";
import { mustLookAlike, type Observer, seesAtMost } from "./declaration.ts";
import { describeCall, type Sighting } from "./finding.ts";
import { hostSession } from "./host.ts";
import type { Call, Plan, Request, Step } from "./plan.ts";
import { probe } from "./probe.ts";
import { Pseudonyms } from "./pseudonyms.ts";
import type { Stage } from "./stage.ts";
import { both, bothAsync, firstDifference, nodeView, type Pair, publicView, type View } from "./view.ts";
import { describeCoins, type Sent, World } from "./world.ts";

/** A sighting, with the step of the plan that made it. Of a request's probes, that holds only the one. */
export type Located = Sighting & { readonly index: number; readonly step: Step };

export class Trial {
  readonly sightings: Located[] = [];
  /** The messages that succeeded at least once. */
  readonly succeeded = new Set<string>();
  /** The observers that saw both worlds. */
  readonly compared = new Set<Observer>();
  #worlds: Pair<World>;
  #parted = false;
  /** Nothing is compared before a migration that is still to come. */
  #watching: boolean;
  #strongest: Observer = "public";
  #envelopes: Pair<Sent> | undefined;
  #index = 0;
  readonly #story: string[] = [];

  constructor(
    readonly stage: Stage,
    readonly plan: Plan,
    salt = 0,
  ) {
    const world = new World(stage, { seed: plan.seed, salt }, 0);
    this.#worlds = [world, world];
    this.#watching = !stage.migrateTo;
  }

  async play(): Promise<this> {
    for (const [index, step] of this.plan.steps.entries()) {
      this.#index = index;
      if (step.kind === "request") {
        if (!(await this.#request(step))) break;
      } else if (step.kind === "settle") this.#settle(step, step.outcome);
      else if (step.kind === "read") await this.#read(step);
      else if (!this.#parted) continue;
      else if (step.kind === "wait") both(this.#worlds, (world) => world.wait(step.after));
      else if (step.kind === "migrate") this.#migrate(step);
      else if (step.kind === "probe") {
        this.#note(step, await probe(this.#worlds, step.probe, this.#envelopes, this.#strongest));
      } else if (this.#strongest === "host") {
        this.compared.add("host");
        this.#note(step, await hostSession(this.#worlds, step));
      }
    }
    return this;
  }

  /** False if the worlds have come to differ in something that is public on purpose. */
  async #request(step: Request): Promise<boolean> {
    const { message, differs } = step.call;
    if (differs && !this.#parted) await this.#part(step.call);
    if (!this.#parted) {
      const [world] = this.#worlds;
      const sent = await world.send(step);
      this.#tell(step, [sent, sent], world.deliver(sent).code);
      return true;
    }

    const worlds = this.#worlds;
    const sent = await bothAsync(worlds, (world) => world.send(step));
    const before = both(worlds, ({ gateway }) => gateway.chain.dump());
    const verdicts = both(worlds, (world, side) => world.deliver(sent[side]));
    const codes = both(verdicts, ({ code }) => code);
    if (step.route !== "direct" && this.#watching ? !mustLookAlike(message, codes) : codes[0] !== codes[1])
      return false;
    if (worlds[0].published(sent[0].made) !== worlds[1].published(sent[1].made)) return false;

    const after = both(worlds, ({ gateway }) => gateway.chain.dump());
    both(worlds, ({ gateway }, side) => gateway.chain.load(before[side]));
    for (const each of step.probes) {
      this.#note({ ...step, probes: [each] }, await probe(worlds, each, sent, this.#strongest));
    }
    both(worlds, ({ gateway }, side) => gateway.chain.load(after[side]));

    this.#tell(step, sent, [...new Set(codes)].join(" | "));
    // A direct transaction made for an older release may name no sender.
    if (message.kind === "action" && (this.#watching || step.route !== "direct")) this.#envelopes = sent;
    if (differs && codes.includes("executed") && reallyDiffer(sent)) {
      this.compared.add("public");
      if (seesAtMost("node", this.#strongest)) this.compared.add("node");
    }
    const lengths = both(sent, ({ bytes }): View => [["length of the message", bytes.length]]);
    const results = both(verdicts, ({ result }) => result);
    this.#compare({ ...step, probes: [] }, message.name, results, {
      encrypted: !sent[0].receiptKey,
      lengths,
    });
    // A node can count an account's records later, and so learns whether a payment was made.
    if (codes[0] !== codes[1]) this.#strongest = "public";
    return true;
  }

  async #part(call: Call): Promise<void> {
    const [shared] = this.#worlds;
    this.#worlds = both([0, 1] as const, (side) => new World(this.stage, shared.trial, side, shared));
    this.#parted = true;
    const hiddenFrom = call.message.secrets?.[call.differs?.field ?? ""]?.hiddenFrom ?? "public";
    const declared =
      typeof hiddenFrom === "string" ? hiddenFrom : hiddenFrom((await shared.make(call)).fields);
    this.#strongest = this.plan.strangers ? "node" : declared;
  }

  #migrate(step: Step): void {
    const results = both(this.#worlds, ({ gateway }) =>
      gateway.chain.migrate({}, { wasm: this.stage.migrateTo }),
    );
    if (!results[0].ok) throw new Error(`The migration failed: ${results[0].error}`);
    const [a, b] = both(this.#worlds, ({ gateway }) => gateway.chain.storage);
    for (const world of this.#worlds) world.names = new Pseudonyms([...a.keys()].filter((key) => b.has(key)));
    this.#watching = true;
    this.#story.push("the contract is migrated");
    this.#compare(step, "the migration", results, { encrypted: true });
  }

  /** Ends the latest transfer that the contract sent, if it is still under way. */
  #settle(step: Step, outcome: TransferOutcome): void {
    const transfer = this.#worlds[0].gateway.chain.transfers.at(-1);
    if (!transfer || transfer.settled) return;
    const settle = ({ gateway }: World): CallResult | undefined =>
      gateway.chain.transfers.at(-1)?.settled === false ? gateway.chain.settle(transfer, outcome) : undefined;
    const [a, b] = both(this.#worlds, settle);
    this.#story.push(`the withdrawal ends: ${outcome}`);
    if (a && b) this.#compare(step, "the withdrawal's callback", [a, b], { encrypted: false });
  }

  /** A query by its rightful reader, which only the node that answers it sees. */
  async #read(step: Extract<Step, { kind: "read" }>): Promise<void> {
    const { call, bySession } = step;
    const { name, showsToNode } = call.message;
    const worlds = this.#worlds;
    const made = await bothAsync(worlds, (world) => world.make(call));
    const results = await bothAsync(worlds, async (world, side) => {
      const { signer } = made[side];
      const message = await world.plain({
        ...made[side],
        signer: bySession ? await this.stage.session(signer) : signer,
      });
      return world.gateway.chain.tryQuery((message as { query: unknown }).query);
    });
    if (results[0].ok) this.succeeded.add(name);
    if (showsToNode || !seesAtMost("node", this.#strongest)) return;
    const views = both(results, (result, side) => [
      ...publicView(result, { own: false, encrypted: true }),
      ...nodeView(result, new Pseudonyms(worlds[side].names)),
    ]);
    const difference = firstDifference("node", views);
    if (difference)
      this.#note(step, [{ ...difference, seenIn: name, using: [], calls: [describeCall(worlds, made)] }]);
  }

  #compare(
    step: Step,
    seenIn: string,
    results: Pair<CallResult>,
    { encrypted, lengths = [[], []] }: { encrypted: boolean; lengths?: Pair<View> },
  ): void {
    const seen = both(results, (result, side) => [
      ...lengths[side],
      ...publicView(result, { own: false, encrypted }),
    ]);
    const traces = both(results, (result, side) => nodeView(result, this.#worlds[side].names));
    const difference =
      firstDifference("public", seen) ??
      (seesAtMost("node", this.#strongest) ? firstDifference("node", traces) : undefined);
    if (difference) this.#note(step, [{ ...difference, seenIn, using: [], calls: [] }]);
  }

  #tell({ call, route, bySession }: Request, sent: Pair<Sent>, code: string): void {
    if (code === "executed") this.succeeded.add(call.message.name);
    const how = [route, bySession && "session key", describeCoins(sent[0].made.funds), code].filter(Boolean);
    const made = both(sent, (each) => each.made);
    this.#story.push(`${describeCall(this.#worlds, made)} (${how.join(", ")})`);
  }

  #note(step: Step, sightings: readonly Sighting[]): void {
    if (!this.#watching) return;
    for (const sighting of sightings) {
      this.sightings.push({
        ...sighting,
        calls: [...this.#story, ...sighting.calls],
        index: this.#index,
        step,
      });
    }
  }
}

/** A secret with only one possible value makes two equal worlds, which prove nothing. */
function reallyDiffer([a, b]: Pair<Sent>): boolean {
  return Buffer.compare(a.bytes, b.bytes) !== 0;
}
