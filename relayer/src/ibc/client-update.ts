import type { Any } from "cosmjs-types/google/protobuf/any";
import { MsgUpdateClient } from "cosmjs-types/ibc/core/client/v1/tx";
import { Header } from "cosmjs-types/ibc/lightclients/tendermint/v1/tendermint";
import { RelayerError } from "../errors.ts";
import type { Sender } from "../tx/sender.ts";
import { pause } from "../wait.ts";
import type { ForeignClient } from "./foreign-client.ts";
import { pack } from "./pack.ts";
import { type Prover, TrustGap } from "./prover.ts";

/** A client, with the means to read the chain that it follows and to write to its host. */
export interface ClientParts {
  readonly client: ForeignClient;
  readonly prover: Prover;
  readonly sender: Sender;
}

export interface UpdateOptions {
  readonly signal?: AbortSignal;
  /** Told why a header cannot be sent yet, and `undefined` once it can. */
  onWait?(reason: string | undefined): void;
}

export function updateClientMessage(clientId: string, header: Header, signer: string): Any {
  return pack(MsgUpdateClient, { clientId, clientMessage: pack(Header, header), signer });
}

/** Brings a client to `height`, in as many steps as changes of validators require. Returns their transactions. */
export async function updateClient(
  parts: ClientParts,
  height: number,
  options: UpdateOptions = {},
): Promise<string[]> {
  const hashes: string[] = [];
  while (parts.client.height < height) hashes.push(await stepTowards(parts, height, options));
  return hashes;
}

/** Sends one update: to `target`, or else to a header on the way that the client will accept. */
export async function stepTowards(
  { client, prover, sender }: ClientParts,
  target: number,
  { signal, onWait }: UpdateOptions = {},
): Promise<string> {
  const before = client.height;
  const [height, header] = await acceptableHeader(prover, client, target);
  // The header is kept: a newer one would be just as far ahead.
  while (client.clockProblem(header)) {
    onWait?.(client.clockProblem(header));
    await pause(client.host.heads.blockTimeMs, signal);
    signal?.throwIfAborted();
  }
  onWait?.(undefined);
  const { hash, events } = await sender.execute({
    messages: (signer) => [updateClientMessage(client.id, header, signer)],
  });
  client.observe(events);
  // A header that contradicts one that the client has freezes it, in a transaction that succeeds.
  if (client.height <= before) {
    await client.reload();
    if (client.height <= before) throw new RelayerError(client.problem ?? `${client.name} was not updated`);
  }
  client.host.log.info({ client: client.id, hash, height }, "client updated");
  return hash;
}

/** Bisection, as in CometBFT's light client. The header next to the trusted one always does. */
async function acceptableHeader(
  prover: Prover,
  client: ForeignClient,
  target: number,
): Promise<[number, Header]> {
  const trust = { height: client.height, trustLevel: client.trustLevel };
  for (let height = target; ; height = Math.ceil((trust.height + height) / 2)) {
    try {
      return [height, await prover.header(height, trust)];
    } catch (error) {
      if (!(error instanceof TrustGap) || height <= trust.height + 1) throw error;
    }
  }
}
