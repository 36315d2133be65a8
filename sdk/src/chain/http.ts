import { tryParseJson } from "../bytes.ts";
import { messageOf, UnreachableError } from "../errors.ts";

export interface HttpAnswer {
  readonly url: string;
  readonly ok: boolean;
  readonly status: number;
  readonly headers: Headers;
  readonly body: unknown;
}

export interface HttpOptions {
  /** Posted as JSON. */
  readonly body?: object;
  readonly headers?: Readonly<Record<string, string>>;
  readonly signal?: AbortSignal;
}

const TIMEOUT_MS = 30_000;
const RETRY_DELAYS_MS = [0, 250];

/**
 * Any JSON answer, errors included. Everything else is an `UnreachableError`.
 * A cut connection or a proxy's error page is retried: every request the SDK makes is safe to repeat.
 */
export async function fetchJson(base: string, path: string, options: HttpOptions = {}): Promise<HttpAnswer> {
  const { body, headers, signal } = options;
  const timeout = AbortSignal.timeout(TIMEOUT_MS);
  // Errors name only the origin: the rest of a URL can hold an API key.
  const url = new URL(base).origin;
  const request = {
    signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
    headers,
    ...(body && {
      method: "POST",
      headers: { ...headers, "content-type": "application/json" },
      body: JSON.stringify(body),
    }),
  };
  for (let failures = 0; ; failures++) {
    try {
      const response = await fetch(path ? base.replace(/\/+$/, "") + path : base, request);
      const json = tryParseJson(await response.text());
      if (json === undefined) throw new Error(`HTTP ${response.status} with no JSON`);
      return { url, ok: response.ok, status: response.status, headers: response.headers, body: json };
    } catch (cause) {
      signal?.throwIfAborted();
      const delay = RETRY_DELAYS_MS[failures];
      if (delay === undefined || timeout.aborted) throw new UnreachableError(url, cause);
      await new Promise((resolve) => setTimeout(resolve, delay));
    }
  }
}

export function httpFailure(answer: HttpAnswer): UnreachableError {
  return new UnreachableError(answer.url, `HTTP ${answer.status}: ${messageOf(answer.body)}`);
}
