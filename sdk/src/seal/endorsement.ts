import { secp256k1 } from "@noble/curves/secp256k1.js";
import { base64 } from "@scure/base";
import { toUtf8 } from "../bytes.ts";
import { StaleKeyError } from "../errors.ts";
import type { GatewayKey } from "./envelope.ts";
import type { Target } from "./text.ts";

/** An entry of the contract's `keys` query. */
export interface EndorsedKey {
  readonly key_id: number;
  readonly public_key: string;
  readonly endorsement?: string | null;
}

/**
 * The newest of `keys` (in ascending order), provided that each one after the trusted key is
 * signed by the one before it. A node can lie to a query, but it cannot forge that chain.
 */
export function vouchedKey(trusted: GatewayKey, keys: readonly EndorsedKey[], target: Target): GatewayKey {
  let latest = trusted;
  for (const key of keys) {
    if (key.key_id < trusted.keyId) continue;
    if (key.key_id === latest.keyId) {
      if (key.public_key !== latest.publicKey)
        throw new StaleKeyError(`key ${key.key_id} is not the pinned key`);
    } else if (key.key_id === latest.keyId + 1 && endorses(latest, key, target)) {
      latest = { keyId: key.key_id, publicKey: key.public_key };
    } else {
      throw new StaleKeyError(`key ${key.key_id} is not endorsed by key ${latest.keyId}`);
    }
  }
  return latest;
}

function endorses(previous: GatewayKey, key: EndorsedKey, { chainId, contract }: Target): boolean {
  const statement = toUtf8(["sealgate/v1/key", chainId, contract, key.key_id, key.public_key].join("\n"));
  try {
    return secp256k1.verify(
      base64.decode(key.endorsement ?? ""),
      statement,
      base64.decode(previous.publicKey),
    );
  } catch {
    return false;
  }
}
