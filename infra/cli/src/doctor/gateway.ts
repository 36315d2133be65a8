import { connect, type Network } from "@sealgate/sdk";
import { inspectGateway } from "@sealgate/sdk/deploy";
import { z } from "zod";
import { type Check, check, type Finding, failed, ok, sameAs, warning } from "./check.ts";
import { transactionKeyOf } from "./node.ts";

const release = z.object({ version: z.string(), state_version: z.number() });
/** That of release 0.1.0. */
const LEAKING_STATE_VERSION = 1;

export function checkGateway(network: Network): Promise<Check[]> {
  const gateway = connect(network);
  const contract = inspectGateway(network);
  return Promise.all([
    check("code hash", async () => sameAs(network.gateway.codeHash, (await contract).codeHash)),
    check("contract queries", () => gateway.config().then(() => ok("the node answers them"))),
    check("release", async () => {
      const { version, state_version } = release.parse(await gateway.rawQuery({ config: {} }));
      const detail = `${version}, state version ${state_version}`;
      if (state_version > LEAKING_STATE_VERSION) return ok(detail);
      const remedy = (await contract).migrationAdmin
        ? "migrate it"
        : "it cannot be migrated, so deploy a new one";
      return warning(`${detail}: anyone can read its ballots, bids and amounts from gas; ${remedy}`);
    }),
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
    check("transaction key", () => examineTransactionKey(network)),
    check("demo accounts", async () =>
      network.accounts?.length && !network.simulator
        ? failed("the file holds mnemonics; remove `accounts`")
        : ok(network.simulator ? "this is a simulator" : "none"),
    ),
  ]);
}

async function examineTransactionKey({ secret }: Network): Promise<Finding> {
  const current = await transactionKeyOf(secret);
  if (secret.ioKey === current) return ok("pinned, and current");
  return secret.ioKey
    ? failed(`${secret.chainId} has replaced ${secret.ioKey} with ${current}; run \`sealgate repin\``)
    : warning(
        "secret.ioKey is not pinned, so the REST node could read private queries; run `sealgate repin`",
      );
}
