export { spaces } from "./client.ts";
export { defaultSpaceSettings } from "./defaults.ts";
export { isSpaceName } from "./name.ts";
export type { NewSpace, Space } from "./types.ts";
export { outlivesItsRules, spaceWarnings } from "./warnings.ts";
