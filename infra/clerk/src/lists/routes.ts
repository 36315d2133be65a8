import type { IncomingMessage } from "node:http";
import { HttpError, type HttpRoute, RateLimit, readBody } from "@sealgate/relayer/daemon-parts";
import { InvalidInputError } from "@sealgate/sdk";
import { decodeElectorate, ELECTORATE_LIMITS, type VoterList } from "@sealgate/sdk/electorate";
import type { Desk } from "../chores/chore.ts";
import { namedRoots } from "./named-roots.ts";
import type { ListShelf } from "./shelf.ts";

const LIST = /^\/electorates\/([0-9a-f]{64})\.bin$/;
const CLIENTS_AT_FULL_RATE = 10;

export function listRoutes({ gateway, settings, metrics, log }: Desk, shelf: ListShelf): HttpRoute[] {
  const rateLimit = new RateLimit(
    {
      per_client_per_minute: settings.uploadsPerMinute,
      total_per_minute: settings.uploadsPerMinute * CLIENTS_AT_FULL_RATE,
      trusted_proxies: settings.trustedProxies,
    },
    "uploads",
  );

  /** The cheap refusals come first: hashing a large list takes a second. */
  async function store(
    root: string,
    query: URLSearchParams,
    request: IncomingMessage,
  ): Promise<{ size: number; isNew: boolean }> {
    await rateLimit.admit(request);
    const bytes = await readBody(request, ELECTORATE_LIMITS.listBytes);
    if (!(await namedRoots(gateway, query)).includes(root)) {
      throw new HttpError(403, "unknown_root", "that proposal or space does not name this root");
    }
    const list = decoded(bytes);
    if (list.root !== root) throw new HttpError(400, "wrong_root", `the list's root is ${list.root}`);
    return { size: list.size, isNew: await shelf.put(root, bytes) };
  }

  return [
    {
      method: "GET",
      pattern: LIST,
      cors: true,
      async handle({ params: [root = ""] }) {
        const list = await shelf.open(root);
        metrics.downloads.inc({ result: list ? "served" : "unknown_list" });
        if (!list) throw new HttpError(404, "unknown_list", "nobody has published this list here");
        const headers = {
          "content-type": "application/octet-stream",
          "content-length": String(list.bytes),
          "cache-control": "public, max-age=3600",
        };
        return { headers, body: list.stream };
      },
    },
    {
      method: "POST",
      pattern: LIST,
      cors: true,
      async handle({ raw, query, params: [root = ""] }) {
        const { size, isNew } = await store(root, query, raw).catch((error: unknown) => {
          metrics.uploads.inc({ result: error instanceof HttpError ? error.code : "unavailable" });
          throw error;
        });
        metrics.uploads.inc({ result: isNew ? "stored" : "repeated" });
        if (isNew) log.info({ root, size }, "stored a list");
        return { status: isNew ? 201 : 200, body: { root, size } };
      },
    },
  ];
}

function decoded(bytes: Uint8Array): VoterList {
  try {
    return decodeElectorate(bytes);
  } catch (error) {
    throw error instanceof InvalidInputError ? new HttpError(400, "malformed", error.shortMessage) : error;
  }
}
