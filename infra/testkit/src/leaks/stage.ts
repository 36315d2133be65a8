// The public state that every trial starts from, and the messages that can be sent to it.
import type { HarnessState } from "@sealgate/devnet/harness";
import { type KeyKind, type Signer, textId } from "@sealgate/sdk/seal";
import { numbered, OSMO, OSMO_TRACE, onSecret, person } from "../accounts.ts";
import { DAY, TestGateway, type Verdict } from "../gateway.ts";
import { CRATE, RARE_TOKEN } from "./crate.ts";
import type { Cast, Declaration, Topic } from "./declaration.ts";
import { Records } from "./records.ts";
import { type MessageKind, messagesOf } from "./schema.ts";

export interface Subject {
  readonly wasm: Uint8Array;
  /** The parsed JSON schema that was built with it. */
  readonly schema: unknown;
  /** The contract's own messages. The crate's are declared already. */
  readonly topics: readonly Topic[];
  /** Newer wasm. The secrets are then stored unwatched, and must hold from the migration to it onwards. */
  readonly migrateTo?: Uint8Array;
  /** Fields of the instantiate message, over the defaults. */
  readonly settings?: object;
}

export type Message = Declaration & {
  /** As declared. */
  readonly name: string;
  /** As in the schema. */
  readonly tag: string;
  readonly kind: MessageKind;
  readonly topic: number;
};

/** Remembers the state before each call of a setup, since a host can go back to it. */
class Setup extends TestGateway {
  readonly states: HarnessState[] = [];

  override direct(...call: Parameters<TestGateway["direct"]>): Verdict {
    this.states.push(this.chain.dump());
    return super.direct(...call);
  }
}

const RICH = 10n ** 33n;
const NAMES = ["alice", "bruno", "carol", "dmitri", "erin", "farid"];

export class Stage implements Cast {
  readonly gateway: Setup;
  /** By topic. */
  readonly setupStates: HarnessState[][] = [];
  readonly people: readonly Signer[];
  readonly observer = remembering(person("observer", "secp256k1"));
  readonly organiser = numbered(0);
  /** Two accounts that nothing else names. */
  readonly strangers: readonly [Signer, Signer];
  readonly messages: readonly Message[];
  readonly undeclared: readonly string[];
  readonly records = new Records();
  readonly startMs: number;
  readonly migrateTo: Uint8Array | undefined;
  readonly #names = new Map<string, string>();
  readonly #sessions = new Map<string, Promise<Signer>>();

  /** All its people sign with one kind of key, because the kind is public. */
  constructor({ wasm, schema, topics, settings, migrateTo }: Subject, kind: KeyKind) {
    const named = (name: string): Signer => {
      const signer = remembering(person(name, kind));
      this.#names.set(signer.address, name);
      return signer;
    };
    this.migrateTo = migrateTo;
    this.people = NAMES.map(named);
    this.strangers = [named("xenia"), named("yusuf")];
    this.gateway = new Setup({ wasm, settings: { admin: onSecret(this.organiser), ...settings } });
    this.startMs = this.gateway.chain.timeMs;
    this.records.watch(this.gateway.chain);
    this.#fund();

    const kinds = new Map(messagesOf(schema).map(({ name, kind }) => [name, kind]));
    const declared = new Map<string, Message>();
    for (const [topic, declare] of [...CRATE, ...topics].entries()) {
      for (const [name, declaration] of Object.entries(declare(this))) {
        const [tag = ""] = name.split("/");
        const kind = kinds.get(tag);
        declared.delete(name);
        if (kind && isDeclared(declaration)) declared.set(name, { ...declaration, name, tag, kind, topic });
      }
      this.setupStates.push(this.gateway.states.splice(0));
    }
    this.messages = [...declared.values()];
    this.undeclared = [...kinds.keys()].filter((name) => !this.messages.some(({ tag }) => tag === name));
  }

  get opaque(): string[] {
    return this.messages.flatMap(({ opaque = [] }) => opaque);
  }

  nameOf({ address }: Signer): string {
    return address === this.observer.address ? "the observer" : (this.#names.get(address) ?? address);
  }

  /** A session key that may do everything for `owner`, up to a cap. */
  session(owner: Signer): Promise<Signer> {
    const names = (kind: MessageKind): string[] =>
      this.messages.filter((message) => message.kind === kind).map(({ tag }) => tag);
    const scope = {
      actions: [...new Set(names("action"))].filter((name) => !name.startsWith("revoke_")).slice(0, 32),
      queries: [...new Set(names("private_query"))].slice(0, 32),
      spend: [OSMO_TRACE, RARE_TOKEN].map((denom) => ({ denom, amount: RICH })),
      expires: this.gateway.at(300 * DAY),
      id: "1".repeat(32),
    };
    const session =
      this.#sessions.get(owner.address) ??
      this.gateway.grant(owner, remembering(person(`session of ${owner.address}`, "secp256k1")), scope);
    this.#sessions.set(owner.address, session);
    return session;
  }

  async grantId(owner: Signer): Promise<string> {
    return textId((await this.session(owner)).grant?.text ?? "");
  }

  #fund(): void {
    const deposit = (who: Signer | undefined, denom: string, amount: bigint): unknown =>
      who && this.gateway.must(who, { deposit: {} }, [{ denom, amount: String(amount) }]);
    const [first, second, third, modest] = this.people;
    for (const who of [first, second, third, this.observer]) deposit(who, OSMO, RICH);
    for (const who of [first, this.observer]) deposit(who, RARE_TOKEN, RICH);
    deposit(modest, OSMO, 1000n);
  }
}

/** Most texts are the same in both worlds, and are signed twice in a row. */
function remembering(signer: Signer): Signer {
  let last: { text: string; credential: ReturnType<Signer["sign"]> } | undefined;
  const sign: Signer["sign"] = (text) => {
    if (last?.text !== text) last = { text, credential: signer.sign(text) };
    return last.credential;
  };
  return { ...signer, sign };
}

function isDeclared({ secrets = {}, noSecrets = "" }: Declaration): boolean {
  return Object.keys(secrets).length > 0 || noSecrets.trim() !== "";
}
