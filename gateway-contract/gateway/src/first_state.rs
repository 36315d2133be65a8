//! State version 1 kept a tally or a standing as JSON, its secrets beside its public fields.

/// The turnout or number of bidders, and whether it is closed, without parsing the secrets.
///
/// Every secret is a string, so the count has the only digits outside quotes, and `false` the only `f`.
/// Each byte takes the same steps.
pub fn count_and_closed(json: &[u8]) -> (u64, bool) {
    let (mut outside, mut count, mut open) = (1, 0_u64, 0);
    for byte in json {
        outside ^= u64::from(*byte == b'"');
        let digit = u64::from(byte.wrapping_sub(b'0'));
        let counts = outside & u64::from(digit < 10);
        count = count.wrapping_add(counts.wrapping_mul(count.wrapping_mul(9).wrapping_add(digit)));
        open |= outside & u64::from(*byte == b'f');
    }
    (count, open == 0)
}

#[cfg(test)]
mod tests {
    use super::count_and_closed;

    #[test]
    fn only_what_is_outside_quotes_counts() {
        assert_eq!(
            count_and_closed(br#"{"totals":["7","50"],"turnout":103,"closed":false}  "#),
            (103, false)
        );
        let standing =
            br#"{"leader":{"account":"0xff","address":"f1"},"highest":"9","bidders":2,"closed":true}"#;
        assert_eq!(count_and_closed(standing), (2, true));
    }
}
