/** What a chain answered, with all that differs from run to run masked, so that two chains can be compared. */
import type { Event } from "@cosmjs/stargate";
import { TxMsgData } from "cosmjs-types/cosmos/base/abci/v1beta1/abci.js";
import type { End, Result } from "../path.ts";

export interface Observation {
  /** `ok`, or where it was refused and with what, such as `mempool channel/22`. */
  readonly outcome: string;
  /** The messages' events, one a line. */
  readonly events?: readonly string[];
  /** A REST answer's fields with their types, one a line. */
  readonly fields?: readonly string[];
  readonly responses?: readonly string[];
  /** Without the charge for the transaction's bytes, which is a parameter of each chain. */
  readonly gas?: number;
}

export type Transcript = Record<string, Observation>;

const VARYING_KEYS =
  /^(header|packet_data_hex|consensus_heights?|packet_timeout_height|ibccallbackerror-error)$/;

export function observe(result: Result, end: End, gasPerByte?: number): Observation {
  if (result.code !== 0) return { outcome: `${result.stage} ${result.codespace}/${result.code}` };
  const ofMessages = result.events.filter(({ attributes }) =>
    attributes.some(({ key }) => key === "msg_index"),
  );
  const { msgResponses } = TxMsgData.decode(result.data ?? new Uint8Array());
  return {
    outcome: "ok",
    events: ofMessages.map((event) => mask(formatEvent(event), end)),
    responses: msgResponses.map(({ typeUrl, value }) =>
      `${typeUrl} ${Buffer.from(value).toString("hex")}`.trim(),
    ),
    ...(gasPerByte && { gas: Number(result.gasUsed) - gasPerByte * result.tx.length }),
  };
}

function formatEvent({ type, attributes }: Event): string {
  const pairs = attributes.map(({ key, value }) => `${key}=${VARYING_KEYS.test(key) ? "*" : value}`);
  return [type, ...pairs].join(" ");
}

function mask(line: string, end: End): string {
  const names = new Map<string, string>();
  for (const [side, { address, clientId, connection }] of Object.entries({ own: end, other: end.other })) {
    names
      .set(address, `(${side} user)`)
      .set(clientId, `(${side} client)`)
      .set(connection, `(${side} connection)`);
  }
  return line.replace(
    // Any other address is a module's or an escrow account: its data part, less the checksum, is the same everywhere.
    /\b(?:cosmos|osmo|secret)1(\w{32})\w{6}\b|07-tendermint-\d+|connection-\d+/g,
    (found, data?: string) => names.get(found) ?? (data ? `(account ${data})` : found),
  );
}
