// The real software that the list was read against. A source is one of these, and a file in it.

export const PROJECTS = {
  secret: "scrtlabs/SecretNetwork v1.25.0",
  // The newest tag of Secret's fork that was at hand. Secret and Osmosis both run forks of 0.50.14.
  sdk: "scrtlabs/cosmos-sdk v0.50.11-secret.0",
  ibc: "cosmos/ibc-go v8.7.0",
  olderIbc: "cosmos/ibc-go v7.4.0",
  comet: "cometbft/cometbft v0.38.23",
  osmosis: "osmosis-labs/osmosis v31.0.2",
} as const;

export type Source = `${keyof typeof PROJECTS}:${string}`;
