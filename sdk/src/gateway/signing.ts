// Loaded on first use, so that a page which only reads does not pay for the curves and the tracking.
export { privateQuery } from "./private-query.ts";
export { send } from "./send.ts";
export { resume } from "./track.ts";
