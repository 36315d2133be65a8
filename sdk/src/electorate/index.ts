export { checkElectorate, ElectorateMismatchError } from "./check.ts";
export { ClerkError, fetchElectorate, publishElectorate } from "./clerk-client.ts";
export { ElectorateError, type ElectorateProblem } from "./error.ts";
export { ELECTORATE_LIMITS } from "./limits.ts";
export { parseElectorate } from "./parse.ts";
export {
  buildElectorate,
  decodeElectorate,
  type Electorate,
  type ElectorateEntry,
  type Membership,
  type VoterList,
} from "./tree.ts";
