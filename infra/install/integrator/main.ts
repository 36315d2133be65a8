// An integrator's own test, in the folder of a new contract: on the VM, for leaks, and over IBC on a devnet.
import { readFileSync } from "node:fs";
import { connect, expectExecuted, ibcTransport, mnemonicWallet } from "@sealgate/sdk";
import { describeLeaks, findLeaks, person, startStack, TestGateway } from "sealgate/testkit";
import { ticketDeskClient } from "./artifacts/client.js";
import { desk as topic } from "./leaks.js";

const wasmFile = "artifacts/ticket-desk.wasm";
const wasm = readFileSync(wasmFile);
const schema = JSON.parse(readFileSync("artifacts/schema.json", "utf8"));
const event = { title: "Recital", seats: 1, price: "5", denom: "transfer/channel-1/uosmo" };

const onVm: number = new TestGateway({ wasm }).must(person("host"), { announce: event });
const report = await findLeaks({ wasm, schema, topics: [topic], rounds: 1, only: ["reserve"] });

const stack = await startStack({ wasmFile, clerk: false });
try {
  const wallet = await mnemonicWallet(stack.devnet.accounts[1]?.mnemonic ?? "", { prefix: "osmo" });
  const desk = ticketDeskClient(
    connect(stack.network, { signer: wallet.signer, transport: ibcTransport(wallet) }),
  );
  const event_id = expectExecuted(await desk.send.announce(event));
  const padAs = { event_id: Number.MAX_SAFE_INTEGER };
  const seat = expectExecuted(await desk.send.reserve({ event_id }, { funds: "5uosmo", padAs }));
  const [mine, announced] = [
    await desk.privateQuery.mySeat({ event_id }),
    await desk.query.event({ event_id }),
  ];
  const leaks = { tried: report.trials > 0, found: describeLeaks(report) };
  console.log(JSON.stringify({ onVm, leaks, seat, mine, title: announced?.title }));
} finally {
  await stack.stop();
}

// Each fails to compile if the declarations have decayed to `any`.
export function misuse(desk: ReturnType<typeof ticketDeskClient>): unknown[] {
  return [
    // @ts-expect-error An id is a number.
    desk.send.reserve({ event_id: "1" }),
    // @ts-expect-error Its harness has no such method.
    new TestGateway().chain.fly(),
    // @ts-expect-error A network has no such field.
    stack.network.colour,
  ];
}
