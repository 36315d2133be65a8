// What a proposal records of a snapshot, so that anyone can take it again. A wallet shows this text.
import { InvalidInputError } from "../../errors.ts";
import { DENOM } from "../../network.ts";
import { quoted } from "../error.ts";

/** The kinds of account that cannot sign, and that a node can be asked for. */
export const KEYLESS_KINDS = ["modules", "superfluid"] as const;
export type KeylessKind = (typeof KEYLESS_KINDS)[number];

export interface SnapshotSource {
  readonly chainId: string;
  readonly height: number;
  /** The token whose holders are listed, as the bank module spells it. Absent for stakers. */
  readonly holders?: string;
  /** Only stake with validators of the active set counts. */
  readonly bondedOnly: boolean;
  readonly minWeight: bigint;
  /** What the node could list, and was left out. */
  readonly without: readonly KeylessKind[];
}

const SOURCE = new RegExp(
  `^v1 (?:(?<staked>staked|bonded)|holders=(?<holders>${DENOM.source})) chain=(?<chainId>[\\w.-]{1,50}) ` +
    "height=(?<height>[1-9]\\d{0,14}) min=(?<min>[1-9]\\d{0,38}) without=contracts(?<without>(\\+modules)?(\\+superfluid)?)$",
);

export function formatSource({
  chainId,
  height,
  holders,
  bondedOnly,
  minWeight,
  without,
}: SnapshotSource): string {
  const subject = holders ? `holders=${holders}` : bondedOnly ? "bonded" : "staked";
  return `v1 ${subject} chain=${chainId} height=${height} min=${minWeight} without=${["contracts", ...without].join("+")}`;
}

/** `undefined` for a text that some other tool, or a later version, wrote. */
export function parseSource(text: string): SnapshotSource | undefined {
  const { staked, holders, chainId, height, min, without } = SOURCE.exec(text)?.groups ?? {};
  if (!chainId || !min) return undefined;
  return {
    chainId,
    height: Number(height),
    ...(holders && { holders }),
    bondedOnly: staked === "bonded",
    minWeight: BigInt(min),
    without: KEYLESS_KINDS.filter((kind) => without?.includes(kind)),
  };
}

export function requireSource(text: string): SnapshotSource {
  const source = parseSource(text);
  if (source) return source;
  throw new InvalidInputError(
    `The source ${quoted(text)} is not a snapshot that this version can take again.`,
  );
}

/** In words, such as "Stakers of osmosis-1 at height 123". */
export function describeSource(text: string): string {
  const source = parseSource(text);
  if (!source) return `Unknown to this version: ${quoted(text)}`;
  const { chainId, height, holders, bondedOnly, minWeight, without } = source;
  return [
    `${holders ? `Holders of ${holders} on` : "Stakers of"} ${chainId} at height ${height}`,
    ...(bondedOnly ? ["with active validators only"] : []),
    ...(minWeight > 1n ? [`with at least ${minWeight}`] : []),
    ...(without.includes("modules") ? [] : ["module accounts included"]),
  ].join(", ");
}
