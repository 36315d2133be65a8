/** Reads what the upload rules and the gas meter need to know of a module. */
import { checkValueType, isFloatOp, isFloatType, OP, readInstruction, TYPE } from "./instructions.ts";
import { Reader, undecodable } from "./reader.ts";

export const SECTION = {
  custom: 0,
  type: 1,
  import: 2,
  table: 4,
  memory: 5,
  global: 6,
  export: 7,
  start: 8,
  element: 9,
  code: 10,
  data: 11,
  dataCount: 12,
} as const;

export const EXTERNAL = { function: 0, table: 1, memory: 2, global: 3 } as const;

export interface Section {
  readonly id: number;
  readonly content: Uint8Array;
}

interface Limits {
  readonly initial: number;
  readonly maximum: number | undefined;
}

export interface ParsedWasm {
  readonly bytes: Uint8Array;
  readonly sections: Section[];
  imports: { readonly name: string; readonly isFunction: boolean }[];
  exports: string[];
  memories: Limits[] | undefined;
  globalCount: number;
  hasFloats: boolean;
}

export function parseWasm(bytes: Uint8Array): ParsedWasm {
  const reader = new Reader(bytes);
  if (Buffer.from(reader.take(4)).toString("latin1") !== "\0asm") {
    throw undecodable("Invalid magic number at start of file");
  }
  const version = Buffer.from(reader.take(4)).readUInt32LE();
  if (version !== 1) throw undecodable(`Unsupported wasm version ${version}`);
  const wasm: ParsedWasm = {
    bytes,
    sections: [],
    imports: [],
    exports: [],
    memories: undefined,
    globalCount: 0,
    hasFloats: false,
  };
  while (!reader.done) {
    const section = { id: reader.byte(), content: reader.sized() };
    if (section.id > SECTION.dataCount) throw undecodable(`Invalid section id: ${section.id}`);
    if (section.id === SECTION.custom) continue;
    wasm.sections.push(section);
    readSection(wasm, section.id, new Reader(section.content));
  }
  return wasm;
}

function readSection(wasm: ParsedWasm, id: number, reader: Reader): void {
  switch (id) {
    case SECTION.type:
      reader.vector(() => readFunctionType(wasm, reader));
      break;
    case SECTION.import:
      wasm.imports = reader.vector(() => readImport(reader));
      break;
    case SECTION.table:
      reader.vector(() => readTable(reader));
      break;
    case SECTION.memory:
      wasm.memories = reader.vector(() => readLimits(reader));
      break;
    case SECTION.global:
      wasm.globalCount = reader.vector(() => {
        checkValueType(reader.byte());
        reader.byte();
        skipConstant(reader);
      }).length;
      break;
    case SECTION.export:
      wasm.exports = reader.vector(() => {
        const name = reader.name();
        reader.byte();
        reader.u32();
        return name;
      });
      break;
    case SECTION.element:
      reader.vector(() => readSegment(reader, () => reader.vector(() => reader.u32())));
      break;
    case SECTION.code:
      reader.vector(() => readBody(wasm, new Reader(reader.sized())));
      break;
    case SECTION.data:
      reader.vector(() => readSegment(reader, () => reader.sized()));
      break;
  }
}

function readFunctionType(wasm: ParsedWasm, reader: Reader): void {
  const form = reader.byte();
  if (form !== 0x60) throw undecodable(`Unknown function form (${form})`);
  const readTypes = (): number[] => reader.vector(() => checkValueType(reader.byte()));
  if (readTypes().some(isFloatType)) wasm.hasFloats = true;
  if (readTypes().length > 1) {
    throw undecodable("Enable the multi_value feature to deserialize more than one function result");
  }
}

function readImport(reader: Reader): ParsedWasm["imports"][number] {
  const name = `${reader.name()}.${reader.name()}`;
  const kind = reader.byte();
  if (kind === EXTERNAL.function) reader.u32();
  else if (kind === EXTERNAL.table) readTable(reader);
  else if (kind === EXTERNAL.memory) readLimits(reader);
  else if (kind === EXTERNAL.global) reader.take(2);
  else throw undecodable(`Unknown external kind ${kind}`);
  return { name, isFunction: kind === EXTERNAL.function };
}

function readTable(reader: Reader): void {
  const type = reader.byte();
  if (type !== TYPE.funcref) throw undecodable(`Unknown table element type ${type - 0x80}`);
  readLimits(reader);
}

function readLimits(reader: Reader): Limits {
  const flags = reader.byte();
  if (flags > 1) throw undecodable(`Invalid limits flags (${flags})`);
  return { initial: reader.u32(), maximum: flags === 1 ? reader.u32() : undefined };
}

/** Passive and declared segments came with bulk memory. */
function readSegment(reader: Reader, readContent: () => unknown): void {
  const flags = reader.u32();
  if (flags !== 0) throw undecodable(`Invalid segment flags: ${flags}`);
  skipConstant(reader);
  readContent();
}

function skipConstant(reader: Reader): void {
  while (readInstruction(reader) !== OP.end);
}

/** The types of a function body's groups of locals. Leaves the reader at the first instruction. */
export function readLocals(body: Reader): number[] {
  return body.vector(() => {
    body.u32();
    return checkValueType(body.byte());
  });
}

function readBody(wasm: ParsedWasm, body: Reader): void {
  if (readLocals(body).some(isFloatType)) wasm.hasFloats = true;
  while (!body.done) {
    if (isFloatOp(readInstruction(body))) wasm.hasFloats = true;
  }
}
