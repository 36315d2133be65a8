import { toBase64 } from "./bytes.ts";
import type { JsonObject } from "./module.ts";
import { formatTime, fromTimestamp } from "./time.ts";

/** A decoded message as REST shows it: snake_case keys, bytes in base64, 64-bit numbers as text. */
export function protoJson(message: unknown): JsonObject {
  return Object.fromEntries(
    Object.entries(message ?? {}).map(([key, value]) => [
      key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
      key === "nextKey" && value instanceof Uint8Array && value.length === 0 ? null : jsonValue(value),
    ]),
  );
}

function jsonValue(value: unknown): unknown {
  if (value === undefined || value === null) return null;
  if (typeof value === "bigint") return value.toString();
  if (value instanceof Uint8Array) return toBase64(value);
  if (Array.isArray(value)) return value.map(jsonValue);
  if (typeof value !== "object") return value;
  if ("seconds" in value && "nanos" in value && typeof value.seconds === "bigint") {
    const nanoseconds = fromTimestamp({ seconds: value.seconds, nanos: Number(value.nanos) });
    // Timestamps and durations have one shape. No duration here reaches 30 years.
    return Math.abs(Number(value.seconds)) > 1e9 ? formatTime(nanoseconds) : `${Number(nanoseconds) / 1e9}s`;
  }
  return protoJson(value);
}
