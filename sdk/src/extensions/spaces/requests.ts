// Loaded on first use, so that a page which only reads spaces does not pay for writing them.
import { type Amount, toPositiveCoin } from "../../amount.ts";
import type { Gateway } from "../../gateway/gateway.ts";
import type { SendOptions } from "../../gateway/send.ts";
import { LIMITS, MAX_AMOUNT } from "../../limits.ts";
import type { Outcome } from "../../tracking/outcome.ts";
import { contractOf } from "../common.ts";
import { settingsToWire } from "../voting/terms.ts";
import type { SpaceSettings } from "../voting/types.ts";
import { defaultSpaceSettings } from "./defaults.ts";
import { checkSpaceName } from "./name.ts";
import type { NewSpace, Space } from "./types.ts";

const LONGEST_GIFT = {
  space: "x".repeat(LIMITS.spaceNameBytes),
  amount: MAX_AMOUNT.toString(),
  denom: "x".repeat(128),
};

export function createSpace(
  gateway: Gateway,
  { name, electorate, ...chosen }: NewSpace,
  options?: SendOptions,
): Promise<Outcome<Pick<Space, "name" | "treasury">>> {
  const given = Object.entries(chosen).filter(([, value]) => value !== undefined);
  const settings = settingsToWire({
    ...defaultSpaceSettings(gateway),
    ...Object.fromEntries(given),
    electorate,
  });
  return contractOf(gateway).send({ create_space: { name: checkSpaceName(name), settings } }, options);
}

export function updateSpace(
  gateway: Gateway,
  name: string,
  settings: SpaceSettings,
  options?: SendOptions,
): Promise<Outcome<null>> {
  return contractOf(gateway).send(
    { update_space: { space: checkSpaceName(name), settings: settingsToWire(settings) } },
    options,
  );
}

export async function fundSpace(
  gateway: Gateway,
  name: string,
  amount: Amount,
  options?: SendOptions,
): Promise<Outcome<null>> {
  const coin = toPositiveCoin(amount, gateway.network);
  const fund_space = {
    space: checkSpaceName(name),
    amount: coin.amount.toString(),
    denom: await gateway.denoms.toContract(coin.denom),
  };
  return contractOf(gateway).send(
    { fund_space },
    { ...options, spends: coin, padAs: { fund_space: LONGEST_GIFT } },
  );
}
