// What people call their columns.

// Most telling first. A list's root depends on this order.
const ADDRESS_NAMES = [
  /address|^addr$/,
  /^(account|wallet|voter|holder|delegator|member|owner)s?$/,
  /^(receiver|recipient|user|staker|beneficiary|claimant)s?$|wallet|adres|direcci|endere|indirizzo|адрес|地址/,
];
const WEIGHT_NAMES = [/weight/, /power|^(votes|shares)$/, /^(stake|staked|amount|balance|tokens)( .*)?$/];

const PERSON = /\b(holder|owner|wallet|voter|member|delegator|receiver|recipient|user|staker)s?\b/;
const TOKEN = /\b(token|contract|mint|asset|collection|currency|denom|pool)\b/;
const OTHER_PARTY = /\b(validator|valoper|referr\w+|invit\w+|withdraw\w*|hash|tx|txid|txhash|signature)\b/;
const AMOUNT =
  /\b(amount|balance|quantity|qty|value|vp|earning|coin|stake|staked|holding|point|score|share|vote|allocation)s?\b/;
const NO_AMOUNT =
  /\b(ids?|uu?id|(token|user|nft|member)id|index|idx|rank|serial|nonce|sequence|choice|date|time|timestamp|year|created|joined|updated|since|height|block|phone|zip|age|discord|telegram|twitter)\b/;
const ENDS_AS_NO_AMOUNT =
  /(?<!\b(at|by|per|on|of) )\b(id|index|rank|date|time|timestamp|year|updated|since|until|at|on|height|block)$/;

/** The items whose labels best fit an address column; several mean that it is ambiguous. */
export function bestAddressNames<T extends { readonly label: string }>(items: readonly T[]): T[] {
  return bestFits(items, ADDRESS_NAMES);
}

export function bestWeightNames<T extends { readonly label: string }>(items: readonly T[]): T[] {
  return bestFits(
    items.filter(({ label }) => !ENDS_AS_NO_AMOUNT.test(wordsOf(label))),
    WEIGHT_NAMES,
  );
}

export function isAddressName(label: string): boolean {
  return bestAddressNames([{ label }]).length > 0;
}

/** A name that says "this is the weight", or one that would do if no other column held numbers. */
export function isAmountName(label: string): boolean {
  const words = wordsOf(label);
  return bestWeightNames([{ label }]).length > 0 || (AMOUNT.test(words) && !ENDS_AS_NO_AMOUNT.test(words));
}

/** A weight that is already in votes, whatever token it came from. */
export function isVotesName(label: string): boolean {
  return /weight|power|^votes$/i.test(label);
}

export function isIdOrDateName(label: string): boolean {
  const words = wordsOf(label);
  return (NO_AMOUNT.test(words) || ENDS_AS_NO_AMOUNT.test(words)) && !isAmountName(label);
}

export function isPercentName(label: string): boolean {
  return /%|percent|\bpct\b/.test(label.toLowerCase());
}

export function isRowNumberName(label: string): boolean {
  return /^(#|id|no\.?|nr\.?|number|row|index|rank|unnamed: \d+)$/i.test(label);
}

/** Its addresses are a token's, a pool's or a contract's. */
export function isTokenAddressName(label: string): boolean {
  const words = wordsOf(label);
  return TOKEN.test(words) && !PERSON.test(words);
}

/** Its addresses are somebody's, but not the voter's if another column has some. */
export function isOtherPartyName(label: string): boolean {
  return OTHER_PARTY.test(wordsOf(label));
}

/** It says which token a row's amount is in. Most telling first. */
export const DENOM_NAMES = [
  /\b(denom|denomination)$/,
  /^((token|asset|coin) )?(contract|mint|contract address|mint address)$|^(token|asset|coin) address$/,
  /^((token|asset|coin) )?(symbol|ticker)$|^(token|asset|coin)( name| type)?$|^currency$/,
] as const;

/** `tokenId` and `token_id` as `token id`. */
export function wordsOf(label: string): string {
  return label
    .replace(/([a-z\d])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}

function bestFits<T extends { readonly label: string }>(
  items: readonly T[],
  patterns: readonly RegExp[],
): T[] {
  const fits = patterns.map((pattern) => items.filter(({ label }) => pattern.test(label.toLowerCase())));
  return fits.find(({ length }) => length > 0) ?? [];
}
