import type { Metrics } from "../metrics.ts";
import type { Operations } from "../operations.ts";
import type { Replica } from "../replica.ts";
import { HttpError, type HttpRoute } from "./server.ts";

export function relayerRoutes(replica: Replica, operations: Operations, { registry }: Metrics): HttpRoute[] {
  return [
    { method: "GET", pattern: /^\/healthz$/, handle: () => ({ body: { alive: true } }) },
    {
      method: "GET",
      pattern: /^\/readyz$/,
      handle: () => {
        const { role, problems } = replica.status;
        const ready = problems.length === 0;
        return { status: ready ? 200 : 503, body: { ready, role, problems } };
      },
    },
    {
      method: "GET",
      pattern: /^\/metrics$/,
      handle: async () => {
        replica.report();
        return { headers: { "content-type": registry.contentType }, body: await registry.metrics() };
      },
    },
    {
      method: "GET",
      pattern: /^\/v1\/packets\/([^/]+)\/([^/]+)\/([1-9]\d{0,14})$/,
      cors: true,
      handle: async ({ params: [chain = "", channel = "", sequence] }) => {
        const status = await operations.packet(chain, channel, Number(sequence));
        if (!status) throw new HttpError(404, "unknown_channel", "this relayer does not serve that channel");
        return { body: { chain, channel, sequence: Number(sequence), ...status } };
      },
    },
  ];
}
