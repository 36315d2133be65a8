import type { Amount, Coin } from "../../amount.ts";
import type { SendOptions } from "../../gateway/send.ts";
import type { Outcome } from "../../tracking/outcome.ts";
import type { Page } from "../common.ts";
import type { Proposal, SpaceSettings } from "../voting/types.ts";

export interface Space {
  readonly name: string;
  readonly creator: string;
  /** An account that no key controls. A private transfer to it funds the space. */
  readonly treasury: string;
  /** Grows with each change of the settings. */
  readonly revision: number;
  /** How many it has had. */
  readonly proposals: number;
  readonly settings: SpaceSettings;
}

/** What is left out is as `defaultSpaceSettings` has it. */
export type NewSpace = Partial<SpaceSettings> & Pick<SpaceSettings, "electorate"> & { readonly name: string };

/** A space is named in any letter case, with or without its spaces and punctuation. */
export interface SpacesClient {
  createSpace(space: NewSpace, options?: SendOptions): Promise<Outcome<Pick<Space, "name" | "treasury">>>;
  /** Where admins govern, signed by an admin's own key. Elsewhere, propose the settings as an `amendment`. */
  updateSpace(name: string, settings: SpaceSettings, options?: SendOptions): Promise<Outcome<null>>;
  /** From the private balance. A treasury's balance is public, so the amount shows. */
  fund(name: string, amount: Amount, options?: SendOptions): Promise<Outcome<null>>;
  space(name: string): Promise<Space | undefined>;
  spaces(page?: Page): Promise<(Space & { readonly id: number })[]>;
  /** `startAfter` is a `position`, which counts the space's proposals from 1. */
  proposals(name: string, page?: Page): Promise<(Proposal & { readonly position: number })[]>;
  /** The tokens that it holds now. */
  treasury(name: string): Promise<Coin[]>;
  /** What the treasury lacks to make all of a motion's payouts now. */
  shortfall(motion: Pick<Proposal, "space" | "payouts">): Promise<Coin[]>;
}
