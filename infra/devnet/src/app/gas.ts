import { OutOfGas } from "./errors.ts";

/** What store access costs. Byte costs count key and value. */
export interface GasConfig {
  readonly has: number;
  readonly delete: number;
  readonly readFlat: number;
  readonly readPerByte: number;
  readonly writeFlat: number;
  readonly writePerByte: number;
  readonly iterateNext: number;
}

export class GasMeter {
  /** Exceeds `limit` after running out, as in the SDK. */
  consumed = 0;

  constructor(readonly limit: number = Number.POSITIVE_INFINITY) {}

  get remaining(): number {
    return Math.max(0, this.limit - this.consumed);
  }

  consume(amount: number, location: string): void {
    this.consumed += amount;
    if (this.consumed > this.limit) throw new OutOfGas(location);
  }

  refund(amount: number): void {
    this.consumed = Math.max(0, this.consumed - amount);
  }
}
