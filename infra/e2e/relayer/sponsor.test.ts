import { randomBytes } from "node:crypto";
import type { Relayer } from "@sealgate/relayer";
import { blocks, type Rig, type Settings, startRig } from "@sealgate/rig";
import { connect, expectExecuted, keySigner, sponsorTransport, voting } from "@sealgate/sdk";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { metric } from "./support/observe.ts";

const FEE = 50_000;

let rig: Rig;
beforeAll(async () => {
  rig = await startRig();
});
afterEach(() => rig.reset());
afterAll(() => rig.stop());

function startSponsor(sponsor: Settings["sponsor"] = {}, settings: Settings = {}): Promise<Relayer> {
  const { secret, gateway } = rig.network;
  const identity = { chain: secret.chainId, gateway: gateway.address, code_hash: gateway.codeHash };
  const limits = { daily_budget: "1000000000uscrt", per_client_per_minute: 100 };
  return rig.start({ ...settings, sponsor: { enabled: true, ...identity, ...limits, ...sponsor } });
}

async function post({ url }: Relayer, body: unknown, headers = {}) {
  const text = typeof body === "string" ? body : JSON.stringify(body);
  const response = await fetch(`${url}/v1/envelopes`, { method: "POST", body: text, headers });
  return { http: response.status, headers: response.headers, ...(await response.json()) };
}

async function outcome({ url }: Relayer, id: string) {
  for (;;) {
    const reply = await (await fetch(`${url}/v1/envelopes/${id}?wait=20`)).json();
    if (reply.status !== "queued" && reply.status !== "submitted") return reply;
  }
}

const valid = () => rig.envelope({ store_secret: { text: "hello" } });

async function damaged(bytes = 272) {
  return { sealed: { ...(await valid()).sealed, ciphertext: randomBytes(bytes).toString("base64") } };
}

