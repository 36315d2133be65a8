// `sealgate devnet` and `sealgate relayer start` as separate processes, driven by the other commands.
import { mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { StargateClient } from "@cosmjs/stargate";
import {
  balances,
  connect,
  expectExecuted,
  ibcTransport,
  keySigner,
  mnemonicWallet,
  type Network,
  parseNetwork,
  sponsorTransport,
  voting,
} from "@sealgate/sdk";
import { afterAll, beforeAll, expect, it } from "vitest";
import { type Process, sealgate, sealgateJson, startSealgate } from "../support/command.ts";

let dir: string;
let devnet: Process;
let relayer: Process;
let network: Network;

const mnemonicOf = (index: number) => network.accounts?.[index]?.mnemonic ?? "";
const walletOf = (index: number) => mnemonicWallet(mnemonicOf(index), { prefix: "osmo" });
const as = (index: number) => ({
  env: {
    SEALGATE_MNEMONIC: mnemonicOf(index),
    SEALGATE_NETWORK: join(dir, "network.json"),
    XDG_STATE_HOME: dir,
  },
});

beforeAll(async () => {
  dir = await mkdtemp(join(tmpdir(), "sealgate-processes-"));
  devnet = startSealgate(["devnet", "--dir", dir, "--block-time", "150", "--no-relayer"]);
  await devnet.prints(/devnet is ready/);
  network = parseNetwork(await readFile(join(dir, "network.json"), "utf8"));
});

afterAll(async () => {
  await Promise.all([relayer?.stop(), devnet?.stop()]);
  await rm(dir, { recursive: true, force: true });
});

it("a deposit interrupted while no relayer runs is resumed from its ticket", async () => {
  const deposit = startSealgate(["deposit", "1.5OSMO"], as(0));
  await deposit.prints(/^sent/m);
  const { code, stderr } = await deposit.stop("SIGINT");
  expect(code).toBe(1);

  const config = join(dir, "relayer.toml");
  await writeFile(
    config,
    (await readFile(config, "utf8")).replace(/^(# )?log_level = .*/m, 'log_level = "debug"'),
  );
  relayer = startSealgate(["relayer", "start", "--config", config]);
  const ticket = /sealgate resume (.+)/.exec(stderr)?.[1] ?? "";
  expect(await sealgateJson(["resume", ticket], as(0))).toMatchObject({ status: "executed" });
});

it("coins move in private, and a withdrawal shows in the Osmosis bank balance", async () => {
  const { address: friend } = await walletOf(1);
  const payee = keySigner("adr036").address;
  await sealgateJson(
    ["transfer", friend, "400000uosmo", "--note", "rent\u001b[2J", "--via", "sponsor"],
    as(0),
  );
  const withdrawn = await sealgateJson(["withdraw", payee, "0.25OSMO"], as(1));
  expect(withdrawn).toMatchObject({ status: "executed", withdrawal: { status: "delivered" } });

  const bank = await StargateClient.connect(network.source.rpc);
  expect((await bank.getBalance(payee, "uosmo")).amount).toBe("250000");
  const [balance, history] = await Promise.all([
    sealgateJson(["balance"], as(0)),
    sealgate(["history"], as(1)),
  ]);
  expect(balance.balances).toEqual([{ denom: "uosmo", amount: "1100000", inEscrow: "0" }]);
  expect(history.stdout).toMatch(/0\.4 OSMO.*rent\\u001b\[2J/);
});

it("a resumed withdrawal is followed until the coins arrive", async () => {
  const wallet = await walletOf(4);
  const file = join(dir, "ticket.json");
  const gateway = connect(network, {
    signer: wallet.signer,
    transport: ibcTransport(wallet),
    until: "executed",
  });
  await balances(gateway).deposit("5uosmo");
  await balances(gateway).withdraw(
    { to: wallet.address, amount: "5uosmo" },
    { onTicket: (ticket) => writeFile(file, JSON.stringify(ticket)) },
  );
  expect(await sealgateJson(["resume", file], as(4))).toMatchObject({ withdrawal: { status: "delivered" } });
});

it("a resumed proposal gives its number", async () => {
  const wallet = await walletOf(4);
  const file = join(dir, "proposal-ticket.json");
  const { proposalId } = expectExecuted(
    await voting(connect(network, { signer: wallet.signer, transport: ibcTransport(wallet) })).createProposal(
      { name: "Resumed", durationSeconds: 3600 },
      { onTicket: (ticket) => writeFile(file, JSON.stringify(ticket)) },
    ),
  );
  const [text, json] = await Promise.all([
    sealgate(["resume", file], as(4)),
    sealgateJson(["resume", file], as(4)),
  ]);
  expect(text.stdout).toContain(`It is proposal ${proposalId}.`);
  expect(json.data).toEqual({ proposal_id: proposalId, proposalId });
});

it("a mistyped argument is a failure in JSON too", async () => {
  const { code, stdout } = await sealgate(["proposal", "show", "abc", "--json"], as(0));
  expect([code, stdout]).toEqual([1, expect.stringMatching(/^{"error":{"code":"usage","message":".*'abc'/)]);
});

it("a refused request exits non-zero and says why", async () => {
  const run = await sealgate(["transfer", keySigner("adr036").address, "5OSMO", "--json"], as(2));
  expect([run.code, run.json()]).toMatchObject([1, { status: "refused", code: "insufficient_funds" }]);
});

it("no byte of a ballot appears in any block, event, log or queue record", async () => {
  const choice = "the-chosen-option-4f1c9a";
  const wallet = await walletOf(3);
  const secret = [choice, "Sealgate request v1", '"proposal_id"'];
  const ciphertexts: string[] = [];
  const gateway = connect(network, {
    signer: wallet.signer,
    transport: ibcTransport(wallet),
    onProgress: (progress) => {
      if (progress.step === "sealed")
        ciphertexts.push(/"ciphertext":"(.{40})/.exec(progress.publicText)?.[1] ?? "none");
    },
  });
  const proposal = { name: "Privacy", options: [choice, "other"], durationSeconds: 3600 };
  const { proposalId } = expectExecuted(await voting(gateway).createProposal(proposal));
  expectExecuted(await voting(gateway).vote({ proposalId, option: choice }));
  const sponsored = gateway.with({ signer: keySigner("passkey"), transport: sponsorTransport() });
  expectExecuted(await voting(sponsored).vote({ proposalId, option: choice }));

  const chains = Buffer.concat([await wholeChain(network.source.rpc), await wholeChain(network.secret.rpc)]);
  const { code, stdout, stderr } = await relayer.stop();
  const logs = Buffer.from(stdout + stderr + devnet.output.stdout + devnet.output.stderr);
  const queue = await wholeFolder(join(dir, "relayer-data"));

  // The search can find things: the sealed forms are where they should be.
  expect(code).toBe(0);
  expect(holds(chains, ciphertexts[1] ?? "none")).toBe(true);
  expect(holds(queue, ciphertexts[2] ?? "none")).toBe(true);
  expect(holds(logs, network.secret.chainId)).toBe(true);
  const relayerKeys = (await readFile(join(dir, "devnet.mnemonics"), "utf8")).trim().split("\n");
  for (const [place, bytes] of Object.entries({ chains, logs, queue })) {
    expect(
      [...secret, ...relayerKeys].filter((text) => holds(bytes, text)),
      place,
    ).toEqual([]);
  }
});

it("the devnet stops cleanly, and will not replace the files of a real deployment", async () => {
  expect((await devnet.stop()).code).toBe(0);
  await writeFile(join(dir, "network.json"), JSON.stringify({ ...network, simulator: undefined }));
  expect(await sealgate(["devnet", "--dir", dir])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/not written by a devnet/),
  });
});

/** Whether the text is there as it is, in hex, or in base64 at any alignment. */
function holds(haystack: Buffer, text: string): boolean {
  const bytes = Buffer.from(text);
  const base64 = [0, 1, 2].map((skip) => bytes.subarray(skip).toString("base64").slice(0, -4));
  return [text, bytes.toString("hex"), bytes.toString("hex").toUpperCase(), ...base64].some((form) =>
    haystack.includes(form),
  );
}

async function wholeChain(rpc: string): Promise<Buffer> {
  const get = async (route: string) => (await (await fetch(`${rpc}/${route}`)).json()).result;
  const parts: Buffer[] = [];
  for (let height = Number((await get("status")).sync_info.latest_block_height); height > 0; height -= 1) {
    const [block, results] = await Promise.all([
      get(`block?height=${height}`),
      get(`block_results?height=${height}`),
    ]);
    parts.push(
      Buffer.from(JSON.stringify([block, results])),
      ...block.block.data.txs.map((tx: string) => Buffer.from(tx, "base64")),
    );
  }
  return Buffer.concat(parts);
}

async function wholeFolder(folder: string): Promise<Buffer> {
  const files = (await readdir(folder, { recursive: true, withFileTypes: true })).filter((entry) =>
    entry.isFile(),
  );
  const parts: Buffer[] = [];
  for (const file of files) parts.push(await readFile(join(file.parentPath, file.name)));
  return Buffer.concat(parts);
}
