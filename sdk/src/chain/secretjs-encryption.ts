// Loaded on first use. Some bundlers lose a CommonJS module's named exports when it is imported directly.
export { EncryptionUtilsImpl } from "secretjs/dist/encryption.js";
