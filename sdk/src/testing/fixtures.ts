import { secp256k1 } from "@noble/curves/secp256k1.js";
import { base64 } from "@scure/base";
import { toBech32 } from "../address.ts";
import type { Network } from "../network.ts";

/** A private key that is valid on every curve. */
export function testKey(seed: number): Uint8Array {
  return new Uint8Array(32).fill(seed);
}

export const GATEWAY_PRIVATE_KEY = testKey(9);

/** Its endpoints are never contacted: tests that use them replace `fetch`. */
export const NETWORK: Network = {
  version: 1,
  source: {
    chainId: "osmosis-test-1",
    rpc: "http://source-rpc.invalid",
    rest: "http://source-rest.invalid",
    prefix: "osmo",
    denom: "uosmo",
    gasPrice: "0.03uosmo",
    channel: "channel-88",
  },
  secret: {
    chainId: "secret-test-1",
    rpc: "http://secret-rpc.invalid",
    rest: "http://secret-rest.invalid",
    prefix: "secret",
    denom: "uscrt",
    gasPrice: "0.1uscrt",
    channel: "channel-1",
  },
  gateway: {
    address: toBech32("secret", new Uint8Array(20).fill(7)),
    codeHash: "ab".repeat(32),
    encryptionKey: base64.encode(secp256k1.getPublicKey(GATEWAY_PRIVATE_KEY)),
    keyId: 1,
  },
};

export const TARGET = { chainId: NETWORK.secret.chainId, contract: NETWORK.gateway.address };

/** A stand-in for `fetch` that answers with JSON, and with 404 where `answer` gives undefined. */
export function fetchAnswering(answer: (url: string) => unknown): (url: string) => Promise<Response> {
  return async (url) => {
    const body = answer(url);
    return body === undefined
      ? Response.json({ message: "not found" }, { status: 404 })
      : Response.json(body);
  };
}

export function statusAnswer(chainId: string, time: Date): object {
  const sync_info = { latest_block_height: "5", latest_block_time: time.toISOString() };
  return { result: { node_info: { network: chainId }, sync_info } };
}
