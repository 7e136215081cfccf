//! Model files in JSON. Each problem is named by its path, and reading goes on, so that all come at once.

use super::{names, values};
use crate::findings::{Findings, Place};
use crate::probability::Probability;
use crate::words::{self, Message};
use serde::de::{self, Deserialize, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde::{Serialize, Serializer};
use serde_json::{Map, Value};
use std::cell::RefCell;
use std::fmt;

/// Parsed JSON can take ninety times the room of its text.
const LARGEST_MEGABYTES: usize = 5;
const LARGEST_BYTES: usize = LARGEST_MEGABYTES * 1_000_000;
const LONGEST_NAME: usize = 200;

/// Builds a model. Where a value is refused it goes on with a stand-in, and the model is then thrown away.
pub type Reader<T> = fn(&Node) -> T;

pub fn read<T>(name: &str, text: &str, reader: Reader<T>, findings: &mut Findings) -> Option<T> {
    let value = parse(name, text, findings)?;
    let (model, found) = apply(name, &value, reader);
    findings.absorb(found);
    model
}

/// Puts a model inside something else. A binary format does not describe itself, so it gets the text.
pub fn store<S: Serializer>(serializer: S, model: &Value) -> Result<S::Ok, S::Error> {
    if serializer.is_human_readable() {
        model.serialize(serializer)
    } else {
        serializer.serialize_str(&model.to_string())
    }
}

/// Reads what [`store`] wrote, with the same checks as a file gets.
pub fn restore<'de, D: Deserializer<'de>, T>(deserializer: D, reader: Reader<T>) -> Result<T, D::Error> {
    let Unambiguous(value) = if deserializer.is_human_readable() {
        Unambiguous::deserialize(deserializer)?
    } else {
        serde_json::from_str(&String::deserialize(deserializer)?).map_err(de::Error::custom)?
    };
    let (model, found) = apply(&say!("json-stored"), &value, reader);
    let reason = || found.problems.first().map(words::finding).unwrap_or_default();
    model.ok_or_else(|| de::Error::custom(reason().trim_end_matches('.')))
}

fn apply<T>(name: &str, value: &Value, reader: Reader<T>) -> (Option<T>, Findings) {
    let findings = RefCell::default();
    let model = reader(&Node { content: Content::Given(value), path: String::new(), file: name, findings: &findings });
    let findings = findings.into_inner();
    (findings.is_clean().then_some(model), findings)
}

/// Without its place, which a finding gives.
pub fn reason_of(error: &serde_json::Error) -> String {
    let mut reason = error.to_string();
    reason.truncate(reason.rfind(" at line ").unwrap_or(reason.len()));
    reason
}

fn parse(name: &str, text: &str, findings: &mut Findings) -> Option<Value> {
    if text.len() > LARGEST_BYTES {
        findings.refuse(Place::whole(name), message!("file-too-large", limit = LARGEST_MEGABYTES));
        return None;
    }
    let report = |error: serde_json::Error| {
        let reason = &*reason_of(&error);
        let cause = if error.is_data() {
            message!("json-key-repeated", key = values::shortened(reason))
        } else if reason.starts_with("recursion") {
            message!("json-too-deep")
        } else if text.trim().is_empty() {
            message!("json-empty")
        } else {
            message!("json-damaged", reason = reason, column = error.column())
        };
        findings.refuse(Place::line(name, error.line()), cause);
    };
    serde_json::from_str(text).map(|Unambiguous(value)| value).map_err(report).ok()
}

/// Whether the text is an object with one of these keys, and no project. A damaged file is judged by its start.
pub fn is_model_with(text: &str, keys: &[&str]) -> bool {
    let mut found = Vec::new();
    let _ = serde_json::Deserializer::from_str(text).deserialize_map(OuterKeys(&mut found));
    found.iter().any(|key| keys.contains(&key.as_str())) && found.iter().all(|key| key != "format")
}

/// An object with its keys in this order, less those that are null.
pub fn object(entries: Vec<(&str, Value)>) -> Value {
    let given = entries.into_iter().filter(|(_, value)| !value.is_null());
    Value::Object(given.map(|(key, value)| (key.to_owned(), value)).collect())
}

/// Indented, unless that would make it too large to open again.
pub fn write(value: &Value) -> String {
    let indented = serde_json::to_string_pretty(value).ok().filter(|text| text.len() < LARGEST_BYTES);
    indented.unwrap_or_else(|| value.to_string()) + "\n"
}

/// What a model is called that gives itself no name.
pub fn stem(file: &str) -> String {
    let name = file.rsplit(['/', '\\']).next().unwrap_or(file);
    let stem = name.rsplit_once('.').map(|(stem, _)| stem).filter(|stem| !stem.trim().is_empty());
    values::shortened(stem.unwrap_or(name))
}

pub fn check_name(name: &str) -> Result<String, Message> {
    if name.trim().is_empty() {
        Err(message!("name-blank"))
    } else if name.chars().count() > LONGEST_NAME {
        Err(message!("json-name-too-long", limit = LONGEST_NAME))
    } else {
        Ok(name.trim().to_owned())
    }
}

#[derive(Clone, Copy)]
enum Content<'a> {
    Given(&'a Value),
    Missing,
    /// Missing because of a problem that has been reported.
    Excused,
}

/// A place in a file, with what is there.
#[derive(Clone)]
pub struct Node<'a> {
    content: Content<'a>,
    path: String,
    file: &'a str,
    findings: &'a RefCell<Findings>,
}

