/** A deployment for unit tests. Its hosts cannot resolve, and nothing contacts them. */
export const networkJson = {
  source: {
    chainId: "source-1",
    rpc: "https://rpc.source.invalid/path",
    rest: "https://rest.source.invalid",
    prefix: "osmo",
    denom: "uosmo",
    gasPrice: "0.03uosmo",
    channel: "channel-88",
  },
  secret: {
    chainId: "secret-1",
    rpc: "http://rpc.secret.invalid:26657",
    rest: "https://rest.secret.invalid",
    prefix: "secret",
    denom: "uscrt",
    gasPrice: "0.1uscrt",
    channel: "channel-1",
  },
  gateway: {
    address: "secret1qqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqq3x5k6p",
    codeHash: "ab".repeat(32),
    encryptionKey: "Anm+Zn753LusVaBilc6HCwcCm/zbLc4o2VnygVsW+BeY",
  },
  relayer: { url: "https://relayer.invalid" },
};
