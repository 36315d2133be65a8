/// <reference lib="dom" />
// One stack and one browser serve all the cases. SEALGATE_SCREENSHOTS names a folder for pictures of each screen.
import { afterAll, beforeAll, describe } from "vitest";
import { optionalTool } from "../../../scripts/test-support.ts";
import { deliveryCases } from "./cases/delivery.ts";
import { electorateCases } from "./cases/electorates.ts";
import { paymentCases } from "./cases/payments.ts";
import { siteCases } from "./cases/site.ts";
import { spaceCases } from "./cases/spaces.ts";
import { votingCases } from "./cases/voting.ts";
import { walletCases } from "./cases/wallets.ts";
import { Site } from "./support/site.ts";

const BUILD_AND_START_MS = 600_000;
const chromium = optionalTool("chromium");

describe.skipIf(!chromium)("the web app", () => {
  let site: Site;
  beforeAll(async () => {
    site = await Site.start(chromium ?? "");
  }, BUILD_AND_START_MS);
  afterAll(() => site?.stop());

  for (const cases of [
    siteCases,
    votingCases,
    electorateCases,
    paymentCases,
    walletCases,
    deliveryCases,
    spaceCases,
  ])
    cases(() => site);
});
