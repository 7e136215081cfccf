//! Matching the names that people type.

use crate::words::{Language, Message};
use std::collections::{BTreeMap, HashMap};

/// How alike two names must be, from 0 to 1, for one to be suggested for the other.
const LIKE_ENOUGH: f64 = 0.65;
/// Longer text is no misspelt name, and is slow to compare.
const LONGEST_SUGGESTED: usize = 120;
/// Comparing names is slow, and a file can have thousands that are not ours.
pub const MOST_SUGGESTED: usize = 100;

/// Letter case, spaces against underscores and hyphens, the dots of ё and the kind of apostrophe make no difference.
pub fn key(name: &str) -> String {
    let parts = name.split(|c: char| c.is_whitespace() || c == '_' || c == '-').filter(|part| !part.is_empty());
    let key = parts.collect::<Vec<_>>().join("_").to_lowercase();
    if key.is_ascii() { key } else { key.replace('ё', "е").replace(['’', 'ʼ'], "'") }
}

pub fn is_one_of(name: &str, keys: &[&str]) -> bool {
    keys.contains(&key(name).as_str())
}

/// Without what follows the name in `Cost (EUR)`, `Цена, руб.` or `Coverage %`.
pub fn without_unit(heading: &str) -> &str {
    let cut = heading.rsplit_once(['[', '(', ',']).map(|(name, _)| name).or_else(|| heading.strip_suffix('%'));
    cut.map(str::trim_end).filter(|name| !name.is_empty()).unwrap_or(heading)
}

/// The unit that a heading names, if its only other words are `fillers`. Any more might be a factor, as in `λ, 1e-6/h`.
pub fn unit_in<U: Copy>(heading: &str, fillers: &[&str], units: &[(U, &[&str])]) -> Option<U> {
    let heading = heading.to_lowercase();
    let mut words =
        heading.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty() && !fillers.contains(word));
    let word = words.next().filter(|_| words.next().is_none())?;
    units.iter().find(|(_, spellings)| spellings.contains(&word)).map(|&(unit, _)| unit)
}

/// What a message calls these: the manual's own words in English, and else the page's titles.
pub fn spoken(words: &[&str], titles: &[String]) -> Vec<String> {
    if Language::current() == Language::English {
        words.iter().map(|&word| word.to_owned()).collect()
    } else {
        titles.to_vec()
    }
}

pub fn nearest<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    if name.len() > LONGEST_SUGGESTED {
        return None;
    }
    let wanted = key(name);
    let known = known.into_iter().filter(|other| other.len() <= LONGEST_SUGGESTED);
    let scored = known.map(|other| (strsim::normalized_damerau_levenshtein(&wanted, &key(other)), other));
    scored.filter(|(likeness, _)| *likeness >= LIKE_ENOUGH).max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, other)| other)
}

/// The name that this is a typing slip for. Among numbered names any is near another, so those do not count.
pub fn slip_for<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let letters = |name: &str| name.replace(|c: char| c.is_ascii_digit(), "");
    nearest(name, known).filter(|near| letters(near) != letters(name))
}

/// Adds "Did you mean …?" to `cause` if a known name is close.
pub fn with_suggestion<'a>(cause: Message, name: &str, known: impl IntoIterator<Item = &'a str>) -> Message {
    match nearest(name, known) {
        Some(other) => message!("did-you-mean", cause = cause, name = other),
        None => cause,
    }
}

/// The first of `stem 1`, `stem 2`, … from `start` that is free.
pub fn unused<'a>(taken: impl Iterator<Item = &'a str>, start: usize, name: impl Fn(usize) -> String) -> String {
    let taken: std::collections::HashSet<&str> = taken.collect();
    (start..).map(name).find(|name| !taken.contains(name.as_str())).unwrap_or_default()
}

/// Where each name stood before an edit. In a list that keeps its length, a new name is the one that it replaces.
pub fn origins(old: &[&str], new: &[&str]) -> Vec<Option<usize>> {
    let places: HashMap<&str, usize> = old.iter().copied().zip(0..).collect();
    let is_as_long = old.len() == new.len();
    // Names alone cannot follow a renaming that makes or mends a repeat.
    let is_one_edit = is_as_long && old.iter().zip(new).filter(|(old, new)| old != new).count() <= 1;
    let origin = |(place, name): (usize, &&str)| {
        let by_name = places.get(name).copied().filter(|_| !is_one_edit);
        by_name.or_else(|| (is_one_edit || is_as_long && !new.contains(&old[place])).then_some(place))
    };
    new.iter().enumerate().map(origin).collect()
}

/// The old and the new name of each that an edit has renamed, unless another has or had that name.
pub fn renamings<'a>(old: &[&'a str], new: &[&'a str]) -> Vec<[&'a str; 2]> {
    let pairs = origins(old, new).into_iter().zip(new).filter_map(|(origin, &name)| Some([old[origin?], name]));
    pairs.filter(|[was, is]| was != is && !new.contains(was) && !old.contains(is)).collect()
}

pub fn rekey<V>(map: &mut BTreeMap<String, V>, [was, is]: [&str; 2]) {
    if let Some(value) = map.remove(was) {
        map.insert(is.to_owned(), value);
    }
}

/// Finds a name as written, or else by its [`key`] if only one name has that key.
pub struct Index<'a> {
    exact: HashMap<&'a str, usize>,
    loose: HashMap<String, Option<usize>>,
}

impl<'a> Index<'a> {
    pub fn new(names: impl IntoIterator<Item = &'a str>) -> Self {
        let mut index = Self { exact: HashMap::new(), loose: HashMap::new() };
        for (position, name) in names.into_iter().enumerate() {
            index.exact.entry(name).or_insert(position);
            index.loose.entry(key(name)).and_modify(|found| *found = None).or_insert(Some(position));
        }
        index
    }

    pub fn find(&self, name: &str) -> Option<usize> {
        self.exact.get(name).copied().or_else(|| *self.loose.get(&key(name))?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_loose_match_must_be_the_only_one() {
        let index = Index::new(["Oil temp", "t", "T", "a b", "a_b"]);
        assert_eq!(["OIL_TEMP", "T", "A B"].map(|name| index.find(name)), [Some(0), Some(2), None]);
    }

    #[test]
    fn a_name_is_followed_through_a_move_and_a_renaming() {
        let from = |new: &[&str]| origins(&["a", "b", "c"], new);
        assert_eq!(from(&["b", "a", "z"]), [Some(1), Some(0), Some(2)]);
        assert_eq!(from(&["b", "b", "c"]), [Some(0), Some(1), Some(2)]);
        assert_eq!(from(&["z", "a", "b"]), [None, Some(0), Some(1)]);
        assert_eq!(from(&["z", "c"]), [None, Some(2)]);
    }

    #[test]
    fn only_a_close_name_is_suggested() {
        assert_eq!(nearest("probabilty", ["cost", "probability"]), Some("probability"));
        assert_eq!(nearest("flow", ["cost", "probability"]), None);
    }
}
