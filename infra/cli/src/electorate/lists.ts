// The list behind an electorate that the chain names: from a file if one is given, and otherwise from the clerk.
import type { Network, Proposal } from "@sealgate/sdk";
import {
  checkElectorate,
  describeSource,
  type Electorate,
  ElectorateMismatchError,
  fetchElectorate,
  type Membership,
  type NamedBy,
  publishElectorate,
  type VoterList,
} from "@sealgate/sdk/electorate";
import { CliError, messageOf } from "../errors.ts";
import { printNote } from "../output.ts";
import { loadElectorate, printWarnings, type ReadOptions } from "./file.ts";

const AUDIT_PATIENCE_MS = 20_000;

export type Stated = NonNullable<Proposal["electorate"]>;
export type ListOptions = ReadOptions & { readonly electorate?: string };

export interface Audit {
  /** `misstated`: the size or total weight on the chain is not the list's. `unchecked`: the list was not to be had. */
  readonly status: "verified" | "misstated" | "unchecked";
  readonly detail: string;
}

interface Strictness {
  /** Throws on a misstated list. */
  readonly strict?: boolean;
}

export function nameOf(namedBy: NamedBy): string {
  return "proposalId" in namedBy ? `proposal ${namedBy.proposalId}` : `the space ${namedBy.space}`;
}

/** Checked against root, size and total. `undefined` if no file is given and the clerk has none. */
export async function findList(
  network: Network,
  stated: Stated,
  namedBy: NamedBy,
  options: ListOptions,
  signal?: AbortSignal,
): Promise<VoterList | undefined> {
  if (!options.electorate) return fetchElectorate(network, stated, { signal });
  const list = await loadElectorate(options.electorate, options);
  if (list.root !== stated.root) {
    throw new CliError(`${options.electorate} is not the list of ${nameOf(namedBy)}.`, {
      advice: "If its creator read it with options such as --decimals, give the same.",
    });
  }
  checkElectorate(list, stated);
  return list;
}

export async function membershipIn(
  network: Network,
  stated: Stated,
  namedBy: NamedBy,
  address: string,
  options: ListOptions,
): Promise<Membership> {
  const advice = "Name the file with --electorate.";
  const list = await findList(network, stated, namedBy, options).catch((cause: unknown) => {
    if (options.electorate || cause instanceof ElectorateMismatchError) throw cause;
    throw new CliError(`The clerk did not give the list of ${nameOf(namedBy)}.`, {
      advice,
      details: messageOf(cause),
      cause,
    });
  });
  if (!list) {
    const rebuild =
      stated.source && "proposalId" in namedBy
        ? ` To rebuild it from the chain: sealgate proposal verify ${namedBy.proposalId} --out FILE`
        : "";
    throw new CliError(`No clerk has the list of voters of ${nameOf(namedBy)}.`, {
      advice: advice + rebuild,
    });
  }
  const membership = requireMembership(list, address, options.electorate ?? `the list of ${nameOf(namedBy)}`);
  printNote(`Your weight is ${membership.weight} of ${list.totalWeight}.`);
  return membership;
}

export function requireMembership(electorate: Electorate, address: string, where: string): Membership {
  const membership = electorate.membership(address);
  if (!membership) throw new CliError(`You are not listed: ${address} is not in ${where}.`);
  return membership;
}

/** For commands that show a result. Only a file that was named and cannot be used makes it fail. */
export async function auditList(
  network: Network,
  stated: Stated,
  namedBy: NamedBy,
  options: ListOptions & Strictness,
): Promise<Audit> {
  try {
    return (await findList(network, stated, namedBy, options, AbortSignal.timeout(AUDIT_PATIENCE_MS)))
      ? { status: "verified", detail: "root, size and total weight agree with the list" }
      : { status: "unchecked", detail: "no clerk has the list; name the file with --electorate" };
  } catch (error) {
    const misstated = error instanceof ElectorateMismatchError;
    if (misstated ? options.strict : options.electorate) throw error;
    if (misstated) return { status: "misstated", detail: error.message };
    return { status: "unchecked", detail: messageOf(error).split("\n")[0] ?? "" };
  }
}

/** Of the list that a motion would give its space, unless that is the one that it is decided by. */
export async function auditAmendment(
  network: Network,
  { id, electorate, amendment }: Proposal,
  options: ListOptions & Strictness,
): Promise<Audit | undefined> {
  const stated = amendment?.electorate;
  if (!stated) return undefined;
  const sameRoot = stated.root === electorate?.root;
  if (sameRoot && stated.size === electorate.size && stated.totalWeight === electorate.totalWeight)
    return undefined;
  // A file that was named holds today's members.
  return auditList(network, stated, { proposalId: id }, sameRoot ? options : { strict: options.strict });
}

export function auditRows(label: string, audit: Audit | undefined): string[][] {
  if (!audit) return [];
  return [[label, `${audit.status === "misstated" ? "MISSTATED" : audit.status}: ${audit.detail}`]];
}

export function electorateRows(stated: Stated | undefined, audit: Audit | undefined): string[][] {
  if (!stated) return [["Electorate", "anyone"]];
  return [
    ["Electorate", `${stated.size} voters, root ${stated.root}`],
    ["Total weight", String(stated.totalWeight)],
    ...(stated.source ? [["Source", `${describeSource(stated.source)}, says its creator`]] : []),
    ...auditRows("List", audit),
  ];
}

/** After a creation, which stands whatever happens here: so this warns, and never throws. */
export async function publishCreated(network: Network, list: VoterList, namedBy: NamedBy): Promise<boolean> {
  if (!network.clerk?.url) {
    printWarnings(["The network file names no clerk, so give the file to your voters."]);
    return false;
  }
  try {
    await publishElectorate(network, list, namedBy);
    printNote("The clerk has the list, so voters need no file.");
    return true;
  } catch (error) {
    const flag =
      "proposalId" in namedBy
        ? `--proposal ${namedBy.proposalId}`
        : `--space ${JSON.stringify(namedBy.space)}`;
    printWarnings([
      `The list was not published. ${messageOf(error)}\nRepeat it with: sealgate electorate publish FILE ${flag}`,
    ]);
    return false;
  }
}
