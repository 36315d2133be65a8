// Lists to and from the clerk, which is trusted for nothing: see docs/clerk.md.
import * as z from "zod/mini";
import { tryParseJson } from "../bytes.ts";
import { InvalidInputError, messageOf, SealgateError, UnreachableError } from "../errors.ts";
import { checkHash } from "../extensions/common.ts";
import type { ElectorateSummary } from "../extensions/voting/types.ts";
import type { Network } from "../network.ts";
import { checkElectorate } from "./check.ts";
import { MAX_LIST_BYTES } from "./limits.ts";
import { retrying } from "./retry.ts";
import { decodeElectorate, type VoterList } from "./tree.ts";

const TIMEOUT_MS = 130_000;
/** The clerk's node may be a block behind the one that showed us the proposal. */
const PUBLISH_DELAYS_MS = [250, 1000, 2000, 4000];
const FETCH_DELAYS_MS = [250];
const refusal = z.object({ error: z.object({ code: z.string(), message: z.string() }) });

/** Where the clerk finds the list's root on the chain. */
export type NamedBy = { readonly proposalId: number } | { readonly space: string };

export interface ClerkCallOptions {
  readonly signal?: AbortSignal;
}

/** The clerk did not take a list, or served something else. */
export class ClerkError extends SealgateError {
  override name = "ClerkError";
  override readonly code = "clerk";
  /** `no_clerk`, `bad_list`, or the clerk's own code, such as `unknown_root`, `rate_limited` or `quota_exceeded`. */
  readonly reason: string;

  constructor(reason: string, message: string, details?: string) {
    super(message, { details });
    this.reason = reason;
  }
}

/** Hands the clerk a list whose root a proposal or space already names. Safe to repeat. */
export async function publishElectorate(
  network: Pick<Network, "clerk">,
  list: Pick<VoterList, "root" | "encode">,
  namedBy: NamedBy,
  { signal }: ClerkCallOptions = {},
): Promise<void> {
  const url = listUrl(network, list.root);
  if (!url) throw new ClerkError("no_clerk", "The network file names no clerk to publish the list with.");
  if ("space" in namedBy) url.searchParams.set("space", namedBy.space);
  else url.searchParams.set("proposal", String(namedBy.proposalId));
  const request = { method: "POST", headers: { "content-type": "application/octet-stream" } };
  const upload = async (): Promise<void> => {
    const { status, body } = await exchange(url, { ...request, body: new Uint8Array(list.encode()) }, signal);
    const answer = tryParseJson(new TextDecoder().decode(body));
    // A static host may answer any request with 200 and a page of its own.
    if (status < 300 && Object(answer).root === list.root) return;
    if (status > 500 && status <= 504) throw new UnreachableError(url.origin, `HTTP ${status}`);
    const { code, message } = refusal.safeParse(answer).data?.error ?? {
      code: "not_accepted",
      message: `it answered HTTP ${status}, so it may be a static host`,
    };
    throw new ClerkError(code, `The clerk did not take the list: ${message.slice(0, 200)}.`);
  };
  const mayPass = (error: unknown): boolean =>
    error instanceof UnreachableError || (error instanceof ClerkError && error.reason === "unknown_root");
  await retrying(upload, { delaysMs: PUBLISH_DELAYS_MS, mayPass, signal });
}

/**
 * The whole list, so that the clerk does not learn who asks, checked against what the chain states.
 * `undefined` when there is no clerk, or it lacks the list. A false size or total is an `ElectorateMismatchError`.
 */
export async function fetchElectorate(
  network: Pick<Network, "clerk">,
  stated: ElectorateSummary,
  { signal }: ClerkCallOptions = {},
): Promise<VoterList | undefined> {
  const root = checkHash("The electorate's root", stated.root);
  const url = listUrl(network, root);
  if (!url) return undefined;
  const download = async (attempt: number): Promise<VoterList | undefined> => {
    const { status, body } = await exchange(url, attempt > 0 ? { cache: "reload" } : {}, signal);
    // Object stores answer 403 for a file that they lack.
    if ([403, 404, 410].includes(status)) return undefined;
    if (status !== 200) throw new UnreachableError(url.origin, `HTTP ${status}`);
    return listWithRoot(body, root);
  };
  const list = await retrying(download, { delaysMs: FETCH_DELAYS_MS, mayPass: () => true, signal });
  if (list) checkElectorate(list, stated);
  return list;
}

function listUrl({ clerk }: Pick<Network, "clerk">, root: string): URL | undefined {
  return clerk?.url ? new URL(`${clerk.url.replace(/\/+$/, "")}/electorates/${root}.bin`) : undefined;
}

function listWithRoot(bytes: Uint8Array, root: string): VoterList {
  try {
    const list = decodeElectorate(bytes);
    if (list.root !== root) throw new InvalidInputError(`Its root is ${list.root}.`);
    return list;
  } catch (error) {
    throw new ClerkError("bad_list", "The clerk served something other than the list.", messageOf(error));
  }
}

async function exchange(
  url: URL,
  request: RequestInit,
  signal: AbortSignal | undefined,
): Promise<{ status: number; body: Uint8Array }> {
  const signals = [AbortSignal.timeout(TIMEOUT_MS), ...(signal ? [signal] : [])];
  try {
    const response = await fetch(url, {
      ...request,
      credentials: "omit",
      referrerPolicy: "no-referrer",
      signal: AbortSignal.any(signals),
    });
    return { status: response.status, body: await readAtMost(response, MAX_LIST_BYTES) };
  } catch (cause) {
    signal?.throwIfAborted();
    throw new UnreachableError(url.origin, cause);
  }
}

async function readAtMost({ body }: Response, most: number): Promise<Uint8Array> {
  const reader = body?.getReader();
  const parts: Uint8Array[] = [];
  let length = 0;
  for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
    length += part.value.length;
    if (length > most) {
      await reader?.cancel();
      throw new Error(`the answer is over ${most} bytes`);
    }
    parts.push(part.value);
  }
  const bytes = new Uint8Array(length);
  parts.reduce((at, part) => {
    bytes.set(part, at);
    return at + part.length;
  }, 0);
  return bytes;
}
