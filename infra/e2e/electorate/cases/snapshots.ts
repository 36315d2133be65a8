import { bech32 } from "@scure/base";
import { startDevnet } from "@sealgate/devnet";
import { balances, connect, ibcTransport, mnemonicWallet, type Network } from "@sealgate/sdk";
import { repeatSnapshot, type Snapshot, takeSnapshot } from "@sealgate/sdk/electorate";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { proxyTo, type Relayed } from "../proxy.ts";
import { world } from "../world.ts";

const STAKED = { staked: true } as const;
/** More than one page, and not a whole number of them. */
const CROWD = 1050;

const weightsOf = ({ entries }: Snapshot) => new Map(entries.map(({ address, weight }) => [address, weight]));
const refusal = (status: number, message: string): Relayed => ({ status, height: null, body: { message } });

function stranger(index: number): string {
  const account = Buffer.alloc(20, 7);
  account.writeUInt32BE(index);
  return bech32.encodeFromBytes("osmo", account);
}

async function through(relay: Parameters<typeof proxyTo>[1]): Promise<Network> {
  const { network } = world.stack;
  return { ...network, source: { ...network.source, rest: await proxyTo(network.source.rest, relay) } };
}

const walletOf = (index: number) =>
  mnemonicWallet(world.stack.devnet.accounts[index]?.mnemonic ?? "", { prefix: "osmo" });

