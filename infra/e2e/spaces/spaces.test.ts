// One devnet serves all the cases. Each starts the clerk that it needs.
import { describe } from "vitest";
import { clerkCases } from "./cases/clerk.ts";
import { commandCases } from "./cases/commands.ts";
import { openWorld } from "./world.ts";

openWorld();
describe("the space commands", commandCases);
describe("the clerk of a space", clerkCases);
