import { z } from "zod";
import { ACCOUNTS, CLERK_MNEMONIC, type DevnetAccount, RELAYER_MNEMONICS } from "./accounts.ts";
import { type DevnetChain, runChain } from "./chain.ts";
import type { ContractControls } from "./compute/index.ts";
import type { NodeOptions } from "./consensus/node.ts";
import { createOsmosis, createSecret } from "./nodes.ts";
import type { Closer, Ports } from "./server/endpoint.ts";
import { faucetHandler } from "./server/faucet.ts";
import { serveJson } from "./server/http.ts";

export interface ChainOptions extends NodeOptions {
  readonly blockTimeMs?: number;
  readonly ports?: Ports;
}

export interface DevnetOptions {
  /** For both chains. Default: 1,000. */
  readonly blockTimeMs?: number;
  /** How far from the wall clock both chains start, at most 30 years. Negative is in the past. */
  readonly clockOffsetMs?: number;
  readonly source?: ChainOptions;
  readonly secret?: ChainOptions;
  readonly faucetPort?: number;
}

export interface SourceChain extends DevnetChain {
  /** In uosmo for one gas, with 18 decimals. */
  baseFee(): string;
  /** Sets the base fee, such as `"0.5"`. After `holdBlocks` it follows demand again: an empty block takes off a tenth. */
  setBaseFee(price: string, holdBlocks?: number): void;
  /** Makes each refund cost the gas of Osmosis's rate-limit contract too. No quota is enforced. */
  setRateLimiter(enabled: boolean): void;
}

export interface Devnet {
  readonly source: SourceChain;
  readonly secret: DevnetChain;
  /** Funded on both chains, under coin types 118 and 529. */
  readonly accounts: readonly DevnetAccount[];
  readonly relayerMnemonics: readonly string[];
  readonly clerkMnemonic: string;
  /** The URL that takes `POST {"address"}`. */
  readonly faucet: string;
  readonly contracts: ContractControls;
  /** Moves the time of both chains forward. */
  advanceClock(ms: number): void;
  stop(): Promise<void>;
}

const blockTime = z.number().min(5).max(3_600_000).optional();
const MAX_CLOCK_OFFSET_MS = 30 * 366 * 86_400_000;
const clockOffset = z.number().min(-MAX_CLOCK_OFFSET_MS).max(MAX_CLOCK_OFFSET_MS).optional();
const positive = z.int().min(1).optional();
const port = z.int().min(0).max(65_535).optional();
const chainOptions = z.strictObject({
  blockTimeMs: blockTime,
  ports: z.strictObject({ rpc: port, rest: port, grpc: port }).optional(),
  validators: z.array(z.number()).max(200).optional(),
  clockOffsetMs: clockOffset,
  keepBlocks: positive,
  keepTxBytes: positive,
  keepStates: positive,
  mempoolSize: positive,
});
const devnetOptions = z.object({
  blockTimeMs: blockTime,
  clockOffsetMs: clockOffset,
  source: chainOptions.optional(),
  secret: chainOptions.optional(),
  faucetPort: port,
});

/** Starts the two simulated chains on loopback. No channel joins them yet. */
export async function startDevnet(options: DevnetOptions = {}): Promise<Devnet> {
  const { error } = devnetOptions.safeParse(options);
  if (error) throw new TypeError(`invalid devnet options: ${z.prettifyError(error)}`);
  const closers: Closer[] = [];
  const stop = async (): Promise<void> => {
    await Promise.all(closers.splice(0).map((close) => close()));
  };
  const { clockOffsetMs } = options;
  const parts = {
    source: createOsmosis({ clockOffsetMs, ...options.source }),
    secret: createSecret({ clockOffsetMs, ...options.secret }),
  };
  const { fees } = parts.source;
  const run = (side: keyof typeof parts, phase: number): Promise<DevnetChain> => {
    const { blockTimeMs = options.blockTimeMs ?? 1_000, ports = {} } = options[side] ?? {};
    // Proofs are refused at height 1.
    parts[side].node.produceBlock();
    return runChain(parts[side], { blockTimeMs, firstBlockMs: phase * blockTimeMs }, ports, closers);
  };

  try {
    const source = await run("source", 1);
    // Half a block apart, so that one chain's block never waits for the other's.
    const secret = await run("secret", 0.5);
    const faucet = await serveJson(
      options.faucetPort ?? 0,
      faucetHandler([parts.source.node, parts.secret.node]),
    );
    closers.push(faucet.close);
    return {
      source: Object.assign(source, {
        baseFee: () => fees.baseFee,
        setBaseFee: (price: string, holdBlocks = 0) => fees.set(price, holdBlocks),
        setRateLimiter(enabled: boolean) {
          parts.source.ibc.rateLimiter.enabled = enabled;
        },
      }),
      secret,
      accounts: ACCOUNTS,
      relayerMnemonics: RELAYER_MNEMONICS,
      clerkMnemonic: CLERK_MNEMONIC,
      faucet: faucet.url,
      contracts: parts.secret.contracts,
      advanceClock(ms) {
        source.advanceClock(ms);
        secret.advanceClock(ms);
      },
      stop,
    };
  } catch (failure) {
    await stop();
    throw failure;
  }
}
