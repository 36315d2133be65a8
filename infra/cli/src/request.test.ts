import { mkdtemp, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Outcome, Ticket } from "@sealgate/sdk";
import { expect, it, onTestFinished, vi } from "vitest";
import { follow } from "./request.ts";

vi.mock("./signals.ts", () => ({ interruption: () => new AbortController().signal }));

it.each([
  ["rejected", ["ab.json"]],
  ["executed", []],
])("a request that is %s leaves the tickets %j", async (status, tickets) => {
  const folder = await mkdtemp(join(tmpdir(), "sealgate-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  vi.stubEnv("XDG_STATE_HOME", folder);
  await follow({ wait: 60 }, async ({ onTicket }) => {
    await onTicket?.({ requestId: "ab" } as Ticket);
    return { status } as Outcome;
  });
  expect(await readdir(join(folder, "sealgate", "tickets"))).toEqual(tickets);
});
