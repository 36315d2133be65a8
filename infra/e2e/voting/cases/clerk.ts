import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type ClerkOptions, startClerk } from "@sealgate/clerk";
import { expectExecuted, keySigner, type Signer } from "@sealgate/sdk";
import { expect, it, onTestFinished } from "vitest";
import { closeAll, propose, shown, user, world } from "../world.ts";

const PATIENCE = { timeout: 60_000, interval: 100 };

async function clerkFor(signer: Signer, options: Partial<ClerkOptions> = {}) {
  const dataDir = join(world.dir, signer.address);
  const clerk = await startClerk({
    gateway: user(signer),
    dataDir,
    port: 0,
    pollMs: 50,
    logLevel: "silent",
    ...options,
  });
  onTestFinished(() => clerk.stop());
  const metric = async (name: string) =>
    Number(
      (await (await fetch(`${clerk.url}/metrics`)).text())
        .split(`\nsealgate_clerk_${name} `)[1]
        ?.split("\n")[0],
    );
  const record = async (id: number) =>
    join(dataDir, "certified", (await readdir(join(dataDir, "certified")))[0] ?? "", `${id}.json`);
  return { ...clerk, metric, record };
}

export function clerkCases(): void {
  it("promise 11: records before it signs, and after a crash signs only what it recorded", async () => {
    const key = keySigner("adr036");
    const terms = { tellers: [key.address] };
    const [honest, disputed, notOurs, neverClosed] = await Promise.all([
      propose(terms),
      propose(terms),
      propose({ tellers: [user().address] }),
      propose(terms),
    ]);
    // A wrong checksum, which the gateway takes, must not stop the clerk.
    const tellers = [`0x${"aB".repeat(20)}`];
    expectExecuted(
      await user().send({ create_proposal: { name: "Odd", description: "", duration_seconds: 60, tellers } }),
    );
    await closeAll(honest, disputed, notOurs);

    const prompted = new Set<number>();
    const dying = await clerkFor({
      ...key,
      async sign(text) {
        const { proposal_id, tally } = JSON.parse(/^Action: (.*)$/m.exec(text)?.[1] ?? "").certify;
        if ((await readFile(await dying.record(proposal_id), "utf8")).includes(tally))
          prompted.add(Number(proposal_id));
        throw new Error("the power fails");
      },
    });
    await expect.poll(() => prompted, PATIENCE).toEqual(new Set([honest, disputed]));
    await dying.stop();
    // As if a node had shown it a private copy the first time.
    const file = await dying.record(disputed);
    const { tallyHash = "" } = await shown(disputed);
    await writeFile(file, (await readFile(file, "utf8")).replace(tallyHash, "0".repeat(64)));

    const clerk = await clerkFor(key);
    await expect.poll(async () => (await shown(honest)).phase, PATIENCE).toBe("closed");
    await expect.poll(() => clerk.metric("teller_disputes"), PATIENCE).toBe(1);
    expect((await shown(disputed)).certifiedBy).toEqual([]);
    expect((await shown(neverClosed)).phase).toBe("awaiting_close");
    expect(await clerk.metric("teller_duties")).toBe(2);
  });

  it("waits for a witness that does not answer, and pays for no more signatures than it may", async () => {
    const key = keySigner("adr036");
    const ids = await Promise.all([1, 2].map(() => propose({ tellers: [key.address] })));
    await closeAll(...ids);
    const signatures = async () =>
      (await Promise.all(ids.map(shown))).flatMap(({ certifiedBy }) => certifiedBy);

    // The source chain's node knows no contracts.
    const { source, secret } = world.stack.network;
    const doubtful = await clerkFor(key, { witnesses: [source.rest] });
    await expect
      .poll(() => doubtful.metric('chore_rounds_total{chore="teller",result="failed"}'), PATIENCE)
      .toBeGreaterThan(0);
    await doubtful.stop();
    expect(await signatures()).toEqual([]);

    const thrifty = await clerkFor(key, { witnesses: [secret.rest], certificatesPerHour: 1 });
    await expect
      .poll(() => thrifty.metric('teller_certificates_total{result="put_off"}'), PATIENCE)
      .toBeGreaterThan(2);
    expect(await signatures()).toEqual([key.address]);
  });
}
