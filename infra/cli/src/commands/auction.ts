import { auctions, formatAmount } from "@sealgate/sdk";
import type { Command } from "commander";
import {
  type ClosingOptions,
  closingOf,
  commandGroup,
  id,
  newestFirst,
  type PageOptions,
  withClosing,
  withPaging,
} from "../arguments.ts";
import { CliError } from "../errors.ts";
import {
  type AccountOptions,
  accountCommand,
  type NetworkOptions,
  networkCommand,
  privateGateway,
  publicGateway,
} from "../network-file.ts";
import { printResult, table } from "../output.ts";
import { type RequestOptions, requestCommand, runRequest } from "../request.ts";

interface CreateOptions extends RequestOptions, ClosingOptions {
  readonly description?: string;
  readonly secondPrice?: boolean;
  readonly denom?: string;
  readonly reserve?: string;
}

export function auctionCommand(): Command {
  return commandGroup("auction", "hold a sealed-bid auction", [
    withClosing(requestCommand("create <name>", "open an auction"))
      .option("--description <text>", "what is for sale")
      .option("--second-price", "the winner pays the second-highest bid rather than their own")
      .option("--denom <token>", "the token of the bids (default: that of the reserve, else OSMO)")
      .option("--reserve <amount>", "the least bid")
      .action(create),
    requestCommand("bid", "place or raise a bid, held from your private balance")
      .argument("<id>", "the auction", id)
      .argument("<amount...>")
      .action((auctionId: number, amount: string[], options: RequestOptions) =>
        runRequest(options, (gateway, tracking) =>
          auctions(gateway).bid({ auctionId, amount: amount.join(" ") }, tracking),
        ),
      ),
    requestCommand("close", "close an auction whose time is up, which pays the seller")
      .argument("<id>", "the auction", id)
      .action((auctionId: number, options: RequestOptions) =>
        runRequest(options, (gateway, tracking) => auctions(gateway).close(auctionId, tracking)),
      ),
    withPaging(networkCommand("list", "list auctions")).action(list),
    networkCommand("show", "show an auction and its result").argument("<id>", "the auction", id).action(show),
    accountCommand("my-bid", "show your own bid").argument("<id>", "the auction", id).action(showBid),
  ]);
}

function create(name: string, options: CreateOptions): Promise<void> {
  const { description, denom, reserve } = options;
  const pricing = options.secondPrice ? "second_price" : "first_price";
  const closing = closingOf(options);
  return runRequest(
    options,
    (gateway, tracking) =>
      auctions(gateway).createAuction({ name, description, denom, reserve, pricing, ...closing }, tracking),
    ({ auctionId }) => `Auction ${auctionId} is open.`,
  );
}

async function list(options: NetworkOptions & PageOptions): Promise<void> {
  const found = await auctions(await publicGateway(options)).auctions(newestFirst(options));
  const rows = found.map(({ id, status, bidders, name }) => [String(id), status, `${bidders} bidders`, name]);
  printResult(options, { auctions: found }, table(rows, "No auctions."));
}

async function show(auctionId: number, options: NetworkOptions): Promise<void> {
  const gateway = await publicGateway(options);
  const auction = await auctions(gateway).auction(auctionId);
  if (!auction) throw new CliError(`There is no auction ${auctionId}.`);
  const { result, denom } = auction;
  const money = (amount: bigint): string => formatAmount({ denom, amount }, gateway.network);
  const rows = [
    ["Name", auction.name],
    ["Description", auction.description],
    ["Seller", auction.seller],
    ["Pricing", auction.pricing],
    ["Reserve", money(auction.reserve)],
    ["Closes", auction.closesAt.toISOString()],
    ["Status", auction.status],
    ["Bidders", String(auction.bidders)],
    ...(result ? [["Winner", result.winner ?? "nobody"]] : []),
    ...(result?.price === undefined ? [] : [["Price", money(result.price)]]),
  ];
  printResult(options, auction, table(rows));
}

async function showBid(auctionId: number, options: AccountOptions): Promise<void> {
  const gateway = await privateGateway(options);
  const bid = await auctions(gateway).myBid(auctionId);
  printResult(
    options,
    bid,
    bid ? `${formatAmount(bid, gateway.network)} (${bid.status})` : "You have not bid.",
  );
}
