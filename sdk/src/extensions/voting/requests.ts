// Loaded on first use, so that a page which only reads proposals does not pay for writing them.
export { composeBallot } from "./ballot.ts";
export { proposalFields } from "./proposal-fields.ts";
export { certificateOf } from "./tellers.ts";
