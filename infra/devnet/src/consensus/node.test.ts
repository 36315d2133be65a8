import { secp256k1 } from "@noble/curves/secp256k1.js";
import { TxRaw } from "cosmjs-types/cosmos/tx/v1beta1/tx";
import { describe, expect, it } from "vitest";
import { FAUCET_KEY, fundedAddresses } from "../accounts.ts";
import { parseCoins, toHex } from "../app/index.ts";
import { FEE_COLLECTOR, requireAccount } from "../modules/auth.ts";
import { createOsmosis, createSecret } from "../nodes.ts";
import { signTransaction } from "../runtime/signing.ts";
import { faucetSend, signedSend, stranger } from "../testing/clients.ts";
import { headerHash } from "./hashing.ts";
import { parseQuery } from "./query.ts";

const sequence = (node) => requireAccount(node.app.pendingContext(), FAUCET_KEY.address).sequence;

function resigned(bytes, change) {
  const raw = TxRaw.decode(bytes);
  return TxRaw.encode({ ...raw, signatures: change(Uint8Array.from(raw.signatures[0])) }).finish();
}

describe("CheckTx", () => {
  const { node } = createSecret();
  const ctx = node.app.pendingContext();
  const highS = (signature) => {
    const { r, s } = secp256k1.Signature.fromBytes(signature);
    return [new secp256k1.Signature(r, secp256k1.Point.Fn.ORDER - s).toBytes()];
  };
  const fromAnother = () => {
    const message = faucetSend(ctx, "1uscrt");
    const [mine, theirs] = [FAUCET_KEY.address, fundedAddresses()[0]].map((address) =>
      ctx.addressText(address),
    );
    const value = Buffer.from(Buffer.from(message.value).toString("latin1").replace(mine, theirs), "latin1");
    return signedSend(node, { messages: [{ ...message, value }] });
  };
  const forOtherChain = () => {
    const draft = { messages: [faucetSend(ctx, "1uscrt")], fee: parseCoins("20000uscrt"), gasLimit: 200_000 };
    return signTransaction(createOsmosis().node.app.pendingContext(), FAUCET_KEY, draft);
  };

  it.each([
    [
      "a damaged signature",
      () => resigned(signedSend(node), (s) => [s.with(5, s[5] ^ 1)]),
      4,
      "signature verification failed",
    ],
    ["a high-S signature", () => resigned(signedSend(node), highS), 4, "signature verification failed"],
    ["a signature for another chain", forOtherChain, 4, "chain-id (secret-devnet-1)"],
    ["no signature", () => resigned(signedSend(node), () => []), 15, "no signatures supplied"],
    ["a spare signature", () => resigned(signedSend(node), (s) => [s, s]), 4, "wrong number of signers"],
    ["another account's coins", fromAnother, 8, "pubKey does not match signer address"],
    [
      "a wrong sequence",
      () => signedSend(node, { sequence: 3n }),
      32,
      "account sequence mismatch, expected 0, got 3",
    ],
    [
      "a low fee",
      () => signedSend(node, { fee: parseCoins("9999uscrt") }),
      13,
      "got: 9999uscrt required: 10000uscrt",
    ],
    [
      "a fee beyond the balance",
      () => signedSend(node, { fee: parseCoins(`${10n ** 30n}uscrt`) }),
      5,
      "insufficient funds",
    ],
    [
      "too little gas",
      () => signedSend(node, { gasLimit: 100 }),
      11,
      "out of gas in location: txSize; gasWanted: 100",
    ],
    [
      "more gas than a block",
      () => signedSend(node, { gasLimit: 6_000_001 }),
      41,
      "exceeds block max gas 6000000",
    ],
    ["a long memo", () => signedSend(node, { memo: "é".repeat(129) }), 12, "received 258 characters"],
    ["no message", () => signedSend(node, { messages: [] }), 18, "at least one message"],
    [
      "an unknown message",
      () => signedSend(node, { messages: [{ typeUrl: "/x.Y", value: Uint8Array.of() }] }),
      2,
      "/x.Y",
    ],
    ["bytes that are no transaction", () => Buffer.from("hello"), 2, "tx parse error"],
  ])("refuses %s and uses no sequence", (_, make, code, text) => {
    expect(node.mempool.submit(make())).toMatchObject({
      codespace: "sdk",
      code,
      log: expect.stringContaining(text),
    });
    expect([node.mempool.pending.size, sequence(node)]).toEqual([0, 0n]);
  });
});

