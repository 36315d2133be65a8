// Each mock does what its real wallet is documented or known to do.
import { Secp256k1HdWallet, Secp256k1Wallet } from "@cosmjs/amino";
import { ed25519 } from "@noble/curves/ed25519.js";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { base58, base64, hex } from "@scure/base";
import { describe, expect, it, vi } from "vitest";
import { fromUtf8 } from "../bytes.ts";
import { DeclinedError, WalletError, WrongChainError } from "../errors.ts";
import { testKey } from "../testing/fixtures.ts";
import { aminoSigner, keplrSigner } from "./cosmos-wallet.ts";
import { ethereumSigner } from "./ethereum-wallet.ts";
import { keySigner } from "./key.ts";
import { mnemonicWallet } from "./mnemonic.ts";
import { solanaSigner } from "./solana-wallet.ts";

const TEXT = "Sealgate request v1\nnoté <&>";
const KEY = testKey(1);

describe("Cosmos wallets", () => {
  const keplr = (own, alter = (signature) => signature) => ({
    getKey: async () => ({ bech32Address: own.address, pubKey: own.publicKey }),
    signArbitrary: vi.fn(async (_chain, _signer, data) => ({
      signature: base64.encode(alter(await own.signArbitrary(data))),
    })),
  });
  const own = keySigner("adr036", KEY);

  it("a CosmJS wallet and a plain key give the same credential", async () => {
    const signer = await aminoSigner(await Secp256k1Wallet.fromKey(KEY, "osmo"));
    expect(signer.address).toBe(own.address);
    expect(await signer.sign(TEXT)).toEqual(await own.sign(TEXT));
  });

  it("Keplr gets a string, the only thing it shows as text", async () => {
    const wallet = keplr(own);
    await (await keplrSigner(wallet, "osmosis-1")).sign(TEXT);
    expect(wallet.signArbitrary).toHaveBeenCalledWith("osmosis-1", own.address, TEXT);
  });

  it("an ethsecp256k1 account is recognised by its address", async () => {
    const signer = await keplrSigner(
      keplr(keySigner("adr036-keccak", KEY, { prefix: "inj" })),
      "injective-1",
    );
    expect(await signer.sign(TEXT)).toMatchObject({ adr036: { keccak: true, prefix: "inj" } });
  });

  it("a high-S signature is brought to the form that Secret accepts", async () => {
    const flip = (bytes) => {
      const { r, s } = secp256k1.Signature.fromBytes(bytes);
      return new secp256k1.Signature(r, secp256k1.Point.Fn.neg(s)).toBytes();
    };
    expect(await (await keplrSigner(keplr(own, flip), "osmosis-1")).sign(TEXT)).toEqual(await own.sign(TEXT));
  });

  it("a refusal, an unknown chain and a switched account are typed errors", async () => {
    const failing = (message) => () => Promise.reject(new Error(message));
    const signWith = async (changes) =>
      (await keplrSigner({ ...keplr(own), ...changes }, "osmosis-1")).sign(TEXT);
    await expect(signWith({ signArbitrary: failing("Request rejected") })).rejects.toThrow(DeclinedError);
    await expect(signWith({ getKey: failing("There is no chain info for osmosis-1") })).rejects.toThrow(
      WrongChainError,
    );
    await expect(signWith({ signArbitrary: keplr(keySigner("adr036")).signArbitrary })).rejects.toThrow(
      WalletError,
    );
  });
});

