import { sameAccount } from "../address.ts";
import { type Amount, type Coin, toCoin, toPositiveCoin } from "../amount.ts";
import { InvalidInputError } from "../errors.ts";
import type { Gateway } from "../gateway/gateway.ts";
import type { SendOptions } from "../gateway/send.ts";
import type * as Wire from "../generated/gateway.ts";
import { MAX_AMOUNT } from "../limits.ts";
import type { Outcome } from "../tracking/outcome.ts";
import {
  addressFromWire,
  checkId,
  contractOf,
  fromSeconds,
  type Listing,
  type ListingStatus,
  listingFields,
  optionalBigInt,
  type Page,
  pageFields,
} from "./common.ts";

export type NewAuction = Listing & {
  readonly pricing: Wire.Pricing;
  /** Default: the reserve's token, or else the source chain's own. */
  readonly denom?: string;
  /** The least bid. It is public. */
  readonly reserve?: Amount;
};

export interface Auction {
  readonly id: number;
  readonly name: string;
  readonly description: string;
  readonly seller: string;
  readonly denom: string;
  readonly pricing: Wire.Pricing;
  readonly reserve: bigint;
  readonly closesAt: Date;
  readonly bidders: number;
  readonly status: ListingStatus;
  readonly result?: {
    readonly outcome: Wire.AuctionOutcome;
    readonly winner?: string;
    readonly winningBid?: bigint;
    /** Absent under second price, where it is a losing bid. The winner reads it with `myBid`. */
    readonly price?: bigint;
  };
}

export interface Bid extends Coin {
  readonly status: Wire.BidStatus;
  /** What the winner paid. */
  readonly price?: bigint;
}

export interface AuctionsClient {
  createAuction(auction: NewAuction, options?: SendOptions): Promise<Outcome<{ auctionId: number }>>;
  /** Escrows the amount from the private balance. A second bid can only raise the first. */
  bid(
    bid: { readonly auctionId: number; readonly amount: Amount },
    options?: SendOptions,
  ): Promise<Outcome<null>>;
  /** Pays the seller and frees the other bids. Anyone may, once the time is up. */
  close(auctionId: number, options?: SendOptions): Promise<Outcome<null>>;
  auctions(page?: Page): Promise<Auction[]>;
  auction(auctionId: number): Promise<Auction | undefined>;
  myBid(auctionId: number): Promise<Bid | undefined>;
}

export function auctions(gateway: Gateway): AuctionsClient {
  const contract = contractOf(gateway);
  const { network, denoms } = gateway;

  async function auction(id: number): Promise<Auction | undefined> {
    const wire = await contract.query<Wire.Auction | null>({ auction: { auction_id: checkId(id) } });
    return wire ? toAuction(id, wire, await denoms.fromContract(wire.denom)) : undefined;
  }

  /** Amounts in an auction's messages are bare numbers, so the wrong token would pass unnoticed. */
  async function checkToken(coin: Coin, denom: string): Promise<void> {
    if ((await denoms.toContract(coin.denom)) === (await denoms.toContract(denom))) return;
    throw new InvalidInputError(`The auction is in ${denom}, not ${coin.denom}.`);
  }

  return {
    async createAuction(details, options) {
      const listing = listingFields(details);
      const reserve = details.reserve === undefined ? undefined : toCoin(details.reserve, network);
      const denom = details.denom ?? reserve?.denom ?? network.source.denom;
      if (reserve) await checkToken(reserve, denom);
      const create_auction = {
        ...listing,
        denom: await denoms.toContract(denom),
        pricing: details.pricing,
        reserve: reserve?.amount ? reserve.amount.toString() : undefined,
      };
      const decode = (data: unknown): { auctionId: number } => ({
        auctionId: (data as Wire.AuctionCreated).auction_id,
      });
      return contract.send({ create_auction }, { ...options, decode });
    },
    async bid({ auctionId, amount }, options) {
      const coin = toPositiveCoin(amount, network);
      const found = await auction(auctionId);
      if (!found) throw new InvalidInputError(`There is no auction ${auctionId}.`);
      await checkToken(coin, found.denom);
      const bid = (units: bigint): Wire.Contract["action"] => ({
        bid: { auction_id: auctionId.toString(), amount: units.toString() },
      });
      // Where the gateway would refuse it for another reason first, that reason is the answer.
      const inPlay =
        found.status === "open" &&
        coin.amount >= found.reserve &&
        !(gateway.address && sameAccount(gateway.address, found.seller));
      return contract.send(bid(coin.amount), {
        ...options,
        padAs: bid(MAX_AMOUNT),
        spends: inPlay ? coin : undefined,
        raises: { my_bid: { auction_id: auctionId } },
      });
    },
    close: async (id, options) =>
      contract.send({ close_auction: { auction_id: checkId(id).toString() } }, options),
    async auctions(page) {
      const pairs = await contract.query<[number, Wire.Auction][]>({ auctions: pageFields(page) });
      return Promise.all(
        pairs.map(async ([id, wire]) => toAuction(id, wire, await denoms.fromContract(wire.denom))),
      );
    },
    auction,
    async myBid(id) {
      const found = await auction(id);
      const bid = found && (await contract.privateQuery<Wire.Bid | null>({ my_bid: { auction_id: id } }));
      if (!bid) return undefined;
      return {
        denom: found.denom,
        amount: BigInt(bid.amount),
        status: bid.status,
        price: optionalBigInt(bid.price),
      };
    },
  };
}

function toAuction(id: number, wire: Wire.Auction, denom: string): Auction {
  const { result } = wire;
  return {
    id,
    name: wire.name,
    description: wire.description,
    seller: addressFromWire(wire.seller),
    denom,
    pricing: wire.pricing,
    reserve: BigInt(wire.reserve),
    closesAt: fromSeconds(wire.closes_at),
    bidders: wire.bidders,
    status: wire.status,
    ...(result && {
      result: {
        outcome: result.outcome,
        winner: result.winner ? addressFromWire(result.winner) : undefined,
        winningBid: optionalBigInt(result.winning_bid),
        price: optionalBigInt(result.price),
      },
    }),
  };
}
