export { assessExposure, type Exposure } from "../exposure/assess.ts";
export { checkElectorate, ElectorateMismatchError } from "./check.ts";
export { ClerkError, fetchElectorate, type NamedBy, publishElectorate } from "./clerk-client.ts";
export { ElectorateError, type ElectorateProblem } from "./error.ts";
export { ELECTORATE_LIMITS } from "./limits.ts";
export type { FilePreview, ReadOptions, Remedy } from "./options.ts";
export { type ElectorateReading, parseElectorate, readElectorate } from "./parse.ts";
export type { SnapshotProgress } from "./snapshot/census.ts";
export { SnapshotError } from "./snapshot/error.ts";
export { describeSource } from "./snapshot/source.ts";
export { repeatSnapshot, type Snapshot, type SnapshotRequest, takeSnapshot } from "./snapshot/take.ts";
export {
  buildElectorate,
  decodeElectorate,
  type Electorate,
  type ElectorateEntry,
  type Membership,
  type VoterList,
} from "./tree.ts";
export { formatElectorate } from "./write.ts";
