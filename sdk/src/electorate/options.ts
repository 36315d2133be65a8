/** How to read a file where it does not speak for itself. */
export interface ReadOptions {
  /** A column's name, a JSON field such as `delegation.delegator_address`, or a position counted from 1. */
  readonly addressColumn?: string;
  readonly weightColumn?: string;
  /** Every account gets 1, however often it is listed. With `sumDuplicates`, it gets 1 for each row. */
  readonly equal?: boolean;
  /** Multiplies weights by 10 to this power, and rounds down what fraction is left. */
  readonly decimals?: number;
  /** Which mark starts the decimals, where `1,000` or `1.000` leaves it open. */
  readonly decimalMark?: "." | ",";
  readonly sumDuplicates?: boolean;
  /** Leaves out accounts that are not 20 bytes long, for which no key can sign. */
  readonly skipContracts?: boolean;
  /** Leaves out accounts with less, after `decimals` and `sumDuplicates`. */
  readonly minWeight?: bigint;
  /** Counts only this token, in a file that has several. */
  readonly denom?: string;
  /** A sheet's name or a JSON path, in a file that has several lists. */
  readonly list?: string;
}

/** An option that would settle a problem. */
export type Remedy = keyof ReadOptions;

/** What a file holds, for someone who has to choose among it. */
export interface FilePreview {
  readonly columns: readonly string[];
  /** The first few. */
  readonly rows: readonly (readonly string[])[];
  /** The values for `list`. */
  readonly lists: readonly string[];
  /** The values for `denom`, commonest first. */
  readonly denoms: readonly string[];
  /** The columns, as far as they were settled. A weight of `null` gives everyone 1. */
  readonly address?: string;
  readonly weight?: string | null;
}

/** In the command line's terms. Other callers go by `ElectorateError.remedies`. */
export const REMEDY_ADVICE: Readonly<Record<Remedy, string>> = {
  addressColumn: "Name the voters' column with --address-column NAME.",
  weightColumn: "Name the weights' column with --weight-column NAME.",
  equal: "Give everyone 1 with --equal.",
  decimals: "Turn fractions into whole numbers with --decimals N.",
  decimalMark: 'Say which mark starts the decimals with --decimal-mark "." or ",".',
  sumDuplicates: "Add up repeated accounts with --sum-duplicates.",
  skipContracts: "Leave out contracts with --skip-contracts.",
  minWeight: "Leave out the smallest with --min-weight N.",
  denom: "Count one token with --denom NAME.",
  list: "Choose one with --list NAME.",
};
