/** The transactions of x/compute. */
import { isDeepStrictEqual } from "node:util";
import * as proto from "secretjs/dist/protobuf/secret/compute/v1beta1/msg.js";
import {
  type Context,
  decodeAddress,
  defineMessage,
  encodeAddress,
  equalBytes,
  type JsonObject,
  type MessageDefinition,
  protoJson,
  toBase64,
  validateCoins,
} from "../app/index.ts";
import type { Enclave } from "./enclave.ts";
import { computeErrors } from "./keeper/errors.ts";
import type { Input } from "./keeper/input.ts";
import type { Keeper } from "./keeper/keeper.ts";
import { refuseIfFinalized } from "./keeper/submessages.ts";
import { validateAddressBytes, validateCodeId, validateLabel, validateUpload } from "./validation.ts";

const PACKAGE = "/secret.compute.v1beta1";
const EXECUTE = `${PACKAGE}.MsgExecuteContract`;

interface Sent {
  readonly sender: string | Uint8Array;
}

/** What all six messages have in common. */
function named<T extends Sent>(
  name: string,
): Pick<MessageDefinition<T>, "typeUrl" | "signers" | "amino" | "json"> {
  return {
    typeUrl: `${PACKAGE}.${name}`,
    signers: ({ sender }) => [sender],
    // Amino leaves out empty text and bytes, keeps empty coin lists, and has byte addresses in base64.
    amino: (message) => ({
      type: `wasm/${name}`,
      value: Object.fromEntries(Object.entries(protoJson(message)).filter(([, value]) => value !== "")),
    }),
    json: (message, prefix) => withBech32(message, prefix, ["sender", "contract"]),
  };
}

/** The REST form of a message in which the named fields, if they are bytes, are addresses. */
export function withBech32(message: object, prefix: string, fields: readonly string[]): JsonObject {
  const shown = Object.entries(message).map(([key, value]) => [
    key,
    fields.includes(key) && value instanceof Uint8Array ? encodeAddress(prefix, value) : value,
  ]);
  return protoJson(Object.fromEntries(shown));
}

