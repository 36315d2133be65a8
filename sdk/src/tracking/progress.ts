import type { Ticket } from "./ticket.ts";

interface OnChain {
  readonly chainId: string;
  readonly txHash: string;
  readonly height: number;
}

export type Step =
  /** `text` is private: it is what the wallet showed. */
  | { readonly step: "signed"; readonly requestId: string; readonly text: string }
  /** `publicText` is all that others will see: the transfer's memo, or what the sponsor is sent. */
  | { readonly step: "sealed"; readonly publicText: string }
  /** A sponsor has no transaction yet. `sequence` is the IBC packet's. */
  | ({ readonly step: "sent"; readonly sequence?: string } & Partial<OnChain>)
  /** The packet reached Secret. */
  | ({ readonly step: "relayed" } & OnChain)
  /** The gateway decided, which includes a refusal. `publicText` is the sealed receipt, in base64. */
  | ({ readonly step: "executed"; readonly chainId: string; readonly publicText?: string } & Partial<OnChain>)
  /** The source chain settled the packet. After a rejection or a timeout, this is the refund. */
  | ({ readonly step: "acknowledged" } & OnChain);

/** `at` is when this client learned of the step, in milliseconds on its own clock. */
export type Progress = Step & { readonly at: number };

export interface Callbacks {
  onProgress?(progress: Progress): void;
  /**
   * Awaited before anything leaves this machine, and again whenever the ticket changes.
   * Store it under its `requestId`, and `resume` can take over after a crash or a reload.
   */
  onTicket?(ticket: Ticket): void | Promise<void>;
}

export interface TrackOptions extends Callbacks {
  /** Stops the waiting, not the request. */
  readonly signal?: AbortSignal;
  /** `executed` returns as soon as Secret has decided, without waiting for the acknowledgement or refund. */
  readonly until?: "acknowledged" | "executed";
}
