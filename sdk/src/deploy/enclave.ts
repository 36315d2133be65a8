// A node without SGX takes transactions and refuses every contract query. It says so only when it is asked
// about a contract that exists, so a first deployment has to borrow somebody else's.
import * as z from "zod/mini";
import type { Compute } from "../chain/compute.ts";
import { NODE_TEXTS } from "../chain/node-texts.ts";
import { restFind } from "../chain/rest.ts";
import { UnreachableError } from "../errors.ts";
import type { ChainInfo } from "../network.ts";
import type { StoredCode } from "./codes.ts";

/** To list a code's contracts, a node reads every contract of the chain. Mainnet is spared that: this is stkd-SCRT. */
const KNOWN_CONTRACTS = new Map([["secret-4", "secret1k6u0cy4feepm6pehnz804zmwakuwdapm69tuc4"]]);
const CODES_TO_TRY = 5;

const contractsAnswer = z.object({ contract_infos: z.array(z.object({ contract_address: z.string() })) });

/** Throws if the node cannot answer contract queries. A chain with no contract yet cannot be asked. */
export async function checkAnswersQueries(compute: Compute, codes: readonly StoredCode[]): Promise<void> {
  const address =
    KNOWN_CONTRACTS.get(compute.chain.chainId) ?? (await anyContract(compute.chain, codes).catch(unlessSlow));
  if (address) await compute.checkEnclave(address);
}

/** On a large chain that list can take longer than a node allows, which is no reason not to deploy. */
function unlessSlow(error: unknown): undefined {
  if (!(error instanceof UnreachableError)) throw error;
}

async function anyContract(chain: ChainInfo, codes: readonly StoredCode[]): Promise<string | undefined> {
  for (const { codeId } of codes.slice(0, CODES_TO_TRY)) {
    const path = `/compute/v1beta1/contracts/${codeId}`;
    const [first] =
      (await restFind(chain, path, contractsAnswer, NODE_TEXTS.noContract))?.contract_infos ?? [];
    if (first) return first.contract_address;
  }
  return undefined;
}
