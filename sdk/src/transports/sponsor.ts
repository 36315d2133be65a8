import { InvalidInputError, SponsorError } from "../errors.ts";
import type { Envelope } from "../seal/envelope.ts";
import type { SponsorRoute } from "../tracking/ticket.ts";
import { postEnvelope } from "./sponsor-api.ts";
import type { Transport } from "./transport.ts";

/** Has a relayer submit the envelope at its own cost. It needs no tokens and puts no address on a chain. */
export function sponsorTransport(options: { readonly url?: string } = {}): Transport {
  return {
    via: "sponsor",
    async prepare({ network }, funds) {
      const url = options.url ?? network.relayer?.url;
      if (funds)
        throw new InvalidInputError("A sponsor cannot carry coins.", { advice: "Use ibcTransport." });
      if (!url) throw new SponsorError("sponsor_disabled", { details: "the network file names no relayer" });
      if (!URL.canParse(url)) throw new InvalidInputError(`The sponsor's address ${url} is not a URL.`);

      return async ({ message, signal, show, record }) => {
        const route: SponsorRoute = { via: "sponsor", url, envelope: message as Envelope };
        show(JSON.stringify(message));
        await record(route);
        const accepted = { ...route, id: await postEnvelope(route, signal) };
        await record(accepted);
        return accepted;
      };
    },
  };
}
