// The one module that touches ts-relayer (@confio/relayer). It runs on its own, older CosmJS and is
// imported by file, because the package root needs an undeclared dependency.
import { createRequire } from "node:module";
import { buildCreateClientArgs, IbcClient } from "@confio/relayer/build/lib/ibcclient.js";
import type { Any } from "cosmjs-types/google/protobuf/any";
import * as channelTx from "cosmjs-types/ibc/core/channel/v1/tx";
import type { Height } from "cosmjs-types/ibc/core/client/v1/client";
import { MsgCreateClient, MsgUpdateClient } from "cosmjs-types/ibc/core/client/v1/tx";
import * as connectionTx from "cosmjs-types/ibc/core/connection/v1/tx";
import { Header } from "cosmjs-types/ibc/lightclients/tendermint/v1/tendermint";
import { LRUCache } from "lru-cache";
import { type Chain, QueryError } from "../chain/chain.ts";
import { abciQuerySchema, type ChainEvent } from "../chain/wire.ts";
import { loadOnce } from "../collections.ts";
import { RelayerError } from "../errors.ts";
import type { Sender } from "../tx/sender.ts";
import { type Codec, pack } from "./pack.ts";
import type { ChannelId, Step } from "./packet.ts";

type CometClient = IbcClient["tm"];
interface RpcRequest {
  readonly method: string;
  readonly params: { readonly height?: string };
}

const require = createRequire(import.meta.url);
const { Comet38Client } = createRequire(require.resolve("@confio/relayer"))("@cosmjs/tendermint-rpc") as {
  Comet38Client: new (transport: { execute(request: RpcRequest): Promise<unknown> }) => CometClient;
};

/** Allows for a block of the host being up to 30 s old, and for clocks that differ by 10 s. */
const MAX_CLOCK_DRIFT_SECONDS = 40n;

export interface Proof {
  readonly proof: Uint8Array;
  /** What is stored, for proofs of existence. Empty if nothing is. */
  readonly value?: Uint8Array;
}

/** Headers and proofs of one chain. A proof "for" a height is of the state one block earlier. */
export class Prover {
  readonly revision: bigint;
  protected readonly client: IbcClient;
  private readonly proofs = new LRUCache<string, Promise<Proof>>({ max: 500 });

  constructor(readonly chain: Chain) {
    const tm = cometClient(chain);
    // The public factory takes one URL and does its own signing; the constructor takes our transport.
    this.client = Reflect.construct(IbcClient, [undefined, tm, "", chain.id, {}]);
    this.client.header = async (height) => (await tm.commit(height)).header;
    this.client.latestHeader = () => this.client.header(chain.heads.latest.height);
    this.revision = this.client.revisionNumber;
  }

  height(height: number): Height {
    return this.client.revisionHeight(height);
  }

  /** The header at `height`, for a client that trusts `trustedHeight`. */
  async header(height: number, trustedHeight: number): Promise<Header> {
    const [signedHeader, validatorSet, trustedValidators] = await Promise.all([
      this.client.getSignedHeader(height),
      this.client.getValidatorSet(height),
      this.client.getValidatorSet(trustedHeight + 1),
    ]);
    for (const validator of [validatorSet, trustedValidators].flatMap((set) => [
      set.proposer,
      ...set.validators,
    ])) {
      // Light clients ignore priorities, and each byte costs gas.
      if (validator) validator.proposerPriority = 0n;
    }
    return { signedHeader, validatorSet, trustedValidators, trustedHeight: this.height(trustedHeight) };
  }

  /** Fetches all of `header` that exists one block early, which leaves only the commit. */
  prefetchHeader(height: number, trustedHeight: number): void {
    const { tm } = this.client;
    const trusted = trustedHeight + 1 < height ? [this.client.getValidatorSet(trustedHeight + 1)] : [];
    void Promise.allSettled([tm.validatorsAll(height), ...trusted]);
  }

  async channelProof({ port, channel }: ChannelId, height: number): Promise<Uint8Array> {
    return (await this.client.getChannelProof({ portId: port, channelId: channel }, height)).proof;
  }

