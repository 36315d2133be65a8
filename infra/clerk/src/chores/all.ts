import { certifyTallies } from "./certify.ts";
import type { ChoreFactory } from "./chore.ts";

/** The chores of a clerk that has a key. */
export const CHORES: readonly ChoreFactory[] = [certifyTallies];
