import { once } from "node:events";
import { readFile, rm, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { type ClerkOptions, startClerk } from "@sealgate/clerk";
import { connect } from "@sealgate/sdk";
import { ELECTORATE_LIMITS, fetchElectorate, publishElectorate } from "@sealgate/sdk/electorate";
import { expect, it, onTestFinished } from "vitest";
import { startSealgate } from "../../support/command.ts";
import { freshList, propose, world } from "../world.ts";

async function ownClerk(name: string, options: Partial<ClerkOptions> = {}) {
  const dataDir = join(world.dir, name);
  const gateway = connect(world.stack.network);
  const clerk = await startClerk({ gateway, dataDir, port: 0, logLevel: "silent", ...options });
  onTestFinished(clerk.stop);
  return { clerk, fileOf: (root: string) => join(dataDir, `public/electorates/${root}.bin`) };
}

async function upload(url: string, root: string, body: Uint8Array, query = "proposal=999") {
  const answer = await fetch(`${url}/electorates/${root}.bin?${query}`, {
    method: "POST",
    body: new Uint8Array(body),
  });
  return [answer.status, (await answer.json()).error?.code];
}

export function clerkCases(): void {
  it("takes only the true list of a root that the contract names", async () => {
    const { network } = world.stack;
    const url = network.clerk?.url ?? "";
    const list = freshList(90n, 10n);
    expect(await upload(url, list.root, list.encode())).toEqual([403, "unknown_root"]);
    const [namedBy, other] = await Promise.all([propose(list), propose(freshList(1n))]);
    const query = `proposal=${namedBy.proposalId}`;
    for (const wrong of [`proposal=${other.proposalId}`, "space=Nobody"]) {
      expect(await upload(url, list.root, list.encode(), wrong)).toEqual([403, "unknown_root"]);
    }
    expect(await upload(url, list.root, list.encode(), "")).toEqual([400, "malformed"]);
    expect(await upload(url, list.root, freshList(1n).encode(), query)).toEqual([400, "wrong_root"]);
    expect(await upload(url, list.root, list.encode().slice(0, -1), query)).toEqual([400, "malformed"]);
    const oversize = new Uint8Array(ELECTORATE_LIMITS.listBytes + 1);
    expect(await upload(url, list.root, oversize)).toEqual([413, "too_large"]);
    expect(await fetchElectorate(network, list)).toBeUndefined();

    await publishElectorate(network, list, namedBy);
    await publishElectorate(network, list, namedBy);
    expect((await fetchElectorate(network, list))?.encode()).toEqual(list.encode());
    for (const lie of [{ totalWeight: 10n }, { size: 1 }]) {
      await expect(fetchElectorate(network, { ...list, ...lie })).rejects.toMatchObject({
        reason: "misstated",
      });
    }
  });

  it("keeps to its quota and its rate, and a repeated upload mends a damaged file", async () => {
    const { clerk, fileOf } = await ownClerk("small", { quotaMb: 0.005, uploadsPerMinute: 4 });
    const [first, second] = [freshList(1n), freshList(2n)];
    const [ofFirst, ofSecond] = await Promise.all([propose(first), propose(second)]);
    await publishElectorate({ clerk }, first, ofFirst);
    await expect(publishElectorate({ clerk }, second, ofSecond)).rejects.toMatchObject({
      reason: "quota_exceeded",
    });

    await writeFile(fileOf(first.root), second.encode());
    await expect(fetchElectorate({ clerk }, first)).rejects.toMatchObject({ reason: "bad_list" });
    await publishElectorate({ clerk }, first, ofFirst);
    expect((await fetchElectorate({ clerk }, first))?.root).toBe(first.root);

    await rm(fileOf(first.root));
    await publishElectorate({ clerk }, second, ofSecond);
    await expect(publishElectorate({ clerk }, second, ofSecond)).rejects.toMatchObject({
      reason: "rate_limited",
    });
    const metrics = await (await fetch(`${clerk.url}/metrics`)).text();
    expect(metrics).toContain('sealgate_clerk_uploads_total{result="quota_exceeded"} 1');
    expect(metrics).toContain("sealgate_clerk_list_bytes 4096");
  });

  it("has a folder that a static host can serve", async () => {
    const list = freshList(5n, 6n, 7n);
    const namedBy = await propose(list);
    await publishElectorate(world.stack.network, list, namedBy);
    const host = createServer(async ({ url = "" }, response) => {
      const path = join(world.dir, "devnet-clerk-data/public", url.replace("/mirror", ""));
      response.end(await readFile(path).catch(() => void response.writeHead(404)));
    }).listen(0, "127.0.0.1");
    onTestFinished(() => void host.close());
    await once(host, "listening");
    const clerk = { url: `http://127.0.0.1:${(host.address() as AddressInfo).port}/mirror/` };
    expect((await fetchElectorate({ clerk }, list))?.totalWeight).toBe(18n);
    await expect(publishElectorate({ clerk }, list, namedBy)).rejects.toThrow(/static host/);
  });

  it("is not ready while the gateway does not answer", async () => {
    const { network } = world.stack;
    const elsewhere = { ...network, secret: { ...network.secret, rest: network.source.rest } };
    const { clerk } = await ownClerk("lost", { gateway: connect(elsewhere) });
    const answers = await Promise.all(["healthz", "readyz"].map((route) => fetch(`${clerk.url}/${route}`)));
    expect(answers.map(({ status }) => status)).toEqual([200, 503]);
  });

  it("starts from the command line, has its folder alone, and stops on a signal", async () => {
    const { networkFile, network, devnet } = world.stack;
    const dataDir = join(world.dir, "from-cli");
    const daemon = startSealgate(["clerk", "start", "--data-dir", dataDir, "--json"], {
      env: {
        SEALGATE_NETWORK: networkFile,
        SEALGATE_MNEMONIC: devnet.clerkMnemonic,
        SEALGATE_CLERK_PORT: "0",
      },
    });
    onTestFinished(async () => void (await daemon.stop()));
    const { url } = JSON.parse((await daemon.prints(/^\{"url".*/m))[0]);
    await expect
      .poll(async () => (await fetch(`${url}/readyz`)).json(), { timeout: 60_000 })
      .toEqual({ ready: true, address: network.clerk?.address, problems: [] });
    await expect(ownClerk("from-cli")).rejects.toThrow(/in use by another clerk/);
    expect((await daemon.stop()).code).toBe(0);
  });
}
