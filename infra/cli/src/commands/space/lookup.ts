import { type Gateway, type NewProposal, sameAccount } from "@sealgate/sdk";
import { type Space, spaces } from "@sealgate/sdk/spaces";
import { type ListOptions, membershipIn } from "../../electorate/lists.ts";
import { CliError } from "../../errors.ts";

export async function findSpace(gateway: Gateway, name: string): Promise<Space> {
  const space = await spaces(gateway).space(name);
  if (space) return space;
  throw new CliError(`There is no space ${JSON.stringify(name)}.`, {
    advice: "See them with: sealgate space list",
  });
}

export function isAdmin({ address }: Gateway, { settings }: Space): boolean {
  return address !== undefined && settings.admins.some((admin) => sameAccount(admin, address));
}

/** The proof that this account needs to propose in the space, if any. Throws if it may not, before a fee is paid. */
export async function proposerIn(
  gateway: Gateway,
  space: Space,
  options: ListOptions,
): Promise<NewProposal["membership"]> {
  const { name, settings } = space;
  if (settings.proposers === "anyone" || isAdmin(gateway, space)) return undefined;
  if (settings.proposers === "admins") throw new CliError(`Only the admins of ${name} may propose.`);
  const membership = await membershipIn(
    gateway.network,
    settings.electorate,
    { space: name },
    gateway.address ?? "",
    options,
  );
  if (BigInt(membership.weight) >= settings.leastWeight) return membership;
  throw new CliError(`A member of ${name} needs a weight of ${settings.leastWeight} to propose.`);
}
