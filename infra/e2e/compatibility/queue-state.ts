// The relayer's queue as plain records. The embedded database itself is 40 MB.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import type { Redis } from "ioredis";

const TABLES = `SELECT table_schema || '.' || table_name AS name FROM information_schema.tables
  WHERE table_schema IN ('bullmq', 'public') AND table_type = 'BASE TABLE' AND table_name NOT LIKE '%migration%'
  ORDER BY name`;
const SEQUENCES = `SELECT schemaname || '.' || quote_ident(sequencename) AS name, last_value::text AS value
  FROM pg_sequences WHERE last_value IS NOT NULL ORDER BY name`;

/** For each type of key, the command that reads it and the one that takes the same values back. */
const REDIS_TYPES: Record<string, { read: string[]; write: string }> = {
  string: { read: ["GET"], write: "SET" },
  hash: { read: ["HGETALL"], write: "HSET" },
  list: { read: ["LRANGE", "0", "-1"], write: "RPUSH" },
  set: { read: ["SMEMBERS"], write: "SADD" },
  zset: { read: ["ZRANGE", "0", "-1", "WITHSCORES"], write: "ZADD" },
};

export interface EmbeddedQueue {
  readonly postgres: string;
  readonly tables: Record<string, object[]>;
  readonly sequences: { name: string; value: string }[];
}

/** A folder opens only under the major version of Postgres that made it. */
export async function postgresVersion(dir: string): Promise<string> {
  return (await readFile(join(dir, "db/PG_VERSION"), "utf8")).trim();
}

export function saveEmbedded(dir: string): Promise<EmbeddedQueue> {
  return withDatabase(dir, async (db) => {
    const tables: EmbeddedQueue["tables"] = {};
    for (const { name } of (await db.query<{ name: string }>(TABLES)).rows) {
      const { rows } = await db.query<{ row: object }>(`SELECT to_json(t) AS row FROM ${name} t`);
      if (rows.length > 0 && !name.endsWith(".event")) tables[name] = rows.map(({ row }) => row);
    }
    const { rows: sequences } = await db.query<EmbeddedQueue["sequences"][number]>(SEQUENCES);
    return { postgres: await postgresVersion(dir), tables, sequences };
  });
}

/** Into an empty queue. A table or column that has gone is an error. */
export function loadEmbedded(dir: string, { tables, sequences }: EmbeddedQueue): Promise<void> {
  return withDatabase(dir, async (db) => {
    for (const [name, rows] of Object.entries(tables)) {
      const columns = Object.keys(rows[0] ?? {}).map((column) => `"${column}"`);
      const records = `json_populate_recordset(NULL::${name}, $1::text::json)`;
      await db.query(`INSERT INTO ${name} (${columns}) SELECT ${columns} FROM ${records}`, [
        JSON.stringify(rows),
      ]);
    }
    for (const { name, value } of sequences) {
      await db.exec(`CREATE SEQUENCE IF NOT EXISTS ${name}; SELECT setval('${name}', ${value})`);
    }
  });
}

/** The commands that make the keys again. BullMQ's event streams are left out: nothing reads them. */
export async function saveRedis(redis: Redis): Promise<string[][]> {
  const commands: string[][] = [];
  for (const key of (await redis.keys("*")).sort()) {
    const type = REDIS_TYPES[await redis.type(key)];
    if (!type) continue;
    const [command = "", ...args] = type.read;
    const answer = await redis.call(command, key, ...args);
    const values = (
      typeof answer === "string" ? [answer] : Array.isArray(answer) ? answer : Object.entries(answer ?? {})
    )
      .flat()
      .map(String);
    // ZADD takes the score before the member.
    commands.push([type.write, key, ...(type.write === "ZADD" ? values.reverse() : values)]);
  }
  return commands;
}

export async function loadRedis(redis: Redis, commands: string[][]): Promise<void> {
  for (const [command = "", ...args] of commands) await redis.call(command, ...args);
}

async function withDatabase<T>(dir: string, use: (db: PGlite) => Promise<T>): Promise<T> {
  const db = await PGlite.create(join(dir, "db"));
  return use(db).finally(() => db.close());
}
