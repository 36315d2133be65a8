/** The life of a contract, after x/compute/internal/keeper/keeper.go. Data in and out is unencrypted. */
import { ripemd160 } from "@noble/hashes/legacy.js";
import {
  type AbsoluteTxPosition,
  ContractInfo,
  ContractCodeHistoryOperationType as Operation,
} from "secretjs/dist/protobuf/secret/compute/v1beta1/types.js";
import { type Context, equalBytes, sdkErrors, sha256, toBe64 } from "../../app/index.ts";
import type { ContractCode } from "../vm/code.ts";
import { SDK_GAS } from "../vm/schedule.ts";
import type { Call, Contracts, Data, Frame, KeeperOptions, NewContract } from "./calls.ts";
import { computeErrors, rethrowing } from "./errors.ts";
import { emitContractEvents } from "./events.ts";
import type { Input } from "./input.ts";
import { invoke } from "./invoke.ts";
import * as records from "./records.ts";
import type { ContractResponse } from "./response.ts";
import { dispatchSubmessages } from "./submessages.ts";
import { acceptCode, unpackCode } from "./upload.ts";

const MAX_CALL_DEPTH = 100;

/** The sender of hook calls and callbacks, which the contract sees as the empty string. */
export const ZERO_SENDER: Uint8Array = new Uint8Array(20);

/**
 * The real keeper also reads the signer's account, the enclave's keys and the block's seed.
 * With this, an execute's lookups come to about 1,031 gas, the figure in Secret's own `TestCheckGas`.
 */
const OTHER_LOOKUPS_GAS = 630;

export function contractAddress(codeId: bigint, instanceId: bigint, creator: Uint8Array): Uint8Array {
  return ripemd160(sha256(Buffer.concat([toBe64((codeId << 32n) + instanceId), creator])));
}

export class Keeper implements Contracts {
  /** By hash. As on a node, wasm is kept beside the state. */
  readonly #codes: Map<string, ContractCode>;

  /** A keeper made `beside` another shares its wasm, so that it can run a copy of its state. */
  constructor(
    readonly options: KeeperOptions,
    beside?: Keeper,
  ) {
    this.#codes = beside ? beside.#codes : new Map();
  }

  storeCode(
    ctx: Context,
    upload: Uint8Array,
    about: { creator: Uint8Array; source: string; builder: string },
  ): string {
    const wasm = unpackCode(upload);
    ctx.gas.consume(Math.round(wasm.length * SDK_GAS.uploadPerByte), "Compiling WASM Bytecode");
    const code = acceptCode(wasm);
    this.#codes.set(code.hash, code);
    const codeId = records.nextId(ctx, "code");
    records.setCode(ctx, codeId, { ...about, code_hash: Buffer.from(code.hash, "hex") });
    return String(codeId);
  }

  code(ctx: Context, codeId: string): ContractCode {
    const code = this.#codes.get(records.codeHashOf(ctx, codeId));
    if (!code) throw computeErrors.notFound("code");
    return code;
  }