  proof(step: Step, { port, channel }: ChannelId, sequence: number, height: number): Promise<Proof> {
    return loadOnce(
      this.proofs,
      `${step}/${port}/${channel}/${sequence}/${height}`,
      async (): Promise<Proof> => {
        const queries = this.client.query.ibc.proof.channel;
        const state = this.height(height - 1);
        if (step === "timeout") return { proof: await queries.receiptProof(port, channel, sequence, state) };
        if (step === "ack") {
          const { proof, acknowledgement } = await queries.packetAcknowledgement(
            port,
            channel,
            sequence,
            state,
          );
          return { proof, value: acknowledgement };
        }
        const { proof, commitment } = await queries.packetCommitment(port, channel, BigInt(sequence), state);
        return { proof, value: commitment };
      },
    );
  }
}

export function updateClientMessage(clientId: string, header: Header, signer: string): Any {
  return pack(MsgUpdateClient, { clientId, clientMessage: pack(Header, header), signer });
}

const HANDSHAKE_CODECS: readonly Codec<never>[] = [
  MsgCreateClient,
  MsgUpdateClient,
  connectionTx.MsgConnectionOpenInit,
  connectionTx.MsgConnectionOpenTry,
  connectionTx.MsgConnectionOpenAck,
  connectionTx.MsgConnectionOpenConfirm,
  channelTx.MsgChannelOpenInit,
  channelTx.MsgChannelOpenTry,
  channelTx.MsgChannelOpenAck,
  channelTx.MsgChannelOpenConfirm,
];

interface HandshakeMessage {
  readonly typeUrl: string;
  readonly value: object;
}

interface HandshakeResult {
  readonly code: number;
  readonly events: readonly ChainEvent[];
  readonly height: number;
}

/** ts-relayer's handshake steps, sent by our sender. Steps begun together share a transaction. */
export class Handshaker extends Prover {
  readonly steps = this.client;
  private gathering: { messages: HandshakeMessage[]; result: Promise<HandshakeResult> } | undefined;

  constructor(private readonly sender: Sender) {
    super(sender.chain);
    const signAndBroadcast = (_: string, messages: HandshakeMessage[]): Promise<HandshakeResult> => {
      this.gathering ??= { messages: [], result: Promise.resolve().then(() => this.sendGathered()) };
      this.gathering.messages.push(...messages);
      return this.gathering.result;
    };
    Object.assign(this.client, { sign: { signAndBroadcast } });
  }

  /** Creates a client of `other` on this chain. */
  async createClient(other: Handshaker, trustingSeconds?: number): Promise<{ id: string; height: number }> {
    const { clientState, consensusState } = await buildCreateClientArgs(other.steps, trustingSeconds);
    clientState.maxClockDrift = { seconds: MAX_CLOCK_DRIFT_SECONDS, nanos: 0 };
    const { clientId } = await this.steps.createTendermintClient(clientState, consensusState);
    return { id: clientId, height: Number(clientState.latestHeight.revisionHeight) };
  }

  private sendGathered(): Promise<HandshakeResult> {
    const messages = this.gathering?.messages ?? [];
    this.gathering = undefined;
    const encode = ({ typeUrl, value }: HandshakeMessage, signer: string): Any => {
      const codec = HANDSHAKE_CODECS.find((candidate) => candidate.typeUrl === typeUrl);
      if (!codec) throw new RelayerError(`${typeUrl} is not a handshake message`);
      return pack(codec, { ...value, signer } as never);
    };
    return this.sender.execute({ messages: (signer) => messages.map((message) => encode(message, signer)) });
  }
}

/** ts-relayer's RPC client on our endpoints. Commits and validators never change, so they are kept. */
function cometClient(chain: Chain): CometClient {
  const execute = async ({ method, params }: RpcRequest): Promise<unknown> => {
    const result = await chain.rpc.call(method, params, (reply) => {
      const verdict = method === "abci_query" ? abciQuerySchema.parse(reply).response : undefined;
      // Another endpoint may have the state that this one has pruned.
      if (verdict?.code) throw new QueryError(verdict);
      return reply;
    });
    return { jsonrpc: "2.0", id: 1, result };
  };
  const tm = new Comet38Client({ execute });
  const remember = <T>(load: (height: number) => Promise<T>): ((height: number) => Promise<T>) => {
    const cache = new LRUCache<number, Promise<T>>({ max: 16 });
    return (height) => loadOnce(cache, height, () => load(height));
  };
  return Object.assign(tm, {
    commit: remember<unknown>(tm.commit.bind(tm)),
    validatorsAll: remember<unknown>(tm.validatorsAll.bind(tm)),
  });
}
