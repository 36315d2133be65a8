import type { Page } from "playwright-core";

const ENCODED_RUN = /[A-Za-z0-9+/_-]{12,}/g;

/** Everything that the pages sent, and everything that the browser objected to. */
export class Traffic {
  readonly origins = new Set<string>();
  readonly frames: string[] = [];
  readonly requests: string[] = [];
  readonly violations: string[] = [];
  readonly crashes: string[] = [];

  async watch(page: Page): Promise<void> {
    page.context().on("request", (request) => {
      this.origins.add(new URL(request.url()).origin);
      const body = request.postDataBuffer()?.toString("latin1") ?? "";
      this.requests.push(
        [decodeURIComponent(request.url()), JSON.stringify(request.headers()), body].join("\n"),
      );
    });
    page.on("websocket", (socket) => {
      this.origins.add(new URL(socket.url()).origin.replace(/^ws/, "http"));
      socket.on("framesent", ({ payload }) => this.frames.push(payload.toString("latin1")));
    });
    page.on("pageerror", (error) => this.crashes.push(`${page.url()}: ${error.stack}`));
    await page.exposeFunction("reportViolation", (text: string) => this.violations.push(text));
    await page.addInitScript(() => {
      document.addEventListener("securitypolicyviolation", ({ violatedDirective, blockedURI, sourceFile }) =>
        Reflect.get(window, "reportViolation")(`${violatedDirective}: ${blockedURI} in ${sourceFile}`),
      );
    });
  }

  /** The messages that hold `text`, in clear or under up to three layers of base64 or hex. */
  holding(text: string): string[] {
    return [...new Set([...this.requests, ...this.frames])].filter((message) => holds(message, text, 3));
  }
}

function holds(message: string, text: string, layers: number): boolean {
  if (message.includes(text)) return true;
  if (layers === 0) return false;
  // A run may begin with bytes that are not part of the encoding, so every alignment is tried.
  const decoded = (message.match(ENCODED_RUN) ?? []).flatMap((run) => [
    ...[0, 1, 2, 3].map((skip) => Buffer.from(run.slice(skip), "base64")),
    ...(run.match(/[0-9a-f]{12,}/gi) ?? []).flatMap((digits) =>
      [0, 1].map((skip) => Buffer.from(digits.slice(skip), "hex")),
    ),
  ]);
  return decoded.some((bytes) => holds(bytes.toString("latin1"), text, layers - 1));
}
