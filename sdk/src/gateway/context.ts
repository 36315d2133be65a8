// What every client made from one `connect` shares.
import { Compute } from "../chain/compute.ts";
import { DenomBook } from "../chain/denoms.ts";
import { StaleKeyError } from "../errors.ts";
import type * as Wire from "../generated/gateway.ts";
import type { Network } from "../network.ts";
import type { GatewayKey } from "../seal/envelope.ts";
import type { Target } from "../seal/text.ts";
import type { Chains } from "../transports/transport.ts";

// A replaced key still opens envelopes for days, so a slightly old answer is harmless.
const KEY_CACHE_MS = 60_000;

export class Context implements Chains {
  readonly network: Network;
  readonly compute: Compute;
  readonly denoms: DenomBook;
  readonly target: Target;
  private trusted: GatewayKey;
  private cached: { readonly key: Promise<GatewayKey>; readonly at: number } | undefined;
  private version: number | undefined;

  constructor(network: Network) {
    this.network = network;
    this.compute = new Compute(network.secret);
    this.denoms = new DenomBook(network);
    this.target = { chainId: network.secret.chainId, contract: network.gateway.address };
    this.trusted = { keyId: network.gateway.keyId, publicKey: network.gateway.encryptionKey };
  }

  query<T>(message: object): Promise<T> {
    return this.compute.query(this.network.gateway, message);
  }

  /** Asked once: a migration changes the code hash, and so needs a new connection. */
  async stateVersion(): Promise<number> {
    this.version ??= (await this.query<Wire.Config>({ config: {} })).state_version;
    return this.version;
  }

  /** The key to seal to. `now` is the chain's time. */
  sealingKey(now: Date): Promise<GatewayKey> {
    if (this.cached && Math.abs(now.getTime() - this.cached.at) < KEY_CACHE_MS) return this.cached.key;
    const key = this.currentKey().catch((error) => {
      this.cached = undefined;
      throw error;
    });
    this.cached = { key, at: now.getTime() };
    return key;
  }

  /** Walks the endorsements from the pinned key to the gateway's current one. */
  async currentKey(): Promise<GatewayKey> {
    const { vouchedKey } = await import("../seal/endorsement.ts");
    let key = this.trusted;
    for (;;) {
      const from = key;
      const { current, keys } = await this.query<Wire.Keys>({ keys: { start_after: from.keyId - 1 } });
      key = vouchedKey(from, keys, this.target);
      if (key.keyId === current) break;
      if (key === from)
        throw new StaleKeyError(`the gateway is at key ${current}, and we trust key ${key.keyId}`);
    }
    if (key.keyId > this.trusted.keyId) {
      this.trusted = key;
      this.cached = undefined;
    }
    return key;
  }
}
