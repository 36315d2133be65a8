import { base64 } from "@scure/base";
import { abortable } from "../abort.ts";
import { type Amount, type Coin, toPositiveCoin } from "../amount.ts";
import { chainNow, issueTime, secondsAfter } from "../chain/clock.ts";
import { ExpiredError, InvalidInputError } from "../errors.ts";
import { checkInteger, LIMITS, MAX_AMOUNT } from "../limits.ts";
import { seal } from "../seal/envelope.ts";
import { paddedLength } from "../seal/padding.ts";
import { type RequestFields, requestText, textId } from "../seal/text.ts";
import { checkSigners, type Signer, signText } from "../signers/signer.ts";
import type { Outcome } from "../tracking/outcome.ts";
import type { TrackOptions } from "../tracking/progress.ts";
import type { Route, Ticket } from "../tracking/ticket.ts";
import { sponsorTransport } from "../transports/sponsor.ts";
import type { Transport } from "../transports/transport.ts";
import { authorityFor } from "./authority.ts";
import type { Context } from "./context.ts";
import { accountKey, shortfallOf, startMovement } from "./spending.ts";
import { report, track } from "./track.ts";

export interface SendOptions extends TrackOptions {
  readonly transport?: Transport;
  /** How long the request can be delivered, and so the longest wait for a timeout. Default 600. */
  readonly validForSeconds?: number;
  /**
   * A payment or bid that the private balance does not cover is refused before it is signed, if the signer can
   * read the balance with no prompt. Give a session to read it with instead, or `false` to send regardless.
   */
  readonly checkBalance?: boolean | Signer;
}

/** @internal */
export interface Composed {
  readonly action: object;
  readonly padAs?: object;
}

export interface RequestOptions<Data, Action = object> extends SendOptions {
  /** Coins that travel with the request. They are credited to the private balance before the action runs. */
  readonly funds?: Amount;
  /** The same action with every secret field at its longest. The text and the envelope are padded to match it. */
  readonly padAs?: Action;
  /** What the action takes from the private balance: see `checkBalance`. */
  readonly spends?: Amount;
  /**
   * The private query for the bid that this one replaces.
   * @internal
   */
  readonly raises?: object;
  /**
   * For a public action that can take more than a Secret transaction's usual limit.
   * @internal
   */
  readonly leastGas?: number;
  decode?(data: unknown): Data;
  /**
   * Fills in an action that needs a query. It runs once the request is dated, so requests keep their order.
   * @internal
   */
  compose?(): Promise<Composed>;
}

const DEFAULT_VALID_SECONDS = 600;
// No shorter than the usual spellings of an account, so that their lengths do not show.
const ADDRESS_ROOM = 48;

export async function send<Data>(
  context: Context,
  signers: readonly Signer[],
  action: object,
  options: RequestOptions<Data>,
): Promise<Outcome<Data>> {
  const primary = checkSigners(signers);
  const [funds, spends] = [options.funds, options.spends].map((amount) =>
    amount === undefined ? undefined : toPositiveCoin(amount, context.network),
  );
  const movement = { account: accountKey(primary), funds, spends };
  const moving = (funds || spends) && startMovement(context, movement);
  const { checkBalance = true, raises } = options;
  const reader = checkBalance === true ? primary : checkBalance;
  const shortfall = async (): Promise<string | undefined> =>
    moving && reader
      ? shortfallOf(context, reader, movement, { earlier: moving.earlier, raises })
      : undefined;
  try {
    const sent = await abortable(
      dispatch(context, signers, action, options, { funds, shortfall }),
      options.signal,
    );
    const outcome = "status" in sent ? sent : await track(context, sent, options, false);
    if (outcome.status !== "executed") return outcome;
    return { ...outcome, data: options.decode ? options.decode(outcome.data) : (outcome.data as Data) };
  } finally {
    moving?.end();
  }
}

async function dispatch(
  context: Context,
  signers: readonly Signer[],
  action: object,
  options: RequestOptions<unknown>,
  { funds, shortfall }: { readonly funds: Coin | undefined; shortfall(): Promise<string | undefined> },
): Promise<Ticket | Outcome> {
  const { network, target } = context;
  const { transport = sponsorTransport(), signal, validForSeconds = DEFAULT_VALID_SECONDS } = options;
  const direct = transport.via === "secret";
  signal?.throwIfAborted();
  checkInteger("validForSeconds", validForSeconds, 1, LIMITS.requestSeconds);
  if (!direct && signers.some(({ kind }) => kind === "sender")) {
    throw new InvalidInputError("senderSigner works only with secretTransport.");
  }

  const now = await chainNow(network.secret);
  const issued = issueTime(network.secret, now);
  const deadline = Date.now() + validForSeconds * 1000;
  // A prompt can stand open for long. What has been cancelled or has expired meanwhile is not sent.
  const checkStillWanted = (): void => {
    signal?.throwIfAborted();
    if (Date.now() >= deadline) throw new ExpiredError("The request", "it ran out before it could be sent");
  };
  const fields: RequestFields = {
    ...target,
    ...authorityFor(signers, { scope: "May do", message: action, target, now }),
    ...((await options.compose?.()) ?? { action, padAs: options.padAs }),
    issued,
    expires: secondsAfter(issued, validForSeconds),
    leastFunds: funds && { denom: await context.denoms.toContract(funds.denom), amount: funds.amount },
  };
  const text = requestText(fields);
  const length = Math.max(paddedLength(text, signers), paddedLength(longestText(fields), signers));
  const requestId = textId(text);
  const message = await shortfall();
  if (message) {
    return {
      requestId,
      status: "refused",
      code: "insufficient_funds",
      message,
      deliveredByOther: false,
      unsent: true,
    };
  }
  const [carry, key] = await Promise.all([
    transport.prepare(context, funds, options.leastGas),
    direct ? undefined : context.sealingKey(now),
  ]);

  checkStillWanted();
  const signed = await signText(text, signers);
  checkStillWanted();
  report(options, { step: "signed", requestId, text });

  const sealed = key && seal(signed, { ...target, ...key }, { paddedLength: length });
  const ticketFor = (route: Route): Ticket => ({
    version: 1,
    requestId,
    ...target,
    expires: fields.expires.toISOString(),
    ...(sealed && { receiptKey: base64.encode(sealed.receiptKey) }),
    route,
  });
  return ticketFor(
    await carry({
      message: sealed?.envelope ?? { signed },
      paddedLength: length,
      expires: fields.expires,
      signal,
      show: (publicText) => report(options, { step: "sealed", publicText }),
      async record(route) {
        if (!("id" in route)) checkStillWanted();
        await options.onTicket?.(ticketFor(route));
      },
    }),
  );
}

function longestText(fields: RequestFields): string {
  const widen = (address: string): string => address.padEnd(ADDRESS_ROOM, "x");
  return requestText({
    ...fields,
    action: fields.padAs ?? fields.action,
    account: widen(fields.account),
    signers: fields.signers?.map(widen),
    leastFunds: fields.leastFunds && { ...fields.leastFunds, amount: MAX_AMOUNT },
  });
}
