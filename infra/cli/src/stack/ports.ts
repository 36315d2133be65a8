import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";

/** Checks that a loopback port can be bound, and gives its number; 0 asks for any. Rejects as `listen` does. */
export async function freePort(wanted = 0): Promise<number> {
  const server = createServer().listen(wanted, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
