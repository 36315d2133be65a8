/** Carries out one message that a contract sends: x/compute/internal/keeper/handler_plugin.go. */
import { MsgSend } from "cosmjs-types/cosmos/bank/v1beta1/tx";
import type { Any } from "cosmjs-types/google/protobuf/any";
import { MsgTransfer } from "cosmjs-types/ibc/applications/transfer/v1/tx";
import { MsgExecuteContractResponse } from "secretjs/dist/protobuf/secret/compute/v1beta1/msg.js";
import { type Coin, type Context, encode, equalBytes, sdkErrors, validateCoins } from "../../app/index.ts";
import type { Contracts, Frame } from "./calls.ts";
import { computeErrors, rethrowing } from "./errors.ts";
import { innerInput } from "./input.ts";
import type { CosmosMessage, WasmMessage } from "./response.ts";

/** Returns the data for a reply. */
export function sendMessage(
  keeper: Contracts,
  ctx: Context,
  frame: Frame,
  message: CosmosMessage,
): Uint8Array | undefined {
  if (message.wasm) return callContract(keeper, ctx, frame, message.wasm);
  if (message.bank?.send?.amount.length === 0) return undefined;
  const encoded = toAny(ctx.addressText(frame.address), message);
  const decoded = rethrowing(
    () => ctx.router.decode(encoded),
    () => computeErrors.invalidMessage(`Cannot unpack proto message with type URL: ${encoded.typeUrl}`),
  );
  if (!ctx.router.signers(decoded).every((signer) => equalBytes(signer, frame.address))) {
    throw sdkErrors.unauthorized("contract doesn't have permission");
  }
  const { value } = ctx.router.dispatch(ctx, decoded);
  return value.length > 0 ? value : undefined;
}

function toAny(sender: string, { bank, ibc, stargate }: CosmosMessage): Any {
  if (stargate) return { typeUrl: stargate.type_url, value: stargate.value };
  if (bank?.send) {
    const send = { fromAddress: sender, toAddress: bank.send.to_address, amount: sorted(bank.send.amount) };
    return { typeUrl: MsgSend.typeUrl, value: MsgSend.encode(send).finish() };
  }
  if (ibc?.transfer) {
    const { channel_id, to_address, amount, timeout, memo } = ibc.transfer;
    const transfer = MsgTransfer.fromPartial({
      sourcePort: "transfer",
      sourceChannel: channel_id,
      token: amount,
      sender,
      receiver: to_address,
      timeoutHeight: {
        revisionNumber: BigInt(timeout.block?.revision ?? 0),
        revisionHeight: BigInt(timeout.block?.height ?? 0),
      },
      timeoutTimestamp: BigInt(timeout.timestamp ?? 0),
      memo: memo ?? "",
    });
    return { typeUrl: MsgTransfer.typeUrl, value: encode(MsgTransfer, transfer) };
  }
  throw computeErrors.unknownMessage("the simulator carries bank send, IBC transfer, Stargate and wasm only");
}

function callContract(
  keeper: Contracts,
  ctx: Context,
  frame: Frame,
  message: WasmMessage,
): Uint8Array | undefined {
  const { session } = frame.input;
  const from = { sender: frame.address, depth: frame.depth };
  if (message.execute) {
    const { contract_addr, code_hash, msg, send } = message.execute;
    const input = innerInput(session, code_hash, msg);
    const data = keeper.execute(ctx, ctx.addressBytes(contract_addr), {
      ...from,
      input,
      funds: sorted(send),
    });
    // Only on the encrypted path does the chain take the data out of the message's response.
    return session || !data?.length ? data : MsgExecuteContractResponse.encode({ data }).finish();
  }
  if (message.instantiate) {
    const { admin, code_id, code_hash, msg, send, label } = message.instantiate;
    const call = { ...from, input: innerInput(session, code_hash, msg), funds: sorted(send) };
    return keeper.instantiate(ctx, { codeId: code_id, label, admin: admin ?? "" }, call).data;
  }
  if (message.migrate) {
    const { contract_addr, code_id, code_hash, msg } = message.migrate;
    const input = innerInput(session, code_hash, msg);
    return keeper.migrate(ctx, ctx.addressBytes(contract_addr), code_id, { ...from, input });
  }
  const change = message.update_admin ?? message.clear_admin;
  if (!change) throw computeErrors.invalidMessage("Unknown variant of Wasm");
  keeper.setAdmin(
    ctx,
    ctx.addressBytes(change.contract_addr),
    frame.address,
    message.update_admin?.admin ?? "",
  );
  return undefined;
}

function sorted(coins: readonly Coin[]): Coin[] {
  const list = coins.toSorted((a, b) => (a.denom < b.denom ? -1 : 1));
  validateCoins(list);
  return list;
}
