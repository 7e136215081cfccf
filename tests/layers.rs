//! The methods know nothing of the two programs that use them.

use regex::Regex;
use std::path::{Path, PathBuf};

fn sources(path: PathBuf) -> Vec<PathBuf> {
    match path.read_dir() {
        Ok(entries) => entries.flat_map(|entry| sources(entry.unwrap().path())).collect(),
        Err(_) => Vec::from_iter(path.extension().is_some_and(|ending| ending == "rs").then_some(path)),
    }
}

/// The files, outside the places that are `allowed`, that have a path through one of these modules or crates.
fn strays(modules: &str, allowed: &[&str]) -> Vec<PathBuf> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let pattern = Regex::new(&format!(r"\b({modules})::|\buse [^;]*\b({modules})\b")).unwrap();
    let is_in_code = |path: &PathBuf| {
        let text = std::fs::read_to_string(path).unwrap();
        pattern.is_match(&String::from_iter(text.lines().filter(|line| !line.trim_start().starts_with("//"))))
    };
    let users: Vec<PathBuf> = sources(root.clone()).into_iter().filter(is_in_code).collect();
    assert!(!users.is_empty(), "nothing uses {modules}, so the search is at fault");
    users.into_iter().filter(|path| !allowed.iter().any(|place| path.starts_with(root.join(place)))).collect()
}

const NONE: [PathBuf; 0] = [];

#[test]
fn only_the_page_imports_from_the_page() {
    assert_eq!(strays("ui|yew|gloo", &["ui", "lib.rs"]), NONE);
}

#[test]
fn only_the_command_imports_from_the_command() {
    assert_eq!(strays("cli|clap|unicode_width", &["cli", "lib.rs"]), NONE);
}

#[test]
fn no_method_imports_from_the_engine_or_the_joins() {
    assert_eq!(strays("crate::engine|crate::joins", &["ui", "cli", "joins"]), NONE);
}
