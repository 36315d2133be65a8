import { Header } from "cosmjs-types/ibc/lightclients/tendermint/v1/tendermint";
import { LRUCache } from "lru-cache";
import type { Block } from "../chain/blocks.ts";
import { isNotKept } from "../chain/endpoint.ts";
import { messageOf } from "../errors.ts";
import type { ClientParts } from "../ibc/client-update.ts";
import { type ClientUpdate, evidenceMessage, findHeader, judge, updatesIn } from "../ibc/misbehaviour.ts";
import { backoff, Notifier, pause } from "../wait.ts";

const IDLE_MS = 5000;
/** Bounds the memory taken while the followed chain is out of reach. Past it, only heights are kept. */
const MAX_HEADERS = 200;

/** Checks every update of a client against our own endpoints, and freezes the client if it was shown a fork. */
export class MisbehaviourMonitor {
  /** Set while the client is active and holds a header that our endpoints contradict. */
  problem: string | undefined;
  private readonly unchecked = new Map<number, ClientUpdate>();
  private readonly seen = new LRUCache<number, true>({ max: 1000 });
  private readonly contradicted = new Set<number>();

  constructor(private readonly parts: ClientParts) {}

  async run(signal: AbortSignal): Promise<void> {
    const { client } = this.parts;
    const { blocks, log, metrics, id: chain } = client.host;
    metrics.misbehaviours.inc({ chain, client: client.id }, 0);
    const notifier = new Notifier(signal);
    const onBlock = ({ events }: Block): void => {
      for (const update of updatesIn(events, client)) this.add(update);
      notifier.notify();
    };
    blocks.on("block", onBlock);
    for (let failures = 0; !signal.aborted; ) {
      // Of the updates made while no events came, the newest is the one that packets will be proved against.
      this.add({ height: client.height });
      let failure: unknown;
      for (const update of [...this.unchecked.values()]) {
        await this.check(update).catch((error: unknown) => {
          failure ??= error;
        });
      }
      if (failure && !signal.aborted) {
        log.warn({ client: client.id, error: messageOf(failure) }, "cannot finish checking a client update");
        await pause(backoff(++failures + 2, 30_000), signal);
      } else {
        failures = 0;
        await notifier.wait(this.unchecked.size > 0 ? this.parts.prover.chain.heads.blockTimeMs : IDLE_MS);
      }
    }
    blocks.off("block", onBlock);
  }

  private add(update: ClientUpdate): void {
    if (this.seen.has(update.height)) return;
    this.seen.set(update.height, true);
    this.unchecked.set(update.height, this.unchecked.size < MAX_HEADERS ? update : { height: update.height });
  }

  private async check(update: ClientUpdate): Promise<void> {
    const { client, prover } = this.parts;
    const { height } = update;
    const verdict = client.problem
      ? "moot"
      : await judge(this.parts, update).catch((error: unknown) => {
          if (!isNotKept(error)) throw error;
          prover.chain.log.warn(
            { client: client.id, height },
            "no endpoint keeps the block of a client update",
          );
          return "moot" as const;
        });
    if (verdict === "early") return;
    if (typeof verdict === "object") await this.freeze(update, verdict.contradictedBy);
    this.unchecked.delete(height);
    this.contradicted.delete(height);
    if (this.contradicted.size === 0) this.problem = undefined;
  }

  private async freeze({ height, header }: ClientUpdate, ourHeight: number): Promise<void> {
    const { client, prover, sender } = this.parts;
    const { log, metrics, id: chain } = client.host;
    this.problem = `${client.name} holds a block ${height} that our endpoints of ${prover.chain.id} contradict`;
    if (!this.contradicted.has(height)) {
      this.contradicted.add(height);
      metrics.misbehaviours.inc({ chain, client: client.id });
      log.error({ client: client.id, height }, `misbehaviour: ${this.problem}`);
    }
    // Someone else may have frozen it already.
    await client.reload();
    if (client.problem) return;
    const forged = header ?? (await findHeader(client, prover.revision, height));
    const trustedHeight = Number(Header.decode(forged).trustedHeight.revisionHeight);
    // If that one is forged too, the evidence has to start further back.
    this.add({ height: trustedHeight });
    const genuine = await prover.header(ourHeight, { height: trustedHeight, trustLevel: client.trustLevel });
    const { hash } = await sender.execute({
      messages: (signer) => [evidenceMessage(client.id, forged, genuine, signer)],
    });
    log.error({ client: client.id, hash }, "evidence of misbehaviour submitted");
    await client.reload();
  }
}
