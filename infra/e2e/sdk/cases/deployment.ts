import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { connect, expectExecuted, keySigner, secrets, secretTransport } from "@sealgate/sdk";
import {
  admin,
  type DeployOptions,
  type DeployProgress,
  deployGateway,
  inspectGateway,
} from "@sealgate/sdk/deploy";
import { expect, it, vi } from "vitest";
import { contractWith } from "../../../devnet/src/compute/testing/assemble.ts";
import { walletOf, world } from "../world.ts";

/** The gateway with an empty custom section added: the same contract under another hash. */
function variant(name: string): Uint8Array {
  const wasm = readFileSync(new URL("../../../../gateway-contract/artifacts/gateway.wasm", import.meta.url));
  return Buffer.concat([wasm, Buffer.of(0, name.length + 1, name.length), Buffer.from(name)]);
}

async function deployer(index: number, wasm: Uint8Array) {
  const wallet = await walletOf(index, "secret");
  const signDirect = vi.fn(wallet.signDirect);
  const steps: string[] = [];
  const onProgress = ({ step, state }: DeployProgress) => void steps.push(`${step} ${state}`);
  const options: DeployOptions = {
    secret: world.network.secret,
    withdrawPrefix: "osmo",
    wallet: { ...wallet, signDirect },
    wasm,
    onProgress,
  };
  return { wallet, signDirect, steps, options };
}

export function deploymentCases(): void {
  it("a deployment interrupted before and after each broadcast signs two transactions in all", async () => {
    const { options, signDirect, steps } = await deployer(6, variant("resumed"));
    let text: string | undefined;
    let retrying = false;
    // The run dies at every write: just after a transaction is noted, or just before its success is.
    const journal = {
      read: async () => text,
      async write(next: string) {
        const settled = !next.includes("txBytes");
        const dies = !settled || !retrying;
        retrying = settled && dies;
        if (!retrying) text = next;
        if (dies) throw new Error("power cut");
      },
    };
    for (let run = 0; run < 4; run++)
      await expect(deployGateway({ ...options, journal })).rejects.toThrow("power cut");
    const deployment = await deployGateway({ ...options, journal });
    expect(signDirect).toHaveBeenCalledTimes(2);
    expect(await inspectGateway({ ...world.network, ...deployment })).toMatchObject({
      codeId: deployment.codeId,
      migrationAdmin: undefined,
    });

    const { label } = await inspectGateway({ ...world.network, ...deployment });
    await expect(deployGateway({ ...options, label, withdrawPrefix: "cosmos" })).rejects.toThrow(
      "another withdrawal channel or prefix",
    );

    steps.length = 0;
    expect(await deployGateway({ ...options, wasm: gzipSync(options.wasm) })).toEqual(deployment);
    expect(steps).toEqual(["upload found", "instantiate found"]);
    expect(signDirect).toHaveBeenCalledTimes(2);
  });

  it("nothing is signed for a wrong checksum, wasm that Secret would refuse, or somebody else's label", async () => {
    const { options, signDirect } = await deployer(7, variant("never"));
    await expect(deployGateway({ ...options, expectedCodeHash: "0".repeat(64) })).rejects.toThrow(
      "has the hash",
    );
    await expect(deployGateway({ ...options, wasm: Buffer.from("<html>") })).rejects.toThrow(
      "not WebAssembly",
    );
    const bulk = contractWith({ instantiate: "(memory.fill (i32.const 0) (i32.const 0) (i32.const 0))" });
    await expect(deployGateway({ ...options, wasm: bulk })).rejects.toThrow("sealgate contract build");
    const { label } = await inspectGateway(world.network);
    await expect(deployGateway({ ...options, label })).rejects.toThrow("Choose another label");
    await expect(admin(world.network, options.wallet).migrate(options)).rejects.toThrow(
      "its code can never change",
    );
    expect(signDirect).not.toHaveBeenCalled();
  });

  it.each([false, true])(
    "a first deployment works with grpc.concurrency = %s, and reads the list of codes once",
    async (grpcConcurrency) => {
      const { options, steps } = await deployer(5, variant(`first ${grpcConcurrency}`));
      // The node that answers queries is behind, so the upload has to be waited for.
      // One of them is also too slow to list contracts.
      const behind = await world.stack.devnet.secret.addEndpoint();
      const errors = [{ method: "/secret.compute.v1beta1.Query/ContractsByCodeId", httpStatus: 504 }];
      behind.faults.set({ grpcConcurrency, lagBlocks: 3, errors: grpcConcurrency ? errors : [] });
      await deployGateway({ ...options, secret: { ...options.secret, rest: behind.rest } });
      expect(steps).toEqual(["upload started", "upload done", "instantiate started", "instantiate done"]);
      expect(behind.faults.calls.get("/secret.compute.v1beta1.Query/Codes")).toBe(1);
    },
  );

  it("nothing is signed on a node without SGX, for a replaced transaction key, or for a label that no node can look up", async () => {
    const { options, signDirect } = await deployer(7, variant("never"));
    const plain = await world.stack.devnet.secret.addEndpoint();
    plain.faults.set({ withoutSgx: true });
    const on = (changes: object) => deployGateway({ ...options, secret: { ...options.secret, ...changes } });
    await expect(on({ rest: plain.rest })).rejects.toThrow("runs without SGX");
    await expect(on({ ioKey: Buffer.alloc(32, 9).toString("base64") })).rejects.toThrow(
      "has replaced the transaction key",
    );
    await expect(deployGateway({ ...options, label: "our/gateway" })).rejects.toThrow("no slash");
    expect(signDirect).not.toHaveBeenCalled();
  });

  it("a migration keeps the state, and administration can be handed over", async () => {
    const { options, wallet } = await deployer(7, variant("resumed"));
    const { gateway } = await deployGateway({ ...options, migrationAdmin: wallet.address });
    const before = { ...world.network, gateway };
    const user = { signer: keySigner("ed25519"), transport: secretTransport(wallet) };
    expectExecuted(await secrets(connect(before, user)).store({ text: "kept" }));

    const { codeHash } = await admin(before, wallet).migrate({ wasm: variant("next") });
    const after = { ...before, gateway: { ...gateway, codeHash } };
    expect(await secrets(connect(after, user)).get()).toBe("kept");
    await expect(secrets(connect(before, user)).get()).rejects.toThrow("fresh network file");

    const operator = admin(after, wallet);
    await operator.setCcl(false);
    await operator.changeAdmin(null);
    expect(await connect(after).config()).toEqual({
      admin: undefined,
      channel: "channel-1",
      withdrawPrefix: "osmo",
      acceptCcl: false,
    });
    await expect(operator.rotateKey()).rejects.toThrow("The contract refused: unauthorized");
  });
}