export function computeMessages(keeper: Keeper, enclave: Enclave): MessageDefinition[] {
  /** The enclave runs only what an account signed, in a transaction that is in a block. */
  function open(ctx: Context, sender: Uint8Array, wire: Uint8Array, trusted: boolean): Input {
    refuseIfFinalized(ctx);
    if (!ctx.tx?.signers.some(({ address }) => equalBytes(address, sender))) {
      throw computeErrors.signature("[Compute] Message sender is not found in the tx signer set");
    }
    return { ...enclave.open(wire), refusal: trusted && !ctx.isCheckTx ? undefined : "verification" };
  }

  return [
    defineMessage<proto.MsgStoreCode, proto.MsgStoreCodeResponse>({
      ...named("MsgStoreCode"),
      codec: proto.MsgStoreCode,
      response: proto.MsgStoreCodeResponse,
      validateBasic: (message) => {
        validateAddressBytes(message.sender);
        validateUpload(message.wasm_byte_code, message.source, message.builder);
      },
      handle: (ctx, { sender, wasm_byte_code, source, builder }) => {
        announce(ctx, sender, { signer: ctx.addressText(sender) });
        const code_id = keeper.storeCode(ctx, wasm_byte_code, { creator: sender, source, builder });
        ctx.emit("message", { code_id });
        return { code_id };
      },
    }),
    defineMessage<proto.MsgInstantiateContract, proto.MsgInstantiateContractResponse>({
      ...named("MsgInstantiateContract"),
      codec: proto.MsgInstantiateContract,
      response: proto.MsgInstantiateContractResponse,
      validateBasic: (message) => {
        validateAddressBytes(message.sender);
        validateCodeId(message.code_id);
        validateLabel(message.label);
        validateCoins(message.init_funds);
      },
      handle: (ctx, { sender, code_id, label, admin, init_msg, init_funds, callback_sig }) => {
        const input = open(ctx, sender, init_msg, callback_sig.length === 0);
        const created = keeper.instantiate(
          ctx,
          { codeId: code_id, label, admin },
          { sender, input, funds: init_funds },
        );
        const address = ctx.addressText(created.address);
        announce(ctx, sender, { contract_address: address });
        return { address, data: answer(input, created.data) };
      },
    }),
    defineMessage<proto.MsgExecuteContract, proto.MsgExecuteContractResponse>({
      ...named("MsgExecuteContract"),
      codec: proto.MsgExecuteContract,
      response: proto.MsgExecuteContractResponse,
      validateBasic: (message) => {
        validateAddressBytes(message.sender);
        validateAddressBytes(message.contract);
        validateCoins(message.sent_funds);
      },
      handle: (ctx, message) => {
        const { sender, contract, msg, sent_funds, callback_sig } = message;
        announce(ctx, sender, { contract_address: ctx.addressText(contract) });
        const input = open(ctx, sender, msg, callback_sig.length === 0 && agreesWithFirstEqual(ctx, message));
        return { data: answer(input, keeper.execute(ctx, contract, { sender, input, funds: sent_funds })) };
      },
    }),
    defineMessage<proto.MsgMigrateContract, proto.MsgMigrateContractResponse>({
      ...named("MsgMigrateContract"),
      codec: proto.MsgMigrateContract,
      response: proto.MsgMigrateContractResponse,
      validateBasic: (message, prefix) => {
        validateCodeId(message.code_id);
        decodeAddress(prefix, message.contract);
      },
      handle: (ctx, message) => {
        const sender = ctx.addressBytes(message.sender);
        announce(ctx, sender);
        const input = open(ctx, sender, message.msg, message.callback_sig.length === 0);
        const data = keeper.migrate(ctx, ctx.addressBytes(message.contract), message.code_id, {
          sender,
          input,
        });
        return { data: answer(input, data) };
      },
    }),
    defineMessage<proto.MsgUpdateAdmin, proto.MsgUpdateAdminResponse>({
      ...named("MsgUpdateAdmin"),
      codec: proto.MsgUpdateAdmin,
      response: proto.MsgUpdateAdminResponse,
      validateBasic: (message, prefix) => {
        decodeAddress(prefix, message.contract);
        decodeAddress(prefix, message.new_admin);
      },
      handle: (ctx, message) => changeAdmin(keeper, ctx, message, message.new_admin),
    }),
    defineMessage<proto.MsgClearAdmin, proto.MsgClearAdminResponse>({
      ...named("MsgClearAdmin"),
      codec: proto.MsgClearAdmin,
      response: proto.MsgClearAdminResponse,
      validateBasic: (message, prefix) => {
        decodeAddress(prefix, message.contract);
      },
      handle: (ctx, message) => changeAdmin(keeper, ctx, message, ""),
    }),
  ];
}

function announce(ctx: Context, sender: Uint8Array, more: Record<string, string> = {}): void {
  ctx.emit("message", { module: "compute", sender: ctx.addressText(sender), ...more });
}

/** What is encrypted is the data's base64 text. */
export function answer({ session }: Input, data: Uint8Array | undefined): Uint8Array {
  if (!data) return new Uint8Array();
  return session ? session.encrypt(toBase64(data)) : data;
}

function changeAdmin(keeper: Keeper, ctx: Context, message: proto.MsgClearAdmin, newAdmin: string): object {
  const sender = ctx.addressBytes(message.sender);
  announce(ctx, sender);
  keeper.setAdmin(ctx, ctx.addressBytes(message.contract), sender, newAdmin);
  return {};
}

/** The enclave checks the funds against the transaction's first message with this sender, contract and input. */
function agreesWithFirstEqual(ctx: Context, message: proto.MsgExecuteContract): boolean {
  const first = ctx.tx?.messages
    .filter(({ typeUrl }) => typeUrl === EXECUTE)
    .map(({ value }) => value as proto.MsgExecuteContract)
    .find((other) =>
      (["sender", "contract", "msg"] as const).every((key) => equalBytes(other[key], message[key])),
    );
  return isDeepStrictEqual(first?.sent_funds, message.sent_funds);
}
