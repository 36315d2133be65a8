import { type HttpRoute, within } from "@sealgate/relayer/daemon-parts";
import type { Desk } from "./chores/chore.ts";
import type { Rota } from "./chores/rota.ts";
import type { ListShelf } from "./lists/shelf.ts";

/** One look at the chain serves all who ask in this time, so that `/readyz` cannot be used to flood the node. */
const PROBE_MS = 3000;

export function healthRoutes({ gateway, metrics }: Desk, rota: Rota, shelf: ListShelf): HttpRoute[] {
  let probe: { readonly at: number; readonly answered: Promise<boolean> } | undefined;
  const gatewayAnswers = (): Promise<boolean> => {
    if (!probe || performance.now() - probe.at > PROBE_MS) {
      probe = {
        at: performance.now(),
        answered: within(PROBE_MS, gateway.config()).then(Boolean, () => false),
      };
    }
    return probe.answered;
  };
  return [
    { method: "GET", pattern: /^\/healthz$/, handle: () => ({ body: { alive: true } }) },
    {
      method: "GET",
      pattern: /^\/readyz$/,
      async handle() {
        const problems = [
          ...((await gatewayAnswers()) ? [] : ["the gateway does not answer"]),
          ...rota.failing.map((name) => `the chore "${name}" is failing`),
        ];
        const ready = problems.length === 0;
        return { status: ready ? 200 : 503, body: { ready, address: gateway.address ?? null, problems } };
      },
    },
    {
      method: "GET",
      pattern: /^\/metrics$/,
      async handle() {
        const { count, bytes } = await shelf.usage();
        metrics.lists.set(count);
        metrics.listBytes.set(bytes);
        metrics.quotaBytes.set(shelf.quotaBytes);
        const { registry } = metrics;
        return { headers: { "content-type": registry.contentType }, body: await registry.metrics() };
      },
    },
  ];
}
