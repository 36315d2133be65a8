import { InvalidInputError } from "../../errors.ts";
import { checkText, LIMITS } from "../../limits.ts";

const PLAIN_NAME = /^[a-z0-9]+([ ._-][a-z0-9]+)*$/i;

/** Names are plain, so that none can pass for another. */
export function checkSpaceName(name: string): string {
  if (PLAIN_NAME.test(checkText("The space's name", name, LIMITS.spaceNameBytes))) return name;
  throw new InvalidInputError(`${JSON.stringify(name)} cannot be a space's name.`, {
    advice: 'Use the letters A to Z and digits, with a single space, "-", "_" or "." between them.',
  });
}

export function isSpaceName(name: string): boolean {
  return name.length <= LIMITS.spaceNameBytes && PLAIN_NAME.test(name);
}
