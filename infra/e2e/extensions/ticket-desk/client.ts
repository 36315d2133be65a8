import { extensionClient, type Gateway, type Outcome, parseAmount } from "@sealgate/sdk";
import type { DeskAction, DeskPrivateQuery, DeskPublicQuery, Event } from "./generated/messages.ts";

export interface TicketDesk {
  /** Answers the event's id. */
  announce(title: string, seats: number, price: string): Promise<Outcome<number>>;
  /** Answers the seat's number. `funds` travel with the request, and are credited first. */
  reserve(eventId: number, funds?: string): Promise<Outcome<number>>;
  event(eventId: number): Promise<Event | null>;
  mySeat(eventId: number): Promise<number | null>;
}

export function ticketDesk(gateway: Gateway): TicketDesk {
  const desk = extensionClient<DeskAction, DeskPublicQuery, DeskPrivateQuery>(gateway);
  return {
    async announce(title, seats, price) {
      const coin = parseAmount(price, gateway.network);
      const denom = await gateway.denoms.toContract(coin.denom);
      return desk.send({ announce: { title, seats, price: coin.amount.toString(), denom } });
    },
    reserve: (event_id, funds) =>
      desk.send(
        { reserve: { event_id } },
        { funds, padAs: { reserve: { event_id: Number.MAX_SAFE_INTEGER } } },
      ),
    event: (event_id) => desk.query({ event: { event_id } }),
    mySeat: (event_id) => desk.privateQuery({ my_seat: { event_id } }),
  };
}
