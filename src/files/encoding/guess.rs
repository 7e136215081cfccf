//! Tells the Cyrillic code pages apart, from each other and from Windows-1252.

use super::{BYTES_SNIFFED, CODE_PAGES, Decoder};

const COMMONEST_FIRST: &str = "оеаиінтсрвлкмдпуяыьгзбчйхжшюцщэфїєёъґ";
/// What a table may well have beside its letters.
const SIGNS: &str = "\u{a0}°№±µ²³×·–—«»“”„‘’…€";

/// Common letters count for a reading. Box drawing counts against it, as do a capital straight
/// after a small letter, a word in two alphabets, and a run of accented letters.
fn plausibility(text: &str) -> i64 {
    let is_cyrillic = |letter: char| ('\u{400}'..='\u{4ff}').contains(&letter);
    let is_accented = |letter: char| !letter.is_ascii() && letter.is_alphabetic() && !is_cyrillic(letter);
    let score = |(before, letter): (char, char)| {
        let rarity = COMMONEST_FIRST.chars().position(|other| letter.to_lowercase().eq([other]));
        let is_mixed = |one: char, other: char| is_cyrillic(one) && other.is_ascii_alphabetic();
        match rarity {
            _ if is_mixed(before, letter) || is_mixed(letter, before) => -20,
            _ if letter.is_ascii() => 0,
            _ if SIGNS.contains(letter) => 12,
            _ if letter.is_uppercase() && before.is_lowercase() => -30,
            Some(rarity) => 24 - rarity as i64 / 2 + 2 * i64::from(letter.is_lowercase() == before.is_alphabetic()),
            None if is_accented(letter) && !is_accented(before) => 5,
            None => -20,
        }
    };
    [' '].into_iter().chain(text.chars()).zip(text.chars()).map(score).sum()
}

pub fn guess(bytes: &[u8]) -> &'static str {
    /// Enough letters to be sure, however far apart they stand.
    const TELLING: usize = 4_000;
    let first = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0).saturating_sub(1);
    let near_letters = bytes[first..].windows(3).take(BYTES_SNIFFED).filter(|three| !three.is_ascii());
    let telling: Vec<u8> =
        bytes[first..].iter().take(1).chain(near_letters.map(|three| &three[1])).take(TELLING).copied().collect();
    // Windows-1251 is so much the commonest that a few capitals must not speak for KOI8.
    let merit = |&(code_page, head_start): &(&str, i64)| {
        head_start + plausibility(&Decoder::new(code_page).decode(&telling, true))
    };
    CODE_PAGES.into_iter().zip([0, -20, -20, 1]).max_by_key(merit).map_or(CODE_PAGES[0], |(code_page, _)| code_page)
}

#[cfg(test)]
mod tests {
    use super::*;
    use encoding_rs::{IBM866, KOI8_U, WINDOWS_1251, WINDOWS_1252};

    #[test]
    fn short_tables_are_told_apart() {
        let russian = [
            "state,flow\nнорма,1\nутечка масла,0\nперегрев обмотки,1",
            "СОСТОЯНИЕ;ДАТЧИК\nНОРМА;1\nОТКАЗ НАСОСА;0",
            "Имя;Вид;От;До\nQ1;Выключатель;Шина 1;Ввод",
            "state,a\nисправен,да\nобрыв,нет",
        ];
        let ukrainian = "Стан;Імовірність\nСправний;0,9\nВитік оливи;0,1";
        let cases = russian.into_iter().flat_map(|text| [WINDOWS_1251, KOI8_U, IBM866].map(|page| (text, page)));
        let cases = cases
            .chain([WINDOWS_1251, KOI8_U].map(|page| (ukrainian, page)))
            .chain(["name,kind\nВ1,breaker\nТН2,voltage", "№;name\n1;a"].map(|text| (text, WINDOWS_1251)))
            .chain(["état;débit\nfuite d’huile;1", "Größe,Überhitzung", "state,t °C"].map(|text| (text, WINDOWS_1252)));
        for (text, code_page) in cases {
            assert_eq!(guess(&code_page.encode(text).0), code_page.name(), "{text}");
        }
    }
}
