/** The contract takes proofs of up to 17 levels. */
export const MAX_VOTERS = 2 ** 17;
export const MAX_TOTAL_WEIGHT = 2n ** 128n - 1n;
/** A file may have more rows than voters: repeated accounts, and ones that are left out. */
export const MAX_ROWS = 4 * MAX_VOTERS;
export const MAX_FILE_BYTES = 64 * 1024 * 1024;
/** The compact form of the most voters with the widest weights. */
export const MAX_LIST_BYTES = 10 + MAX_VOTERS * 36;

export const ELECTORATE_LIMITS = {
  voters: MAX_VOTERS,
  fileBytes: MAX_FILE_BYTES,
  listBytes: MAX_LIST_BYTES,
} as const;
