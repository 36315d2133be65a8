// What the client must catch by itself, before a wallet is asked or a fee is paid.
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import {
  auctions,
  balances,
  connect,
  createSession,
  ExpiredError,
  grantTo,
  InvalidInputError,
  keySigner,
  LimitError,
  restoreSession,
  secrets,
  secretTransport,
  senderSigner,
  voting,
  WrongChainError,
  withGrant,
} from "../index.ts";
import { fetchAnswering, NETWORK, statusAnswer, testKey } from "../testing/fixtures.ts";

const key = keySigner("adr036", testKey(1));
const sign = vi.fn(key.sign);
const gateway = connect(NETWORK, { signer: { ...key, sign } });
const listing = { name: "Lunch", durationSeconds: 60 };
const ballot = { proposalId: 1, option: "yes" };

function setChainTime(time) {
  vi.stubGlobal(
    "fetch",
    fetchAnswering((url) =>
      url === NETWORK.secret.rpc ? statusAnswer(NETWORK.secret.chainId, time) : undefined,
    ),
  );
}

beforeEach(() => {
  sign.mockClear();
  setChainTime(new Date());
});
afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

it.each([
  [
    "a long name",
    () => voting(gateway).createProposal({ ...listing, name: "é".repeat(65) }),
    "130 bytes, but the limit is 128",
  ],
  [
    "a long description",
    () =>
      auctions(gateway).createAuction({ ...listing, pricing: "first_price", description: "x".repeat(2049) }),
    LimitError,
  ],
  [
    "17 options",
    () => voting(gateway).createProposal({ ...listing, options: [..."abcdefghijklmnopq"] }),
    LimitError,
  ],
  ["twin options", () => voting(gateway).createProposal({ ...listing, options: ["a", "a"] }), "same name"],
  [
    "a quorum of nobody",
    () => voting(gateway).createProposal({ ...listing, quorumBps: 1 }),
    "needs an electorate",
  ],
  [
    "a long note",
    () => balances(gateway).transfer({ to: key.address, amount: "1OSMO", note: "x".repeat(129) }),
    LimitError,
  ],
  [
    "a bad recipient",
    () => balances(gateway).transfer({ to: `${key.address}q`, amount: "1OSMO" }),
    "checksum",
  ],
  ["a zero amount", () => balances(gateway).deposit("0OSMO"), "more than zero"],
  [
    "a withdrawal to another chain",
    () => balances(gateway).withdraw({ to: NETWORK.gateway.address, amount: "1OSMO" }),
    "starts with osmo1",
  ],
  ["a long secret", () => secrets(gateway).store({ text: "x".repeat(4097) }), LimitError],
  [
    "a secret that escapes to too much",
    () => secrets(gateway).store({ text: "\u0001".repeat(4096) }),
    "limit is 16384",
  ],
  ["broken Unicode", () => secrets(gateway).store({ text: "\ud83d" }), "surrogate"],
  ["a fractional id", () => voting(gateway).close(1.5), InvalidInputError],
  [
    "a validity of eight days",
    () => voting(gateway).vote(ballot, { validForSeconds: 8 * 86_400 }),
    "from 1 to 604800",
  ],
  [
    "nine signers",
    () => voting(gateway.with({ signer: Array(9).fill(gateway.signers[0]) })).vote(ballot),
    LimitError,
  ],
  [
    "one signer twice",
    () => voting(gateway.with({ signer: Array(2).fill(gateway.signers[0]) })).vote(ballot),
    "same account",
  ],
  ["no signer", () => voting(connect(NETWORK)).vote(ballot), "needs a signer"],
  [
    "a sealed sender",
    () => voting(gateway.with({ signer: senderSigner(key.address) })).vote(ballot),
    "secretTransport",
  ],
])("reports %s", async (_name, call, error) => {
  await expect(call()).rejects.toThrow(error);
  expect(sign).not.toHaveBeenCalled();
});

it("a session is one signature, survives saving, and acts for the account", async () => {
  const session = await createSession(gateway, { actions: ["vote"], spend: ["1.5OSMO"] });
  expect(sign).toHaveBeenCalledOnce();
  expect(session.grant.text).toContain(
    "May do: vote\nMay read: nothing\nMay spend: 1500000 transfer/channel-1/uosmo",
  );
  const restored = restoreSession(session.save());
  expect(await restored.sign("text")).toEqual(await session.sign("text"));
  expect(restored).toMatchObject({ grant: session.grant, expires: session.expires });
  expect(gateway.with({ signer: restored }).address).toBe(key.address);
  expect(() => restoreSession(session.save().replace('"version":1', '"version":2'))).toThrow("Upgrade");
});

it("a grant is not used beyond its grantee, scope, deployment or time", async () => {
  const granted = await grantTo(gateway, keySigner("passkey"), { actions: ["vote"], validForSeconds: 60 });
  const client = gateway.with({ signer: granted });
  expect(() => withGrant(keySigner("passkey"), granted.grant)).toThrow("The grant is for passkey1");
  await expect(createSession(client, {})).rejects.toThrow("cannot grant further");
  await expect(voting(client).close(1)).rejects.toThrow("does not include close");
  await expect(voting(client).myVote(1)).rejects.toThrow("does not include my_vote");
  const elsewhere = { ...NETWORK, gateway: { ...NETWORK.gateway, address: key.address } };
  await expect(voting(connect(elsewhere, { signer: granted })).vote(ballot)).rejects.toThrow(WrongChainError);
  setChainTime(new Date(Date.now() + 120_000));
  await expect(voting(client).vote(ballot)).rejects.toThrow(ExpiredError);
});

it("refuses a ticket that is damaged, from a later version or for another deployment", async () => {
  const ticket = {
    version: 1,
    requestId: "ab".repeat(32),
    chainId: "secret-4",
    contract: NETWORK.gateway.address,
    expires: "2030-01-01T00:00:00.000Z",
    route: { via: "ibc", txHash: "AB".repeat(32), txBytes: "AAAA" },
  };
  await expect(gateway.resume(ticket)).rejects.toThrow(WrongChainError);
  await expect(gateway.resume({ ...ticket, version: 2 })).rejects.toThrow("Upgrade");
  await expect(gateway.resume({ ...ticket, requestId: "" })).rejects.toThrow(
    "requestId: expected 64 hex digits",
  );
  await expect(gateway.resume(JSON.stringify(ticket).slice(0, 50))).rejects.toThrow("not JSON");
});

it("sends nothing that expired while the wallet stood open", async () => {
  const funded = { balances: [{ denom: "uscrt", amount: "1000000" }] };
  const status = statusAnswer(NETWORK.secret.chainId, new Date());
  vi.stubGlobal(
    "fetch",
    fetchAnswering((url) => (url === NETWORK.secret.rpc ? status : { ...funded, key: btoa("k".repeat(32)) })),
  );
  const payer = keySigner("adr036", testKey(1), { prefix: "secret" });
  const transport = secretTransport({ getAccounts: async () => [payer] });
  sign.mockImplementationOnce((text) => {
    vi.setSystemTime(Date.now() + 601_000);
    return key.sign(text);
  });
  await expect(voting(gateway).close(1, { transport })).rejects.toThrow(ExpiredError);
});
