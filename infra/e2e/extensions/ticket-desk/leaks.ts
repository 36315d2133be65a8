import { OSMO_TRACE, type Topic } from "@sealgate/testkit";

export const desk: Topic = ({ gateway, organiser }) => {
  const recital = { title: "Recital", seats: 100, price: "500", denom: OSMO_TRACE };
  const event_id = gateway.must<number>(organiser, { announce: recital });
  return {
    announce: { noSecrets: "An event is public.", publicSigner: "Its host is listed.", fields: recital },
    reserve: { noSecrets: "Only who reserves is secret.", fields: { event_id }, pays: true },
    event: { noSecrets: "It names only the event.", fields: { event_id } },
    my_seat: { noSecrets: "It names only the event.", fields: { event_id } },
  };
};
