import { grants, type Outcome } from "@sealgate/sdk";
import type { Command } from "commander";
import { readText } from "../files.ts";
import { loadWallet } from "../keys.ts";
import {
  type AccountOptions,
  accountCommand,
  loadNetwork,
  type NetworkOptions,
  networkCommand,
  publicGateway,
} from "../network-file.ts";
import { printResult, table } from "../output.ts";
import {
  follow,
  printOutcome,
  type RequestOptions,
  requestCommand,
  runRequest,
  type WaitOptions,
  withWait,
} from "../request.ts";
import { awaitArrival } from "./balance.ts";

export function accountCommands(): Command[] {
  return [
    accountCommand("address", "show your key's addresses").action(showAddresses),
    withWait(networkCommand("resume <ticket>", "follow an interrupted request to its outcome")).action(
      resume,
    ),
    requestCommand("revoke-grants", "end every session and grant that your account has signed").action(
      (options: RequestOptions) =>
        runRequest(options, (gateway, tracking) => grants(gateway).revokeAll(tracking)),
    ),
  ];
}

async function showAddresses(options: AccountOptions): Promise<void> {
  const network = await loadNetwork(options);
  const source = (await loadWallet(options, network.source.prefix)).address;
  const secret = (await loadWallet(options, network.secret.prefix)).address;
  const rows = [
    [source, `your account, and pays on ${network.source.chainId}`],
    [secret, `pays on ${network.secret.chainId}`],
  ];
  printResult(options, { source, secret }, table(rows));
}

async function resume(ticketFile: string, options: NetworkOptions & WaitOptions): Promise<void> {
  const gateway = await publicGateway(options);
  const ticket = await readText(ticketFile, "the ticket");
  await follow(options, async (tracking) => {
    const outcome = await gateway.resume(ticket, tracking);
    const withdrawalId: unknown = outcome.status === "executed" && Object(outcome.data).withdrawal_id;
    if (typeof withdrawalId !== "string") printResumed(options, outcome);
    else await awaitArrival(options, gateway, outcome, withdrawalId, tracking.signal);
    return outcome;
  });
}

/** A ticket gives the contract's own answer, so what was created is named here as its command would. */
function printResumed(options: WaitOptions, outcome: Outcome): void {
  const data: Record<string, unknown> = Object(outcome.status === "executed" && outcome.data);
  const kind = ["proposal", "auction"].find((each) => `${each}_id` in data);
  if (kind && outcome.status === "executed") {
    const id = Number(data[`${kind}_id`]);
    printOutcome(options, { ...outcome, data: { ...data, [`${kind}Id`]: id } }, () => `It is ${kind} ${id}.`);
  } else printOutcome(options, outcome);
}