describe("Ethereum wallets", () => {
  const provider = (method, { vOffset = 0, key = KEY } = {}) => ({
    request: vi.fn(async (call) => {
      if (call.method === "eth_requestAccounts") return [keySigner(method, KEY).address.toLowerCase()];
      const text =
        method === "eip191"
          ? fromUtf8(hex.decode(call.params[0].slice(2)))
          : JSON.parse(call.params[1]).message.text;
      const signature = base64.decode((await keySigner(method, key).sign(text))[method].signature);
      signature[64] += vOffset;
      return `0x${hex.encode(signature)}`;
    }),
  });

  it.each([0, -27])("personal_sign is sent hex, and v may be shifted by %i", async (vOffset) => {
    const { eip191 } = await (await ethereumSigner(provider("eip191", { vOffset }))).sign(TEXT);
    expect([27, 28]).toContain(base64.decode(eip191.signature)[64] - vOffset);
  });

  it("typed data names no Ethereum chain, so any network in MetaMask will do", async () => {
    const wallet = provider("eip712");
    const signer = await ethereumSigner(wallet, { method: "eip712" });
    expect(await signer.sign(TEXT)).toEqual(await keySigner("eip712", KEY).sign(TEXT));
    const [{ method, params }] = wallet.request.mock.lastCall;
    expect([method, params[0]]).toEqual(["eth_signTypedData_v4", signer.address]);
    expect(JSON.parse(params[1]).domain).toEqual({ name: "Sealgate", version: "1" });
  });

  it.each([
    ["eip191", "Ledger device: UNKNOWN_ERROR (0x6511)", undefined],
    ["eip191", "The wallet is locked", expect.stringContaining("Unlock it")],
    ["eip712", "The wallet is locked", expect.stringContaining("Unlock it")],
    ["eip712", "Request rejected: method not supported", expect.stringContaining("EIP-191")],
  ])("with %s, passes on the words %j", async (method, message, advice) => {
    const wallet = provider(method);
    const signer = await ethereumSigner(wallet, { method });
    wallet.request.mockRejectedValue({ code: -32603, message });
    await expect(signer.sign(TEXT)).rejects.toMatchObject({
      code: "wallet",
      shortMessage: expect.stringContaining(message),
      advice,
    });
  });

  it("code 4001 is a refusal, and another key's signature is caught", async () => {
    await expect(
      ethereumSigner({ request: () => Promise.reject({ code: 4001, message: "Nein" }) }),
    ).rejects.toThrow(DeclinedError);
    await expect((await ethereumSigner(provider("eip191", { key: testKey(2) }))).sign(TEXT)).rejects.toThrow(
      WalletError,
    );
  });
});

describe("Solana wallets", () => {
  const publicKey = ed25519.getPublicKey(KEY);
  const wallet = (wrap = (message) => message) => ({
    accounts: [],
    features: {
      "standard:connect": {
        connect: async () => ({ accounts: [{ address: base58.encode(publicKey), publicKey }] }),
      },
      "solana:signMessage": {
        signMessage: async ({ message }) => [{ signature: ed25519.sign(wrap(message), KEY) }],
      },
    },
  });

  it("connects and signs the raw text", async () => {
    expect(await (await solanaSigner(wallet())).sign(TEXT)).toEqual(
      await keySigner("ed25519", KEY).sign(TEXT),
    );
  });

  it("a wallet that wraps the message, or cannot sign, is reported", async () => {
    await expect(
      (await solanaSigner(wallet((message) => Uint8Array.of(255, ...message)))).sign(TEXT),
    ).rejects.toThrow(WalletError);
    await expect(solanaSigner({ accounts: [], features: {} })).rejects.toThrow("cannot sign messages");
  });
});

describe("mnemonics", () => {
  const phrase = `${"abandon ".repeat(11)}about`;

  it("derives what CosmJS does, however the words are spaced or cased", async () => {
    const [expected] = await (await Secp256k1HdWallet.fromMnemonic(phrase, { prefix: "osmo" })).getAccounts();
    const saved = `\uFEFF ${phrase.toUpperCase().replaceAll(" ", "\r\n")}\n`;
    expect((await mnemonicWallet(saved, { prefix: "osmo" })).address).toBe(expected.address);
  });

  it.each([
    [phrase.replace("about", "abandon"), "its checksum is wrong"],
    [phrase.replace("about", "abuot"), "word 12 is not in the English BIP-39 list"],
    ["abandon about", "it has 2 words, not 12, 15, 18, 21, 24"],
  ])("says what is wrong without repeating a word (%#)", async (bad, fault) => {
    await expect(mnemonicWallet(bad, { prefix: "osmo" })).rejects.toMatchObject({
      message: `The mnemonic is not valid: ${fault}.`,
    });
  });
});
