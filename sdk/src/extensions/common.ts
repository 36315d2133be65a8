// What the built-in extension clients share.
import { hex } from "@scure/base";
import { toEthereumAddress } from "../address.ts";
import { InvalidInputError, OutdatedGatewayError } from "../errors.ts";
import type { Gateway } from "../gateway/gateway.ts";
import type * as Wire from "../generated/gateway.ts";
import { checkInteger, checkLabel, checkText, LIMITS } from "../limits.ts";
import { type ExtensionClient, extensionClient } from "./client.ts";

export type Closing = { readonly durationSeconds: number } | { readonly closesAt: Date };

export interface Page {
  /** The last id of the page before. */
  readonly startAfter?: number;
  /** Default 50, at most 100. */
  readonly limit?: number;
  /** Newest first. */
  readonly descending?: boolean;
}

/** What proposals and auctions are both created with. */
export type Listing = Closing & { readonly name: string; readonly description?: string };

/** Nothing is revealed by time alone: `awaiting_close` lasts until somebody sends the closing action. */
export type ListingStatus = Wire.Status;

export function contractOf(
  gateway: Gateway,
): ExtensionClient<Wire.Contract["action"], Wire.Contract["public_query"], Wire.Contract["private_query"]> {
  return extensionClient(gateway);
}

/** Throws on a gateway of release 0.1.0. `feature` completes "does not support …". */
export async function requireCurrent(gateway: Gateway, feature: string): Promise<void> {
  if ((await gateway.stateVersion()) === 1) throw new OutdatedGatewayError(feature);
}

export function listingFields(
  listing: Listing,
  descriptionBytes: number = LIMITS.descriptionBytes,
): Pick<Wire.CreateProposal, "name" | "description" | "duration_seconds" | "closes_at"> {
  const { name, description = "" } = listing;
  if (name.trim() === "") throw new InvalidInputError("The name is empty.");
  return {
    name: checkLabel("The name", name, LIMITS.nameBytes),
    description: checkText("The description", description, descriptionBytes),
    ...("closesAt" in listing
      ? { closes_at: checkInteger("The closing time", Math.ceil(listing.closesAt.getTime() / 1000)) }
      : {
          duration_seconds: checkInteger(
            "The duration in seconds",
            listing.durationSeconds,
            1,
            LIMITS.openSeconds,
          ),
        }),
  };
}

export function pageFields({ startAfter, limit, descending }: Page = {}): Wire.Page {
  return { start_after: optionalInteger("startAfter", startAfter), limit: pageLimit(limit), descending };
}

export function pageLimit(limit: number | undefined): number | undefined {
  return optionalInteger("The page's limit", limit, 1, LIMITS.pageSize);
}

export function optionalInteger(
  subject: string,
  value: number | undefined,
  least?: number,
  most?: number,
): number | undefined {
  return value === undefined ? undefined : checkInteger(subject, value, least, most);
}

export function checkId(id: number): number {
  return checkInteger("The id", id);
}

export function checkHash(subject: string, hash: string): string {
  if (/^[0-9a-f]{64}$/i.test(hash)) return hash.toLowerCase();
  throw new InvalidInputError(`${subject} must be 64 hex digits.`);
}

/** The gateway keeps a `0x` address as it was sent, even with a wrong checksum, on which `sameAccount` would throw. */
export function addressFromWire(address: string): string {
  if (!/^0x[0-9a-fA-F]{40}$/.test(address)) return address;
  const lowerCase = address.toLowerCase();
  return toEthereumAddress(hex.decode(lowerCase.slice(2))) === address ? address : lowerCase;
}

export function fromSeconds(unixSeconds: number): Date {
  return new Date(unixSeconds * 1000);
}

export function optionalBigInt(decimal: string | null | undefined): bigint | undefined {
  return decimal === null || decimal === undefined ? undefined : BigInt(decimal);
}
