// The one module that touches ts-relayer (@confio/relayer). It runs on its own, older CosmJS and is
// imported by file, because the package root needs an undeclared dependency. Only opening a channel
// loads it, which spares the daemon its memory.
import { createRequire } from "node:module";
import { buildCreateClientArgs, IbcClient } from "@confio/relayer/build/lib/ibcclient.js";
import type { Any } from "cosmjs-types/google/protobuf/any";
import * as channelTx from "cosmjs-types/ibc/core/channel/v1/tx";
import { MsgCreateClient, MsgUpdateClient } from "cosmjs-types/ibc/core/client/v1/tx";
import * as connectionTx from "cosmjs-types/ibc/core/connection/v1/tx";
import { ClientState, ConsensusState, Header } from "cosmjs-types/ibc/lightclients/tendermint/v1/tendermint";
import { LRUCache } from "lru-cache";
import { type Chain, QueryError } from "../chain/chain.ts";
import { abciQuerySchema, attribute, type ChainEvent } from "../chain/wire.ts";
import { loadOnce } from "../collections.ts";
import { RelayerError } from "../errors.ts";
import type { Sender } from "../tx/sender.ts";
import { type Codec, pack } from "./pack.ts";
import { Prover, type Trust } from "./prover.ts";

type CometClient = IbcClient["tm"];
interface RpcRequest {
  readonly method: string;
  readonly params: Readonly<Record<string, unknown>>;
}

const require = createRequire(import.meta.url);
const { Comet38Client } = createRequire(require.resolve("@confio/relayer"))("@cosmjs/tendermint-rpc") as {
  Comet38Client: new (transport: { execute(request: RpcRequest): Promise<unknown> }) => CometClient;
};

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
  readonly steps: IbcClient;
  private gathering: { messages: HandshakeMessage[]; result: Promise<HandshakeResult> } | undefined;

  constructor(private readonly sender: Sender) {
    super(sender.chain);
    const tm = cometClient(this.chain);
    // The public factory takes one URL and does its own signing; the constructor takes our transport.
    this.steps = Reflect.construct(IbcClient, [undefined, tm, "", this.chain.id, {}]);
    this.steps.header = async (height) => (await tm.commit(height)).header;
    this.steps.latestHeader = () => this.steps.header(this.chain.heads.latest.height);
    const signAndBroadcast = (_: string, messages: HandshakeMessage[]): Promise<HandshakeResult> =>
      this.gather(...messages);
    Object.assign(this.steps, { sign: { signAndBroadcast } });
  }

  /** Creates a client of `other` on this chain. */
  async createClient(other: Handshaker, trustingSeconds?: number): Promise<Trust & { id: string }> {
    const { clientState, consensusState } = await buildCreateClientArgs(other.steps, trustingSeconds);
    clientState.maxClockDrift = { seconds: BigInt(this.chain.config.max_clock_drift_seconds), nanos: 0 };
    const value = {
      clientState: pack(ClientState, clientState),
      consensusState: pack(ConsensusState, consensusState),
    };
    const { events } = await this.gather({ typeUrl: MsgCreateClient.typeUrl, value });
    const created = events.find(({ type }) => type === "create_client");
    const clientId = created && attribute(created, "client_id");
    if (!clientId) throw new RelayerError(`${this.chain.id} did not name the new client`);
    return {
      id: clientId,
      height: Number(clientState.latestHeight.revisionHeight),
      trustLevel: clientState.trustLevel,
    };
  }

  /** Packed here, as a new client is: ts-relayer's own writer garbles times after January 2038, and large voting powers. */
  updateClient(clientId: string, header: Header): Promise<HandshakeResult> {
    const value = { clientId, clientMessage: pack(Header, header) };
    return this.gather({ typeUrl: MsgUpdateClient.typeUrl, value });
  }

  private gather(...messages: HandshakeMessage[]): Promise<HandshakeResult> {
    this.gathering ??= { messages: [], result: Promise.resolve().then(() => this.sendGathered()) };
    this.gathering.messages.push(...messages);
    return this.gathering.result;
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
