/** Walks the instructions of WebAssembly 1.0 with sign extension, and refuses all others. */
import { type Reader, undecodable } from "./reader.ts";

export const OP = {
  unreachable: 0x00,
  nop: 0x01,
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  else: 0x05,
  end: 0x0b,
  br: 0x0c,
  brIf: 0x0d,
  brTable: 0x0e,
  return: 0x0f,
  call: 0x10,
  callIndirect: 0x11,
  drop: 0x1a,
  select: 0x1b,
  localGet: 0x20,
  globalGet: 0x23,
  globalSet: 0x24,
  i32Load: 0x28,
  i64Store32: 0x3e,
  memorySize: 0x3f,
  memoryGrow: 0x40,
  i32Const: 0x41,
  i64Const: 0x42,
  f32Const: 0x43,
  f64Const: 0x44,
  i32Eqz: 0x45,
  i64LtS: 0x53,
  i64Sub: 0x7d,
  i64Mul: 0x7e,
  i64ExtendI32U: 0xad,
  i64Extend32S: 0xc4,
} as const;

export const TYPE = { i32: 0x7f, i64: 0x7e, f32: 0x7d, f64: 0x7c, none: 0x40, funcref: 0x70 } as const;

const FLOAT_RANGES = [
  [0x2a, 0x2b], // loads
  [0x38, 0x39], // stores
  [0x43, 0x44], // constants
  [0x5b, 0x66], // comparisons
  [0x8b, 0xa6], // arithmetic
  [0xa8, 0xab], // truncation to i32
  [0xae, 0xbf], // other conversions
] as const;
const FLOAT_OPS = Array.from({ length: 256 }, (_, op) =>
  FLOAT_RANGES.some(([first, last]) => op >= first && op <= last),
);

export function isFloatOp(op: number): boolean {
  return FLOAT_OPS[op] === true;
}

export function isFloatType(type: number): boolean {
  return type === TYPE.f32 || type === TYPE.f64;
}

export function checkValueType(type: number): number {
  if (type >= TYPE.f64 && type <= TYPE.i32) return type;
  throw undecodable(`Invalid or unknown value type ${type >= 0x40 ? type - 0x80 : type}`);
}

/** Reads one instruction with its immediates and returns its opcode. */
export function readInstruction(reader: Reader): number {
  const op = reader.byte();
  if (op >= OP.i32Eqz && op <= OP.i64Extend32S) return op;
  if (op >= OP.localGet && op <= OP.globalSet) reader.u32();
  else if (op >= OP.i32Load && op <= OP.i64Store32) {
    reader.u32();
    reader.u32();
  } else skipImmediates(reader, op);
  return op;
}

function skipImmediates(reader: Reader, op: number): void {
  switch (op) {
    case OP.unreachable:
    case OP.nop:
    case OP.else:
    case OP.end:
    case OP.return:
    case OP.drop:
    case OP.select:
      break;
    case OP.block:
    case OP.loop:
    case OP.if: {
      const type = reader.byte();
      if (type !== TYPE.none) checkValueType(type);
      break;
    }
    case OP.brTable:
      for (let targets = reader.u32() + 1; targets > 0; targets--) reader.u32();
      break;
    case OP.callIndirect:
      reader.u32();
      expectZero(reader, "table");
      break;
    case OP.memorySize:
    case OP.memoryGrow:
      expectZero(reader, "memory");
      break;
    case OP.br:
    case OP.brIf:
    case OP.call:
    case OP.i32Const:
    case OP.i64Const:
      reader.skipInteger();
      break;
    case OP.f32Const:
    case OP.f64Const:
      reader.take(op === OP.f32Const ? 4 : 8);
      break;
    default:
      throw undecodable(`Unknown opcode ${op}`);
  }
}

function expectZero(reader: Reader, kind: string): void {
  const index = reader.byte();
  if (index !== 0) throw undecodable(`Invalid ${kind} reference (${index})`);
}
