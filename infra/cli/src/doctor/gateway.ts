import { connect, type Network } from "@sealgate/sdk";
import { inspectGateway } from "@sealgate/sdk/deploy";
import { type Check, check, failed, ok, sameAs, warning } from "./check.ts";

export function checkGateway(network: Network): Promise<Check[]> {
  const gateway = connect(network);
  const contract = inspectGateway(network);
  return Promise.all([
    check("code hash", async () => sameAs(network.gateway.codeHash, (await contract).codeHash)),
    check("pinned key", async () => {
      const { keyId } = await gateway.encryptionKey();
      const pinned = network.gateway.keyId;
      return ok(
        keyId === pinned ? `key ${keyId} is current` : `key ${pinned} vouches for the current key, ${keyId}`,
      );
    }),
    check("withdrawal route", async () => {
      const { channel, withdrawPrefix } = await gateway.config();
      return sameAs(
        `${network.secret.channel} to ${network.source.prefix}`,
        `${channel} to ${withdrawPrefix}`,
      );
    }),
    check("migration admin", async () => {
      const { migrationAdmin } = await contract;
      return migrationAdmin
        ? warning(`${migrationAdmin} can replace the code, and so read every secret`)
        : ok("none");
    }),
    check("transaction key", async () =>
      network.secret.ioKey
        ? ok("pinned")
        : warning("secret.ioKey is not pinned, so the REST node could read private queries"),
    ),
    check("demo accounts", async () =>
      network.accounts?.length && !network.simulator
        ? failed("the file holds mnemonics; remove `accounts`")
        : ok(network.simulator ? "this is a simulator" : "none"),
    ),
  ]);
}
