import { parseNetwork } from "@sealgate/sdk";
import { expect, test } from "vitest";
import { networkJson } from "../testing/network.ts";
import { contentSecurityPolicy } from "./content-security-policy.ts";
import { forBrowser } from "./network.ts";

const accounts = [{ name: "alice", mnemonic: "words that must stay on the server" }];

test("demo keys reach the browser on the simulator alone, and unknown fields never do", () => {
  const sent = (extra: object) =>
    JSON.stringify(forBrowser(parseNetwork({ ...networkJson, accounts, note: "internal", ...extra })));
  expect(sent({ simulator: true })).toContain("must stay");
  expect(sent({ simulator: true })).not.toContain("internal");
  expect(sent({})).not.toContain("must stay");
  expect(sent({ simulator: false })).not.toContain("must stay");
});

test("a teller's browser learns of the witnesses, and may ask them", () => {
  const witnesses = ["https://witness.invalid/rest"];
  const network = forBrowser(parseNetwork({ ...networkJson, witnesses }));
  expect(network.witnesses).toEqual(witnesses);
  expect(contentSecurityPolicy(network, "abc")).toContain(" https://witness.invalid ");
});

test("the policy allows the deployment's endpoints, their sockets, and nothing else", () => {
  const policy = contentSecurityPolicy(parseNetwork(networkJson), "abc").split("; ");
  expect(policy).toContain("script-src 'nonce-abc' 'strict-dynamic'");
  expect(policy.join()).not.toMatch(/unsafe|\*/);
  expect(
    policy
      .find((directive) => directive.startsWith("connect-src"))
      ?.split(" ")
      .slice(1),
  ).toEqual([
    "'self'",
    "https://rpc.source.invalid",
    "http://rpc.secret.invalid:26657",
    "wss://rpc.source.invalid",
    "ws://rpc.secret.invalid:26657",
    "https://rest.source.invalid",
    "https://rest.secret.invalid",
    "https://relayer.invalid",
  ]);
});
