// The messages that every contract gets from the `sealgate` crate.
import { numbered, OSMO, OSMO_TRACE, onSecret } from "../accounts.ts";
import { DAY } from "../gateway.ts";
import type { Scene, Topic } from "./declaration.ts";
import { secret } from "./secret.ts";

/** Besides OSMO. Most accounts have never held it. */
export const RARE_TOKEN = "uscrt";

const NO_ID = "0".repeat(64);
const ASKS_NOTHING = "The question holds nothing secret.";
const ADMINISTERS = "It is a public act of the admin.";

const denom = ({ pick }: Scene): string => pick([OSMO_TRACE, OSMO_TRACE, OSMO_TRACE, RARE_TOKEN]);
const withdrawalId = ({ earlier }: Scene): string => earlier("withdraw")?.id ?? NO_ID;

const ledger: Topic = ({ gateway }) => ({
  deposit: {
    noSecrets: "The coins that enter are public.",
    funds: ({ random, pick }) => [{ denom: pick([OSMO, RARE_TOKEN]), amount: String(random.amount()) }],
  },
  transfer: {
    secrets: { to: secret.account(), amount: secret.amount(), note: secret.text(128, { optional: true }) },
    fields: (scene) => ({ denom: denom(scene) }),
    hidesRefusals: ["insufficient_funds", "over_cap"],
    pays: true,
  },
  withdraw: {
    noSecrets: "The coins that leave are public, and so is where they go.",
    fields: (scene) => ({ to: numbered(9).address, amount: scene.random.amount(), denom: denom(scene) }),
  },
  ...(gateway.chain.query<{ state_version: number }>({ config: {} }).state_version > 1 && {
    "withdraw/on_secret": {
      noSecrets: "The coins that leave are public, and so is where they go.",
      fields: (scene) => ({
        to: onSecret(numbered(9)),
        amount: scene.random.amount(),
        denom: denom(scene),
        on_secret: true,
      }),
    },
  }),
  recover_withdrawal: {
    noSecrets: "The id is a hash, and the packet was public.",
    fields: (scene) => ({ withdrawal_id: withdrawalId(scene) }),
    needs: ["withdraw"],
    after: 4 * DAY,
  },
  balance: { noSecrets: ASKS_NOTHING, fields: (scene) => ({ denom: denom(scene) }) },
  balances: { noSecrets: ASKS_NOTHING },
  history: { noSecrets: ASKS_NOTHING },
  liabilities: { noSecrets: ASKS_NOTHING, fields: (scene) => ({ denom: denom(scene) }) },
  withdrawal: { noSecrets: ASKS_NOTHING, fields: (scene) => ({ request_id: withdrawalId(scene) }) },
  receipt: { noSecrets: ASKS_NOTHING, fields: ({ earlier }) => ({ request_id: earlier("*")?.id ?? NO_ID }) },
  grant: { noSecrets: ASKS_NOTHING, fields: ({ grantId }) => ({ grant_id: grantId }) },
});

const access: Topic = ({ organiser }) => ({
  revoke_grant: { noSecrets: "A grant's id is a hash.", fields: ({ grantId }) => ({ grant_id: grantId }) },
  revoke_all_grants: { noSecrets: "It has no fields." },
  revoke_permit: { noSecrets: "A permit's name is only a label.", fields: { permit_name: "app" } },
  add_entropy: {
    noSecrets: "Entropy goes into a hash, and changes the public keys that follow.",
    fields: ({ random }) => ({ entropy: random.bytes(32).toString("base64") }),
  },
  reset_encryption_key: { noSecrets: ADMINISTERS },
  change_admin: { noSecrets: ADMINISTERS, fields: { admin: onSecret(organiser) } },
  set_ccl: { noSecrets: ADMINISTERS, fields: { accept: true } },
  encryption_key: { noSecrets: ASKS_NOTHING },
  keys: { noSecrets: ASKS_NOTHING },
  config: { noSecrets: ASKS_NOTHING },
});

export const CRATE: readonly Topic[] = [ledger, access];
