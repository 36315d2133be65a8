// The code that Secret has stored.
import * as z from "zod/mini";
import { NODE_TEXTS } from "../chain/node-texts.ts";
import { restFind, restGet } from "../chain/rest.ts";
import type { ChainInfo } from "../network.ts";
import { decimal, hash256 } from "../parse.ts";

export interface StoredCode {
  readonly codeId: number;
  readonly codeHash: string;
}

const codesAnswer = z.object({
  code_infos: z.nullish(z.array(z.object({ code_id: decimal, code_hash: z.string() }))),
});

/** All of it, oldest first. Secret does not page this list, so read it sparingly. */
export async function storedCodes(chain: ChainInfo): Promise<StoredCode[]> {
  const { code_infos } = await restGet(chain, "/compute/v1beta1/codes", codesAnswer);
  return (code_infos ?? []).map((code) => ({
    codeId: Number(code.code_id),
    codeHash: code.code_hash.toLowerCase(),
  }));
}

export async function codeHashOf(chain: ChainInfo, codeId: number): Promise<string | undefined> {
  const path = `/compute/v1beta1/code_hash/by_code_id/${codeId}`;
  const found = await restFind(chain, path, z.object({ code_hash: hash256 }), NODE_TEXTS.noCode);
  return found?.code_hash.toLowerCase();
}
