import { accountOf } from "../address.ts";
import { ExpiredError, InvalidInputError, WrongChainError } from "../errors.ts";
import { lineOf, messageName, type Target } from "../seal/text.ts";
import { checkSigners, type Signer } from "../signers/signer.ts";

/** The account that the primary signer acts for: its granter's, or its own. */
export function actingAccount(primary: Signer): string {
  return (primary.grant && lineOf(primary.grant.text, "Account")) ?? primary.address;
}

/** Who a text will name. Throws if a grant cannot cover the message, which would cost a fee to find out. */
export function authorityFor(
  signers: readonly Signer[],
  use: {
    readonly scope: "May do" | "May read";
    readonly message: object;
    readonly target: Target;
    readonly now: Date;
  },
): { account: string; signers: string[] } {
  const primary = checkSigners(signers);
  if (new Set(signers.map(({ address }) => accountOf(address).join())).size < signers.length) {
    throw new InvalidInputError("Two of the signers are the same account.");
  }
  if (primary.grant) {
    const { text } = primary.grant;
    const name = messageName(use.message);
    checkTarget(
      "The grant",
      { chainId: lineOf(text, "Chain") ?? "", contract: lineOf(text, "Contract") ?? "" },
      use.target,
    );
    if (Date.parse(lineOf(text, "Expires") ?? "") <= use.now.getTime())
      throw new ExpiredError("The grant or session");
    if (!lineOf(text, use.scope)?.split(", ").includes(name)) {
      throw new InvalidInputError(`The grant or session does not include ${name}.`, {
        advice: "Sign with the account's own wallet, or make a new grant that names it.",
      });
    }
  }
  return { account: actingAccount(primary), signers: signers.map(({ address }) => address) };
}

export function checkTarget(subject: string, actual: Target, expected: Target): void {
  const describe = ({ contract, chainId }: Target): string => `${contract} on ${chainId}`;
  if (describe(actual) !== describe(expected))
    throw new WrongChainError(subject, describe(expected), describe(actual));
}
