import { expectExecuted, secretTransport } from "@sealgate/sdk";
import { afterEach, expect, it } from "vitest";
import { myVote, overIbc, recorder, stranger, vote, walletOf, world } from "../world.ts";

export function faultCases(): void {
  const both = () => [world.nodes.source.faults, world.nodes.secret.faults];
  const searches = () => both().reduce((sum, faults) => sum + (faults.calls.get("tx_search") ?? 0), 0);

  afterEach(() => {
    for (const faults of both()) faults.clear();
  });

  it("events alone carry a request to its end, with every search failing", async () => {
    const { gateway } = await overIbc();
    // Secret waits for the subscriptions, so that nothing needs catching up on.
    const { source, secret } = world.stack.devnet;
    const before = searches();
    for (const faults of both()) faults.set({ errors: [{ method: "tx_search" }] });
    const after = async (chain: typeof source, other: typeof source) => {
      chain.halt();
      for (let blocks = 0; blocks < 3; blocks++) await other.nextBlock();
      chain.resume();
    };
    const onProgress = ({ step }: { step: string }) => {
      if (step === "sent") void after(secret, source);
      if (step === "executed") void after(source, secret);
    };
    expectExecuted(await vote(gateway, { onProgress }));
    expect(searches()).toBeGreaterThan(before);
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
}
