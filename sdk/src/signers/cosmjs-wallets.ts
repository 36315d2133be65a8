// Loaded on first use. Some bundlers lose a CommonJS module's named exports when it is imported directly.
export { Secp256k1Wallet } from "@cosmjs/amino";
export { DirectSecp256k1Wallet } from "@cosmjs/proto-signing";
