/** IBC as ibc-go v8.7 does it: Tendermint clients, connections, unordered channels and ICS-20. */
import { Params as ClientParams } from "cosmjs-types/ibc/core/client/v1/client";
import { Params as ConnectionParams } from "cosmjs-types/ibc/core/connection/v1/connection";
import { type Context, type Module, toBe64 } from "../app/index.ts";
import type { SendPacket, TransferKeeper, TransferMiddleware } from "./application.ts";
import { sendPacket } from "./channel/flow.ts";
import { channelMessages, closeChannel } from "./channel/handshake.ts";
import { packetMessages } from "./channel/packet-messages.ts";
import { channelQueries } from "./channel/queries.ts";
import { createClient } from "./client/create.ts";
import { clientQueries } from "./client/queries.ts";
import { CLIENT_PARAMS_KEY, CLIENT_TYPE } from "./client/store.ts";
import { submitMisbehaviour, updateClient } from "./client/update.ts";
import { connectionMessages } from "./connection/handshake.ts";
import { connectionQueries } from "./connection/queries.ts";
import { CONNECTION_PARAMS_KEY } from "./connection/store.ts";
import { IBC_STORE, ibcStore, SEQUENCE_KEYS } from "./host.ts";
import { CALLBACK_STORE, osmosisMiddleware, type RateLimiter } from "./osmosis-middleware.ts";
import { refuseRedundantRelay } from "./redundant-relay.ts";
import { transferApplication } from "./transfer/callbacks.ts";
import { transferQueries } from "./transfer/queries.ts";
import { sendTransfer, transferMessage, validateTransfer } from "./transfer/send.ts";
import { TRANSFER } from "./transfer/tokens.ts";

export { errorAcknowledgement, resultAcknowledgement } from "./acknowledgement.ts";
export type * from "./application.ts";
export { receivedDenom } from "./transfer/denom.ts";
export {
  decodePacketData,
  marshalPacketData,
} from "./transfer/packet-data.ts";

/** Those of the mainnet path. They differ between the chains, so that mixing them up fails. */
const FIRST_NUMBERS = {
  osmosis: { client: 1588n, connection: 1244n, channel: 88n },
  secret: { client: 2n, connection: 1n, channel: 1n },
} as const;

const MAX_EXPECTED_BLOCK_NS = 30_000_000_000n;

export interface IbcOptions {
  readonly flavor: keyof typeof FIRST_NUMBERS;
  /** Osmosis has its own by default. */
  readonly middleware?: TransferMiddleware;
}

export interface Ibc {
  readonly module: Module;
  readonly transfer: TransferKeeper;
  /** Closes this end of a transfer channel. No transaction can: ICS-20 refuses. */
  closeChannel(ctx: Context, channelId: string, upgradeSequence?: number): void;
  readonly rateLimiter: RateLimiter;
}

export function createIbc(options: IbcOptions): Ibc {
  const isOsmosis = options.flavor === "osmosis";
  const rateLimiter = { enabled: false };
  const middleware = options.middleware ?? (isOsmosis ? osmosisMiddleware(rateLimiter) : {});
  const app = transferApplication(middleware);
  const send: SendPacket = (ctx, packet) =>
    middleware.sendPacket?.(ctx, packet, sendPacket) ?? sendPacket(ctx, packet);

  const module: Module = {
    // The SDK names a message's module by the second part of its type URL.
    name: "core",
    stores: [IBC_STORE, TRANSFER, ...(isOsmosis ? [CALLBACK_STORE] : [])],
    messages: [
      createClient,
      updateClient,
      submitMisbehaviour,
      ...connectionMessages,
      ...channelMessages(app),
      ...packetMessages(app),
      transferMessage(send),
    ],
    queries: [...clientQueries, ...connectionQueries, ...channelQueries, ...transferQueries],
    genesis(ctx) {
      const store = ibcStore(ctx);
      for (const kind of ["client", "connection", "channel"] as const) {
        store.set(SEQUENCE_KEYS[kind], toBe64(FIRST_NUMBERS[options.flavor][kind]));
      }
      store.set(CLIENT_PARAMS_KEY, ClientParams.encode({ allowedClients: [CLIENT_TYPE] }).finish());
      store.set(
        CONNECTION_PARAMS_KEY,
        ConnectionParams.encode({ maxExpectedTimePerBlock: MAX_EXPECTED_BLOCK_NS }).finish(),
      );
    },
    ante(ctx, messages) {
      if (isOsmosis) refuseRedundantRelay(ctx, app, messages);
    },
  };

  return {
    module,
    transfer: {
      transfer(ctx, msg) {
        validateTransfer(msg, ctx.host.prefix);
        return sendTransfer(ctx, msg, send);
      },
    },
    closeChannel: (ctx, channelId, upgradeSequence = 0) =>
      closeChannel(ctx, { portId: TRANSFER, channelId }, BigInt(upgradeSequence)),
    rateLimiter,
  };
}