describe("the sponsor", () => {
  it("gets a passkey's vote counted, for a voter with no tokens", async () => {
    const { url } = await startSponsor();
    const votes = voting(
      connect(rig.network, { signer: keySigner("passkey"), transport: sponsorTransport({ url }) }),
    );
    const { proposalId } = expectExecuted(
      await votes.createProposal({ name: "Lunch", options: ["soup", "salad"], durationSeconds: 600 }),
    );
    expectExecuted(await votes.vote({ proposalId, option: "salad" }));
    rig.devnet.advanceClock(601_000);
    await rig.devnet.secret.nextBlock();
    expectExecuted(await votes.close(proposalId));
    expect((await votes.proposal(proposalId))?.result?.totals).toEqual([
      { option: "soup", weight: 0n },
      { option: "salad", weight: 1n },
    ]);
  });

  it("delivers each envelope once, beside a damaged one and beside packets on the same key", async () => {
    const relayer = await startSponsor({}, { keys: [0] });
    const [good, bad, other] = [await valid(), await damaged(), await valid()];
    const [sent, ...replies] = await Promise.all([
      rig.onSource.send({}),
      ...[good, bad, good, other].map((body) => post(relayer, body)),
    ]);
    expect(replies.map(({ http }) => http)).toEqual([202, 202, 202, 202]);
    expect(replies[0].id).toBe(replies[2].id);
    const outcomes = await Promise.all(replies.map(({ id }) => outcome(relayer, id)));
    expect(outcomes.map(({ status }) => status)).toEqual(["delivered", "rejected", "delivered", "delivered"]);
    expect(outcomes[1].error).toContain("undecryptable");
    expect(Buffer.from(outcomes[0].receipt, "base64")).toHaveLength(12 + 512 + 16);
    expect(await post(relayer, good)).toMatchObject({ http: 202, status: "delivered" });
    await rig.onSource.settled(sent);
    expect(await metric(relayer, "sponsor_envelopes_total", "delivered")).toBe(2);
    expect(await metric(relayer, "transactions_total", "refused")).toBe(0);
  });

  it("refuses what is not one sealed envelope, at no cost", async () => {
    const relayer = await startSponsor();
    const envelope = await valid();
    const refusal = async (body: unknown) => {
      const { http, error } = await post(relayer, body);
      return `${http} ${error.code}`;
    };
    expect(await refusal("{")).toBe("400 malformed");
    expect(await refusal({ extension: { msg: { deposit: {} } } })).toBe("400 malformed");
    expect(await refusal({ ...envelope, reset_encryption_key: {} })).toBe("400 malformed");
    expect(await refusal({ sealed: { ...envelope.sealed, nonce: "AAAA" } })).toBe("400 malformed");
    expect(await refusal(await damaged(16_384 + 256 + 16))).toBe("413 too_large");
    expect(await refusal("x".repeat(30_000))).toBe("413 too_large");
    expect((await fetch(`${relayer.url}/v1/envelopes/${"0".repeat(64)}`)).status).toBe(404);
    const preflight = await fetch(`${relayer.url}/v1/envelopes`, { method: "OPTIONS" });
    expect(preflight.headers.get("access-control-allow-origin")).toBe("*");
    expect(await metric(relayer, "fees_paid_total")).toBe(0);
  });

  it("limits each client, and believes X-Forwarded-For only from a trusted proxy", async () => {
    const direct = await startSponsor({ per_client_per_minute: 1 });
    const from = async (relayer: Relayer, address: string) =>
      post(relayer, await valid(), { "x-forwarded-for": address });
    await outcome(direct, (await from(direct, "192.0.2.1")).id);
    const refused = await from(direct, "192.0.2.2");
    expect(refused).toMatchObject({ http: 429, error: { code: "rate_limited" } });
    expect(Number(refused.headers.get("retry-after"))).toBeGreaterThan(0);
    await direct.stop();

    const proxied = await startSponsor({ per_client_per_minute: 1, trusted_proxies: 1 });
    const accepted = [await from(proxied, "192.0.2.1"), await from(proxied, "192.0.2.2")];
    expect(accepted.map(({ http }) => http)).toEqual([202, 202]);
    expect((await from(proxied, "192.0.2.3, 192.0.2.1")).http).toBe(429);
    await Promise.all(accepted.map(({ id }) => outcome(proxied, id)));
  });

  it("counts failed envelopes against a daily budget that survives a restart", async () => {
    const ample = await startSponsor();
    await rig.until(() => metric(ample, "sponsor_budget_remaining"));
    const spent = 1_000_000_000 - (await metric(ample, "sponsor_budget_remaining"));
    await ample.stop();

    const tight = await startSponsor({ daily_budget: `${spent + FEE}uscrt` });
    expect(await outcome(tight, (await post(tight, await damaged())).id)).toMatchObject({
      status: "rejected",
    });
    expect(await metric(tight, "fees_paid_total")).toBe(FEE);
    expect(await post(tight, await valid())).toMatchObject({
      http: 402,
      error: { code: "budget_exhausted" },
    });
  });

  it("counts the fee that it pays when a node demands more than the configured price", async () => {
    const relayer = await startSponsor({}, { secret: { gas_price: "0.01uscrt" } });
    const remaining = () => metric(relayer, "sponsor_budget_remaining");
    await rig.until(remaining);
    const before = await remaining();
    expect((await outcome(relayer, (await post(relayer, await valid())).id)).status).toBe("delivered");
    expect(before - (await remaining())).toBeGreaterThan(FEE / 10);
    expect(before - (await remaining())).toBe(await metric(relayer, "fees_paid_total"));
  });

  it("reports an envelope that needs more than the gas cap as failed", async () => {
    const relayer = await startSponsor({ gas_limit: 45_000 });
    const result = await outcome(relayer, (await post(relayer, await valid())).id);
    expect(result).toMatchObject({ status: "failed", error: expect.stringContaining("out of gas") });
  });
});

it("the sponsor follows a replaced transaction key", async () => {
  const relayer = await startSponsor();
  const submit = async () => (await outcome(relayer, (await post(relayer, await valid())).id)).status;
  expect(await submit()).toBe("delivered");
  rig.devnet.contracts.replaceTransactionKey();
  await blocks(rig.devnet.secret, 2);
  expect(await submit()).toBe("delivered");
});
