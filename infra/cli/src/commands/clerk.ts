import { DEFAULT_SETTINGS as DEFAULTS, type Settings } from "@sealgate/clerk/settings";
import { isSpaceName } from "@sealgate/sdk/spaces";
import { type Command, InvalidArgumentError, Option } from "commander";
import { commandGroup, seconds, wholeNumber } from "../arguments.ts";
import { accountCommand, publicGateway } from "../network-file.ts";
import { printResult } from "../output.ts";
import { type RequestOptions, sendingGateway, viaOption } from "../request.ts";
import { aborted, interruption } from "../signals.ts";
import { witnessOption } from "./proposal/certify.ts";

interface StartOptions extends Omit<RequestOptions, "wait">, Omit<Settings, "pollMs"> {
  readonly dataDir: string;
  readonly poll: number;
}

export function clerkCommand(): Command {
  const pollSeconds = DEFAULTS.pollMs / 1000;
  const command = accountCommand("start", "run the clerk; without a key it only serves lists");
  const options = [
    new Option("--data-dir <folder>", "where it keeps lists and records").default("clerk-data"),
    new Option("--host <address>", "the address to listen on").default(DEFAULTS.host),
    new Option("--port <number>", "the port").argParser(wholeNumber(0, 65_535)).default(DEFAULTS.port),
    new Option("--quota-mb <size>", "the disk space for lists")
      .argParser(wholeNumber(1))
      .default(DEFAULTS.quotaMb),
    new Option("--uploads-per-minute <count>", "for each client")
      .argParser(wholeNumber(1))
      .default(DEFAULTS.uploadsPerMinute),
    new Option("--trusted-proxies <count>", "how many proxies of yours add to X-Forwarded-For")
      .argParser(wholeNumber(0, 10))
      .default(DEFAULTS.trustedProxies),
    new Option("--poll <time>", "how often it looks for work")
      .argParser(seconds)
      .default(pollSeconds, `${pollSeconds}s`),
    new Option(
      "--spaces <names>",
      "the spaces whose votes it closes and pays, between commas, or * (default: none; all on the simulator)",
    ).argParser(spaceNames),
    witnessOption(),
    new Option("--certificates-per-hour <count>", "the most that it pays for as a teller")
      .argParser(wholeNumber(0))
      .default(DEFAULTS.certificatesPerHour),
    viaOption().default("secret"),
    new Option("--log-level <level>", "what to log")
      .choices(["debug", "info", "warn", "error", "silent"])
      .default(DEFAULTS.logLevel),
  ];
  for (const option of options) {
    command.addOption(option.env(`SEALGATE_CLERK_${option.name().toUpperCase().replaceAll("-", "_")}`));
  }
  return commandGroup("clerk", "serve lists of voters and do the chores of a vote", [command.action(start)]);
}

function spaceNames(text: string, earlier: Settings["spaces"] = []): Settings["spaces"] {
  const names = text
    .split(",")
    .map((name) => name.trim())
    .filter(Boolean);
  if (earlier === "all" || names.includes("*")) return "all";
  const unfit = names.find((name) => !isSpaceName(name));
  if (unfit) throw new InvalidArgumentError(`${JSON.stringify(unfit)} cannot be a space's name.`);
  return [...earlier, ...names];
}

async function start(options: StartOptions): Promise<void> {
  const signal = interruption();
  const hasKey = Boolean(options.mnemonicFile || process.env.SEALGATE_MNEMONIC);
  const gateway = await (hasKey ? sendingGateway : publicGateway)(options);
  const { startClerk } = await import("@sealgate/clerk");
  const clerk = await startClerk({ ...options, gateway, pollMs: Math.min(options.poll * 1000, 3_600_000) });
  const { url, address } = clerk;
  printResult(
    options,
    { url, address },
    `The clerk is at ${url}, ${address ? `as ${address}` : "with no key"}.`,
  );
  const fault = await Promise.race([clerk.broken, aborted(signal)]);
  await clerk.stop();
  if (fault) throw fault;
}
