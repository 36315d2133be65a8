use cosmwasm_std::coins;
use example::TicketDesk;
use sealgate::Account;
use sealgate::testing::Bench;

const HOST: Account = Account::from_bytes([1; 20]);
const GUEST: Account = Account::from_bytes([2; 20]);

#[test]
fn a_guest_pays_the_host_for_one_seat() {
    let mut bench = Bench::<TicketDesk>::new();
    let announce = r#"{"announce":{"title":"Recital","seats":9,"price":"5","denom":"uscrt"}}"#;
    bench.act(HOST, announce, &[]).unwrap();

    let reserve = r#"{"reserve":{"event_id":1}}"#;
    assert_eq!(bench.act(GUEST, reserve, &coins(4, "uscrt")).unwrap_err().code, "insufficient_funds");
    bench.act(GUEST, reserve, &coins(5, "uscrt")).unwrap();
    assert_eq!(bench.act(GUEST, reserve, &coins(5, "uscrt")).unwrap_err().code, "already_seated");

    assert_eq!(bench.private(GUEST, r#"{"my_seat":{"event_id":1}}"#).unwrap(), 1);
    assert_eq!(bench.private(HOST, r#"{"balance":{"denom":"uscrt"}}"#).unwrap()["amount"], "5");
}
