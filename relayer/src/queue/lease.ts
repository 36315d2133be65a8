import { randomUUID } from "node:crypto";
import { RelayerError } from "../errors.ts";
import type { Claim, Store } from "./store.ts";

/** A standby takes over this long after the active replica's last sign of life. */
const LEASE_MS = 4000;

/** The right to use a set of keys and channels. Replicas whose sets overlap exclude each other. */
export class Lease {
  private readonly holder = randomUUID();
  private held = false;

  constructor(
    private readonly store: Store,
    private readonly names: readonly string[],
    /** Called when the store has forgotten a lease that we held, and so perhaps the queue too. */
    private readonly onRetaken: () => void,
  ) {}

  async claim(): Promise<boolean> {
    const claim: Claim = await this.store.claim(this.names, this.holder, LEASE_MS);
    if (claim === "taken" && this.held) this.onRetaken();
    this.held = claim !== "refused";
    return this.held;
  }

  /** Asked before every broadcast, so that a replica that was paused or cut off cannot use a key it has lost. */
  async fence(): Promise<void> {
    if (!this.held || !(await this.claim())) throw new RelayerError("another replica holds the keys");
  }

  async release(): Promise<void> {
    this.held = false;
    await this.store.release(this.names, this.holder).catch(() => undefined);
  }
}
