import { InvalidInputError } from "../errors.ts";
import type { Gateway } from "../gateway/gateway.ts";
import type { SendOptions } from "../gateway/send.ts";
import type * as Wire from "../generated/gateway.ts";
import { checkText, LIMITS } from "../limits.ts";
import type { Outcome } from "../tracking/outcome.ts";
import { contractOf } from "./common.ts";

/** Without a name, each call means the account's one unnamed entry, which `names` lists as "". */
export interface SecretsClient {
  /** The envelope shows the secret's length to the nearest 256 bytes. */
  store(
    secret: { readonly text: string; readonly name?: string },
    options?: SendOptions,
  ): Promise<Outcome<null>>;
  remove(name?: string, options?: SendOptions): Promise<Outcome<null>>;
  get(name?: string): Promise<string | undefined>;
  names(): Promise<string[]>;
}

export function secrets(gateway: Gateway): SecretsClient {
  const contract = contractOf(gateway);
  return {
    async store({ text, name }, options) {
      if (text === "")
        throw new InvalidInputError("The secret is empty.", { advice: "To delete one, use remove." });
      const store_secret = { text: checkText("The secret", text, LIMITS.secretBytes), name: checkName(name) };
      return contract.send({ store_secret }, options);
    },
    remove: async (name, options) => contract.send({ delete_secret: { name: checkName(name) } }, options),
    get: async (name) =>
      (await contract.privateQuery<string>({ get_secret: { name: checkName(name) } })) || undefined,
    async names() {
      // An account holds no more secrets than fit one page.
      return (await contract.privateQuery<Wire.SecretNames>({ secret_names: { limit: LIMITS.pageSize } }))
        .names;
    },
  };
}

function checkName(name: string | undefined): string | undefined {
  return name ? checkText("The secret's name", name, LIMITS.secretNameBytes) : undefined;
}
