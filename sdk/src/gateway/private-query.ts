import { chainNow, secondsAfter } from "../chain/clock.ts";
import { ExpiredError, InvalidInputError, QueryError, WrongChainError } from "../errors.ts";
import { paddedLength } from "../seal/padding.ts";
import { queryText } from "../seal/text.ts";
import { type Signer, signText } from "../signers/signer.ts";
import { authorityFor } from "./authority.ts";
import type { Context } from "./context.ts";
import { type QueryAuth, withAuth } from "./query-auth.ts";

// Long enough to read a wallet's prompt, short enough that a leaked query is soon useless.
const VALID_SECONDS = 300;

export async function privateQuery<T>(
  context: Context,
  signers: readonly Signer[],
  query: object,
  auth: QueryAuth | undefined,
): Promise<T> {
  try {
    return await context.query<T>(auth ? withAuth(auth, query) : await signedQuery(context, signers, query));
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    if (error.reason === "expired") throw new ExpiredError("The signed query", error.shortMessage);
    if (error.reason === "wrong_chain" || error.reason === "wrong_contract") {
      throw new WrongChainError(
        "The signature",
        `${context.target.contract} on ${context.target.chainId}`,
        "another deployment",
      );
    }
    throw error;
  }
}

async function signedQuery(context: Context, signers: readonly Signer[], query: object): Promise<object> {
  if (signers.some(({ kind }) => kind === "sender")) {
    throw new InvalidInputError("A query has no sender.", {
      advice: "Sign it with the wallet, or use a permit.",
    });
  }
  const { target } = context;
  const now = await chainNow(context.network.secret);
  const authority = authorityFor(signers, { scope: "May read", message: query, target, now });
  const text = queryText({ ...target, ...authority, query, expires: secondsAfter(now, VALID_SECONDS) });
  paddedLength(text, signers);
  return { signed: await signText(text, signers) };
}
