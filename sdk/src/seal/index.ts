// The protocol without any I/O: texts, signatures, envelopes and receipts.
export { accountOf } from "../address.ts";
export { LIMITS } from "../limits.ts";
export { type KeyKind, keySigner } from "../signers/key.ts";
export { type Credential, type Signed, type Signer, senderSigner, signText } from "../signers/signer.ts";
export { vouchedKey } from "./endorsement.ts";
export { type Envelope, type GatewayKey, type Sealed, seal } from "./envelope.ts";
export { hookMemo } from "./memo.ts";
export { paddedLength } from "./padding.ts";
export { openReceipt, type Receipt } from "./receipt.ts";
export { grantText, queryText, requestText, type Target, textId } from "./text.ts";
