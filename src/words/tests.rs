//! Holds the source against the Fluent files, both ways.

use super::*;
use fluent_bundle::{FluentBundle, FluentResource};
use regex::Regex;
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

type Variables = BTreeSet<String>;

fn sources(folder: &Path) -> String {
    let entries = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let texts = entries.map(|path| if path.is_dir() { sources(&path) } else { std::fs::read_to_string(path).unwrap() });
    texts
        .flat_map(|text| text.lines().map(str::to_owned).collect::<Vec<_>>())
        .filter(|line| !line.trim_start().starts_with("//"))
        .collect()
}

/// A macro call's text up to its closing bracket, without anything in nested brackets.
fn outer_arguments(call: &str) -> String {
    let mut depth = 0;
    let mut outer = String::new();
    for character in call.chars() {
        match character {
            '(' | '[' | '{' => depth += 1,
            ')' if depth == 0 => break,
            ')' | ']' | '}' => depth -= 1,
            _ if depth == 0 => outer.push(character),
            _ => {}
        }
    }
    outer
}

fn uses() -> Vec<(String, Variables)> {
    let source = sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let argument = Regex::new(r",\s*(\w+) = ").unwrap();
    let calls = Regex::new(r#"\b(?:say|message)!\(\s*"([a-z0-9-]+)""#).unwrap();
    let uses = calls.captures_iter(&source).map(|call| {
        let arguments = outer_arguments(&source[call.get_match().end()..]);
        (call[1].to_owned(), argument.captures_iter(&arguments).map(|name| name[1].to_owned()).collect())
    });
    uses.collect()
}

fn definitions_in(text: &str) -> BTreeMap<String, Variables> {
    let entry = Regex::new(r"(?m)^([a-z0-9-]+) =(.*(?:\n .*)*)").unwrap();
    let variable = Regex::new(r"\$(\w+)").unwrap();
    let variables = |text: &str| variable.captures_iter(text).map(|name| name[1].to_owned()).collect();
    entry.captures_iter(text).map(|entry| (entry[1].to_owned(), variables(&entry[2]))).collect()
}

fn definitions() -> BTreeMap<String, Variables> {
    definitions_in(&(Language::English.files().concat() + include_str!("../../locales/en/command-line.ftl")))
}

#[test]
fn the_files_parse_and_define_nothing_twice() {
    for language in Language::ALL {
        let mut bundle = FluentBundle::<FluentResource>::default();
        for &source in language.files().iter().chain(&[language::COMMAND_LINE]) {
            let resource = FluentResource::try_new(source.to_owned()).map_err(|(_, errors)| errors).unwrap();
            assert_eq!(bundle.add_resource(resource), Ok(()));
        }
    }
}

#[test]
fn every_language_has_every_message_with_the_same_variables() {
    let all_of = |language: Language| {
        let start = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("locales/{}/start.ftl", language.code()));
        let definitions = definitions_in(&(language.files().concat() + &std::fs::read_to_string(start).unwrap()));
        definitions.into_iter().collect::<BTreeSet<_>>()
    };
    let english = all_of(Language::English);
    for language in Language::ALL {
        let own = all_of(language);
        let differing: Vec<_> = own.symmetric_difference(&english).collect();
        assert!(differing.is_empty(), "{language:?}: {differing:?}");
    }
}

#[test]
fn numbers_and_plurals_follow_the_language() {
    Language::Russian.make_current();
    assert_eq!([figures::plain(-12345.5), figures::shown(2.5e-7, 3)], ["-12\u{a0}345,5", "2,5e-7"]);
    let sizes = [1u32, 3, 11, 21].map(|channels| say!("plant-size", channels = channels));
    assert_eq!(sizes, ["1 канал", "3 канала", "11 каналов", "21 канал"]);
    Language::English.make_current();
    assert_eq!(["uk-UA", "RU", "de"].map(Language::of_tag), [Some(Language::Ukrainian), Some(Language::Russian), None]);
}

#[test]
fn every_use_has_a_message_with_the_same_variables() {
    let defined = definitions();
    let wrong: Vec<_> = uses().into_iter().filter(|(id, given)| defined.get(id) != Some(given)).collect();
    assert_eq!(wrong, []);
}

#[test]
fn every_message_is_used() {
    let used: BTreeSet<_> = uses().into_iter().map(|(id, _)| id).collect();
    let unused: Vec<_> = definitions().into_keys().filter(|id| !used.contains(id)).collect();
    assert_eq!(unused, [""; 0]);
}

#[test]
fn long_lists_are_cut() {
    let names = |count: usize| (1..=count).map(|n| n.to_string()).collect::<Vec<_>>();
    assert_eq!(list(&names(3)), "1, 2 and 3");
    assert_eq!(list(&names(11)), "1, 2, 3, 4, 5, 6, 7, 8 and 3 more");
}