describe("a block", () => {
  it("keeps the fee and the sequence of a failed message, and none of its writes", () => {
    const { node } = createSecret();
    const ctx = node.app.pendingContext();
    node.mempool.submit(
      signedSend(node, { messages: [faucetSend(ctx, "5uscrt"), faucetSend(ctx, "1unone")] }),
    );
    const [{ result }] = node.produceBlock().txs;
    expect(result.log).toBe(
      "failed to execute message; message index: 1: spendable balance 0unone is smaller than 1unone: insufficient funds",
    );
    const after = node.app.pendingContext();
    expect(after.bank.balance(after, after.addressBytes(stranger("secret", 1)), "uscrt")).toBe(0n);
    expect(after.bank.balance(after, FEE_COLLECTOR, "uscrt")).toBe(20_000n);
    expect(sequence(node)).toBe(1n);
  });

  it("fills up to its gas limit, in order, and leaves the rest for the next", () => {
    const { node } = createSecret();
    for (let n = 0; n < 5; n++)
      expect(node.mempool.submit(signedSend(node, { gasLimit: 2_000_000 })).code).toBe(0);
    const codes = () => node.produceBlock().txs.map(({ result }) => result.code);
    expect([codes(), sequence(node), codes(), codes()]).toEqual([[0, 0, 0], 5n, [0, 0], []]);
  });

  it("fails a transaction past its timeout height without using its sequence", () => {
    const { node } = createSecret();
    expect(node.mempool.submit(signedSend(node, { timeoutHeight: 1n })).code).toBe(0);
    expect(node.produceBlock().txs[0].result.code).toBe(30);
    expect(node.mempool.submit(signedSend(node, { timeoutHeight: 1n })).code).toBe(30);
    expect(sequence(node)).toBe(0n);
  });

  it("links to the last one, and announces new validators one block ahead", () => {
    const { node } = createSecret();
    node.validators.change(node.height + 2, [5, 0, 7]);
    node.mempool.submit(signedSend(node));
    const [first, second] = [node.produceBlock(), node.produceBlock()];
    expect(second.header.lastBlockId.hash).toEqual(headerHash(first.header));
    expect(second.header.appHash).toEqual(first.appHash);
    expect(first.appHash).not.toEqual(first.header.appHash);
    expect(first.header.validatorsHash).not.toEqual(first.header.nextValidatorsHash);
    expect(second.header.validatorsHash).toEqual(first.header.nextValidatorsHash);
    expect(second.commit.signatures).toHaveLength(2);
    expect(toHex(headerHash(node.blocks.get(first.height).header))).toBe(toHex(first.commit.blockId.hash));
  });

  it("is forgotten with its transactions and state when pruned", () => {
    const { node } = createSecret({ keepBlocks: 3, keepStates: 2 });
    for (let n = 0; n < 6; n++) {
      node.mempool.submit(signedSend(node));
      node.produceBlock();
    }
    expect([node.blocks.lowest, node.blocks.get(4), [...node.states.keys()], node.txByHash.size]).toEqual([
      5,
      undefined,
      [6, 7],
      3,
    ]);
    expect(node.txIndex.search(parseQuery("message.module='bank'")).map(({ height }) => height)).toEqual([
      5, 6, 7,
    ]);
  });

  it("is also pruned when transactions outgrow their budget", () => {
    const { node } = createSecret({ keepTxBytes: 10_000 });
    for (let n = 0; n < 10; n++) {
      node.mempool.submit(signedSend(node));
      node.produceBlock();
    }
    expect(node.blocks.txBytes).toBeLessThanOrEqual(10_000);
    expect([node.blocks.lowest, node.txByHash.size]).toEqual([10, 2]);
  });
});

describe("the mempool", () => {
  it("refuses repeats, large transactions and more than it holds", () => {
    const { node } = createSecret({ mempoolSize: 2 });
    const tx = signedSend(node);
    node.mempool.submit(tx);
    expect(() => node.mempool.submit(tx)).toThrow("tx already exists in cache");
    expect(() => node.mempool.submit(new Uint8Array(1_048_577))).toThrow("Tx too large");
    node.mempool.submit(signedSend(node));
    expect(() => node.mempool.submit(signedSend(node))).toThrow("mempool is full: number of txs 2 (max: 2)");
    node.produceBlock();
    expect(() => node.mempool.submit(tx)).toThrow("tx already exists in cache");
  });

  it("fails what follows an evicted transaction, and takes both again", () => {
    const { node } = createSecret();
    const txs = [0n, 1n].map((at) => signedSend(node, { sequence: at }));
    const round = (evict) => {
      for (const tx of txs) node.mempool.submit(tx);
      if (evict) node.mempool.evict([...node.mempool.pending.keys()][0]);
      return node.produceBlock().txs.map(({ result }) => result.code);
    };
    expect([round(true), round(false)]).toEqual([[32], [0, 0]]);
  });
});

describe("Osmosis's fees", () => {
  it("caps a transaction's gas with the code for out of gas, and takes one fee token", () => {
    const { node } = createOsmosis();
    const submit = (changes) => node.mempool.submit(signedSend(node, changes));
    expect(submit({ gasLimit: 60_000_001 })).toMatchObject({
      code: 11,
      log: expect.stringContaining("Too much gas wanted"),
    });
    expect(submit({ fee: parseCoins("9000uion,9000uosmo") })).toMatchObject({ codespace: "txfees", code: 2 });
    expect(submit({ fee: parseCoins("5999uosmo") }).code).toBe(13);
    expect(submit({ fee: parseCoins("6000uosmo") }).code).toBe(0);
  });

  it("raises the base fee after a full block and lowers it after an empty one", () => {
    const { node, fees } = createOsmosis();
    for (let n = 0; n < 5; n++) node.mempool.submit(signedSend(node, { gasLimit: 60_000_000 }));
    node.produceBlock();
    expect(fees.baseFee).toBe("0.031800000000000000");
    node.produceBlock();
    expect(fees.baseFee).toBe("0.030000000000000000");
  });

  it("in a spike refuses new transactions, executes those proposed and evicts those left waiting", () => {
    const { node, fees } = createOsmosis();
    for (let n = 0; n < 6; n++) node.mempool.submit(signedSend(node, { gasLimit: 60_000_000 }));
    fees.set("1", 1);
    expect(node.mempool.submit(signedSend(node)).log).toContain("required: 200000uosmo");
    expect(node.produceBlock().txs.map(({ result }) => result.code)).toEqual([0, 0, 0, 0, 0]);
    expect([node.mempool.pending.size, fees.baseFee]).toEqual([0, "1.000000000000000000"]);
    node.produceBlock();
    expect(fees.baseFee).toBe("0.900000000000000000");
  });
});
