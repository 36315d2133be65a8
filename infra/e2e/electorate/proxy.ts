import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { onTestFinished } from "vitest";

export interface Exchange {
  readonly url: URL;
  height: string | undefined;
}

export interface Relayed {
  status: number;
  height: string | null;
  // biome-ignore lint/suspicious/noExplicitAny: a case may change any part of any answer
  body: any;
}

/** A REST proxy in front of a node, which can change what is asked and what is answered. */
export async function proxyTo(
  rest: string,
  relay: (asked: Exchange, forward: () => Promise<Relayed>) => Promise<Relayed>,
): Promise<string> {
  const server = createServer(async ({ url = "", headers }, response) => {
    const asked: Exchange = {
      url: new URL(rest + url),
      height: headers["x-cosmos-block-height"]?.toString(),
    };
    const { status, height, body } = await relay(asked, async () => {
      const answer = await fetch(asked.url, {
        headers: asked.height ? { "x-cosmos-block-height": asked.height } : {},
      });
      return {
        status: answer.status,
        height: answer.headers.get("grpc-metadata-x-cosmos-block-height"),
        body: await answer.json(),
      };
    });
    response
      .writeHead(status, height ? { "grpc-metadata-x-cosmos-block-height": height } : {})
      .end(JSON.stringify(body));
  }).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
