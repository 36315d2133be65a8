/** The queries of x/compute, and the one of x/registration that clients need. */
import { Empty } from "secretjs/dist/protobuf/google/protobuf/empty.js";
import * as proto from "secretjs/dist/protobuf/secret/compute/v1beta1/query.js";
import {
  type CodeInfo,
  type ContractInfo,
  contractCodeHistoryOperationTypeToJSON,
} from "secretjs/dist/protobuf/secret/compute/v1beta1/types.js";
import { Key } from "secretjs/dist/protobuf/secret/registration/v1beta1/msg.js";
import {
  type Context,
  defineQuery,
  GasMeter,
  type JsonObject,
  protoJson,
  type QueryDefinition,
  sdkErrors,
  toHex,
} from "../app/index.ts";
import type { Enclave } from "./enclave.ts";
import { computeErrors } from "./keeper/errors.ts";
import type { Keeper } from "./keeper/keeper.ts";
import * as records from "./keeper/records.ts";
import { answer, withBech32 } from "./messages.ts";
import { ADDRESS_PREFIX } from "./vm/imports.ts";
import { MAX_CODE_BYTES, SDK_GAS } from "./vm/schedule.ts";

function route(method: string, rest: string): { path: string; rest: string } {
  return { path: `/secret.compute.v1beta1.Query/${method}`, rest: `/compute/v1beta1/${rest}` };
}

export function computeQueries(keeper: Keeper, enclave: Enclave): QueryDefinition[] {
  return [
    defineQuery({
      path: "/secret.registration.v1beta1.Query/TxKey",
      rest: "/registration/v1beta1/tx-key",
      request: Empty,
      response: Key,
      handle: () => ({ key: enclave.ioPublicKey }),
    }),
    defineQuery({
      ...route("QuerySecretContract", "query/{contract_address}"),
      request: proto.QuerySecretContractRequest,
      response: proto.QuerySecretContractResponse,
      handle: (ctx, { contract_address, query }) => {
        const input = enclave.open(query);
        const limited = ctx.with({ gas: new GasMeter(SDK_GAS.queryLimit) });
        return { data: answer(input, keeper.query(limited, ctx.addressBytes(contract_address), input)) };
      },
      refuseWithoutSgx(ctx, { contract_address }) {
        records.getContract(ctx, ctx.addressBytes(contract_address));
        throw computeErrors.query("secret contract query not supported on non-SGX node");
      },
    }),
    defineQuery({
      ...route("Params", "params"),
      request: proto.ParamsRequest,
      response: proto.ParamsResponse,
      handle: () => ({
        params: {
          compile_cost: `${SDK_GAS.uploadPerByte}`.padEnd(20, "0"),
          max_contract_size: `${MAX_CODE_BYTES}`,
        },
      }),
    }),
    ...codeQueries(keeper),
    ...contractQueries(),
  ];
}

function codeQueries(keeper: Keeper): QueryDefinition[] {
  return [
    defineQuery({
      ...route("Code", "code/{code_id}"),
      request: proto.QueryByCodeIdRequest,
      response: proto.QueryCodeResponse,
      handle: (ctx, { code_id }) => ({
        code_info: describeCode(
          ctx,
          code_id,
          found(() => records.getCode(ctx, code_id)),
        ),
        wasm: keeper.code(ctx, code_id).bytes,
      }),
    }),
    defineQuery({
      ...route("Codes", "codes"),
      request: Empty,
      response: proto.QueryCodesResponse,
      handle: (ctx) => ({
        code_infos: records.listCodes(ctx).map(({ codeId, info }) => describeCode(ctx, codeId, info)),
      }),
    }),
    defineQuery({
      ...route("CodeHashByCodeId", "code_hash/by_code_id/{code_id}"),
      request: proto.QueryByCodeIdRequest,
      response: proto.QueryCodeHashResponse,
      handle: (ctx, { code_id }) => ({
        code_hash: found(
          () => records.codeHashOf(ctx, code_id),
          // A plain Go error, with no codespace.
          new Error(`failed to get code info for code id ${code_id}`),
        ),
      }),
    }),
    defineQuery({
      ...route("ContractsByCodeId", "contracts/{code_id}"),
      request: proto.QueryByCodeIdRequest,
      response: proto.QueryContractsByCodeIdResponse,
      json: ({ contract_infos }) => ({ contract_infos: contract_infos.map(contractJson) }),
      handle(ctx, { code_id }) {
        const contract_infos = records
          .listContracts(ctx)
          .filter(({ info }) => info.code_id === code_id)
          .map(({ address, info }) => ({ contract_address: ctx.addressText(address), contract_info: info }));
        if (contract_infos.length === 0) throw computeErrors.notFound();
        return { contract_infos };
      },
    }),
  ];
}

function contractQueries(): QueryDefinition[] {
  const request = proto.QueryByContractAddressRequest;
  const contractAt = (ctx: Context, address: string): ContractInfo =>
    found(() => records.getContract(ctx, ctx.addressBytes(address)));
  return [
    defineQuery({
      ...route("ContractInfo", "info/{contract_address}"),
      request,
      response: proto.QueryContractInfoResponse,
      json: contractJson,
      handle: (ctx, { contract_address }) => ({
        contract_address,
        contract_info: contractAt(ctx, contract_address),
      }),
    }),
    defineQuery({
      ...route("CodeHashByContractAddress", "code_hash/by_contract_address/{contract_address}"),
      request,
      response: proto.QueryCodeHashResponse,
      handle: (ctx, { contract_address }) => ({
        code_hash: records.codeHashOf(ctx, contractAt(ctx, contract_address).code_id),
      }),
    }),
    defineQuery({
      ...route("LabelByAddress", "label/{contract_address}"),
      request,
      response: proto.QueryContractLabelResponse,
      handle: (ctx, { contract_address }) => ({ label: contractAt(ctx, contract_address).label }),
    }),
    defineQuery({
      ...route("AddressByLabel", "contract_address/{label}"),
      request: proto.QueryByLabelRequest,
      response: proto.QueryContractAddressResponse,
      handle: (ctx, { label }) => {
        const address = records.addressOfLabel(ctx, label);
        if (!address) throw sdkErrors.unknownAddress(label);
        return { contract_address: ctx.addressText(address) };
      },
    }),
    defineQuery({
      ...route("ContractHistory", "contract_history/{contract_address}"),
      request,
      response: proto.QueryContractHistoryResponse,
      json: ({ entries }) => ({
        entries: entries.map((entry) =>
          protoJson({ ...entry, operation: contractCodeHistoryOperationTypeToJSON(entry.operation) }),
        ),
      }),
      handle: (ctx, { contract_address }) => ({
        entries: records.getHistory(ctx, ctx.addressBytes(contract_address)),
      }),
    }),
  ];
}

/** The querier has words of its own for a record that is absent, and mostly does not say which. */
function found<T>(read: () => T, absent: Error = computeErrors.notFound()): T {
  try {
    return read();
  } catch (error) {
    throw computeErrors.notFound.is(error) ? absent : error;
  }
}

function describeCode(ctx: Context, codeId: string, info: CodeInfo): proto.CodeInfoResponse {
  return {
    ...info,
    code_id: codeId,
    creator: ctx.addressText(info.creator),
    code_hash: toHex(info.code_hash),
  };
}

function contractJson({ contract_address, contract_info }: proto.ContractInfoWithAddress): JsonObject {
  return { contract_address, contract_info: withBech32(contract_info ?? {}, ADDRESS_PREFIX, ["creator"]) };
}
