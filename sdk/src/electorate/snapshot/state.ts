// The source chain at one height. Every page must say that it is from there.
import * as z from "zod/mini";
import { abortable } from "../../abort.ts";
import { fetchJson } from "../../chain/http.ts";
import { NODE_TEXTS } from "../../chain/node-texts.ts";
import { status } from "../../chain/rpc.ts";
import { UnreachableError, WrongChainError } from "../../errors.ts";
import type { ChainInfo } from "../../network.ts";
import { retrying } from "../retry.ts";
import { SnapshotError } from "./error.ts";
import type { Answer, Items, ListName, ListReader } from "./lists.ts";
import { restReader } from "./rest-reader.ts";

const PAGE_SIZE = 1000;
/** Osmosis answers every later page of its superfluid accounts with the first again, so they must fit in one. */
const ONE_PAGE = 1_000_000;
const RETRY_DELAYS_MS = [250, 1000, 3000, 8000];
const OTHER_NODE = "Name another node in the network file";
const nodeInfo = z.object({ default_node_info: z.object({ network: z.string() }) });

export type SourceChain = Pick<ChainInfo, "chainId" | "rest" | "rpc">;

export class ChainState {
  private constructor(
    private readonly reader: ListReader,
    readonly height: number,
    private readonly signal: AbortSignal,
  ) {}

  /** Without a height, the latest that the node has executed. */
  static async at(chain: SourceChain, wanted: number | undefined, signal: AbortSignal): Promise<ChainState> {
    let reader = restReader(chain);
    let latest = await latestHeight(reader, signal);
    if (latest) await checkRestChain(chain, signal);
    else {
      // REST tells the height in a header, which a node's own CORS rules hide from a web page.
      reader = (await import("./rpc-reader.ts")).rpcReader(chain);
      await status(chain);
      latest = await latestHeight(reader, signal);
    }
    if (!latest) {
      throw new SnapshotError("unsupported", `${reader.url} does not say which height it answers from.`, {
        advice: `${OTHER_NODE}.`,
      });
    }
    if (wanted !== undefined && wanted > latest) {
      throw new SnapshotError("future", `Height ${wanted} is in the future: ${reader.url} is at ${latest}.`);
    }
    return new ChainState(reader, wanted ?? latest, signal);
  }

  /** Hands over each page in turn. False if the node has no such query. */
  async read<Name extends ListName>(
    name: Name,
    subject: string,
    take: (items: readonly Items[Name][]) => void,
  ): Promise<boolean> {
    const { reader, height, signal } = this;
    const seen = new Set<string>();
    let key: string | undefined;
    do {
      const page = await this.#page(name, subject, key);
      if (!page && !key) return false;
      if (!page || (page.next && (seen.has(page.next) || name === "superfluid"))) {
        throw new SnapshotError("bad_pages", `${reader.url} does not get to the last page of the ${name}.`, {
          advice: `${OTHER_NODE}.`,
        });
      }
      if (page.height !== height) {
        const answered = page.height ? `from height ${page.height}` : "without saying from which height";
        throw new SnapshotError(
          "other_height",
          `${reader.url} was asked for height ${height}, but answered ${answered}.`,
          {
            advice: `A proxy may drop the height or cache answers. ${OTHER_NODE}.`,
          },
        );
      }
      signal.throwIfAborted();
      take(page.items);
      key = page.next;
      if (key) seen.add(key);
    } while (key);
    return true;
  }

  async readAll<Name extends ListName>(
    name: Name,
    subject: string,
    take: (items: readonly Items[Name][]) => void,
  ): Promise<void> {
    if (!(await this.read(name, subject, take))) throw this.lacks(name);
  }

  lacks(name: ListName): SnapshotError {
    return new SnapshotError("unsupported", `${this.reader.url} has no query for the ${name}.`, {
      advice: `${OTHER_NODE}.`,
    });
  }

  async #page<Name extends ListName>(
    name: Name,
    subject: string,
    key: string | undefined,
  ): Promise<Answer<Items[Name]> | undefined> {
    const { reader, height, signal } = this;
    // A node that is slow to answer may manage a smaller page.
    const ask = (attempt: number): Promise<Answer<Items[Name]> | undefined> =>
      abortable(
        reader.page(name, {
          subject,
          height,
          key,
          signal,
          limit: name === "superfluid" ? ONE_PAGE : PAGE_SIZE >> attempt,
        }),
        signal,
      );
    return retrying(ask, { delaysMs: RETRY_DELAYS_MS, mayPass, signal }).catch((error: unknown) => {
      if (!isPruned(error)) throw error;
      throw new SnapshotError("pruned", `${reader.url} has pruned height ${height}.`, {
        advice: "Take a later height, or name an archive node in the network file.",
        cause: error,
      });
    });
  }
}

async function latestHeight(reader: ListReader, signal: AbortSignal): Promise<number | undefined> {
  const ask = (): Promise<Answer<unknown> | undefined> =>
    reader.page("validators", { subject: "", height: 0, limit: 1, key: undefined, signal });
  return (await retrying(ask, { delaysMs: RETRY_DELAYS_MS.slice(0, 2), mayPass, signal }))?.height;
}

/** A public endpoint may close this route, and is then taken at the network file's word. */
async function checkRestChain({ rest, chainId }: SourceChain, signal: AbortSignal): Promise<void> {
  const answer = await fetchJson(rest, "/cosmos/base/tendermint/v1beta1/node_info", { signal }).catch(
    () => undefined,
  );
  const actual = nodeInfo.safeParse(answer?.body).data?.default_node_info.network ?? chainId;
  if (actual !== chainId) throw new WrongChainError(`The node at ${new URL(rest).origin}`, chainId, actual);
}

function mayPass(error: unknown): boolean {
  return error instanceof UnreachableError && !isPruned(error);
}

function isPruned(error: unknown): boolean {
  return error instanceof UnreachableError && NODE_TEXTS.prunedHeight.test(error.details ?? "");
}
