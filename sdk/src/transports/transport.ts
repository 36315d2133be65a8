import type { Coin } from "../amount.ts";
import type { Compute } from "../chain/compute.ts";
import type { DenomBook } from "../chain/denoms.ts";
import type { ContractInfo, Network } from "../network.ts";
import type { Route } from "../tracking/ticket.ts";

/** A way to get a request to the gateway. Make one with `ibcTransport`, `sponsorTransport` or `secretTransport`. */
export interface Transport {
  readonly via: Route["via"];
  /**
   * Makes every check that can be made before the request is signed.
   * @internal
   */
  prepare(chains: Chains, funds: Coin | undefined, leastGas?: number): Promise<Carrier>;
}

/** A contract and the two chains around it. */
export interface Chains {
  readonly network: Pick<Network, "source" | "secret" | "relayer"> & { readonly gateway: ContractInfo };
  readonly compute: Compute;
  readonly denoms: DenomBook;
}

export type Carrier = (parcel: Parcel) => Promise<Route>;

export interface Parcel {
  /** The contract's execute message. */
  readonly message: object;
  /** For a transport that encrypts the message itself. */
  readonly paddedLength?: number;
  readonly expires: Date;
  readonly signal?: AbortSignal | undefined;
  /** Called once with what the public will see. */
  show(publicText: string): void;
  /** Awaited before anything is sent, and whenever the route changes. */
  record(route: Route): Promise<void>;
}
