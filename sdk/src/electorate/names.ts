// What people call the two columns, most telling first.
const ADDRESS_NAMES = [/address|^addr$/, /^(account|wallet|voter|holder|delegator|member|owner)s?$/];
const WEIGHT_NAMES = [/weight/, /power|^(votes|shares)$/, /^(stake|staked|amount|balance|tokens)( .*)?$/];

/** The positions of the names that best fit an address column; several mean that it is ambiguous. */
export function addressNames(names: readonly string[]): number[] {
  return bestFits(names, ADDRESS_NAMES);
}

export function weightNames(names: readonly string[]): number[] {
  return bestFits(names, WEIGHT_NAMES);
}

/** A column that numbers the rows, which must not be taken for weights. */
export function isRowNumberName(name: string): boolean {
  return /^(|#|id|no\.?|nr\.?|number|row|index|rank|unnamed: \d+)$/i.test(name);
}

/** Whether a cell was meant as an address, valid or not. */
export function looksLikeAddress(cell: string): boolean {
  return /^(?=.*\d)(?=.*[a-z])[a-z\d]{26,}$/i.test(cell) && !/^\d+e\d+$/i.test(cell);
}

function bestFits(names: readonly string[], patterns: readonly RegExp[]): number[] {
  const fits = patterns.map((pattern) =>
    names.flatMap((name, at) => (pattern.test(name.toLowerCase()) ? [at] : [])),
  );
  return fits.find((positions) => positions.length > 0) ?? [];
}
