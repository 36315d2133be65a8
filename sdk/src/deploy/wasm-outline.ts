// What Secret's rules ask of a valid module: https://webassembly.github.io/spec/core/binary/
import {
  BinaryReader,
  type IDataSegment,
  type IExportEntry,
  type IFunctionInformation,
  type IGlobalVariable,
  type IImportEntry,
  type IMemoryType,
  type IOperatorInformation,
  type IResizableLimits,
  type ITableType,
  type ITypeEntry,
  OperatorCodeNames,
  type Type,
} from "wasmparser";
import { fromUtf8 } from "../bytes.ts";

export interface Outline {
  readonly imports: { readonly name: string; readonly isFunction: boolean }[];
  readonly exports: string[];
  readonly memories: IResizableLimits[];
  hasFloats: boolean;
  hasStart: boolean;
  /** The first thing found that is neither WebAssembly 1.0 nor sign extension. */
  laterFeature: string | undefined;
}

/** The reader's states. It declares them as a `const enum`, which cannot be imported. */
const STATE = {
  error: -1,
  section: 3,
  type: 11,
  import: 12,
  table: 14,
  memory: 15,
  global: 16,
  export: 17,
  start: 22,
  tag: 23,
  constant: 26,
  body: 28,
  operator: 30,
  element: 33,
  data: 36,
} as const;
const TYPE = { i32: -1, i64: -2, f32: -3, f64: -4, funcref: -16, none: -64 } as const;
const CUSTOM_SECTION = 0;
const CALL_INDIRECT = 0x11;
const REF_FUNC = 0xd2;
/** Control, parametric and variable instructions; then memory, numbers and sign extension. */
const OPCODES = [
  [0x00, 0x05],
  [0x0b, 0x11],
  [0x1a, 0x1b],
  [0x20, 0x24],
  [0x28, 0xc4],
] as const;

export function outlineOf(wasm: Uint8Array): Outline {
  const outline: Outline = {
    imports: [],
    exports: [],
    memories: [],
    hasFloats: false,
    hasStart: false,
    laterFeature: undefined,
  };
  const reader = new BinaryReader();
  reader.setData(Uint8Array.from(wasm).buffer, 0, wasm.length);
  try {
    while (!outline.laterFeature && reader.read()) outline.laterFeature = note(outline, reader);
  } catch {
    outline.laterFeature = "an unknown encoding";
  }
  return outline;
}

/** Notes what the reader is at, and names it if it came after WebAssembly 1.0. */
function note(outline: Outline, reader: BinaryReader): string | undefined {
  const { result } = reader;
  switch (reader.state as number) {
    case STATE.error:
      return "an unknown encoding";
    case STATE.section:
      if ((result as { id: number }).id === CUSTOM_SECTION) reader.skipSection();
      return undefined;
    case STATE.type: {
      const { params, returns = [] } = result as ITypeEntry;
      if (!params) return "garbage-collected types";
      return returns.length > 1 ? "multiple results" : noteTypes(outline, [...params, ...returns]);
    }
    case STATE.import: {
      const { module, field, funcTypeIndex } = result as IImportEntry;
      outline.imports.push({
        name: `${fromUtf8(module)}.${fromUtf8(field)}`,
        isFunction: funcTypeIndex !== undefined,
      });
      return undefined;
    }
    case STATE.table:
      return (result as ITableType).elementType.code === TYPE.funcref ? undefined : "reference types";
    case STATE.memory:
      outline.memories.push((result as IMemoryType).limits);
      return undefined;
    case STATE.global:
      return noteTypes(outline, [(result as IGlobalVariable).type.contentType]);
    case STATE.export:
      outline.exports.push(fromUtf8((result as IExportEntry).field));
      return undefined;
    case STATE.start:
      outline.hasStart = true;
      return undefined;
    case STATE.tag:
      return "exceptions";
    case STATE.body:
      return noteTypes(
        outline,
        (result as IFunctionInformation).locals.map(({ type }) => type),
      );
    case STATE.constant:
      // The reader shows the plain entries of a table as this instruction too.
      if (((result as IOperatorInformation).code as number) === REF_FUNC) return undefined;
      return noteOperator(outline, result as IOperatorInformation, reader);
    case STATE.operator:
      return noteOperator(outline, result as IOperatorInformation, reader);
    case STATE.element:
    case STATE.data:
      return (result as IDataSegment).mode ? "bulk memory" : undefined;
    default:
      return undefined;
  }
}

function noteTypes(outline: Outline, types: readonly Type[]): string | undefined {
  if (types.some(({ code }) => code === TYPE.f32 || code === TYPE.f64)) outline.hasFloats = true;
  return types.every(({ code }) => code <= TYPE.i32 && code >= TYPE.f64)
    ? undefined
    : "vector or reference types";
}

function noteOperator(
  outline: Outline,
  { code, blockType }: IOperatorInformation,
  reader: BinaryReader,
): string | undefined {
  const name = OperatorCodeNames[code] ?? String(code);
  if (!OPCODES.some(([first, last]) => code >= first && code <= last)) return `the instruction ${name}`;
  if (/f32|f64/.test(name)) outline.hasFloats = true;
  // The table must be the single byte 0. From Rust 1.82 on, it is a padded integer.
  const [beforeLast = 0, last] = reader.data.subarray(reader.position - 2, reader.position);
  if ((code as number) === CALL_INDIRECT && (last !== 0 || beforeLast >= 0x80)) return "reference types";
  if (!blockType || blockType.code === TYPE.none) return undefined;
  return blockType.isIndex ? "multiple results" : noteTypes(outline, [blockType]);
}
