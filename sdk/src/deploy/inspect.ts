import * as z from "zod/mini";
import { NODE_TEXTS } from "../chain/node-texts.ts";
import { restFind } from "../chain/rest.ts";
import { InvalidInputError, UnreachableError } from "../errors.ts";
import type { ChainInfo } from "../network.ts";
import { decimal } from "../parse.ts";
import { codeHashOf } from "./codes.ts";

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
  const info = (
    await restFind(secret, `/compute/v1beta1/info/${gateway.address}`, infoAnswer, NODE_TEXTS.noContract)
  )?.contract_info;
  if (!info) throw new InvalidInputError(`${gateway.address} is no contract on ${secret.chainId}.`);
  const codeId = Number(info.code_id);
  const codeHash = await codeHashOf(secret, codeId);
  // Behind one URL there may be several nodes, not all at one height.
  if (!codeHash) throw new UnreachableError(new URL(secret.rest).origin, `it has no code ${codeId} yet`);
  return {
    codeId,
    codeHash,
    creator: info.creator,
    label: info.label,
    migrationAdmin: info.admin || undefined,
  };
}
