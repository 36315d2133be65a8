/** The part of the WebAssembly global in use here. TypeScript declares it only with the DOM's types. */

export type HostFunction = (...args: number[]) => number | bigint | undefined;

export interface WasmMemory {
  readonly buffer: ArrayBuffer;
}

export interface WasmCounter {
  value: bigint;
}

interface WebAssemblyApi {
  validate(bytes: Uint8Array): boolean;
  readonly Module: new (bytes: Uint8Array) => object;
  readonly Instance: new (
    module: object,
    imports: { env: Record<string, HostFunction> },
  ) => { readonly exports: Record<string, unknown> };
  readonly RuntimeError: ErrorConstructor;
}

export const webAssembly = (globalThis as unknown as { WebAssembly: WebAssemblyApi }).WebAssembly;
