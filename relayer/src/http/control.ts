// Only one process can open the embedded queue, so commands reach it through the running daemon.
// The daemon leaves its address and a token in the queue's folder, where only its user can read them.
import { createHash, randomBytes, timingSafeEqual } from "node:crypto";
import { readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { z } from "zod";
import { messageOf, RelayerError } from "../errors.ts";
import type { Operations, Selection } from "../operations.ts";
import { HttpError, type HttpServer, readJson } from "./server.ts";

export type Control = Pick<Operations, "pending" | "clear" | "retry">;

const FILE = "daemon.json";
const fileSchema = z.object({ version: z.literal(1), url: z.url(), token: z.string() });
const selectionSchema = z.object({ chain: z.string(), channel: z.string(), sequence: z.int() }).partial();

/** Serves the operations to holders of the token. Returns the way to withdraw it. */
export async function publishControl(
  folder: string,
  server: HttpServer,
  control: Control,
): Promise<() => Promise<void>> {
  const token = randomBytes(32).toString("hex");
  const digest = (text = ""): Buffer => createHash("sha256").update(text).digest();
  server.routes.push({
    method: "POST",
    pattern: /^\/v1\/control\/(ping|pending|clear|retry)$/,
    handle: async ({ raw, params: [name] }) => {
      if (!timingSafeEqual(digest(raw.headers.authorization), digest(`Bearer ${token}`))) {
        throw new HttpError(401, "unauthorized", "this route is for the relayer's own commands");
      }
      if (name === "ping") return { body: {} };
      try {
        return {
          body: await control[name as keyof Control](selectionSchema.parse(await readJson(raw, 1000))),
        };
      } catch (error) {
        throw new HttpError(400, "failed", messageOf(error));
      }
    },
  });
  const file = join(folder, FILE);
  await writeFile(file, JSON.stringify({ version: 1, url: server.url, token }), { mode: 0o600 });
  return () => rm(file, { force: true });
}

/** The daemon that has this folder open, if one is running. */
export async function findDaemon(folder: string): Promise<Control | undefined> {
  try {
    const { url, token } = fileSchema.parse(JSON.parse(await readFile(join(folder, FILE), "utf8")));
    const call = async <T>(name: string, selection: Selection, signal?: AbortSignal): Promise<T> => {
      const request = { method: "POST", headers: { authorization: `Bearer ${token}` }, signal };
      const response = await fetch(`${url}/v1/control/${name}`, {
        ...request,
        body: JSON.stringify(selection),
      });
      const body = await response.json();
      if (!response.ok) throw new RelayerError((body as { error: Error }).error.message);
      return body as T;
    };
    await call("ping", {}, AbortSignal.timeout(5000));
    return {
      pending: (selection) => call("pending", selection),
      clear: (selection) => call("clear", selection),
      retry: (selection) => call("retry", selection),
    };
  } catch {
    return undefined;
  }
}
