import { ChainError, defineError, type ErrorKind } from "../../app/index.ts";

const define = (code: number, description: string): ErrorKind => defineError("compute", code, description);

export const computeErrors = {
  instantiate: define(2, "instantiate contract failed"),
  execute: define(3, "execute contract failed"),
  query: define(4, "query contract failed"),
  migrate: define(5, "migrate contract failed"),
  accountExists: define(6, "contract account already exists"),
  notFound: define(9, "not found"),
  invalidMessage: define(10, "invalid CosmosMsg from the contract"),
  empty: define(11, "empty"),
  limit: define(12, "exceeds limit"),
  invalid: define(13, "invalid"),
  create: define(15, "create contract failed"),
  signature: define(16, "parse signature failed"),
  unknownMessage: define(18, "unknown message from the contract"),
  reply: define(19, "reply to contract failed"),
  invalidEvent: define(21, "invalid event"),
  callDepth: define(30, "max call depth exceeded"),
  codeSize: define(31, "max contract size exceeded"),
} as const;

/** An error that a contract returned. Only a contract that called it may be shown `text`. */
export class ContractError extends ChainError {
  readonly #text: string;

  constructor(visible: ChainError, text: string) {
    super(visible.codespace, visible.code, visible.message, visible.statusText);
    this.#text = text;
  }

  get text(): string {
    return this.#text;
  }
}

/** Runs `action` and passes a chain error through `change`. Running out of gas is no chain error. */
export function rethrowing<T>(action: () => T, change: (error: ChainError) => ChainError): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof ChainError ? change(error) : error;
  }
}
