// The SDK against the simulator, the relayer and the compiled contract. All cases share one stack.
import { afterAll, beforeAll, describe } from "vitest";
import { cclCases } from "./cases/ccl.ts";
import { credentialCases } from "./cases/credentials.ts";
import { deploymentCases } from "./cases/deployment.ts";
import { errorCases } from "./cases/errors.ts";
import { extensionCases } from "./cases/extensions.ts";
import { faultCases } from "./cases/faults.ts";
import { outcomeCases } from "./cases/outcomes.ts";
import { startWorld, world } from "./world.ts";

beforeAll(startWorld);
afterAll(() => world.stack?.stop());

describe("credentials", credentialCases);
describe("extensions", extensionCases);
describe("CCL", cclCases);
describe("typed errors", errorCases);
describe("faulty nodes", faultCases);
describe("outcomes", outcomeCases);
describe("deployment", deploymentCases);
