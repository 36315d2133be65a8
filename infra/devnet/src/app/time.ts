import type { Timestamp } from "cosmjs-types/google/protobuf/timestamp";

const SECOND = 1_000_000_000n;

/** Nanoseconds, from a protobuf timestamp or duration. */
export function fromTimestamp({ seconds, nanos }: Timestamp): bigint {
  return seconds * SECOND + BigInt(nanos);
}

export function toTimestamp(nanoseconds: bigint): Timestamp {
  return { seconds: nanoseconds / SECOND, nanos: Number(nanoseconds % SECOND) };
}

/** Go's RFC3339Nano. */
export function formatTime(nanoseconds: bigint): string {
  const { seconds, nanos } = toTimestamp(nanoseconds);
  const fraction = `.${String(nanos).padStart(9, "0")}`.replace(/\.?0*$/, "");
  return `${new Date(Number(seconds) * 1000).toISOString().slice(0, 19)}${fraction}Z`;
}