  instantiate(ctx: Context, contract: NewContract, call: Call): { address: Uint8Array; data: Data } {
    const { codeId, label } = contract;
    const { sender, input, funds = [] } = call;
    const admin = normalAdmin(ctx, contract.admin);
    const gasAtStart = chargeLoading(ctx);
    if (records.addressOfLabel(ctx, label)) throw computeErrors.accountExists(label);
    const code = this.code(ctx, codeId);
    const instanceId = records.nextId(ctx, "instance");
    const fixedAddress = instanceId === 1n ? this.options.firstAddress : undefined;
    const address = fixedAddress ?? contractAddress(BigInt(codeId), instanceId, sender);
    // Even without funds, since this creates the contract's account.
    ctx.bank.send(funds.length > 0 ? ctx : ctx.with({ events: [] }), sender, address, funds);
    const info = { sender: ctx.addressText(sender), funds };
    const response = invoke(this, ctx, { entryPoint: "instantiate", address, code, input, info, gasAtStart });

    ctx.emit("instantiate", { contract_address: ctx.addressText(address), code_id: codeId });
    const created = position(ctx);
    const stored = ContractInfo.fromPartial({ code_id: codeId, creator: sender, label, created, admin });
    records.setContract(ctx, address, stored);
    records.setLabel(ctx, label, address);
    recordHistory(ctx, address, Operation.CONTRACT_CODE_HISTORY_OPERATION_TYPE_INIT, codeId, input);
    return { address, data: this.#finish(ctx, address, call, response) };
  }

  execute(ctx: Context, address: Uint8Array, call: Call, entryPoint: "execute" | "sudo" = "execute"): Data {
    const { sender, input, funds = [] } = call;
    const gasAtStart = chargeLoading(ctx);
    const code = this.#codeAt(ctx, address);
    if (funds.length > 0) ctx.bank.send(ctx, sender, address, funds);
    const info =
      entryPoint === "execute"
        ? { sender: equalBytes(sender, ZERO_SENDER) ? "" : ctx.addressText(sender), funds }
        : undefined;
    const response = invoke(this, ctx, { entryPoint, address, code, input, info, gasAtStart });
    ctx.emit("execute", { contract_address: ctx.addressText(address) });
    return this.#finish(ctx, address, call, response);
  }

  migrate(ctx: Context, address: Uint8Array, codeId: string, call: Call): Data {
    const gasAtStart = chargeLoading(ctx);
    const [contract, code] = rethrowing(
      () => [records.getContract(ctx, address), this.code(ctx, codeId)] as const,
      (error) => sdkErrors.invalidRequest(`unknown ${error.message}`),
    );
    if (contract.admin === "") throw computeErrors.migrate("contract is not upgradable");
    if (contract.admin !== ctx.addressText(call.sender)) {
      throw computeErrors.migrate("requires migrate from admin");
    }
    const response = invoke(this, ctx, {
      entryPoint: "migrate",
      address,
      code,
      input: call.input,
      gasAtStart,
    });
    recordHistory(ctx, address, Operation.CONTRACT_CODE_HISTORY_OPERATION_TYPE_MIGRATE, codeId, call.input);
    records.setContract(ctx, address, { ...contract, code_id: codeId });
    ctx.emit("migrate", { code_id: codeId, contract_address: ctx.addressText(address) });
    return this.#finish(ctx, address, call, response);
  }

  /** An empty `newAdmin` clears it for good. */
  setAdmin(ctx: Context, address: Uint8Array, sender: Uint8Array, newAdmin: string): void {
    const admin = normalAdmin(ctx, newAdmin);
    chargeLoading(ctx);
    const contract = records.getContract(ctx, address);
    if (contract.admin !== ctx.addressText(sender)) throw sdkErrors.unauthorized("caller is not the admin");
    records.setContract(ctx, address, { ...contract, admin });
    ctx.emit("update_contract_admin", {
      contract_address: ctx.addressText(address),
      new_admin_address: admin,
    });
  }

  query(ctx: Context, address: Uint8Array, input: Input, queryDepth = 1): Uint8Array {
    const gasAtStart = chargeLoading(ctx);
    const code = this.#codeAt(ctx, address);
    const { data } = invoke(this, ctx, { entryPoint: "query", address, code, input, gasAtStart, queryDepth });
    return data ?? new Uint8Array();
  }

  reply(ctx: Context, frame: Frame, msg: Uint8Array): Data {
    const { address } = frame;
    const gasAtStart = chargeLoading(ctx);
    const code = this.#codeAt(ctx, address);
    const input = { wire: frame.input.wire, session: frame.input.session, msg };
    const response = invoke(this, ctx, { entryPoint: "reply", address, code, input, gasAtStart });
    ctx.emit("reply", { contract_address: ctx.addressText(address) });
    return rethrowing(
      () => this.#carryOut(ctx, frame, response),
      (error) => computeErrors.reply(error.message),
    );
  }

  #codeAt(ctx: Context, address: Uint8Array): ContractCode {
    return this.code(ctx, records.getContract(ctx, address).code_id);
  }

  #finish(ctx: Context, address: Uint8Array, { input, depth = 0 }: Call, response: ContractResponse): Data {
    return rethrowing(
      () => this.#carryOut(ctx, { address, input, depth }, response),
      (error) => error.wrap("dispatch"),
    );
  }

  #carryOut(ctx: Context, frame: Frame, response: ContractResponse): Data {
    emitContractEvents(ctx, ctx.addressText(frame.address), response, frame.input.session);
    if (frame.depth >= MAX_CALL_DEPTH) throw computeErrors.callDepth();
    const replied = rethrowing(
      () => dispatchSubmessages(this, ctx, { ...frame, depth: frame.depth + 1 }, response.messages),
      (error) => error.wrap("submessages"),
    );
    return replied ?? response.data ?? undefined;
  }
}

/** Returns the meter's reading from before. */
function chargeLoading(ctx: Context): number {
  const before = ctx.gas.consumed;
  ctx.gas.consume(SDK_GAS.loadContract + OTHER_LOOKUPS_GAS, "Loading Compute module");
  return before;
}

function normalAdmin(ctx: Context, admin: string): string {
  return admin === "" ? "" : ctx.addressText(ctx.addressBytes(admin));
}

function position(ctx: Context): AbsoluteTxPosition {
  return { block_height: String(ctx.height), tx_index: String(ctx.tx?.index ?? 0) };
}

function recordHistory(
  ctx: Context,
  address: Uint8Array,
  operation: Operation,
  codeId: string,
  input: Input,
): void {
  records.appendHistory(ctx, address, {
    operation,
    code_id: codeId,
    updated: position(ctx),
    msg: input.wire,
  });
}
