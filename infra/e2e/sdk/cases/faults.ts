import { connect, expectExecuted, ibcTransport, type Progress, secretTransport } from "@sealgate/sdk";
import { afterEach, expect, it, vi } from "vitest";
import { myVote, overIbc, passTime, recorder, stranger, vote, walletOf, world } from "../world.ts";

export function faultCases(): void {
  const both = () => [world.nodes.source.faults, world.nodes.secret.faults];
  const searches = () => both().reduce((sum, faults) => sum + (faults.calls.get("tx_search") ?? 0), 0);

  afterEach(() => {
    for (const faults of both()) faults.clear();
  });

  it("events alone carry a request to its end, with every search failing", async () => {
    const { gateway } = await overIbc();
    const searchesBefore = searches();
    for (const faults of both()) faults.set({ errors: [{ method: "tx_search" }] });
    // Each chain stands still until the SDK has subscribed, so that nothing needs catching up on.
    const hold = async (chain: "source" | "secret", topics: number) => {
      const subscriptions = () => world.nodes[chain].faults.calls.get("subscribe") ?? 0;
      const before = subscriptions();
      world.stack.devnet[chain].halt();
      await vi
        .waitUntil(() => subscriptions() >= before + topics, 20_000)
        .finally(world.stack.devnet[chain].resume);
    };
    const holds = [hold("secret", 2)];
    const onProgress = ({ step }: Progress) => step === "executed" && holds.push(hold("source", 3));
    expectExecuted(await vote(gateway, { onProgress }));
    await Promise.all(holds);
    expect(searches()).toBeGreaterThan(searchesBefore);
  });

  it("sockets that drop at every step, failing calls and a lost broadcast answer cost only time", async () => {
    const { gateway } = await overIbc();
    const seen = recorder(() => {
      world.nodes.source.faults.set({
        loseBroadcastAnswers: 1,
        errors: [{ method: "tx", times: 2, httpStatus: 502 }],
      });
      world.nodes.secret.faults.set({ errors: [{ method: "tx_search", times: 2 }] });
    });
    const dropping = setInterval(() => both().map((faults) => faults.dropSockets()), 20);
    try {
      expectExecuted(await vote(gateway, seen.options));
    } finally {
      clearInterval(dropping);
    }
    expect(seen.steps().at(-1)).toBe("acknowledged");
  });

  it("a query node that lags does not make an executed request look lost", async () => {
    const lagging = await world.stack.devnet.secret.addEndpoint();
    const gateway = stranger(undefined, {
      ...world.network,
      secret: { ...world.network.secret, rest: lagging.rest },
    });
    const transport = secretTransport(await walletOf(5, "secret"));
    lagging.faults.set({ lagBlocks: 4 });
    expect(await vote(gateway, { transport })).toMatchObject({ status: "executed", deliveredByOther: false });
    expect(await myVote(gateway)).toBe("yes");
  });

  it("nor does one that is still behind when the request expires", async () => {
    const stuck = await world.stack.devnet.secret.addEndpoint();
    const network = { ...world.network, secret: { ...world.network.secret, rest: stuck.rest } };
    const gateway = stranger().with({ transport: secretTransport(await walletOf(5, "secret")) });
    const seen = recorder(() => stuck.faults.set({ stuckAtHeight: world.stack.devnet.secret.height }));
    expectExecuted(await vote(gateway, { ...seen.options, validForSeconds: 60 }));
    await passTime(61);
    const outcome = connect(network).resume(seen.ticket());
    const asked = () => stuck.faults.calls.get("/secret.compute.v1beta1.Query/QuerySecretContract") ?? 0;
    await Promise.race([outcome, vi.waitUntil(() => asked() > 1, 20_000)]);
    stuck.faults.clear();
    expect(await outcome).toMatchObject({ status: "executed" });
  });

  it("an abort ends a prompt that stands open, and frees the account for its next send", async () => {
    const { gateway, payer } = await overIbc();
    const abort = new AbortController();
    const signDirect = () => new Promise<never>(() => abort.abort(new Error("cancelled")));
    const transport = ibcTransport({ ...payer, signDirect });
    await expect(vote(gateway, { transport, signal: abort.signal })).rejects.toThrow("cancelled");
    expectExecuted(await vote(gateway, { until: "executed" }));
  });
}
