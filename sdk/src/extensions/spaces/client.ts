import type { Coin } from "../../amount.ts";
import type { Gateway } from "../../gateway/gateway.ts";
import type * as Wire from "../../generated/gateway.ts";
import { lazily } from "../../lazily.ts";
import { LIMITS } from "../../limits.ts";
import { addressFromWire, pageFields, requireCurrent } from "../common.ts";
import { settingsFromWire, toProposal } from "../voting/read.ts";
import { checkSpaceName, isSpaceName } from "./name.ts";
import type { Space, SpacesClient } from "./types.ts";

const loadRequests = lazily(() => import("./requests.ts"));

export function spaces(gateway: Gateway): SpacesClient {
  const { denoms } = gateway;
  async function requests(): ReturnType<typeof loadRequests> {
    await requireCurrent(gateway, "spaces");
    return loadRequests();
  }
  async function query<Answer>(message: Wire.Contract["public_query"]): Promise<Answer> {
    await requireCurrent(gateway, "spaces");
    return gateway.query(message);
  }

  async function treasury(name: string): Promise<Coin[]> {
    const found: Wire.Balance[] = [];
    let start_after: number | undefined;
    do {
      const page: Wire.Balances = await query({
        treasury: { space: checkSpaceName(name), start_after, limit: LIMITS.pageSize },
      });
      found.push(...page.balances.filter(({ amount }) => BigInt(amount) > 0n));
      start_after = page.next ?? undefined;
    } while (start_after !== undefined);
    return Promise.all(
      found.map(async ({ denom, amount }) => ({
        denom: await denoms.fromContract(denom),
        amount: BigInt(amount),
      })),
    );
  }

  return {
    createSpace: async (space, options) => (await requests()).createSpace(gateway, space, options),
    updateSpace: async (name, settings, options) =>
      (await requests()).updateSpace(gateway, name, settings, options),
    fund: async (name, amount, options) => (await requests()).fundSpace(gateway, name, amount, options),
    async space(name) {
      const wire = isSpaceName(name) ? await query<Wire.Space | null>({ space: { name } }) : null;
      return wire ? toSpace(wire) : undefined;
    },
    async spaces(page) {
      const pairs = await query<[number, Wire.Space][]>({ spaces: pageFields(page) });
      return pairs.map(([id, wire]) => ({ id, ...toSpace(wire) }));
    },
    async proposals(name, page) {
      const rows = await query<[number, number, Wire.Proposal][]>({
        space_proposals: { space: checkSpaceName(name), ...pageFields(page) },
      });
      return Promise.all(
        rows.map(async ([position, id, wire]) => ({ ...(await toProposal(gateway, id, wire)), position })),
      );
    },
    treasury,
    async shortfall({ space, payouts }) {
      if (!space || payouts.length === 0) return [];
      const lacking = new Map((await treasury(space)).map(({ denom, amount }) => [denom, -amount]));
      for (const { denom, amount } of payouts) lacking.set(denom, (lacking.get(denom) ?? 0n) + amount);
      return [...lacking].flatMap(([denom, amount]) => (amount > 0n ? [{ denom, amount }] : []));
    },
  };
}

function toSpace({ name, creator, treasury, revision, proposals, settings }: Wire.Space): Space {
  return {
    name,
    creator: addressFromWire(creator),
    treasury,
    revision,
    proposals,
    settings: settingsFromWire(settings),
  };
}
