//! Tells Windows-1251, KOI8 and Windows-1252 apart.

/// The letters of each Cyrillic code page's two blocks of 32, from 0xC0.
const WINDOWS_LETTERS: &str = "абвгдежзийклмнопрстуфхцчшщъыьэюя";
const KOI_LETTERS: &str = "юабцдефгхийклмнопярстужвьызшэщчъ";
const COMMONEST_FIRST: &str = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъ";

/// Common letters count for a code page, and a capital straight after a small letter against it.
fn plausibility(bytes: &[u8], letters: &str, first_capital: u8) -> i64 {
    let rarity = |letter: char| COMMONEST_FIRST.chars().position(|other| other == letter).unwrap_or(0) as i64;
    let scores: Vec<i64> = letters.chars().map(|letter| 16 - rarity(letter)).collect();
    let is_capital = |byte: u8| byte & 0xe0 == first_capital;
    let score = |pair: &[u8]| match *pair {
        [_, 0..0xc0] => 0,
        [before @ 0xc0..=0xff, byte] if is_capital(byte) && !is_capital(before) => -30,
        [_, byte] => scores[usize::from(byte & 31)] + if is_capital(byte) { 0 } else { 3 },
        _ => 0,
    };
    bytes.windows(2).map(score).sum()
}

pub fn guess(bytes: &[u8]) -> &'static str {
    // An accented letter stands among plain ones, and a Cyrillic letter among its own kind.
    let beside = |is_other: fn(&u8) -> bool| {
        bytes
            .windows(2)
            .filter(|pair| pair[0] >= 0xc0 && is_other(&pair[1]) || pair[1] >= 0xc0 && is_other(&pair[0]))
            .count()
    };
    if bytes.iter().all(|&byte| byte < 0xc0) || beside(u8::is_ascii_alphabetic) > beside(|&byte| byte >= 0xc0) {
        "windows-1252"
    } else if plausibility(bytes, KOI_LETTERS, 0xe0) > plausibility(bytes, WINDOWS_LETTERS, 0xc0) + 20 {
        "KOI8-U"
    } else {
        "windows-1251"
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use encoding_rs::{KOI8_U, WINDOWS_1251, WINDOWS_1252};

    #[test]
    fn short_tables_are_told_apart() {
        let cyrillic = [
            "state,flow\nнорма,1\nутечка масла,0\nперегрев обмотки,1",
            "Стан;Імовірність\nСправний;0,9\nВитік оливи;0,1",
            "СОСТОЯНИЕ;ДАТЧИК\nНОРМА;1\nОТКАЗ НАСОСА;0",
        ];
        for (text, encoding) in cyrillic.into_iter().flat_map(|text| [(text, WINDOWS_1251), (text, KOI8_U)]) {
            assert_eq!(guess(&encoding.encode(text).0), encoding.name(), "{text}");
        }
        assert_eq!(guess(&WINDOWS_1251.encode("name,kind\nВ1,breaker\nТН2,voltage").0), "windows-1251");
        for text in ["état;débit\nfuite d’huile;1", "Größe,Überhitzung", "state,t °C"] {
            assert_eq!(guess(&WINDOWS_1252.encode(text).0), "windows-1252", "{text}");
        }
    }
}
