//! Runs the `telltale` command as a script would.

use serde_json::Value;
use std::path::Path;
use std::process::{Command, Output};

fn run(line: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_telltale"));
    command.current_dir(env!("CARGO_MANIFEST_DIR")).args(line.split(' ')).output().unwrap()
}

pub fn text(line: &str) -> String {
    let output = run(line);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

pub fn answer(line: &str) -> Value {
    serde_json::from_str(&text(&format!("{line} --json"))).unwrap()
}

pub fn refusal(line: &str) -> String {
    let output = run(line);
    assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0), "{line}");
    String::from_utf8(output.stderr).unwrap()
}

pub fn scratch(name: &str, content: impl AsRef<[u8]>) -> String {
    let path = format!("target/command-line-{name}");
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    std::fs::create_dir_all(root.join("target")).unwrap();
    std::fs::write(root.join(&path), content).unwrap();
    path
}

#[track_caller]
pub fn assert_close(found: &Value, expected: f64) {
    assert!((found.as_f64().unwrap() / expected - 1.0).abs() < 1e-9, "{found} is not {expected}");
}

/// What a command says to each file in a folder of `tests/bad-inputs`.
pub fn refusals(folder: &str, command: &str) -> String {
    let folder = format!("tests/bad-inputs/{folder}");
    let files = Path::new(env!("CARGO_MANIFEST_DIR")).join(&folder).read_dir().unwrap();
    let mut names: Vec<_> = files.map(|file| file.unwrap().file_name()).collect();
    names.sort();
    let said = names.iter().map(|name| refusal(&format!("{command} {folder}/{}", name.display())) + "\n");
    said.collect::<String>().replace("tests/bad-inputs/", "")
}
