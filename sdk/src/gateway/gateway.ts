import { accountOf, toBech32 } from "../address.ts";
import type { Coin } from "../amount.ts";
import { chainNow } from "../chain/clock.ts";
import type { Denoms } from "../chain/denoms.ts";
import { bankBalances } from "../chain/rest.ts";
import type * as Wire from "../generated/gateway.ts";
import { lazily } from "../lazily.ts";
import { type Network, parseNetwork } from "../network.ts";
import type { GatewayKey } from "../seal/envelope.ts";
import type { Signer } from "../signers/signer.ts";
import type { Outcome } from "../tracking/outcome.ts";
import type { TrackOptions } from "../tracking/progress.ts";
import type { Ticket } from "../tracking/ticket.ts";
import { actingAccount } from "./authority.ts";
import { Context } from "./context.ts";
import type { QueryAuth } from "./query-auth.ts";
import type { RequestOptions, SendOptions } from "./send.ts";

/** Defaults for every call. A call's own options win. */
export interface GatewayOptions extends SendOptions {
  /** With several, all sign and the first is the primary. */
  readonly signer?: Signer | readonly Signer[];
  /** Used for private queries instead of the signer. */
  readonly auth?: QueryAuth;
}

export interface GatewayConfig {
  readonly admin: string | undefined;
  /** Secret's end of the channel that withdrawals take. */
  readonly channel: string;
  readonly withdrawPrefix: string;
  readonly acceptCcl: boolean;
}

export interface Gateway {
  readonly network: Network;
  /** The account that requests act for. */
  readonly address: string | undefined;
  /** Primary first. */
  readonly signers: readonly Signer[];
  readonly denoms: Denoms;
  /** The same connection with other defaults. */
  with(options: GatewayOptions): Gateway;
  /** Signs, seals and sends an action, and follows it to its outcome. */
  send<Data = unknown>(action: object, options?: RequestOptions<Data>): Promise<Outcome<Data>>;
  /** Takes up a request where `send` left off, with no wallet. The data is the contract's own JSON. */
  resume(ticket: Ticket | string, options?: TrackOptions): Promise<Outcome>;
  /** An extension's public query. */
  query<Answer = unknown>(query: object): Promise<Answer>;
  /** Signed by the signer, which for a wallet means a prompt and for a session does not. */
  privateQuery<Answer = unknown>(query: object, options?: Pick<GatewayOptions, "auth">): Promise<Answer>;
  /** A whole query message of the contract, such as `{ liabilities: { denom } }`. */
  rawQuery<Answer = unknown>(message: object): Promise<Answer>;
  /** The local time, or Secret's when the two differ much. */
  now(): Promise<Date>;
  config(): Promise<GatewayConfig>;
  /** 1 for a gateway of release 0.1.0, whose gas gives ballots and bids away. 2 since. */
  stateVersion(): Promise<number>;
  /** The current key, provided that the pinned one vouches for it. */
  encryptionKey(): Promise<GatewayKey>;
  /** An account's public coins on the source chain. */
  walletBalances(address: string): Promise<Coin[]>;
}

const loadSigning = lazily(() => import("./signing.ts"));

/** Opens nothing until it is used, and holds nothing open between calls. The default transport is the sponsor. */
export function connect(network: Network, options: GatewayOptions = {}): Gateway {
  return client(new Context(parseNetwork(network)), options);
}

function client(context: Context, defaults: GatewayOptions): Gateway {
  const { network, denoms } = context;
  const signers = [defaults.signer ?? []].flat();
  return {
    network,
    address: signers[0] && actingAccount(signers[0]),
    signers,
    denoms,
    with: (options) => client(context, { ...defaults, ...options }),
    async send(action, options = {}) {
      const { send } = await loadSigning();
      return send(context, signers, action, { ...defaults, ...defined(options) });
    },
    async resume(ticket, options = {}) {
      const { resume } = await loadSigning();
      return resume(context, ticket, { ...defaults, ...defined(options) });
    },
    query: (query) => context.query({ extension: { query } }),
    async privateQuery(query, options) {
      const { privateQuery } = await loadSigning();
      return privateQuery(context, signers, query, options?.auth ?? defaults.auth);
    },
    rawQuery: (message) => context.query(message),
    now: () => chainNow(network.secret),
    async config() {
      const { admin, channel, withdraw_prefix, accept_ccl } = await context.query<Wire.Config>({
        config: {},
      });
      return { admin: admin ?? undefined, channel, withdrawPrefix: withdraw_prefix, acceptCcl: accept_ccl };
    },
    stateVersion: () => context.stateVersion(),
    encryptionKey: () => context.currentKey(),
    async walletBalances(address) {
      const coins = await bankBalances(network.source, toBech32(network.source.prefix, accountOf(address)));
      return Promise.all(
        coins.map(async (coin) => ({ ...coin, denom: await denoms.fromSourceBank(coin.denom) })),
      );
    },
  };
}

/** An option that is left undefined must not switch off a default, least of all `onTicket`. */
function defined<Options extends object>(options: Options): Options {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Options;
}
