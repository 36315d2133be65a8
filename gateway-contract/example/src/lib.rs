//! A ticket desk: everybody sees how many seats are left, and only the host sees who paid.

pub mod msg;

use sealgate::ledger::{self, MAX_NOTE_BYTES, Party};
use sealgate::secret::pick;
use sealgate::{Account, Answers, Call, Data, Extension, Records, Refusal, Table, View, local_denom};

use msg::{DeskAction, DeskPrivateQuery, DeskPublicQuery, Event};

const EVENT_COUNT: Table<u64> = Table::new("desk/count", 24);
const EVENTS: Table<Event> = Table::new("desk/events", 64);
const SEATS: Records<u32> = Records::new("desk/seats").replacing::<u32>(16);

pub struct TicketDesk;

sealgate::entry_points!(TicketDesk);

impl Extension for TicketDesk {
    type Action = DeskAction;
    type PublicQuery = DeskPublicQuery;
    type PrivateQuery = DeskPrivateQuery;

    fn execute(call: &mut Call, action: DeskAction) -> Result<Data, Refusal> {
        match action {
            DeskAction::Announce { title, seats, price, denom } => {
                ledger::check_length("the title", &title, MAX_NOTE_BYTES)?;
                let host = Party::signer(call).address().to_owned();
                let event = Event { title, host, seats, taken: 0, price, denom: local_denom(&denom)? };
                let event_id = EVENT_COUNT.next(call.storage, &[])?;
                EVENTS.save(call.storage, &[&event_id.to_be_bytes()], &event)?;
                Data::of(&event_id)
            }
            DeskAction::Reserve { event_id } => Data::of(&reserve(call, &event_id.to_be_bytes())?),
        }
    }

    fn public_query(view: &View, query: DeskPublicQuery) -> Result<Data, Refusal> {
        let DeskPublicQuery::Event { event_id } = query;
        Data::of(&EVENTS.load(view.storage, &[&event_id.to_be_bytes()])?)
    }

    fn private_query(view: &View, reader: Account, query: DeskPrivateQuery) -> Result<Data, Refusal> {
        let DeskPrivateQuery::MySeat { event_id } = query;
        let seat = SEATS.load(view.storage, &[&event_id.to_be_bytes(), reader.as_bytes()])?;
        Ok(pick(seat.exists, &Data::of(&seat.value)?.padded(10), &Data::NONE))
    }

    fn describe(answers: &mut Answers) {
        answers.add::<u64>("announce");
        answers.add::<u32>("reserve");
        answers.add::<Option<Event>>("event");
        answers.add::<Option<u32>>("my_seat");
    }
}

fn reserve(call: &mut Call, id: &[u8]) -> Result<u32, Refusal> {
    let mut event = EVENTS.load(call.storage, &[id])?.ok_or(Refusal::new("not_found", "no such event"))?;
    let mut seat = SEATS.load(call.storage, &[id, call.account.as_bytes()])?;
    if seat.exists.into() {
        return Err(Refusal::new("already_seated", "this account has a seat"));
    }
    if event.taken == event.seats {
        return Err(Refusal::new("sold_out", "every seat is taken"));
    }
    event.taken += 1;
    EVENTS.save(call.storage, &[id], &event)?;
    seat.value = event.taken;
    call.save(seat);
    if !event.price.is_zero() {
        // If the guest cannot pay, this refusal also undoes the two writes above.
        ledger::pay(call, &Party::parse(&event.host)?, &event.denom, event.price, &event.title)?;
    }
    Ok(event.taken)
}
