import * as z from "zod/mini";
import { restFind, restGet } from "../chain/rest.ts";
import { InvalidInputError } from "../errors.ts";
import type { ChainInfo } from "../network.ts";
import { decimal, hash256 } from "../parse.ts";

/** What the chain says of a contract. */
export interface ContractFacts {
  readonly codeId: number;
  readonly codeHash: string;
  readonly creator: string;
  readonly label: string;
  /** Whoever it is can read every secret, by migrating to code that reveals them. */
  readonly migrationAdmin: string | undefined;
}

const infoAnswer = z.object({
  contract_info: z.object({
    code_id: decimal,
    creator: z.string(),
    label: z.string(),
    admin: z.nullish(z.string()),
  }),
});

export async function inspectGateway(network: {
  readonly secret: ChainInfo;
  readonly gateway: { readonly address: string };
}): Promise<ContractFacts> {
  const { secret, gateway } = network;
  const info = (await restFind(secret, `/compute/v1beta1/info/${gateway.address}`, infoAnswer))
    ?.contract_info;
  if (!info) throw new InvalidInputError(`${gateway.address} is no contract on ${secret.chainId}.`);
  const path = `/compute/v1beta1/code_hash/by_code_id/${info.code_id}`;
  const { code_hash } = await restGet(secret, path, z.object({ code_hash: hash256 }));
  return {
    codeId: Number(info.code_id),
    codeHash: code_hash.toLowerCase(),
    creator: info.creator,
    label: info.label,
    migrationAdmin: info.admin || undefined,
  };
}
