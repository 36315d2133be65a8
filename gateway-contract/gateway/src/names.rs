//! Names and options must be what they look like.
//!
//! The invisible characters are Unicode's `Default_Ignorable_Code_Point`s, and a few blanks:
//! <https://www.unicode.org/reports/tr44/#Default_Ignorable_Code_Point>

use sealgate::Refusal;

fn is_invisible(character: char) -> bool {
    character.is_control()
        || matches!(character,
            '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{115f}' | '\u{1160}' | '\u{17b4}' | '\u{17b5}'
            | '\u{180b}'..='\u{180f}' | '\u{200b}'..='\u{200f}' | '\u{2028}'..='\u{202e}'
            | '\u{2060}'..='\u{206f}' | '\u{2800}' | '\u{3164}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}'
            | '\u{ffa0}' | '\u{fff0}'..='\u{fffc}' | '\u{1bca0}'..='\u{1bca3}'
            | '\u{1d173}'..='\u{1d17a}' | '\u{e0000}'..='\u{e0fff}')
}

/// Whether writing needs this invisible character after `base`, the last visible one, and before `next`.
fn is_needed(character: char, base: char, next: Option<char>) -> bool {
    let shapes = !base.is_ascii() && !base.is_whitespace();
    // Thai, Lao, Myanmar and Khmer part their words with U+200B.
    let has_no_spaces =
        |letter| matches!(letter, '\u{e00}'..='\u{eff}' | '\u{1000}'..='\u{109f}' | '\u{1780}'..='\u{17ff}');
    match character {
        '\u{200b}' => has_no_spaces(base) && next.is_some_and(has_no_spaces),
        '\u{200c}' | '\u{200d}' | '\u{e0100}'..='\u{e01ef}' => shapes,
        // A keycap is a digit, `#` or `*`, the selector, and U+20E3.
        '\u{fe00}'..='\u{fe0f}' => shapes || next == Some('\u{20e3}'),
        '\u{180b}'..='\u{180f}' => matches!(base, '\u{1800}'..='\u{18af}'),
        // The flags of regions spell their code in tags.
        '\u{e0020}'..='\u{e007f}' => base == '\u{1f3f4}',
        _ => false,
    }
}

/// Refuses invisible and direction characters, but for those that emoji and real scripts are written with.
pub fn check_visible(what: &str, text: &str) -> Result<(), Refusal> {
    let (mut base, mut characters) = (' ', text.chars().peekable());
    while let Some(character) = characters.next() {
        if !is_invisible(character) {
            base = character;
        } else if !is_needed(character, base, characters.peek().copied()) {
            let code = u32::from(character);
            return Err(Refusal::new(
                "invalid",
                format!("{what} holds the invisible or direction character U+{code:04X}"),
            ));
        }
    }
    Ok(())
}

/// What tells one option from another.
pub fn visible_form(text: &str) -> String {
    let visible = text.chars().filter(|character| !is_invisible(*character));
    visible
        .map(|character| if character.is_whitespace() { ' ' } else { character.to_ascii_lowercase() })
        .collect()
}

/// Whether `text` passes for `word`, with letters of other alphabets in place of some or all of its own.
pub fn imitates(text: &str, word: &str) -> bool {
    let text = visible_form(text);
    // From IPA, Greek and Cyrillic to the letterlike symbols; full-width and mathematical letters.
    let is_styled = |letter| matches!(letter, '\u{ff00}'..='\u{ff5f}' | '\u{1d400}'..='\u{1d7ff}');
    let is_foreign = |letter| matches!(letter, '\u{250}'..='\u{58f}' | '\u{13a0}'..='\u{13ff}' | '\u{1d00}'..='\u{1dbf}' | '\u{2100}'..='\u{217f}');
    // A word with no Latin letter at all may be a real one, so there only the closest twins count.
    let is_mixed = text.chars().any(|letter| letter.is_ascii());
    let stands_in =
        |letter| is_styled(letter) || is_foreign(letter) && (is_mixed || "уүγУеЕѕЅոΝоοօОΟ".contains(letter));
    text.chars().count() == word.len()
        && text != word
        && text.chars().zip(word.chars()).all(|(letter, own)| letter == own || stands_in(letter))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn hidden_characters_are_refused() {
        for text in [
            "no_with_veto\u{200b}",
            "no\u{200d}",
            "\u{200c}yes",
            "y\u{ad}es",
            "\u{202e}on",
            "yes\u{fe0f}",
            "no\u{3164}",
            "a\u{2060}b",
            "a\nb",
            "\u{feff}a",
            "yes\u{e0041}",
            "ใช่\u{200b}",
            "é \u{200d}",
            "שלום\u{200f}",
            "\u{2800}",
        ] {
            assert!(check_visible("it", text).is_err(), "{text:?}");
        }
    }

    #[test]
    fn scripts_and_emoji_are_not() {
        for text in [
            "می\u{200c}خواهم",
            "क्\u{200d}ष",
            "അവന്\u{200d}",
            "👩\u{200d}👩\u{200d}👧",
            "❤\u{fe0f}\u{200d}🔥",
            "1\u{fe0f}\u{20e3}",
            "🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}",
            "葛\u{e0100}",
            "ไม่\u{200b}ใช่",
            "ᠠ\u{180b}",
            "שלום",
            "Café",
        ] {
            assert_eq!(check_visible("it", text), Ok(()), "{text:?}");
        }
    }

    #[test]
    fn a_word_of_another_language_imitates_nothing() {
        assert!(imitates("n\u{43e}_with_veto", "no_with_veto"));
        assert!(imitates("no_with_vet\u{1d0f}", "no_with_veto"));
        assert!(imitates("\u{443}\u{435}\u{455}", "yes") && !imitates("нет", "yes"));
        assert!(!["да", "nó", "No", "non"].iter().any(|text| imitates(text, "no")));
    }
}
