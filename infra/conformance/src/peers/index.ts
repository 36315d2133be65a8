/** The two stock relayers, each started in a process of its own. */
export type { Child as Peer } from "../child.ts";
export { GET_HERMES, type HermesOptions, hermesVersion, startHermes } from "./hermes.ts";
export { type PeerEnd, type PeerOptions, peerEnd } from "./peer.ts";
export { startTsRelayer } from "./ts-relayer.ts";
