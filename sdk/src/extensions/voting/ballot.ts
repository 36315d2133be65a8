import { pause } from "../../abort.ts";
import { checkMembership } from "../../electorate/check.ts";
import { InvalidInputError, RulesError } from "../../errors.ts";
import type { Gateway } from "../../gateway/gateway.ts";
import type { Composed } from "../../gateway/send.ts";
import { checkText, LIMITS, MAX_AMOUNT } from "../../limits.ts";
import { checkHash, checkId } from "../common.ts";
import { forgetRules, type Rules, rulesOf } from "./known-rules.ts";
import { membershipToWire } from "./terms.ts";
import type { Membership } from "./types.ts";

interface BallotPaper {
  readonly proposalId: number;
  /** Needed when the proposal has an electorate. */
  readonly membership?: Membership;
  /** Of the rules that the voter saw. Without it, the ballot is bound to whatever rules the node gives. */
  readonly rulesHash?: string;
}

export interface Ballot extends BallotPaper {
  readonly option: string;
}

export interface ApprovalBallot extends BallotPaper {
  /** Any number, none too. */
  readonly options: readonly string[];
}

// An option holds no control character, which leaves the quote as the one that grows most when escaped.
const LONGEST_OPTION = '"'.repeat(LIMITS.optionBytes);
// The node that answers queries may be a little behind the one that reported a new proposal.
const SECOND_LOOK_MS = 1_000;

/** @internal */
export async function composeBallot(gateway: Gateway, ballot: Ballot | ApprovalBallot): Promise<Composed> {
  const chosen = chosenIn(ballot);
  const shown = ballot.rulesHash === undefined ? undefined : checkHash("rulesHash", ballot.rulesHash);
  const rules = await findRules(gateway, checkId(ballot.proposalId), shown);
  checkMembership(ballot.membership, rules?.electorate);
  if (rules?.rulesHash && (isValid(chosen, rules) || rules.approval || rules.tellers.length > 0)) {
    return withMembership(ballot, { marks: marksOf(chosen, rules), rules: rules.rulesHash });
  }
  const [option] = chosen;
  if (option === undefined || chosen.length > 1) throw wrongCount(chosen);
  // The old form is bound to no rules, so a node that denies the proposal must not get a choice in it.
  // An empty one earns the gateway's own refusal, which programs expect of an unknown proposal or option.
  const predatesMarks = rules ? !rules.rulesHash : (await gateway.stateVersion()) === 1;
  return withMembership(ballot, { vote: predatesMarks ? option : "" }, { vote: LONGEST_OPTION });
}

function chosenIn(ballot: Ballot | ApprovalBallot): string[] {
  const { option, options }: Partial<Ballot & ApprovalBallot> = ballot;
  if ((option === undefined) === (options === undefined))
    throw new InvalidInputError("A ballot has either `option` or `options`.");
  return [option ?? options ?? []].flat().map((name) => {
    if (name === "" || /\p{Cc}/u.test(name))
      throw new InvalidInputError("An option cannot be empty or hold a control character.");
    return checkText("The option", name, LIMITS.optionBytes);
  });
}

async function findRules(
  gateway: Gateway,
  id: number,
  shown: string | undefined,
): Promise<Rules | undefined> {
  const fits = (rules: Rules | undefined): boolean => Boolean(rules && (!shown || rules.rulesHash === shown));
  const known = await rulesOf(gateway, id);
  if (fits(known)) return known;
  if (known) forgetRules(gateway, id);
  else await pause(SECOND_LOOK_MS);
  const rules = await rulesOf(gateway, id);
  if (!shown || fits(rules)) return rules;
  throw new RulesError(`The node does not give proposal ${id} the rules that were shown.`);
}

function isValid(chosen: readonly string[], { options, approval }: Rules): boolean {
  return (approval || chosen.length === 1) && chosen.every((name) => options.includes(name));
}

/** Every choice gives the same bytes but for the digits. No error repeats the choice. */
function marksOf(chosen: readonly string[], rules: Rules): string[] {
  if (!rules.approval && chosen.length !== 1) throw wrongCount(chosen);
  if (!isValid(chosen, rules)) {
    throw new InvalidInputError("The proposal has no such option.", {
      advice: `Choose among: ${rules.options.join(", ")}.`,
    });
  }
  return rules.options.map((option) => `${option}: ${Number(chosen.includes(option))}`);
}

function wrongCount({ length }: readonly string[]): InvalidInputError {
  return new InvalidInputError(`This is not an approval vote: choose one option, not ${length}.`);
}

function withMembership({ proposalId, membership }: BallotPaper, choice: object, longest = choice): Composed {
  const vote = (fields: object, proof: Membership | undefined): object => ({
    vote: { proposal_id: proposalId.toString(), ...fields, membership: membershipToWire(proof) },
  });
  return {
    action: vote(choice, membership),
    padAs: vote(longest, membership && { ...membership, weight: MAX_AMOUNT.toString() }),
  };
}