/// An object whose keys have been checked.
pub struct Object<'a> {
    node: Node<'a>,
    entries: Option<&'a Map<String, Value>>,
    /// The keys that misspelt ones were probably meant to be.
    meant: Vec<&'static str>,
}

impl<'a> Node<'a> {
    fn place(&self) -> Place {
        match self.path.trim_start_matches('.') {
            "" => Place::whole(self.file),
            path => Place::whole(&say!("json-place", file = self.file, path = path)),
        }
    }

    pub fn refuse(&self, cause: Message) {
        let mut findings = self.findings.borrow_mut();
        let place = if findings.is_full() { Place::default() } else { self.place() };
        findings.refuse(place, cause);
    }

    pub fn warn(&self, cause: Message) {
        self.findings.borrow_mut().warn(self.place(), cause);
    }

    pub fn check<T>(&self, result: Result<T, Message>) -> Option<T> {
        result.map_err(|cause| self.refuse(cause)).ok()
    }

    fn child(&self, step: fmt::Arguments, content: Content<'a>) -> Self {
        Self { content, path: format!("{}{step}", self.path), ..*self }
    }

    fn expect<T>(&self, take: fn(&'a Value) -> Option<T>, wanted: fn() -> Message) -> Option<T> {
        let cause = match self.content {
            Content::Given(value) => match take(value) {
                None => message!("json-wrong-kind", found = described(value), wanted = wanted()),
                taken => return taken,
            },
            Content::Missing => message!("json-missing", wanted = wanted()),
            Content::Excused => return None,
        };
        self.check(Err(cause))
    }

    pub fn is_object(&self) -> bool {
        matches!(self.content, Content::Given(Value::Object(_)))
    }

    pub fn number(&self) -> Option<f64> {
        self.expect(Value::as_f64, || message!("json-number"))
    }

    pub fn checked(&self, check: fn(f64) -> Result<f64, Message>) -> Option<f64> {
        self.check(check(self.number()?))
    }

    pub fn probability(&self) -> Option<Probability> {
        self.check(Probability::checked(self.number()?))
    }

    pub fn text(&self) -> Option<&'a str> {
        self.expect(Value::as_str, || message!("json-text"))
    }

    pub fn name(&self) -> Option<String> {
        self.check(check_name(self.text()?))
    }

    pub fn list(&self, most: usize) -> Option<Vec<Self>> {
        let items = self.expect(Value::as_array, || message!("json-list"))?;
        if items.len() > most {
            return self.check(Err(message!("json-list-too-long", found = items.len(), limit = most)));
        }
        let item = |(index, item)| self.child(format_args!("[{index}]"), Content::Given(item));
        Some(items.iter().enumerate().map(item).collect())
    }

    pub fn probabilities<const N: usize>(&self) -> Option<[Probability; N]> {
        let found = self.expect(Value::as_array, || message!("json-list"))?.len();
        if found != N {
            return self.check(Err(message!("json-wrong-length", found = found, wanted = N)));
        }
        let each: Vec<_> = self.list(N)?.iter().filter_map(Self::probability).collect();
        each.try_into().ok()
    }

    pub fn object(&self, keys: &[&'static str]) -> Object<'a> {
        let entries = self.expect(Value::as_object, || message!("json-object"));
        let mut meant = Vec::new();
        for key in entries.into_iter().flat_map(Map::keys).filter(|key| !keys.contains(&key.as_str())) {
            let (nearest, key) = (names::nearest(key, keys.iter().copied()), values::shortened(key));
            meant.extend(nearest);
            self.refuse(match nearest {
                Some(name) => message!("did-you-mean", cause = message!("json-key-unknown", key = key), name = name),
                None => message!("json-key-foreign", key = key, known = keys.join(", ")),
            });
        }
        Object { node: self.clone(), entries, meant }
    }
}

impl<'a> Object<'a> {
    pub fn get(&self, key: &str) -> Node<'a> {
        let content = match self.entries.map(|entries| entries.get(key)) {
            Some(Some(value)) => Content::Given(value),
            Some(None) if !self.meant.contains(&key) => Content::Missing,
            _ => Content::Excused,
        };
        self.node.child(format_args!(".{key}"), content)
    }

    /// Null counts as left out.
    pub fn optional(&self, key: &str) -> Option<Node<'a>> {
        self.entries?.get(key).filter(|value| !value.is_null()).map(|_| self.get(key))
    }

