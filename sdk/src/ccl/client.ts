import type { OfflineSigner } from "@cosmjs/proto-signing";
import { chainNow, secondsAfter } from "../chain/clock.ts";
import { Compute } from "../chain/compute.ts";
import { DenomBook } from "../chain/denoms.ts";
import { InvalidInputError, StaleKeyError } from "../errors.ts";
import { type QueryAuth, signAuthData, withAuth } from "../gateway/query-auth.ts";
import { report } from "../gateway/track.ts";
import type { ContractInfo, Network } from "../network.ts";
import type { CosmosSigner } from "../signers/adr036.ts";
import { followIbc } from "../tracking/follow-ibc.ts";
import type { Ending } from "../tracking/outcome.ts";
import type { TrackOptions } from "../tracking/progress.ts";
import type { IbcRoute } from "../tracking/ticket.ts";
import { type IbcOptions, ibcTransport } from "../transports/ibc.ts";
import { sealCcl } from "./envelope.ts";

export interface CclDeployment extends Pick<Network, "source" | "secret"> {
  /** CCL has no endorsements. Unless `encryptionKey` pins the key, the node is trusted for it. */
  readonly gateway: ContractInfo & { readonly encryptionKey?: string };
}

export interface CclOptions extends IbcOptions {
  readonly signer?: CosmosSigner;
  /** Pays for the transfers on the source chain. */
  readonly wallet?: OfflineSigner;
}

/**
 * CCL has no receipts, so this describes our own delivery only. The envelope never expires:
 * after a rejection or a timeout, anybody with a copy can still deliver it.
 */
export type CclOutcome =
  | { readonly status: "executed" }
  | { readonly status: "rejected"; readonly message: string; readonly refunded: boolean }
  | { readonly status: "timed_out"; readonly refunded: boolean };

export interface CclClient {
  send(action: object, options?: Omit<TrackOptions, "onTicket">): Promise<CclOutcome>;
  query<Answer = unknown>(query: object): Promise<Answer>;
  /** The first one asks for a signature, which later ones reuse. */
  privateQuery<Answer = unknown>(query: object): Promise<Answer>;
}

const PACKET_SECONDS = 600;

/** A client for a contract built on Secret's CCL SDK, or for the CCL side of a Sealgate gateway. */
export function connectCcl(network: CclDeployment, options: CclOptions = {}): CclClient {
  const { gateway } = network;
  const compute = new Compute(network.secret);
  const chains = { network, compute, denoms: new DenomBook(network) };
  let auth: QueryAuth | undefined;

  async function gatewayKey(): Promise<string> {
    const key = await compute.query<string>(gateway, { encryption_key: {} });
    if (key === (gateway.encryptionKey ?? key)) return key;
    throw new StaleKeyError(
      "a CCL envelope can be sealed only to the current key, which is not the pinned one",
    );
  }

  return {
    async send(action, tracking = {}) {
      const { signal, until } = tracking;
      const signer = required(options.signer, "signer");
      const transport = ibcTransport(required(options.wallet, "wallet"), options);
      const [carry, key] = await Promise.all([transport.prepare(chains, undefined), gatewayKey()]);
      const message = await sealCcl({ message: { extension: { msg: action } }, gatewayKey: key, signer });
      const expires = secondsAfter(await chainNow(network.secret), PACKET_SECONDS);
      const show = (publicText: string): void => report(tracking, { step: "sealed", publicText });
      const route = (await carry({ message, expires, signal, show, record: async () => {} })) as IbcRoute;
      const ending = await followIbc(
        {
          network,
          expires,
          signal,
          until,
          resumed: false,
          report: (step) => report(tracking, step),
          openReceipt: () => ({ request_id: "", status: "executed", data: null }),
        },
        route,
      );
      return toOutcome(ending);
    },
    query: (query) => compute.query(gateway, { extension: { query } }),
    async privateQuery(query) {
      auth ??= await signAuthData({ network }, required(options.signer, "signer"));
      return compute.query(gateway, withAuth(auth, query));
    },
  };
}

function toOutcome(ending: Ending): CclOutcome {
  if (ending.status === "timed_out") return ending;
  if (ending.status !== "rejected") return { status: "executed" };
  // CCL's own contracts put no code before their error texts.
  const message = ending.code === "not_delivered" ? ending.message : `${ending.code}: ${ending.message}`;
  return { status: "rejected", message, refunded: ending.refunded };
}

function required<T>(value: T | undefined, name: string): T {
  if (value) return value;
  throw new InvalidInputError(`This needs a ${name}.`, { advice: `Pass \`${name}\` to connectCcl().` });
}
