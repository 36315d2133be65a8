use cosmwasm_std::MemoryStorage;
use serde::de::IgnoredAny;
use serde_json::{Value, json};

use super::{SEED, code, mutate, text, vectors};
use crate::authenticate::signed::Signed;
use crate::base::{Account, Data, Id, Refusal, Stamp, json, local_denom};
use crate::record::{Table, receipt, storage_key};

#[test]
fn every_spelling_of_an_account_reads_back() {
    let mut random = fastrand::Rng::with_seed(SEED);
    for _ in 0..200 {
        let account = Account::from_bytes(std::array::from_fn(|_| random.u8(..)));
        let digits = hex::encode(account.as_bytes());
        let bech32 = ["osmo", "c4e", "0x"].map(|prefix| account.to_bech32(prefix).unwrap());
        let others =
            [bech32[0].to_uppercase(), format!("0x{digits}"), format!("0x{}", digits.to_uppercase())];
        for spelling in bech32.iter().chain(&others) {
            assert_eq!(Account::parse(spelling), Ok(account), "{spelling}");
        }
    }
}

#[test]
fn near_addresses_are_refused() {
    let osmo = bech32::Hrp::parse("osmo").unwrap();
    let good = Account::from_bytes([7; 20]).to_bech32("osmo").unwrap();
    let bad = [
        String::new(),
        format!(" {good}"),
        good.replacen('o', "O", 1),
        good.replacen('w', "p", 1),
        // One wrong letter, and valid base58 of 32 bytes.
        "osmo13df8et8cxks6nw5qnujk9s24tap34c2ysakyt2".to_owned(),
        // The all-zero ed25519 key, for which anyone can sign.
        "1".repeat(32),
        Account::from_bytes([8; 20]).to_bech32(&good).unwrap(),
        bech32::encode::<bech32::Bech32m>(osmo, &[7; 20]).unwrap(),
        bech32::encode::<bech32::Bech32>(osmo, &[7; 32]).unwrap(),
        bs58::encode([7; 31]).into_string(),
        format!("0x{}", "0".repeat(39)),
        "2".repeat(10_000),
    ];
    for address in bad {
        assert_eq!(code(Account::parse(&address)), "invalid", "{address}");
    }
}

#[test]
fn a_token_has_one_local_name() {
    let v = vectors();
    let local = text(&v["denom"]["local"]);
    assert_eq!(local_denom(&local.to_lowercase()).unwrap(), local);
    assert_eq!(local_denom("uscrt").unwrap(), "uscrt");
    for bad in ["", "u", "1uscrt", "u scrt", "üscrt", &"u".repeat(129)] {
        assert_eq!(code(local_denom(bad)), "invalid", "{bad}");
    }
}

#[test]
fn nesting_is_counted_outside_strings_only() {
    let check = |json: String| code(json::parse::<IgnoredAny>(json.as_bytes()));
    let nested = |depth| format!("{}{}", "[".repeat(depth), "]".repeat(depth));
    assert_eq!([check(nested(16)), check(nested(17))], ["ok", "too_large"]);
    assert_eq!(check(json!(["\\", format!("\"{}", nested(99))]).to_string()), "ok");
    assert_eq!(check(format!(r#"[1",{}]"#, nested(99))), "malformed");
    assert_eq!(check(format!(r#"{{"a"::",{}}}"#, nested(99))), "malformed");
}

#[test]
fn what_parses_as_a_signed_request_has_the_text_that_another_parser_sees() {
    let mut random = fastrand::Rng::with_seed(SEED);
    let original = text(&vectors()["envelope"]["plaintext_before_padding"]).to_owned();
    let mut compared = 0;
    for _ in 0..4000 {
        let mutated = mutate(&mut random, &original);
        if let (Ok(ours), Ok(theirs)) =
            (json::parse::<Signed>(mutated.as_bytes()), serde_json::from_str::<Value>(&mutated))
        {
            assert_eq!(ours.text, text(&theirs["text"]));
            compared += 1;
        }
    }
    assert!(compared > 100);
}

#[test]
fn every_outcome_is_json_of_512_bytes() {
    let mut random = fastrand::Rng::with_seed(SEED);
    let largest = receipt::check_fits(Data::of(&"x".repeat(398)).unwrap()).unwrap();
    assert_eq!(code(receipt::check_fits(Data::of(&"x".repeat(399)).unwrap())), "too_large");
    let record = |result| receipt::record(&mut MemoryStorage::new(), Id([1; 32]), result, false).unwrap();
    assert_eq!(record(Ok(&largest)).len(), 512);
    for length in 10..500 {
        let refusal = Refusal::new(
            "code",
            mutate(&mut random, &"\u{1}\"é😀x".chars().cycle().take(length).collect::<String>()),
        );
        let outcome = receipt::record(&mut MemoryStorage::new(), Id([1; 32]), Err(&refusal), false).unwrap();
        assert_eq!(outcome.len(), 512);
        assert!(
            refusal.message.starts_with(text(&serde_json::from_slice::<Value>(&outcome).unwrap()["message"]))
        );
    }
}

#[test]
fn stamps_are_ordered_by_kind_then_time_then_tie_break() {
    let ascending = [
        Stamp::undated(900, 1),
        Stamp::undated(900, 256),
        Stamp::signed(255, Id([9; 32])),
        Stamp::signed(256, Id([1; 32])),
        Stamp::signed(256, Id([2; 32])),
        Stamp::direct(257, 3),
        Stamp::direct(257, 4),
    ];
    for (index, stamp) in ascending.iter().enumerate() {
        for (other_index, other) in ascending.iter().enumerate() {
            assert_eq!(stamp.supersedes(other), index > other_index);
        }
    }
    assert_eq!(Stamp::direct(257, 3).millis(), 257);
}

#[test]
fn table_values_have_one_length_and_keys_do_not_collide() {
    use cosmwasm_std::Storage;
    let (table, mut storage) = (Table::<String>::new("test", 32), MemoryStorage::new());
    for value in ["", "no", "no_with_veto"] {
        table.save(&mut storage, &[b"ab", b"c"], &value.to_owned()).unwrap();
        assert_eq!(storage.get(&storage_key("test", &[b"ab", b"c"])).unwrap().len(), 32);
        assert_eq!(table.load(&storage, &[b"ab", b"c"]).unwrap().as_deref(), Some(value));
    }
    assert_eq!(table.load(&storage, &[b"a", b"bc"]), Ok(None));
}
