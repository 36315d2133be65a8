import { EventEmitter, once } from "node:events";
import {
  balances,
  connect,
  describeOutcome,
  ibcTransport,
  type KeyWallet,
  type Progress,
  secretTransport,
  voting,
} from "@sealgate/sdk";
import { admin } from "@sealgate/sdk/deploy";
import { SecretNetworkClient, type Wallet } from "secretjs";
import { expect, it } from "vitest";
import {
  deliverAsOnlooker,
  myVote,
  overIbc,
  passTime,
  recorder,
  stopAtTicket,
  stranger,
  vote,
  walletBalance,
  walletOf,
  world,
} from "../world.ts";

/** Changes one character of the ciphertext. */
function damage(json: string): string {
  return json.replace(/(?<="ciphertext":")./, (first) => (first === "A" ? "B" : "A"));
}

/** Signs the transfer with a damaged memo. */
function damaging({ getAccounts, signAmino }: KeyWallet) {
  const sign: typeof signAmino = (address, document) => {
    const msgs = document.msgs.map((msg) => ({
      ...msg,
      value: { ...msg.value, memo: damage(msg.value.memo) },
    }));
    return signAmino(address, { ...document, msgs });
  };
  return ibcTransport({ getAccounts, signAmino: sign });
}

/** A page after a reload: it has the ticket, and no wallet. */
const resume = (ticket: string, options = {}) => connect(world.network).resume(ticket, options);

export function outcomeCases(): void {
  it("promise 7: a refusal comes with its reason, and the coins stay the signer's", async () => {
    const { gateway } = await overIbc();
    const outcome = await gateway.send(
      { vote: { proposal_id: `${world.proposalId}`, vote: "maybe" } },
      { funds: "9uion" },
    );
    expect(outcome).toMatchObject({ status: "refused", code: "unknown_option" });
    expect(describeOutcome(outcome)).toMatch(/^Refused: \w/);
    expect((await balances(gateway).balance("uion")).amount).toBe(9n);
  });

  it("promise 7: a damaged envelope is rejected and refunded on Osmosis", async () => {
    const { gateway, payer } = await overIbc();
    const before = await walletBalance(payer.address, "uion");
    const outcome = await balances(gateway).deposit("500uion", { transport: damaging(payer) });
    expect(outcome).toMatchObject({ status: "rejected", code: "undecryptable", refunded: true });
    expect(await walletBalance(payer.address, "uion")).toBe(before);
    expect(await balances(gateway).all()).toEqual([]);
  });

  it("promise 7: a rejected request can still be delivered until it expires, and its ticket then says so", async () => {
    const { gateway, payer } = await overIbc();
    const seen = recorder();
    const outcome = await vote(gateway, { ...seen.options, transport: damaging(payer) });
    expect(outcome).toMatchObject({
      status: "rejected",
      deliverableUntil: new Date(JSON.parse(seen.ticket()).expires),
    });
    expect(describeOutcome(outcome)).toContain("can still deliver it until");
    await deliverAsOnlooker(seen.publicText());
    expect(await resume(seen.ticket())).toMatchObject({ status: "executed", deliveredByOther: true });
  });

  it("promise 7: when somebody else delivers first, the outcome is theirs and not our rejection", async () => {
    const { gateway } = await overIbc();
    const created = voting(gateway).createProposal(
      { name: "Raced", durationSeconds: 60 },
      recorder(deliverAsOnlooker).options,
    );
    const refused = vote(gateway, recorder(deliverAsOnlooker).options, "maybe");
    expect(await created).toMatchObject({
      status: "executed",
      deliveredByOther: true,
      data: { proposalId: expect.any(Number) },
    });
    expect(await refused).toMatchObject({
      status: "refused",
      code: "unknown_option",
      deliveredByOther: true,
    });
  });

  it("promise 7: another's delivery is noticed even while our packet is not relayed", async () => {
    const { gateway } = await overIbc();
    const { secret, gateway: contract } = world.network;
    const wallet = await walletOf(6, "secret");
    const onlooker = new SecretNetworkClient({
      url: secret.rest,
      chainId: secret.chainId,
      // secretjs types its sign documents differently from CosmJS.
      wallet: wallet as unknown as Wallet,
      walletAddress: wallet.address,
    });
    const seen = recorder((memo) =>
      onlooker.tx.compute.executeContract(
        {
          sender: wallet.address,
          contract_address: contract.address,
          code_hash: contract.codeHash,
          msg: JSON.parse(memo).wasm.msg,
        },
        { gasLimit: 400_000, broadcastCheckIntervalMs: 100 },
      ),
    );
    const relayersNode = world.stack.devnet.secret.faults;
    relayersNode.set({ mempoolFull: true });
    const outcome = await vote(gateway, seen.options).finally(() => relayersNode.clear());
    expect(outcome).toMatchObject({ status: "executed", deliveredByOther: true });
    expect(seen.steps()).toEqual(["signed", "sealed", "sent", "executed"]);
  });

  it("promise 7: a ticket saved before the broadcast finishes the send on every transport, once", async () => {
    const gateways = [
      (await overIbc()).gateway,
      stranger(),
      stranger().with({ transport: secretTransport(await walletOf(4, "secret")) }),
    ];
    await Promise.all(
      gateways.map(async (gateway) => {
        const { ticket } = await stopAtTicket((options) => vote(gateway, options));
        expect(await myVote(gateway)).toBeUndefined();
        const outcome = await resume(ticket());
        expect(outcome).toMatchObject({ status: "executed", deliveredByOther: false });
        expect(await myVote(gateway)).toBe("yes");
        expect(await resume(ticket())).toEqual(outcome);
      }),
    );
  });

  it("promise 7: the sponsor's rejection has the gateway's reason", async () => {
    const { ticket } = await stopAtTicket((options) => vote(stranger(), options));
    const outcome = await resume(damage(ticket()));
    expect(outcome).toMatchObject({ status: "rejected", code: "undecryptable", refunded: false });
  });

  it("promise 7: a saved transfer whose place another one took is reported at once", async () => {
    const { gateway } = await overIbc();
    const { ticket } = await stopAtTicket((options) => vote(gateway, options));
    await vote(gateway, { until: "executed" }, "no");
    expect(await resume(ticket())).toMatchObject({ status: "rejected", code: "not_sent", refunded: false });
  });

  it("promise 7: an abort in mid-flight stops the waiting, and the ticket takes it up", async () => {
    const { gateway } = await overIbc();
    const [seen, later, abort] = [recorder(), recorder(), new AbortController()];
    const onProgress = ({ step }: Progress) => step === "sent" && abort.abort(new Error("reload"));
    await expect(vote(gateway, { ...seen.options, onProgress, signal: abort.signal })).rejects.toThrow(
      "reload",
    );
    expect(await resume(seen.ticket(), later.options)).toMatchObject({ status: "executed" });
    expect(later.steps()).toEqual(["sent", "relayed", "executed", "acknowledged"]);
  });

  it("promise 7: a packet that times out is refunded on Osmosis, and one never sent ends too", async () => {
    const { gateway, payer } = await overIbc();
    const { secret } = world.stack.devnet;
    const unsent = await stopAtTicket((options) => vote(gateway, { ...options, validForSeconds: 30 }));
    const before = await walletBalance(payer.address, "uion");
    const steps = new EventEmitter();
    secret.halt();
    const outcome = balances(gateway).deposit("500uion", {
      validForSeconds: 30,
      onProgress: ({ step }) => steps.emit(step),
    });
    await once(steps, "sent");
    expect(await walletBalance(payer.address, "uion")).toBe(before - 500n);
    const passed = passTime(120);
    secret.resume();
    await passed;
    expect(await outcome).toMatchObject({ status: "timed_out", refunded: true });
    expect(await walletBalance(payer.address, "uion")).toBe(before);
    expect(await resume(unsent.ticket())).toMatchObject({ status: "timed_out", refunded: false });
  });

  it("promise 8: an envelope in flight opens after a rotation, and the pinned key vouches for the new one", async () => {
    const { gateway } = await overIbc();
    const operator = admin(world.network, await walletOf(0, "secret"));
    const inFlight = recorder(() => operator.addEntropy().then(operator.rotateKey));
    expect(await vote(gateway, { ...inFlight.options, until: "executed" })).toMatchObject({
      status: "executed",
    });
    const afterwards = recorder();
    expect(await vote(stranger(), afterwards.options)).toMatchObject({ status: "executed" });
    expect([inFlight, afterwards].map((seen) => /"key_id":(\d+)/.exec(seen.publicText())?.[1])).toEqual([
      "1",
      "2",
    ]);
  });
}
