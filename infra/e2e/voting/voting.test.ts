import { describe } from "vitest";
import { ballotCases } from "./cases/ballots.ts";
import { clerkCases } from "./cases/clerk.ts";
import { commandCases } from "./cases/commands.ts";
import { firstReleaseCases } from "./cases/first-release.ts";
import { spendingCases } from "./cases/spending.ts";
import { openWorld } from "./world.ts";

openWorld();
describe("ballots and tellers", ballotCases);
describe("the clerk as a teller", clerkCases);
describe("the command line", commandCases);
describe("the check of the balance", spendingCases);
describe("release 0.1.0", firstReleaseCases);
