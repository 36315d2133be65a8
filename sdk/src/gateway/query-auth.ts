// Read access in the two formats that Secret's other tools use. Neither expires: prefer a session.
import { randomBytes } from "@noble/hashes/utils.js";
import { base64 } from "@scure/base";
import { prefixOf } from "../address.ts";
import { toUtf8 } from "../bytes.ts";
import { InvalidInputError } from "../errors.ts";
import type { ContractInfo, Network } from "../network.ts";
import { aminoDigest, type CosmosSigner } from "../signers/adr036.ts";
import { type AminoWallet, checkedAminoSignature } from "../signers/cosmos-wallet.ts";
import { askWallet, pickAccount } from "../signers/prompt.ts";

/** Plain JSON, and as private as what it reads. */
export type QueryAuth = { readonly permit: object } | { readonly auth_data: object };

interface Deployment {
  readonly network: Pick<Network, "secret"> & { readonly gateway: ContractInfo };
}

export interface PermitOptions {
  /** What `revokePermit` takes. */
  readonly name: string;
  /** `owner` for everything, `balance`, `history`, or the name of a query. */
  readonly permissions: readonly string[];
  readonly address?: string;
}

export function withAuth(auth: QueryAuth, query: object): object {
  return "permit" in auth ? { with_permit: { ...auth, query } } : { with_auth_data: { ...auth, query } };
}

/** A SNIP-24 permit. In Keplr, set `preferNoSetFee` and `preferNoSetMemo`, or it alters the document. */
export async function signPermit(
  { network }: Deployment,
  wallet: AminoWallet,
  options: PermitOptions,
): Promise<QueryAuth> {
  const { name, permissions } = options;
  // Wallets escape these three characters, and contracts rebuild the document without doing so.
  if (/[<>&]/.test([name, ...permissions].join()))
    throw new InvalidInputError("A permit cannot hold <, > or &.");
  const { chainId } = network.secret;
  const { address, pubkey } = pickAccount(
    await askWallet(() => wallet.getAccounts(), chainId),
    options.address,
  );
  const params = { allowed_tokens: [network.gateway.address], permissions, permit_name: name };
  const document = {
    account_number: "0",
    chain_id: chainId,
    fee: { amount: [{ amount: "0", denom: "uscrt" }], gas: "1" },
    memo: "",
    msgs: [{ type: "query_permit", value: params }],
    sequence: "0",
  };
  const answer = await askWallet(() => wallet.signAmino(address, document), chainId);
  const signature = checkedAminoSignature(answer.signature, aminoDigest(document, false), {
    address,
    publicKey: pubkey,
  });
  const pub_key = { type: "tendermint/PubKeySecp256k1", value: base64.encode(pubkey) };
  return {
    permit: {
      params: { ...params, chain_id: chainId },
      signature: { pub_key, signature: base64.encode(signature) },
    },
  };
}

/** CCL's `with_auth_data`, in the dialect that names the chain and the contract. */
export async function signAuthData({ network }: Deployment, signer: CosmosSigner): Promise<QueryAuth> {
  checkCclSigner(signer);
  const message = JSON.stringify({
    chain_id: network.secret.chainId,
    contract_address: network.gateway.address,
    nonce: base64.encode(randomBytes(32)),
    data: base64.encode(toUtf8("Query Permit")),
  });
  const credential = {
    pubkey: base64.encode(signer.publicKey),
    signature: base64.encode(await signer.signArbitrary(message)),
    message: base64.encode(toUtf8(message)),
    hrp: prefixOf(signer.address),
  };
  return { auth_data: { credentials: [credential] } };
}

export function checkCclSigner(signer: CosmosSigner): void {
  if (signer.kind !== "adr036" || signer.keccak) {
    throw new InvalidInputError("CCL's formats need a Cosmos secp256k1 account.");
  }
}
