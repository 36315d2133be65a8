/** The contract takes proofs of up to 17 levels. */
export const MAX_VOTERS = 2 ** 17;
export const MAX_TOTAL_WEIGHT = 2n ** 128n - 1n;
export const MAX_FILE_BYTES = 64 * 1024 * 1024;
