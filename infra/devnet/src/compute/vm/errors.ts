/** Code that Secret refuses at upload. The message is the chain's. */
export class UploadError extends Error {
  constructor(reason: string) {
    super(`Execution error: Error during static Wasm validation: ${reason}`);
  }
}

const ENCLAVE_FAILURES = {
  invalidWasm: "tried to load invalid wasm code",
  initialMemory: "failed to initialize wasm memory",
  startFunction: "WasmModuleWithStart",
  floats: "found floating point operation in module code",
  outOfGas: "execution ran out of gas",
  failedOcall: "failed to execute ocall",
  failedCall: "calling a function in the contract failed for an unexpected reason",
  unreachable: "the contract panicked",
  memoryBounds: "the contract tried to access memory out of bounds",
  tableBounds: "the contract tried to access a nonexistent resource",
  divisionByZero: "the contract tried to divide by zero",
  stackOverflow: "the contract has run out of space on the stack",
  signature: "the contract tried to call a function but expected an incorrect function signature",
  allocation: "failed to allocate memory",
  memoryRead: "failed to read memory",
  writeInQuery: "contract tried to write to storage during a query",
  deserialize: "failed to deserialize data",
  decrypt: "failed to decrypt data",
  validation: "failed to validate transaction",
  verification: "failed to verify transaction signature",
  notImplemented: "function not implemented",
} as const;

export type EnclaveFailure = keyof typeof ENCLAVE_FAILURES;

/** A failure of the enclave rather than an error the contract returned. It is never encrypted. */
export class EnclaveError extends Error {
  readonly failure: EnclaveFailure;

  constructor(failure: EnclaveFailure) {
    super(`Execution error: Enclave: ${ENCLAVE_FAILURES[failure]}`);
    this.failure = failure;
  }
}

const TRAPS: readonly (readonly [RegExp, EnclaveFailure])[] = [
  [/unreachable/, "unreachable"],
  [/memory access/, "memoryBounds"],
  [/table index/, "tableBounds"],
  [/by zero/, "divisionByZero"],
  // Secret reports an integer overflow in the words of a stack overflow.
  [/unrepresentable|call stack/, "stackOverflow"],
  [/signature mismatch/, "signature"],
];

/** Secret's name for one of V8's traps. */
export function trapFailure(message: string): EnclaveFailure {
  return TRAPS.find(([pattern]) => pattern.test(message))?.[1] ?? "failedCall";
}
