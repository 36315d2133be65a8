import {
  balances,
  describeOutcome,
  formatAmount,
  type Gateway,
  type Outcome,
  type Withdrawal,
} from "@sealgate/sdk";
import { Command } from "commander";
import { type PageOptions, withPaging } from "../arguments.ts";
import { CliError } from "../errors.ts";
import {
  type AccountOptions,
  accountCommand,
  type NetworkOptions,
  networkCommand,
  privateGateway,
  publicGateway,
} from "../network-file.ts";
import { type OutputOptions, printNote, printResult, table } from "../output.ts";
import {
  follow,
  printOutcome,
  type RequestOptions,
  requestCommand,
  runRequest,
  sendingGateway,
} from "../request.ts";

// An amount is one word or two: `1.5OSMO`, `1.5 OSMO`.
export function balanceCommands(): Command[] {
  return [
    requestCommand(
      "deposit <amount...>",
      "move coins, such as 1000uosmo or 1.5 OSMO, into your private balance",
    ).action((amount: string[], options: RequestOptions) =>
      runRequest(options, (gateway, tracking) => balances(gateway).deposit(amount.join(" "), tracking)),
    ),
    requestCommand("transfer <to> <amount...>", "pay any account in private")
      .option("--note <text>", "a note that only the two of you can read")
      .action((to: string, amount: string[], options: RequestOptions & { note?: string }) =>
        runRequest(options, (gateway, tracking) =>
          balances(gateway).transfer({ to, amount: amount.join(" "), note: options.note }, tracking),
        ),
      ),
    requestCommand(
      "withdraw <to> <amount...>",
      "pay out to an address on Osmosis or on Secret, and wait until it arrives",
    ).action(withdraw),
    accountCommand("balance", "show your private balances").action(showBalances),
    withPaging(accountCommand("history", "list what entered and left your private balance")).action(
      showHistory,
    ),
    new Command("withdrawal")
      .description("look up or recover a withdrawal")
      .addCommand(networkCommand("show <id>", "show how far a withdrawal is").action(showWithdrawal))
      .addCommand(
        requestCommand(
          "recover <id>",
          "take back a withdrawal whose timeout the gateway never heard of",
        ).action((id: string, options: RequestOptions) =>
          runRequest(options, (gateway, tracking) => balances(gateway).recoverWithdrawal(id, tracking)),
        ),
      ),
  ];
}

async function withdraw(to: string, amount: string[], options: RequestOptions): Promise<void> {
  const gateway = await sendingGateway(options);
  await follow(options, async (tracking) => {
    const outcome = await balances(gateway).withdraw({ to, amount: amount.join(" ") }, tracking);
    if (outcome.status !== "executed") printOutcome(options, outcome);
    else await awaitArrival(options, gateway, outcome, outcome.data.withdrawalId, tracking.signal);
    return outcome;
  });
}

/** An executed withdrawal has only set off. Prints how it ends. */
export async function awaitArrival(
  options: OutputOptions,
  gateway: Gateway,
  outcome: Outcome,
  withdrawalId: string,
  signal: AbortSignal | undefined,
): Promise<void> {
  printNote(`Withdrawal ${withdrawalId} is under way.`);
  const withdrawal = await balances(gateway).followWithdrawal(withdrawalId, { signal });
  printResult(options, { ...outcome, withdrawal }, [
    describeOutcome(outcome),
    describeWithdrawal(withdrawal),
  ]);
  if (withdrawal.status !== "delivered") process.exitCode = 1;
}

async function showWithdrawal(id: string, options: NetworkOptions): Promise<void> {
  const withdrawal = await balances(await publicGateway(options)).withdrawal(id);
  if (!withdrawal) throw new CliError("The gateway knows no withdrawal with that id.");
  printResult(options, withdrawal, describeWithdrawal(withdrawal));
}

function describeWithdrawal({ status, reason }: Withdrawal): string {
  if (status === "returned")
    return `The coins did not arrive (${reason}) and are back in your private balance.`;
  return status === "delivered" ? "The coins have arrived." : "The coins are under way.";
}

async function showBalances(options: AccountOptions): Promise<void> {
  const gateway = await privateGateway(options);
  const { network, address } = gateway;
  const held = await balances(gateway).all();
  const shown = held.length > 0 ? held : [{ denom: network.source.denom, amount: 0n, inEscrow: 0n }];
  const rows = shown.map(({ denom, amount, inEscrow }) => [
    formatAmount({ denom, amount }, network),
    `(${amount} ${denom})`,
    inEscrow > 0n ? `and ${formatAmount({ denom, amount: inEscrow }, network)} in open bids` : "",
  ]);
  printResult(options, { address, balances: shown }, table(rows));
}

async function showHistory(options: AccountOptions & PageOptions): Promise<void> {
  const gateway = await privateGateway(options);
  const entries = await balances(gateway).history({ before: options.before, limit: options.limit });
  const rows = entries.map((entry) => [
    String(entry.id),
    entry.time.toISOString(),
    entry.kind,
    formatAmount(entry, gateway.network),
    entry.counterparty ?? "",
    entry.note ?? "",
  ]);
  printResult(options, { entries }, table(rows, "Nothing yet."));
}
