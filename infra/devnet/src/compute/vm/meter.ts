/**
 * Rewrites a valid module so that it counts its own gas, as contract-engine/src/wasm3/gas.rs does:
 * entering any nested sequence is charged, in advance, the instructions at that level of nesting.
 * The count is a global that goes negative, with a trap, when the gas is gone.
 */
import { OP, readInstruction, TYPE } from "./instructions.ts";
import { EXTERNAL, type ParsedWasm, readLocals, SECTION, type Section } from "./parse.ts";
import { leb128, Reader } from "./reader.ts";
import { MAX_PAGES, WASM_GAS } from "./schedule.ts";

export const GAS_EXPORT = "devnet:gas";
export const MEMORY_EXPORT = "devnet:memory";

/** A place in a function body where gas is charged. */
interface Charge {
  readonly offset: number;
  readonly kind: "block" | "grow";
  instructions: number;
  reachable: boolean;
}

const LEAVES_BLOCK: ReadonlySet<number> = new Set([OP.br, OP.brTable, OP.return, OP.unreachable]);

export function instrument(wasm: ParsedWasm): Uint8Array {
  const sections = [...wasm.sections];
  if (!sections.some(({ id }) => id === SECTION.global)) {
    const position = sections.findIndex(({ id }) => id === SECTION.export);
    sections.splice(position, 0, { id: SECTION.global, content: Uint8Array.of(0) });
  }
  const rewritten = sections.flatMap((section) => [[section.id], sized(rewrite(wasm, section))]);
  return concat([wasm.bytes.subarray(0, 8), ...rewritten]);
}

function rewrite(wasm: ParsedWasm, { id, content }: Section): Uint8Array {
  const reader = new Reader(content);
  switch (id) {
    case SECTION.memory:
      return Uint8Array.of(1, 1, ...leb128(wasm.memories?.[0]?.initial ?? 0), ...leb128(MAX_PAGES));
    case SECTION.global:
      // The gas left, and a slot that holds the operand of memory.grow while it is priced.
      return append(reader, [
        [TYPE.i64, 1, OP.i64Const, 0, OP.end],
        [TYPE.i32, 1, OP.i32Const, 0, OP.end],
      ]);
    case SECTION.export:
      return append(reader, [
        [...sized(Buffer.from(GAS_EXPORT)), EXTERNAL.global, ...leb128(wasm.globalCount)],
        [...sized(Buffer.from(MEMORY_EXPORT)), EXTERNAL.memory, 0],
      ]);
    case SECTION.code: {
      const bodies = reader.vector(() => sized(meterBody(reader.sized(), wasm.globalCount)));
      return concat([leb128(bodies.length), ...bodies]);
    }
    default:
      return content;
  }
}

function meterBody(body: Uint8Array, gasGlobal: number): Uint8Array {
  const parts: ArrayLike<number>[] = [];
  let copied = 0;
  for (const charge of findCharges(body)) {
    parts.push(body.subarray(copied, charge.offset), chargeCode(charge, gasGlobal));
    copied = charge.offset;
  }
  return concat([...parts, body.subarray(copied)]);
}

function findCharges(body: Uint8Array): Charge[] {
  const reader = new Reader(body);
  readLocals(reader);
  const charges: Charge[] = [];
  const open: Charge[] = [];
  const enter = (): void => {
    const block: Charge = { offset: reader.offset, kind: "block", instructions: 0, reachable: true };
    charges.push(block);
    open.push(block);
  };
  enter();
  for (let block = open.at(-1); block; block = open.at(-1)) {
    const offset = reader.offset;
    const op = readInstruction(reader);
    if (op === OP.end || op === OP.else) open.pop();
    // Secret's parser, walrus, drops nops and dead code before anything is counted.
    else if (block.reachable && op !== OP.nop) block.instructions++;
    if (op >= OP.block && op <= OP.else) enter();
    else if (op === OP.memoryGrow) charges.push({ offset, kind: "grow", instructions: 0, reachable: true });
    else if (LEAVES_BLOCK.has(op)) block.reachable = false;
  }
  return charges;
}

function chargeCode({ kind, instructions }: Charge, gasGlobal: number): number[] {
  const gas = leb128(gasGlobal);
  const constant = (value: number): number[] => [OP.i64Const, ...leb128(value, "signed")];
  const pay = (cost: number[]): number[] => [
    ...[OP.globalGet, ...gas, ...cost, OP.i64Sub, OP.globalSet, ...gas],
    ...[OP.globalGet, ...gas, OP.i64Const, 0, OP.i64LtS, OP.if, TYPE.none, OP.unreachable, OP.end],
  ];
  if (kind === "block") return instructions > 0 ? pay(constant(instructions * WASM_GAS.instruction)) : [];
  const pages = leb128(gasGlobal + 1);
  const cost = [OP.globalGet, ...pages, OP.i64ExtendI32U, ...constant(WASM_GAS.growPage), OP.i64Mul];
  return [OP.globalSet, ...pages, ...pay(cost), OP.globalGet, ...pages];
}

function append(vector: Reader, items: number[][]): Uint8Array {
  return concat([leb128(vector.u32() + items.length), vector.rest(), ...items]);
}

function sized(content: Uint8Array): Uint8Array {
  return concat([leb128(content.length), content]);
}

function concat(parts: readonly ArrayLike<number>[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}