export function snapshotCases(): void {
  let early: Snapshot;
  let crowded: Snapshot;

  beforeAll(async () => {
    const { network, devnet } = world.stack;
    const { staking } = devnet.source;
    const [validator = ""] = staking.validators;
    early = await takeSnapshot(network, STAKED);
    const many = <T>(make: (index: number) => T) => Array.from({ length: CROWD }, (_, index) => make(index));
    await Promise.all([
      staking.delegate(
        many((index) => ({ delegator: stranger(index), validator, amount: BigInt(index + 1) })),
      ),
      staking.delegateSuperfluid(
        many((index) => `gamm/pool/${index + 2}`),
        validator,
        9n,
      ),
    ]);
    crowded = await takeSnapshot(network, STAKED);
  });

  it("weighs stake after a slash, over all validators, without contracts and superfluid accounts", async () => {
    const [alice, carol] = await Promise.all([walletOf(0), walletOf(2)]);
    expect(early.list).toMatchObject({ size: 8, totalWeight: 3_980_000_000n });
    expect([alice, carol].map(({ address }) => weightsOf(early).get(address))).toEqual([
      990_000_000n,
      600_000_000n,
    ]);
    expect(early.list.source).toBe(
      `v1 staked chain=osmosis-devnet-1 height=${early.height} min=1 without=contracts+modules+superfluid`,
    );
    expect(early.warnings).toEqual([
      "Stake with jailed or inactive validators is counted: 380000000 in all.",
      "Left out 2 accounts that cannot sign, with a weight of 8000000000.",
    ]);
    expect(crowded.list.size).toBe(8 + CROWD);

    const filtered = await takeSnapshot(world.stack.network, {
      staked: true,
      bondedOnly: true,
      minWeight: 700_000_000n,
    });
    expect([...weightsOf(filtered).values()]).toEqual([800_000_000n, 700_000_000n]);
    for (const { list } of [early, filtered]) {
      expect((await repeatSnapshot(world.stack.network, list.source)).list.root).toBe(list.root);
    }
  });

  it("lists holders without module and escrow accounts, and of a denom with slashes", async () => {
    const { network, devnet } = world.stack;
    const wallet = await walletOf(7);
    const denom = `factory/${wallet.address}/club`;
    await devnet.source.fund(wallet.address, `100${denom}`);
    await devnet.source.fund(stranger(1), `5${denom}`);
    await balances(connect(network, { signer: wallet.signer, transport: ibcTransport(wallet) })).deposit({
      denom,
      amount: 40n,
    });
    const [club, osmo] = await Promise.all([
      takeSnapshot(network, { holders: denom }),
      takeSnapshot(network, { holders: "OSMO" }),
    ]);
    expect(club.entries).toEqual([
      { address: wallet.address, weight: 60n },
      { address: stranger(1), weight: 5n },
    ]);
    // The two staking pools and the fee collector.
    expect(osmo.warnings).toEqual([expect.stringMatching(/^Left out 3 accounts that cannot sign/)]);
    await expect(takeSnapshot(network, { holders: denom, minWeight: 61n })).rejects.toMatchObject({
      reason: "empty",
    });
  });

  it("goes on after failures, and with a node that cuts its pages short", async () => {
    const failures = [429, 500];
    const network = await through(async ({ url }, forward) => {
      const status = url.searchParams.has("pagination.key") && failures.shift();
      if (url.pathname.endsWith("/delegations")) url.searchParams.set("pagination.limit", "400");
      return status ? refusal(status, "busy") : forward();
    });
    const rows: number[] = [];
    const { list } = await repeatSnapshot(network, crowded.list.source, {
      onProgress: (progress) => rows.push(progress.rows),
    });
    expect([list.root, failures, rows.at(-1)]).toEqual([crowded.list.root, [], 12 + 2 * CROWD]);
  });

  it("uses RPC where REST hides the height, as a node's CORS rules do from a page", async () => {
    const network = await through(async (_, forward) => ({ ...(await forward()), height: null }));
    const holders = await takeSnapshot(world.stack.network, { holders: "uion" });
    for (const { list } of [crowded, holders])
      expect((await repeatSnapshot(network, list.source)).list.root).toBe(list.root);
  });

  it("refuses a node that answers one page from another height, or pages in a circle", async () => {
    const forgetful = await through((asked, forward) => {
      if (asked.url.searchParams.has("pagination.key")) asked.height = undefined;
      return forward();
    });
    await world.stack.devnet.source.nextBlock();
    await expect(repeatSnapshot(forgetful, crowded.list.source)).rejects.toMatchObject({
      reason: "other_height",
    });
    const circling = await through(({ url }, forward) => {
      url.searchParams.delete("pagination.key");
      return forward();
    });
    await expect(takeSnapshot(circling, STAKED)).rejects.toMatchObject({ reason: "bad_pages" });
  });

  it("warns of delegations that a node drops, and of keyless accounts that it cannot list", async () => {
    const network = await through(async ({ url }, forward) => {
      if (url.pathname.includes("superfluid")) return refusal(501, "Not Implemented");
      const answer = await forward();
      answer.body.delegation_responses?.splice(1);
      return answer;
    });
    const { warnings, list } = await takeSnapshot(network, { staked: true, height: early.height });
    expect(warnings.join()).toMatch(/3 validators.*do not add up.*Superfluid stake was not left out/);
    expect(list.source).toMatch(/without=contracts\+modules$/);
    await expect(repeatSnapshot(network, early.list.source)).rejects.toMatchObject({ reason: "unsupported" });
  });

  it("refuses a future height, a pruned one, and another chain", async () => {
    const { network } = world.stack;
    await expect(takeSnapshot(network, { staked: true, height: 1e9 })).rejects.toMatchObject({
      reason: "future",
    });
    const secretAsSource = { ...network, source: { ...network.source, rest: network.secret.rest } };
    await expect(takeSnapshot(secretAsSource, STAKED)).rejects.toMatchObject({ code: "wrong_chain" });
    const pruning = await startDevnet({ source: { keepStates: 2 } });
    onTestFinished(pruning.stop);
    for (let block = 0; block < 4; block += 1) pruning.source.produceBlock();
    const pruned = { ...network, source: { ...network.source, rest: pruning.source.rest } };
    await expect(takeSnapshot(pruned, { staked: true, height: 2 })).rejects.toMatchObject({
      reason: "pruned",
    });
  });
}
