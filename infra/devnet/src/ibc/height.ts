import type { Height } from "cosmjs-types/ibc/core/client/v1/client";
import type { Context } from "../app/index.ts";

export type { Height };

/** The `N` of a chain id that ends in `-N`, else 0. */
export function revisionOf(chainId: string): bigint {
  return BigInt(/[^\n-]-([1-9]\d*)$/.exec(chainId)?.[1] ?? 0);
}

export function selfHeight(ctx: Context): Height {
  return { revisionNumber: revisionOf(ctx.chainId), revisionHeight: ctx.header.height };
}

export function compareHeights(a: Height, b: Height): number {
  return Math.sign(Number(a.revisionNumber - b.revisionNumber || a.revisionHeight - b.revisionHeight));
}

export function isZeroHeight(height: Height): boolean {
  return height.revisionNumber === 0n && height.revisionHeight === 0n;
}

export function formatHeight(height: Height): string {
  return `${height.revisionNumber}-${height.revisionHeight}`;
}

export function parseHeight(text: string): Height | undefined {
  const [, revision, height] = /^(\d+)-(\d+)$/.exec(text) ?? [];
  return revision && height
    ? { revisionNumber: BigInt(revision), revisionHeight: BigInt(height) }
    : undefined;
}