    pub fn name(&self) -> Option<String> {
        self.optional("name")?.name()
    }

    /// Which of these keys is there, if just one is.
    pub fn one_of(&self, keys: &[&'static str]) -> Option<&'static str> {
        self.entries?;
        let given: Vec<_> = keys.iter().filter(|key| self.optional(key).is_some()).collect();
        match given[..] {
            [key] => Some(key),
            [] if keys.iter().any(|key| self.meant.contains(key)) => None,
            _ => self.node.check(Err(message!("json-one-of", keys = keys.join(", ")))),
        }
    }
}

fn described(value: &Value) -> Message {
    match value {
        Value::Array(_) => message!("json-list"),
        Value::Object(_) => message!("json-object"),
        Value::String(text) => message!("json-the-text", text = values::shortened(text)),
        other => message!("json-the-value", value = other.to_string()),
    }
}

/// JSON in which no object has a key twice: a plain [`Value`] would keep the last without a word.
struct Unambiguous(Value);

impl<'de> Deserialize<'de> for Unambiguous {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(AnyValue).map(Self)
    }
}

struct AnyValue;

macro_rules! visit_scalars {
    ($($method:ident: $type:ty),*) => {$(
        fn $method<E>(self, scalar: $type) -> Result<Value, E> {
            Ok(scalar.into())
        }
    )*};
}

impl<'de> Visitor<'de> for AnyValue {
    type Value = Value;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("JSON")
    }

    visit_scalars!(visit_bool: bool, visit_i64: i64, visit_u64: u64, visit_f64: f64, visit_str: &str);

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Value, A::Error> {
        let mut items = Vec::new();
        while let Some(Unambiguous(item)) = access.next_element()? {
            items.push(item);
        }
        Ok(Value::Array(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Value, A::Error> {
        let mut entries = Map::new();
        while let Some(key) = access.next_key::<String>()? {
            if entries.contains_key(&key) {
                return Err(de::Error::custom(key));
            }
            entries.insert(key, access.next_value::<Unambiguous>()?.0);
        }
        Ok(Value::Object(entries))
    }
}

/// Collects an object's own keys, as far as it can be read.
struct OuterKeys<'a>(&'a mut Vec<String>);

impl<'de> Visitor<'de> for OuterKeys<'_> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("JSON")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<(), A::Error> {
        /// More than any model or project has.
        const MOST_KEYS: usize = 100;
        while self.0.len() < MOST_KEYS
            && let Some(key) = access.next_key()?
        {
            self.0.push(key);
            access.next_value::<IgnoredAny>()?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn problems(text: &str) -> Vec<String> {
        let reader: Reader<()> = |node| {
            let object = node.object(&["chances", "inner"]);
            object.get("chances").probabilities::<2>();
            object.get("inner").object(&["failure_rate"]).get("failure_rate").number();
        };
        let mut findings = Findings::default();
        assert_eq!(read("a.json", text, reader, &mut findings).is_some(), findings.is_clean());
        findings.problems.iter().map(words::finding).collect()
    }

    #[test]
    fn every_problem_is_reported_once_with_its_path() {
        assert_eq!(problems(r#"{"chances": [0, 1], "inner": {"failure_rate": 2}}"#), [""; 0]);
        assert_eq!(
            problems(r#"{"chances": [1.5, "0"], "inner": {"failure_rat": 2}}"#),
            [
                "a.json, chances[0]: 1.5 is not a probability. Write a number from 0 to 1.",
                "a.json, chances[1]: This must be a number, not the text “0”.",
                "a.json, inner: There is no key “failure_rat” here. Did you mean “failure_rate”?",
            ]
        );
        assert_eq!(problems(r#"{"chances": [0, 1]}"#), ["a.json, inner: This is missing. It must be an object."]);
    }

    #[test]
    fn repeated_keys_and_endless_nesting_are_refused_with_their_line() {
        assert!(problems("{\"inner\": 1,\n\"inner\": 2}")[0].starts_with("a.json, line 2: The key “inner” appears"));
        assert!(problems(&"[".repeat(100_000))[0].contains("nested too deeply"));
    }

    #[test]
    fn what_is_written_is_small_enough_to_be_read() {
        let deep = (0..100).fold(Value::from(vec![0; 30_000]), |inner, _| vec![inner].into());
        assert_eq!(parse("a.json", &write(&deep), &mut Findings::default()), Some(deep));
        assert!(problems(&" ".repeat(LARGEST_BYTES + 1))[0].contains("limit of 5 MB"));
    }

    #[test]
    fn a_model_is_known_by_its_own_keys_even_if_it_is_damaged() {
        let is_model = |text| is_model_with(text, &["time"]);
        assert!(is_model(r#"{"name": "a", "time": 1, "structure": {"#));
        assert!(![r#"{"units": {"time": 1}}"#, r#"{"time": 1, "format": 1}"#, "time,a\n1,2"].into_iter().any(is_model));
    }
}
