import { certifyTallies } from "./certify.ts";
import type { ChoreFactory } from "./chore.ts";
import { serveSpaces } from "./serve-spaces.ts";

/** The chores of a clerk that has a key. */
export const CHORES: readonly ChoreFactory[] = [certifyTallies, serveSpaces];
