// Leaves a dead letter, a delivered envelope and a waiting one in a relayer's queue, with their tickets.
import type { Stack } from "@sealgate/cli";
import { type Config, loadConfig, startRelayer } from "@sealgate/relayer";
import {
  balances,
  connect,
  expectExecuted,
  ibcTransport,
  keySigner,
  mnemonicWallet,
  secrets,
  type Ticket,
} from "@sealgate/sdk";
import { packetStatus } from "../relayer/support/observe.ts";

export async function recordRelayer(stack: Stack, queue: Partial<Config["queue"]>) {
  const { network, devnet } = stack;
  const config = await loadConfig(stack.relayerConfigFile);
  Object.assign(config.queue, queue);
  config.relay.attempts = 1;
  // With no allowance for hooks, the cost of a passkey's signature makes the packet a dead letter.
  for (const chain of config.chains) Object.assign(chain, { hook_gas: 1, max_hook_gas: 1, gas_margin: 1 });
  const relayer = await startRelayer(config, { logLevel: "silent" });
  const leaving = new AbortController();
  const tickets: Record<string, Ticket> = {};
  const keep = (name: string) => ({
    signal: leaving.signal,
    onTicket: (ticket: Ticket) => void Object.assign(tickets, { [name]: ticket }),
  });
  const unlessLeft = (error: unknown) => {
    if (!leaving.signal.aborted) throw error;
  };
  try {
    await relayer.ready;
    const wallet = await mnemonicWallet(network.accounts?.[1]?.mnemonic ?? "", { prefix: "osmo" });
    const payer = connect(network, { signer: keySigner("passkey"), transport: ibcTransport(wallet) });
    balances(payer).deposit("5uosmo", keep("deadLetter")).catch(unlessLeft);
    const { chainId: chain, channel } = network.source;
    for (;;) {
      const { deadLetter, received } = await packetStatus(relayer, { chain, channel }, 1);
      if (deadLetter) break;
      if (received) throw new Error("The packet that was to fail has been delivered.");
      await devnet.source.nextBlock();
    }

    const vault = secrets(connect(network, { signer: keySigner("ed25519") }));
    expectExecuted(await vault.store({ text: "delivered" }, keep("delivered")));
    devnet.secret.halt();
    await new Promise<void>((resolve, reject) => {
      const onProgress = ({ step }: { step: string }) => step === "sent" && resolve();
      vault.store({ text: "waiting" }, { ...keep("waiting"), onProgress }).catch(reject);
    });
  } finally {
    leaving.abort();
    await relayer.stop();
  }
  return {
    tickets,
    timeMs: Date.now(),
  };
}
