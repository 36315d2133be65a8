import { Metadata, Server, ServerCredentials, type ServerUnaryCall, type sendUnaryData } from "@grpc/grpc-js";
import { GRPC_CODES, type QueryDefinition, view } from "../app/index.ts";
import { type Listener, LOOPBACK } from "./http.ts";
import { HEIGHT_HEADER, type Queries, statusOf } from "./queries.ts";

const MAX_REQUEST_BYTES = 10 * 1024 * 1024;

export async function serveGrpc(port: number, queries: Queries): Promise<Listener> {
  const server = new Server({
    "grpc.max_receive_message_length": MAX_REQUEST_BYTES,
    "grpc.enable_channelz": 0,
  });
  const asIs = (bytes: Buffer): Buffer => bytes;
  for (const query of queries.definitions.values()) {
    const handle = (call: ServerUnaryCall<Buffer, Buffer>, reply: sendUnaryData<Buffer>): void => {
      answer(queries, query, call).then(
        (bytes) => reply(null, bytes),
        (error: unknown) => {
          const { status, message } = statusOf(error);
          reply({ code: GRPC_CODES[status], details: message });
        },
      );
    };
    server.register(query.path, handle, asIs, asIs, "unary");
  }
  const bound = await new Promise<number>((resolve, reject) => {
    server.bindAsync(`${LOOPBACK}:${port}`, ServerCredentials.createInsecure(), (error, found) =>
      error ? reject(error) : resolve(found),
    );
  });
  return { url: `http://${LOOPBACK}:${bound}`, close: async () => server.forceShutdown() };
}

async function answer(
  queries: Queries,
  query: QueryDefinition,
  call: ServerUnaryCall<Buffer, Buffer>,
): Promise<Buffer> {
  await queries.view.faults.delay();
  queries.view.faults.admit(query.path);
  const height = queries.heightFrom(call.metadata.get(HEIGHT_HEADER)[0]);
  const bytes = queries.runEncoded(query, call.request, height);
  const headers = new Metadata();
  headers.set(HEIGHT_HEADER, String(height));
  call.sendMetadata(headers);
  return view(bytes);
}
