const MILLISECOND = 1_000_000n;

/** The wall clock plus an offset that only grows. */
export class Clock {
  private offset: bigint;
  private last = 0n;

  constructor(offsetMs = 0) {
    this.offset = BigInt(Math.round(offsetMs)) * MILLISECOND;
  }

  advance(ms: number): void {
    if (!Number.isFinite(ms) || ms < 0) throw new RangeError(`the clock only moves forward, got ${ms} ms`);
    this.offset += BigInt(Math.round(ms)) * MILLISECOND;
  }

  /** Nanoseconds, always later than the last reading. All nine digits vary, as they do on a real chain. */
  tick(): bigint {
    const now = BigInt(Date.now() - 1) * MILLISECOND + (process.hrtime.bigint() % MILLISECOND) + this.offset;
    this.last = now > this.last ? now : this.last + 10_007n;
    return this.last;
  }
}
