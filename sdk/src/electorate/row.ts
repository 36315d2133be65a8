/** One voter as the file spells it, or the reason why a line gave none. */
export type VoterRow =
  | { readonly line: number; readonly address: string; readonly weight: string | undefined }
  | { readonly line: number; readonly problem: string };
