//! Holds the source against the Fluent files, both ways.

use super::*;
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

fn definitions() -> BTreeMap<String, Variables> {
    let entry = Regex::new(r"(?m)^([a-z0-9-]+) =(.*(?:\n .*)*)").unwrap();
    let variable = Regex::new(r"\$(\w+)").unwrap();
    let variables = |text: &str| variable.captures_iter(text).map(|name| name[1].to_owned()).collect();
    entry.captures_iter(&ENGLISH.concat()).map(|entry| (entry[1].to_owned(), variables(&entry[2]))).collect()
}

#[test]
fn the_files_parse_and_define_nothing_twice() {
    let mut bundle = FluentBundle::<FluentResource>::default();
    for &source in ENGLISH {
        let resource = FluentResource::try_new(source.to_owned()).map_err(|(_, errors)| errors).unwrap();
        assert_eq!(bundle.add_resource(resource), Ok(()));
    }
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
