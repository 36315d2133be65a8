import { describe } from "vitest";
import { clerkCases } from "./cases/clerk.ts";
import { commandCases } from "./cases/commands.ts";
import { snapshotCases } from "./cases/snapshots.ts";
import { openWorld } from "./world.ts";

openWorld();
describe("the clerk", clerkCases);
describe("snapshots", snapshotCases);
describe("the command line", commandCases);
