use super::{SEED, code, mutate, text, vectors};
use crate::authenticate::text::{Grant, Query, Request};

fn sample(kind: &str) -> String {
    text(&vectors()[kind]["text"]).to_owned()
}

fn with_line(text: &str, label: &str, value: &str) -> String {
    let line = text.lines().find(|line| line.starts_with(label)).unwrap();
    text.replace(line, &format!("{label}: {value}"))
}

#[test]
fn a_request_has_one_layout() {
    let good = sample("request");
    let lines: Vec<&str> = good.lines().collect();
    let mut variants = vec![
        format!("{good}\n"),
        format!("{good}\nNote: hello"),
        format!("\u{feff}{good}"),
        good.replace('\n', "\r\n"),
        good.replace("v1", "v2"),
        sample("grant"),
        sample("query"),
    ];
    for index in 1..lines.len() {
        let (mut swapped, mut missing, mut repeated) = (lines.clone(), lines.clone(), lines.clone());
        swapped.swap(index - 1, index);
        missing.remove(index);
        repeated.insert(index, lines[index]);
        variants.extend([swapped, missing, repeated].map(|lines| lines.join("\n")));
    }
    for variant in variants {
        assert_eq!(code(Request::parse(&variant)), "malformed", "{variant}");
    }
}

#[test]
fn a_bad_value_is_refused_by_the_name_of_its_line() {
    let request = [
        ("Account", "osmo1qqqq"),
        ("Action", r#"{ "vote":{}}"#),
        ("Action", r#"{"Vote":{}}"#),
        ("Action", r#"{"vot\u0065":{}}"#),
        ("Least funds", "01 uscrt"),
        ("Least funds", "+1 uscrt"),
        ("Least funds", "1uscrt"),
        ("Least funds", "340282366920938463463374607431768211456 uscrt"),
        ("Issued", "2030-01-01T00:00:00Z"),
        ("Issued", "2030-01-01 00:00:00.000Z"),
        ("Issued", "2029-02-29T00:00:00.000Z"),
        ("Issued", "2029-12-31T23:59:60.000Z"),
        ("Issued", "1969-12-31T23:59:59.000Z"),
        ("Issued", "2030-01-01T00:00:00.0éZ"),
        ("Expires", "2030-01-01T00:00:00.000Z"),
        ("Id", "000102030405060708090A0B0C0D0E0F"),
        ("Id", "00"),
    ];
    for (label, value) in request {
        let refusal = Request::parse(&with_line(&sample("request"), label, value)).unwrap_err();
        assert!(refusal.message.contains(label), "{value}: {refusal}");
    }
    let many = vec!["vote"; 33].join(", ");
    let grant =
        [("May do", ""), ("May do", "vote,bid"), ("May read", &many), ("May spend", "1 uscrt, 2 uscrt")];
    for (label, value) in grant {
        let refusal = Grant::parse(&with_line(&sample("grant"), label, value)).unwrap_err();
        assert!(refusal.message.contains(label), "{value}: {refusal}");
    }
}

#[test]
fn lifetimes_end_exactly_at_their_limits() {
    let request = |expires| code(Request::parse(&with_line(&sample("request"), "Expires", expires)));
    assert_eq!(
        [request("2030-01-08T00:00:00.000Z"), request("2030-01-08T00:00:00.001Z")],
        ["ok", "malformed"]
    );
    let grant = |expires| code(Grant::parse(&with_line(&sample("grant"), "Expires", expires)));
    assert_eq!([grant("2031-01-02T00:00:00.000Z"), grant("2031-01-02T00:00:00.001Z")], ["ok", "malformed"]);
}

#[test]
fn characters_that_mislead_a_reader_must_be_escaped() {
    for character in
        ['\r', '\t', '\u{7f}', '\u{85}', '\u{61c}', '\u{200f}', '\u{2028}', '\u{202e}', '\u{2066}']
    {
        assert_eq!(
            code(Request::parse(&sample("request").replace('ü', &character.to_string()))),
            "malformed"
        );
    }
}

#[test]
fn mutated_texts_never_panic_and_never_parse_as_two_kinds() {
    let mut random = fastrand::Rng::with_seed(SEED);
    let samples = ["request", "grant", "query"].map(sample);
    for round in 0..6000 {
        let mutated = mutate(&mut random, &samples[round % 3]);
        let codes =
            [code(Request::parse(&mutated)), code(Grant::parse(&mutated)), code(Query::parse(&mutated))];
        for (kind, code) in codes.into_iter().enumerate() {
            assert!(code == "malformed" || (code == "ok" && kind == round % 3), "{code}: {mutated}");
        }
    }
}
