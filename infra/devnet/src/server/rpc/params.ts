import type { JsonObject } from "../../app/index.ts";

const TITLES = {
  [-32700]: "Parse error. Invalid JSON",
  [-32600]: "Invalid Request",
  [-32601]: "Method not found",
  [-32602]: "Invalid params",
  [-32603]: "Internal error",
  [-32000]: "Server error",
};

export class RpcError extends Error {
  constructor(
    readonly code: keyof typeof TITLES,
    data = "",
  ) {
    super(data);
  }

  toJSON(): JsonObject {
    return { code: this.code, message: TITLES[this.code], ...(this.message && { data: this.message }) };
  }
}

/** A call's parameters, read as strictly as CometBFT reads them. In a URL they are spelt differently. */
export class Params {
  constructor(
    private readonly values: JsonObject,
    private readonly source: "json" | "http",
  ) {}

  integer(name: string): number | undefined {
    const value = this.unquoted(name);
    if (value === undefined) return undefined;
    if (typeof value === "string" && /^-?\d{1,19}$/.test(value)) return Number(value);
    throw this.invalid(`invalid 64-bit integer encoding ${JSON.stringify(String(value))}, expected string`);
  }

  text(name: string): string {
    const value = this.unquoted(name) ?? "";
    const bare = this.source === "http" && value !== "" && value === this.values[name];
    if (typeof value !== "string" || bare) throw this.invalid(`${name} must be a string in double quotes`);
    return value;
  }

  flag(name: string): boolean {
    const value = this.values[name] ?? false;
    if (typeof value === "boolean") return value;
    if (this.source === "http" && (value === "true" || value === "false")) return value === "true";
    throw this.invalid(`${name} must be true or false`);
  }

  bytes(name: string, encoding: "hex" | "base64"): Buffer {
    if (this.source === "json") return this.decode(name, this.text(name), encoding);
    const value = String(this.values[name] ?? "");
    return /^0x/i.test(value) ? this.decode(name, value.slice(2), "hex") : Buffer.from(this.text(name));
  }

  private decode(name: string, text: string, encoding: "hex" | "base64"): Buffer {
    const bytes = Buffer.from(text, encoding);
    if (bytes.toString(encoding) !== (encoding === "hex" ? text.toLowerCase() : text))
      throw this.invalid(`${name} is not ${encoding}`);
    return bytes;
  }

  private unquoted(name: string): unknown {
    const value = this.values[name] ?? undefined;
    if (this.source === "json" || typeof value !== "string") return value;
    return value === "" ? undefined : value.replace(/^"(.*)"$/s, "$1");
  }

  private invalid(reason: string): RpcError {
    return new RpcError(-32602, `error converting ${this.source} params to arguments: ${reason}`);
  }
}
