// Loaded on first use, which keeps the signature schemes out of every page's first load.
export { createSession, restoreSession } from "@sealgate/sdk";
