export { ElectorateError, type ElectorateProblem } from "./error.ts";
export { parseElectorate } from "./parse.ts";
export { buildElectorate, type Electorate, type ElectorateEntry, type Membership } from "./tree.ts";
