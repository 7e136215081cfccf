//! Holds the README and `docs` against the product: their commands, flags, example files and links.

#[expect(dead_code, reason = "the other tests of the command use the rest")]
mod common;

use common::{scratch, text};
use regex::Regex;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn read(path: impl AsRef<Path>) -> String {
    std::fs::read_to_string(root().join(path)).unwrap().replace("\r\n", "\n")
}

fn pages() -> Vec<PathBuf> {
    let docs = root().join("docs").read_dir().unwrap().map(|entry| entry.unwrap().path());
    docs.filter(|path| path.is_file()).chain([root().join("README.md")]).collect()
}

/// The first group of each match.
fn found(pattern: &str, text: &str) -> Vec<String> {
    Regex::new(pattern).unwrap().captures_iter(text).map(|each| each[1].to_owned()).collect()
}

fn blocks(language: &str, page: &str) -> Vec<String> {
    found(&format!("(?s)```{language}\n(.*?)```"), page)
}

/// In a `console` block, `…` stands for anything that is left out.
#[test]
fn each_command_prints_what_the_manual_shows() {
    let sessions: Vec<String> = pages().iter().flat_map(|page| blocks("console", &read(page))).collect();
    assert!(sessions.len() >= 5);
    for example in sessions.iter().flat_map(|session| session.split("$ ").skip(1)) {
        let (line, shown) = example.split_once('\n').unwrap();
        let printed = text(line.strip_prefix("telltale ").unwrap()).replace('\u{a0}', " ");
        let pieces: Vec<String> = shown.split('…').map(|piece| regex::escape(piece.trim())).collect();
        let pattern = Regex::new(&format!("(?s)^{}$", pieces.join(".*"))).unwrap();
        assert!(pattern.is_match(printed.trim()), "{line} printed:\n{printed}");
    }
}

#[test]
fn each_command_without_its_output_runs() {
    let scripts = String::from_iter(pages().iter().flat_map(|page| blocks("sh", &read(page))));
    let lines = found(r"(?m)^telltale ([^#\n]*)", &scripts);
    assert!(!lines.is_empty() && lines.iter().all(|line| !text(line.trim()).is_empty()));
}

#[test]
fn the_example_models_are_accepted() {
    for (page, command) in [("monitoring", "entropy"), ("units", "units")] {
        let model = scratch(&format!("manual-{page}.json"), &blocks("json", &read(format!("docs/{page}.md")))[0]);
        assert!(!text(&format!("{command} {model}")).is_empty());
    }
}

fn flags_in(text: &str) -> BTreeSet<String> {
    found(r"(--[a-z][a-z-]*)", text).into_iter().collect()
}

/// Also checks that the reference names the command, and each one under it.
fn flags_of(command: &str, reference: &str) -> BTreeSet<String> {
    assert!(reference.contains(&format!("`{}", command.trim())), "{command}");
    let help = text(&format!("{command}--help"));
    let listed = found(r"(?s)Commands:\n(.*?)\n\n", &help).concat();
    let inner = found(r"(?m)^  ([a-z-]+)", &listed).into_iter().filter(|name| name != "help");
    inner.flat_map(|name| flags_of(&format!("{command}{name} "), reference)).chain(flags_in(&help)).collect()
}

#[test]
fn the_reference_has_every_command_and_flag_and_no_other() {
    let reference = read("docs/command-line.md");
    let commands = reference.split_once("## Every command").unwrap().1;
    assert_eq!(flags_in(commands), flags_of("", commands));
}

#[test]
fn every_link_leads_to_its_file_and_heading() {
    for page in pages() {
        for link in found(r"\]\(([^):]+)\)", &read(&page)) {
            let (file, anchor) = link.split_once('#').unwrap_or((&link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            assert!(target.exists(), "{link} in {}", page.display());
            let is_named = |heading: &String| heading.to_lowercase().replace(' ', "-") == anchor;
            let has_heading = anchor.is_empty() || found(r"(?m)^#+ (.*)", &read(target)).iter().any(is_named);
            assert!(has_heading, "{link} in {}", page.display());
        }
    }
}
