export { type Coin, KINDS, numbered, OSMO, OSMO_TRACE, onSecret, osmo, person } from "./accounts.ts";
export { DAY, HOUR, MINUTE, TestGateway, type Verdict } from "./gateway.ts";
export type { Declaration, Observer, Scene, Topic } from "./leaks/declaration.ts";
export type { Finding } from "./leaks/finding.ts";
export { describeLeaks, findLeaks, type LeakReport, type LeakTest } from "./leaks/run.ts";
export { secret } from "./leaks/secret.ts";
