// A transaction of the observer's, made in both worlds and undone.
import type { CallResult, HarnessMessage, TransactionResult } from "@sealgate/devnet/harness";
import { onSecret } from "../accounts.ts";
import { mustLookAlike, type Observer, seesAtMost } from "./declaration.ts";
import { describeCall, type Sighting } from "./finding.ts";
import type { Move, Probe } from "./plan.ts";
import { Pseudonyms } from "./pseudonyms.ts";
import { Random } from "./random.ts";
import { telling } from "./telling.ts";
import {
  both,
  bothAsync,
  type Difference,
  firstDifference,
  nodeView,
  type Pair,
  publicView,
  type View,
} from "./view.ts";
import { describeCoins, type Made, type Sent, type World } from "./world.ts";

interface Played {
  readonly move: Move;
  readonly made: Pair<Made>;
  readonly messages: Pair<HarnessMessage>;
  /** Envelopes that the observer sealed itself. */
  readonly sent?: Pair<Sent>;
}

/** Enough spaces that no storage gas hides a query's own. */
const AMPLE_PADDING = 20_000;

/** `envelopes` are the latest honest ones. `strongest` is the strongest observer to play. */
export async function probe(
  worlds: Pair<World>,
  { moves, seed }: Probe,
  envelopes: Pair<Sent> | undefined,
  strongest: Observer,
): Promise<Sighting[]> {
  const played: Played[] = [];
  for (const move of moves) {
    const next = await prepare(worlds, move, envelopes);
    if (next) played.push(next);
  }
  const tried = both(worlds, (world, side) => runAndLook(world, side, played));
  if (played.length === 0 || tried[0].published !== tried[1].published) return [];

  const sighting = (upTo: readonly Played[], difference: Difference, gasLimit?: number): Sighting => ({
    ...difference,
    ...describe(worlds, upTo, gasLimit),
  });
  const names = both(worlds, (world) => new Pseudonyms(world.names));
  const sightings: Sighting[] = [];
  for (const [index, current] of played.entries()) {
    const [a, b] = both(tried, ({ tx }) => tx.results[index]);
    if (!a || !b) break;
    const [results, upTo] = [[a, b] as const, played.slice(0, index + 1)];
    const tip = tipped(worlds, upTo, results, envelopes);
    if (tip === "visibly") return sightings;

    const seen = firstDifference(
      "public",
      both(results, (result, side) => viewOf(worlds[side], current, result)),
    );
    if (seen) return [...sightings, sighting(upTo, seen)];
    if (tip) return sightings;
    const sharpened = await withTellingPadding(worlds, upTo, results);
    if (sharpened) return [...sightings, sighting(sharpened.played, sharpened.difference)];
    if (!seesAtMost("node", strongest)) continue;
    const traced = firstDifference(
      "node",
      both(results, (result, side) => nodeView(result, names[side])),
    );
    if (traced && sightings.length === 0) sightings.push(sighting(upTo, traced));
  }

  for (const gasLimit of telling.limits(
    both(tried, ({ tx }) => tx),
    new Random(seed),
  )) {
    const stopped = undone(worlds, played, gasLimit);
    const views = both(
      stopped,
      (tx) =>
        [
          ["gas used", tx.gasUsed],
          ["error", errorOf(tx)],
        ] as const,
    );
    const seen = firstDifference("public", views);
    if (seen) return [...sightings, sighting(played.slice(0, stopped[0].results.length), seen, gasLimit)];
  }
  return sightings;
}

async function prepare(
  worlds: Pair<World>,
  move: Move,
  envelopes: Pair<Sent> | undefined,
): Promise<Played | undefined> {
  if (move.kind === "call") {
    const { call, padding, style } = move;
    const made = await bothAsync(worlds, (world) => world.make(call));
    if (style === "sealed") {
      const how = { seed: call.seed, route: "ibc", bySession: false } as const;
      const sent = await bothAsync(worlds, (world, side) => world.seal(made[side], how));
      return { move, made, sent, messages: both(sent, ({ message }) => message) };
    }
    const how = { padding, escaped: style === "escaped" };
    return { move, made, messages: await bothAsync(worlds, (world, side) => world.plain(made[side], how)) };
  }
  if (!envelopes) return undefined;
  const { route, funds, padding } = move;
  const made = both(envelopes, (sent) => sent.made);
  if (!envelopes[0].receiptKey) {
    const sender = onSecret(worlds[0].stage.observer);
    const messages = both(envelopes, ({ bytes }) => ({ execute: bytes, sender, funds }));
    return { move: { ...move, route: envelopes[0].route, padding: 0 }, made, messages };
  }
  const messages = both(envelopes, ({ bytes }) =>
    route === "ibc"
      ? { hook: bytes, funds }
      : { execute: Buffer.concat([Buffer.alloc(padding, " "), bytes]), funds },
  );
  return { move, made, messages };
}

