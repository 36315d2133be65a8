import {
  balances,
  connect,
  createSession,
  DeclinedError,
  ExpiredError,
  ibcTransport,
  keySigner,
  mnemonicWallet,
  type Network,
  QueryError,
  SponsorError,
  StaleKeyError,
  TransactionError,
  UnfundedError,
  UnreachableError,
  voting,
  WrongChainError,
} from "@sealgate/sdk";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { overIbc, passTime, stranger, vote, walletOf, world } from "../world.ts";

export function errorCases(): void {
  const key = keySigner("adr036");
  const sign = vi.fn(key.sign);
  const signer = { ...key, sign };
  const on = (changes: Partial<Network>) => connect({ ...world.network, ...changes }, { signer });

  beforeEach(() => void sign.mockClear());
  afterEach(() => {
    world.nodes.source.faults.clear();
    world.nodes.secret.faults.clear();
  });

  async function expectBeforePrompt(
    call: Promise<unknown>,
    error: string | (new (...args: never[]) => Error),
  ) {
    await expect(call).rejects.toThrow(error);
    expect(sign).not.toHaveBeenCalled();
  }

  it("declined: the transfer's prompt is refused, and the account's next send is unharmed", async () => {
    const { gateway, payer } = await overIbc();
    const transport = ibcTransport({
      ...payer,
      signDirect: () => Promise.reject(new Error("Request rejected")),
    });
    const [declined, accepted] = await Promise.allSettled([
      vote(gateway, { transport }),
      vote(gateway, { until: "executed" }),
    ]);
    expect(declined).toMatchObject({ reason: expect.any(DeclinedError) });
    expect(accepted).toMatchObject({ value: { status: "executed" } });
  });

  it("unfunded: an empty account, and a deposit beyond the balance", async () => {
    const empty = await mnemonicWallet(world.stack.devnet.accounts[0]?.mnemonic ?? "", {
      prefix: "osmo",
      index: 9,
    });
    await expectBeforePrompt(vote(on({}), { transport: ibcTransport(empty) }), UnfundedError);
    const transport = ibcTransport(await walletOf(1));
    await expectBeforePrompt(balances(on({})).deposit("999999999OSMO", { transport }), UnfundedError);
  });

  it("wrong chain: a node, or a wallet", async () => {
    const { source, secret } = world.network;
    await expectBeforePrompt(vote(on({ secret: { ...secret, rpc: source.rpc } })), WrongChainError);
    await expectBeforePrompt(
      vote(on({}), { transport: ibcTransport(await walletOf(1, "secret")) }),
      WrongChainError,
    );
  });

  it("expired: a session, and a query whose prompt stood open too long", async () => {
    const session = await createSession(stranger(), { actions: ["vote"], validForSeconds: 60 });
    const slow = { ...key, sign: (text: string) => passTime(301).then(() => key.sign(text)) };
    await expect(voting(stranger(slow)).myVote(1)).rejects.toThrow(ExpiredError);
    await expect(vote(stranger(session))).rejects.toThrow(ExpiredError);
  });

  it("stale key: the pinned key is not the gateway's, or is newer than any it has", async () => {
    const { gateway } = world.network;
    const encryptionKey = Buffer.from(key.publicKey).toString("base64");
    await expectBeforePrompt(vote(on({ gateway: { ...gateway, encryptionKey } })), StaleKeyError);
    await expectBeforePrompt(vote(on({ gateway: { ...gateway, keyId: 99 } })), StaleKeyError);
  });

  it("a network file with another code hash or address says so", async () => {
    const { gateway } = world.network;
    await expectBeforePrompt(
      vote(on({ gateway: { ...gateway, codeHash: "0".repeat(64) } })),
      "runs the code",
    );
    const { address } = keySigner("adr036", undefined, { prefix: "secret" });
    await expectBeforePrompt(vote(on({ gateway: { ...gateway, address } })), "is no contract");
  });

  it("unreachable: a dead node, and one that cannot find transactions", async () => {
    world.nodes.source.faults.set({ indexerOff: true });
    await expectBeforePrompt(
      vote(on({}), { transport: ibcTransport(await walletOf(1)) }),
      "no transaction index",
    );
    world.nodes.secret.faults.set({ dead: true });
    await expectBeforePrompt(vote(on({})), UnreachableError);
  });

  it("sponsor and query: no sponsor, coins for a sponsor, an unknown query", async () => {
    await expectBeforePrompt(vote(on({ relayer: undefined })), SponsorError);
    await expectBeforePrompt(balances(on({})).deposit("1OSMO"), "cannot carry coins");
    await expect(on({}).query({ no_such_query: {} })).rejects.toThrow(QueryError);
  });

  it.each([false, true])(
    "the contract's words are read with grpc.concurrency = %s",
    async (grpcConcurrency) => {
      world.nodes.secret.faults.set({ grpcConcurrency });
      await expect(on({}).query({ no_such_query: {} })).rejects.toThrow(QueryError);
      const { address } = keySigner("adr036", undefined, { prefix: "secret" });
      await expect(on({ gateway: { ...world.network.gateway, address } }).config()).rejects.toThrow(
        "is no contract",
      );
    },
  );

  it("a raised base fee is followed, but not over the cap", async () => {
    const { gateway, payer } = await overIbc();
    const { source } = world.stack.devnet;
    source.setBaseFee("0.2", 1_000);
    const capped = ibcTransport(payer, { maxGasPrice: "0.1uosmo" });
    await expectBeforePrompt(vote(on({}), { transport: capped }), TransactionError);
    expect(await vote(gateway, { until: "executed" })).toMatchObject({ status: "executed" });
    source.setBaseFee("0.03", 0);
  });
}
