/** Secret's prices and limits: contract-engine/src/gas.rs and x/compute/internal/types/gas.go. */

export const WASM_GAS_PER_SDK_GAS = 1_000;
export const MAX_WASM_GAS_PER_CALL = 10_000_000 * WASM_GAS_PER_SDK_GAS;
export const MAX_CODE_BYTES = 2 * 1024 * 1024;
export const MAX_PAGES_AT_UPLOAD = 512;
export const MAX_PAGES = 192;

export const WASM_GAS = {
  instruction: 2,
  growPage: 8_192,
  read: 1_000,
  write: 2_000,
  writeDepositPerByte: 5_000,
  address: 8_192,
  secp256k1Verify: 98_304,
  secp256k1Recover: 98_304,
  secp256k1Sign: 100_000,
  ed25519Verify: 73_728,
  ed25519Sign: 75_000,
  ed25519BatchBase: 5_000,
  ed25519BatchEach: 70_000,
  checkGas: 8_192,
  leastEvaporation: 8_000,
  dcapQuoteVerify: 100_000,
} as const;

export const SDK_GAS = {
  loadContract: 20_000,
  uploadPerByte: 0.8,
  simulatedHook: 300_000,
  queryLimit: 10_000_000,
  readFlat: 100,
  readPerByte: 1,
  writeFlat: 200,
  writePerByte: 5,
  delete: 100,
} as const;