/** The observer's own calls may publish something, as when it closes a vote that is due. */
function runAndLook(
  world: World,
  side: 0 | 1,
  played: readonly Played[],
): { tx: TransactionResult; published: string } {
  const { chain } = world.gateway;
  const before = chain.dump();
  const messages = played.map(({ messages }) => messages[side]);
  const tx = chain.transaction(messages);
  // A failed message takes back what the ones before it published, but not what they showed.
  const publishers = played
    .slice(0, tx.results.length)
    .filter(({ move, made }) => move.kind === "call" && made[0].call.message.publishes);
  if (!tx.ok && publishers.length > 0) chain.transaction(messages.slice(0, tx.results.length - 1));
  const published = publishers.map(({ made }) => world.published(made[side])).join();
  chain.load(before);
  return { tx, published };
}

function undone(worlds: Pair<World>, played: readonly Played[], gasLimit?: number): Pair<TransactionResult> {
  return both(worlds, ({ gateway }, side) =>
    gateway.chain.transaction([...played.map(({ messages }) => messages[side]), "fail"], { gasLimit }),
  );
}

function errorOf({ outOfGas, results }: TransactionResult): string | undefined {
  return outOfGas ? results.at(-1)?.error : undefined;
}

/** Its answer is encrypted to whoever made the original. */
function isCopy(move: Move): boolean {
  return move.kind === "carry" && (move.route === "direct" || move.route === "signed");
}

function viewOf({ gateway, stage, side }: World, { move, sent }: Played, result: CallResult): View {
  const receipt = sent && gateway.verdictOf(result, sent[side].receiptKey).receipt;
  // The id is the hash of the observer's own text.
  const opened = receipt && JSON.stringify({ ...receipt, request_id: undefined });
  return publicView(result, {
    own: move.kind === "call",
    encrypted: isCopy(move),
    opened,
    opaque: stage.opaque,
  });
}

/**
 * Whoever pays a request's signer first may decide whether it is refused. No contract can hide what
 * follows from that, such as the number of bidders, and it hides only some of the refusals themselves.
 */
function tipped(
  worlds: Pair<World>,
  upTo: readonly Played[],
  results: Pair<CallResult>,
  envelopes: Pair<Sent> | undefined,
): "visibly" | "unseen" | undefined {
  if (!envelopes || upTo.at(-1)?.move.kind !== "carry") return undefined;
  const codes = both(worlds, (world, side) => world.verdictOf(envelopes[side], results[side]).code);
  const paid = upTo.some(({ move }) => move.kind === "call" && move.call.message.pays);
  if (!paid || codes[0] === codes[1]) return undefined;
  return mustLookAlike(envelopes[0].made.call.message, codes) ? "unseen" : "visibly";
}

/** A query's gas may differ by less than one unit. Some number of spaces then carries it over in one world. */
async function withTellingPadding(
  worlds: Pair<World>,
  upTo: readonly Played[],
  results: Pair<CallResult>,
): Promise<{ played: Played[]; difference: Difference } | undefined> {
  const last = upTo.at(-1)?.move;
  const [a, b] = both(results, ({ calls: [call] }) => (call?.entryPoint === "query" ? call.wasmGasHeld : 0));
  if (a === b || !last) return undefined;
  const withPadding = async (padding: number) => {
    const padded = await prepare(worlds, { ...last, padding }, undefined);
    const played = [...upTo.slice(0, -1), ...(padded ? [padded] : [])];
    const txs = undone(worlds, played);
    const difference = firstDifference(
      "public",
      both(txs, ({ gasUsed }) => [["gas used", gasUsed]]),
    );
    return { played, difference, exact: both(txs, (tx) => tx.results.at(-1)?.calls[0]?.wasmGas ?? 0) };
  };
  const [base, next] = [await withPadding(AMPLE_PADDING), await withPadding(AMPLE_PADDING + 1)];
  for (const more of telling.paddings(base.exact, next.exact[0] - base.exact[0])) {
    const { played, difference } = await withPadding(AMPLE_PADDING + more);
    if (difference) return { played, difference };
  }
  return undefined;
}

function describe(
  worlds: Pair<World>,
  played: readonly Played[],
  gasLimit?: number,
): Omit<Sighting, keyof Difference> {
  const using = new Set<string>(gasLimit === undefined ? [] : ["gas limit"]);
  const lines = played.map(({ move, made }) => {
    using.add(move.kind === "call" ? "own call" : isCopy(move) ? "copied" : "carried");
    if (move.padding > 0) using.add("padding");
    const spaces = move.padding > 0 ? `, after ${move.padding} spaces` : "";
    if (move.kind === "call")
      return `  ${describeCall(worlds, made)}${move.style === "plain" ? "" : `, ${move.style}`}${spaces}`;
    if (move.funds.length > 0) using.add("coins");
    const coins = describeCoins(move.funds) || "no coins";
    return `  ${isCopy(move) ? "copies" : "carries"}, by ${move.route} with ${coins}${spaces}, ${describeCall(worlds, made)}`;
  });
  const limit = gasLimit === undefined ? "" : ` with a gas limit of ${gasLimit}`;
  const seenIn = played.at(-1)?.made[0].call.message.name ?? "";
  return { seenIn, using: [...using], calls: [`in a transaction that is undone${limit}:`, ...lines] };
}
