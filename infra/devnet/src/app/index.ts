/** What a module builds on. */
export * from "./address.ts";
export * from "./bytes.ts";
export * from "./coins.ts";
export * from "./context.ts";
export * from "./errors.ts";
export * from "./gas.ts";
export * from "./json.ts";
export * from "./module.ts";
export * from "./pagination.ts";
export * from "./protobuf.ts";
export * from "./store.ts";
export * from "./time.ts";
