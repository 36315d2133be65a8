import { expect, it, vi } from "vitest";
import { Lease } from "./lease.ts";
import type { Claim, Store } from "./store.ts";

function leaseAnswering(...claims: (Claim | Error)[]) {
  const claim = async () => {
    const answer = claims.shift();
    if (answer instanceof Error) throw answer;
    return answer;
  };
  const onRetaken = vi.fn();
  return { lease: new Lease({ claim } as unknown as Store, ["key"], onRetaken), onRetaken };
}

it("lets nothing out once another holder is seen, even if that one goes away", async () => {
  const { lease } = leaseAnswering("taken", "renewed", "refused", "taken");
  await lease.claim();
  await lease.fence();
  await expect(lease.fence()).rejects.toThrow("another replica");
  await expect(lease.fence()).rejects.toThrow("another replica");
});

it("lets nothing out while the store is away, and reports a store that has forgotten it", async () => {
  const { lease, onRetaken } = leaseAnswering("taken", new Error("down"), "taken");
  await lease.claim();
  await expect(lease.fence()).rejects.toThrow("down");
  expect(onRetaken).not.toHaveBeenCalled();
  await lease.fence();
  expect(onRetaken).toHaveBeenCalledOnce();
});
