import { type Event, type JsonObject, toBase64 } from "../../app/index.ts";
import type { CommittedBlock } from "../../consensus/blocks.ts";
import { type Condition, eventMeets } from "../../consensus/query.ts";
import { indexedEvents } from "../tx-service.ts";
import type { NodeView } from "../view.ts";
import { blockJson, headerJson, resultJson } from "./json.ts";

/** Something to tell subscribers. Its JSON is built once, and only if one of them wants it. */
export class Notice {
  private readonly events: readonly Event[];
  private text: string | undefined;

  constructor(
    private readonly kind: string,
    events: readonly Event[],
    private readonly value: () => JsonObject,
  ) {
    this.events = [{ type: "tm", attributes: [{ key: "event", value: kind }] }, ...events];
  }

  /** Unlike in a search, each condition may be met by a different event. */
  meets(conditions: readonly Condition[]): boolean {
    return conditions.every((condition) => this.events.some((event) => eventMeets(event, condition)));
  }

  /** The `data` and `events` members of a result, without braces. */
  members(): string {
    if (this.text === undefined) {
      const events: Record<string, string[]> = {};
      for (const { type, attributes } of this.events) {
        for (const { key, value } of attributes) {
          const values = events[`${type}.${key}`] ?? [];
          values.push(value);
          events[`${type}.${key}`] = values;
        }
      }
      this.text = JSON.stringify({
        data: { type: `tendermint/event/${this.kind}`, value: this.value() },
        events,
      }).slice(1, -1);
    }
    return this.text;
  }
}

/** What CometBFT publishes for a block, in its order. */
export function noticesOf(view: NodeView, block: CommittedBlock): Notice[] {
  const { events, txs } = block;
  const height = String(block.height);
  return [
    new Notice("NewBlock", events, () => ({
      ...blockJson(view.wholeBlock(block), block.commit.blockId),
      result_finalize_block: {
        ...(events.length > 0 && { events: indexedEvents(events) }),
        ...(txs.length > 0 && { tx_results: txs.map(({ result }) => resultJson(result)) }),
        validator_updates: [],
        app_hash: toBase64(block.appHash),
      },
    })),
    new Notice("NewBlockHeader", [], () => ({ header: headerJson(block.header) })),
    new Notice("NewBlockEvents", events, () => ({
      height,
      events: indexedEvents(events),
      num_txs: String(txs.length),
    })),
    ...txs.map(({ hash, index, bytes, result }) => {
      const attributes = [
        { key: "hash", value: hash },
        { key: "height", value: height },
      ];
      return new Notice("Tx", [{ type: "tx", attributes }, ...result.events], () => ({
        TxResult: {
          height,
          ...(index > 0 && { index }),
          tx: toBase64(bytes),
          result: sparse(resultJson(result)),
        },
      }));
    }),
  ];
}

/** Events leave out the fields that hold their zero value. */
function sparse(json: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(json).filter(([, value]) => value && value !== "0"));
}
