//! Each kind of file, saved in each way that people save it, gives the clean file's answer.
#![cfg(feature = "cli")]

#[expect(dead_code, reason = "answers are compared whole here")]
mod common;

use common::{answer, refusal, refusals, scratch};
use regex::Regex;
use serde_json::Value;

type Cells = Vec<Vec<String>>;

/// The sample, its sheet in `plant.xlsx`, and a command that reads it in place of `{}`.
const TABLES: [[&str; 3]; 8] = [
    ["sensors/pump", "Сигнатуры", "sensors decode {} --reading 11101000001"],
    ["sensors/pump-sensors", "Датчики", "sensors select samples/sensors/pump.csv --goal cheapest --sensors {}"],
    [
        "sensors/transformer-simulated-log",
        "Readings",
        "sensors learn samples/sensors/transformer.csv {} --sensors samples/sensors/transformer-sensors.csv",
    ],
    ["sensors/oil-system-elements", "Elements", "sensors generate {}"],
    ["switchgear/double-bus", "Схема", "switchgear audit {} samples/switchgear/double-bus-simulated-log.csv"],
    ["switchgear/double-bus-simulated-log", "Журнал", "switchgear audit samples/switchgear/double-bus.csv {}"],
    ["availability/stations", "Fleet", "fuzzy eval samples/availability/metering.fis {}"],
    ["monitoring/transformer-checks", "Checks", "entropy samples/monitoring/transformer.json --checks {}"],
];
const SIGNATURES: [&str; 3] = TABLES[0];
const LOG: [&str; 3] = TABLES[5];

/// English, Russian and Ukrainian.
const WORDS: &str = "state Состояние Стан, probability Вероятность Імовірність, sensor Датчик Датчик, \
    one_as_zero 0_вместо_1 0_замість_1, zero_as_one 1_вместо_0 1_замість_0, cost Стоимость Вартість, \
    max_copies Не_более Макс._копій, true_state Истинное_состояние Справжній_стан, element Элемент Елемент, \
    sound Исправен Справний, kind Вид Вид, name Название Назва, from От Від, to До До, error Ошибка Помилка, \
    weight Вес Вага, breaker Выключатель Вимикач, disconnector Разъединитель Роз’єднувач, source Источник Джерело, \
    earthing Заземлитель Заземлювач, load Нагрузка Навантаження, voltage Напряжение Напруга, time Время Час, \
    signal Сигнал Сигнал, value Значение Значення, closed Вкл Увімк, open Откл Вимк, \
    bits_in Вход,_бит На_вході,_біт, bits_lost Потери,_бит Втрати,_біт";

fn sample(name: &str) -> String {
    std::fs::read_to_string(format!("{}/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn cells(name: &str) -> Cells {
    let text = sample(&format!("samples/{name}.csv"));
    let reader = csv::ReaderBuilder::new().has_headers(false).from_reader(text.as_bytes());
    reader.into_records().map(|record| record.unwrap().iter().map(str::to_owned).collect()).collect()
}

fn joined(cells: &Cells, separator: u8) -> String {
    let mut writer = csv::WriterBuilder::new().delimiter(separator).flexible(true).from_writer(Vec::new());
    cells.iter().for_each(|row| writer.write_record(row).unwrap());
    String::from_utf8(writer.into_inner().unwrap()).unwrap()
}

/// `change` also gets the cell's row.
fn changed(cells: &Cells, change: impl Fn(usize, &str) -> Option<String>) -> Cells {
    let row = |(index, row): (usize, &Vec<String>)| {
        row.iter().map(|cell| change(index, cell).unwrap_or(cell.clone())).collect()
    };
    cells.iter().enumerate().map(row).collect()
}

/// Without the warnings, and without what a fleet only passes through as it was written.
fn result(command: &str, file: &str) -> Value {
    let mut answer = answer(&command.replace("{}", file));
    answer["warnings"].take();
    if command.starts_with("fuzzy eval") {
        return answer["rows"].as_array().unwrap().iter().map(|row| row["availability"].clone()).collect();
    }
    answer
}

/// Numbers may differ in their last digits, since 2.1% is not quite 0.021.
fn is_same(a: &Value, b: &Value) -> bool {
    match (a, b) {
        (Value::Object(a), Value::Object(b)) => {
            a.len() == b.len() && a.iter().all(|(key, a)| b.get(key).is_some_and(|b| is_same(a, b)))
        }
        (Value::Array(a), Value::Array(b)) => a.len() == b.len() && a.iter().zip(b).all(|(a, b)| is_same(a, b)),
        _ => a.as_f64().zip(b.as_f64()).map_or(a == b, |(a, b)| (a - b).abs() <= 1e-9 * a.abs()),
    }
}

#[track_caller]
fn assert_same(command: &str, clean: &str, forms: impl IntoIterator<Item = (String, Vec<u8>)>) {
    let expected = result(command, clean);
    for (form, bytes) in forms {
        let file = scratch(&format!("{}-{form}", clean.rsplit('/').next().unwrap()), bytes);
        let found = result(command, &file);
        assert!(is_same(&expected, &found), "{file}\n{expected}\n{found}");
    }
}

#[track_caller]
fn assert_same_table([name, _, command]: [&str; 3], forms: impl IntoIterator<Item = (&'static str, Cells)>) {
    let forms = forms.into_iter().map(|(form, cells)| (form.to_owned(), joined(&cells, b';').into_bytes()));
    assert_same(command, &format!("samples/{name}.csv"), forms);
}

fn encodings(text: &str) -> Vec<(String, Vec<u8>)> {
    let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
    let windows = text.replace('\n', "\r\n");
    let forms = [
        ("mark", format!("\u{feff}{windows}").into_bytes()),
        ("returns", text.replace('\n', "\r").into_bytes()),
        ("utf16-le", utf16(&format!("\u{feff}{windows}"), u16::to_le_bytes)),
        ("utf16-be", utf16(text, u16::to_be_bytes)),
        ("1251", encoding_rs::WINDOWS_1251.encode(&windows).0.into()),
        ("koi8", encoding_rs::KOI8_R.encode(text).0.into()),
        ("866", encoding_rs::IBM866.encode(&windows).0.into()),
    ];
    forms.map(|(form, bytes)| (form.to_owned(), bytes)).into()
}

fn translated(cells: &Cells, language: usize) -> Cells {
    let words = || WORDS.split(", ").map(|entry| entry.split(' ').collect::<Vec<_>>());
    let is_scheme_or_log = cells[0].iter().any(|heading| ["kind", "signal"].contains(&heading.as_str()));
    changed(cells, |row, cell| {
        // The transformer has a sensor named "load".
        let entry = words().find(|entry| entry[0] == cell && (is_scheme_or_log || row == 0 && cell != "load"))?;
        Some(entry[language].replace('_', " "))
    })
}

#[test]
fn any_encoding_and_line_end() {
    for [name, _, command] in TABLES {
        let russian = format!("Данные по объекту\n{}", joined(&translated(&cells(name), 1), b','));
        let western = format!("Données générales\n{}", sample(&format!("samples/{name}.csv")));
        let western = ("1252".to_owned(), encoding_rs::WINDOWS_1252.encode(&western).0.into());
        assert_same(command, &format!("samples/{name}.csv"), encodings(&russian).into_iter().chain([western]));
    }
}

#[test]
fn models_in_any_encoding_and_line_end() {
    let named = |text: String, name: &str| text.replace(name, "Основной_вариант");
    let mut models = vec![
        (
            "switchgear import {}",
            "station.ssd".to_owned(),
            sample("tests/fixtures/station.ssd").replace("North", "Северная"),
        ),
        (
            "units {}",
            "trip.json".to_owned(),
            sample("samples/units/trip.json").replacen("\"name\": \"", "\"name\": \"Основная защита ", 9),
        ),
        (
            "entropy {}",
            "relay.json".to_owned(),
            sample("samples/monitoring/relay.json").replace("\"name\": \"", "\"name\": \"Основная проверка "),
        ),
    ];
    for ending in ["fis", "fll", "fcl"] {
        let file = scratch(&format!("to-encode.{ending}"), "");
        answer(&format!("fuzzy convert samples/availability/metering.fis --out {file}"));
        let command = "fuzzy eval {} samples/availability/stations.csv";
        models.push((command, format!("model.{ending}"), named(sample(&file), "metering")));
    }
    for (command, name, text) in models {
        assert_same(command, &scratch(&name, &text), encodings(&text));
    }
}

#[test]
fn any_separator() {
    for [name, _, command] in TABLES {
        let with = |separator| joined(&cells(name), separator);
        let forms = [("tabs", with(b'\t')), ("semicolons", with(b';')), ("declared", format!("sep=^\n{}", with(b'^')))];
        assert_same(command, &format!("samples/{name}.csv"), forms.map(|(form, text)| (form.to_owned(), text.into())));
    }
}

#[test]
fn any_spelling_of_numbers() {
    for table in TABLES {
        let fractions = |spell: fn(f64) -> String| {
            changed(&cells(table[0]), |_, cell| cell.parse().ok().filter(|_| cell.contains('.')).map(spell))
        };
        let forms = [
            ("commas", fractions(|value| format!("{value:.6}").replace('.', ","))),
            ("exponents", fractions(|value| format!("{value:.6E}").replace('.', ",").replace('-', "−"))),
            ("percent", fractions(|value| format!("{:.4} %", 100.0 * value))),
        ];
        assert_same_table(table, forms);
    }
}

#[test]
fn units_in_headings() {
    let chances = ["probability", "one_as_zero", "zero_as_one", "sound", "error"];
    for table in TABLES {
        let mut cells = cells(table[0]);
        for (column, heading) in cells[0].clone().iter().enumerate() {
            if chances.contains(&heading.as_str()) {
                cells[0][column] += if column % 2 == 0 { " (%)" } else { ", %" };
                for row in cells[1..].iter_mut().filter(|row| row.get(column).is_some_and(|cell| !cell.is_empty())) {
                    row[column] = format!("{:.4}", 100.0 * row[column].parse::<f64>().unwrap());
                }
            } else if ["cost", "age"].contains(&heading.as_str()) {
                cells[0][column] += " [own unit]";
            }
        }
        assert_same_table(table, [("units", cells)]);
    }
}

#[test]
fn any_layout() {
    for table in TABLES {
        let clean = cells(table[0]);
        let row = |cells: &[&str]| vec![cells.iter().map(|&cell| cell.to_owned()).collect::<Vec<_>>()];
        let gapped =
            |row: &Vec<String>| [&[String::new()], &row[..1], &[String::new()], &row[1..], &[String::new()]].concat();
        let gaps = clean.iter().flat_map(|row| [gapped(row), vec![String::new(); 3]]).collect();
        let shouted = changed(&clean, |row, cell| {
            let is_known = WORDS.split(", ").any(|entry| entry.starts_with(&format!("{cell} "))) || cell == "age";
            Some(if row == 0 && is_known { format!(" {} ", cell.to_uppercase()) } else { format!(" {cell}") })
        });
        let first_last = clean.iter().map(|row| [&row[1..], &row[..1]].concat()).collect();
        let forms = [
            ("title", [row(&["Plant 3, March"]), row(&["Exported:", "14.03.2026"]), clean.clone()].concat()),
            ("total", [clean.clone(), row(&["Total", "23"])].concat()),
            ("gaps", gaps),
            ("spaces", shouted),
            ("order", first_last),
            ("russian", translated(&clean, 1)),
            ("ukrainian", translated(&clean, 2)),
        ];
        assert_same_table(table, forms);
    }
}

#[test]
fn any_spelling_of_bits() {
    let spellings = [["no", "Yes"], ["FALSE", "TRUE"], ["нет", "да"], ["Ні", "Так"], ["", "X"], ["", "х"]];
    for table in [SIGNATURES, TABLES[3], LOG] {
        // In a log an empty cell is no reading.
        let spelt = spellings.iter().filter(|words| table != LOG || !words[0].is_empty());
        let bit = |cell: &str| ["0", "1"].iter().position(|bit| *bit == cell);
        assert_same_table(
            table,
            spelt.map(|words| ("bits", changed(&cells(table[0]), |_, cell| Some(words[bit(cell)?].to_owned())))),
        );
    }
}

#[test]
fn states_across_and_numbered_rows() {
    let clean = cells(SIGNATURES[0]);
    let across = (0..clean[0].len()).map(|column| clean.iter().map(|row| row[column].clone()).collect()).collect();
    let number = |index: usize| if index == 0 { "№ п/п".to_owned() } else { index.to_string() };
    let numbered = clean.iter().enumerate().map(|(index, row)| [&[number(index)], &row[..]].concat()).collect();
    assert_same_table(SIGNATURES, [("across", across), ("numbered", numbered)]);
}

#[test]
fn any_spelling_of_times() {
    let iso = Regex::new(r"^2026-03-(\d\d) (\d\d):(\d\d):([\d.]+)$").unwrap();
    let respelt = |spell: fn(u32, u32, u32, f64) -> String| {
        changed(&cells(LOG[0]), |_, cell| {
            let [day, hours, minutes, seconds] =
                iso.captures(cell)?.extract().1.map(|part| part.parse::<f64>().unwrap());
            Some(spell(day as u32, hours as u32, minutes as u32, seconds))
        })
    };
    let forms = [
        ("iso", respelt(|d, h, m, s| format!("2026-03-{d:02}T{h:02}:{m:02}:{s:06.3}Z"))),
        ("points", respelt(|d, h, m, s| format!("{d:02}.03.2026 {h}:{m:02}:{s:06.3}"))),
        ("compact", respelt(|d, h, m, s| format!("202603{d:02}{h:02}{m:02}{s:06.3}"))),
        ("words", respelt(|d, h, m, s| format!("{d} Mar 2026 {h}:{m:02}:{s:06.3}"))),
        (
            "serial",
            respelt(|d, h, m, s| (f64::from(46_081 + d) + (f64::from(h * 3600 + m * 60) + s) / 86_400.0).to_string()),
        ),
    ];
    assert_same_table(LOG, forms);
    let american = respelt(|d, h, m, s| {
        format!("3/{d}/2026 {}:{m:02}:{s:06.3} {}", (h + 11) % 12 + 1, ["AM", "PM"][h as usize / 12])
    });
    assert_same_table([LOG[0], "", &format!("{} --dates month-first", LOG[2])], [("american", american)]);
}

#[test]
fn workbooks_and_a_control_systems_export() {
    let sheets = TABLES.map(|table| (table, format!("plant.xlsx#{}", table[1])));
    let others = [(SIGNATURES, "pump-zip64.xlsx".to_owned()), (LOG, "scada-export.csv".to_owned())];
    for ([name, _, command], file) in sheets.into_iter().chain(others) {
        let [expected, found] =
            [format!("samples/{name}.csv"), format!("tests/fixtures/{file}")].map(|file| result(command, &file));
        assert!(is_same(&expected, &found), "{file}\n{expected}\n{found}");
    }
}

#[test]
fn names_are_never_retyped() {
    let table =
        scratch("names.csv", "state,a,b,c\n1,0,0,0\nNA,0,0,1\n007,0,1,0\n1e3,0,1,1\nTRUE,1,0,0\n=\"01\",1,0,1\n");
    let decoded = answer(&format!("sensors decode {table} --reading 000"));
    assert!(decoded["posterior"].as_object().unwrap().keys().eq(["1", "NA", "007", "1e3", "TRUE", "01"]));
}

#[test]
fn a_state_that_is_spelt_in_two_ways_is_pointed_out() {
    let table = scratch("spellings.csv", "state,a,b\noil leak,0,0\nOil\u{a0}leak,0,1\nsound,1,1\n");
    let warnings = answer(&format!("sensors assess {table}"))["warnings"].to_string();
    assert!(warnings.contains("line 3") && warnings.contains("count as two states"), "{warnings}");
}

#[test]
fn a_code_page_can_be_named() {
    let table = scratch("polish.csv", encoding_rs::WINDOWS_1250.encode("state,a\nzużyte łożysko,0\nsprawny,1\n").0);
    let decoded = answer(&format!("sensors decode {table} --reading 0 --encoding cp1250"));
    assert_eq!(decoded["nearest"][0], "zużyte łożysko");
}

#[test]
fn bad_workbooks_are_refused_with_the_cause() {
    let sheets = ["tests/fixtures/plant.xlsx#Сигнатура", "samples/sensors/pump.csv#Data"];
    let of_sheets = sheets.map(|file| refusal(&format!("sensors select {file}"))).concat();
    insta::assert_snapshot!(refusals("workbooks", "sensors select") + &of_sheets);
}

#[test]
fn input_past_a_limit_is_refused_with_the_limit() {
    let numbered = |count: usize, line: fn(usize) -> String| (0..count).map(line).collect::<String>();
    let wide = format!("state{}\n", numbered(2_001, |sensor| format!(",s{sensor}")));
    let fuzzy = "InputVariable: x\nterm: a Ramp 0 1\nOutputVariable: y\nterm: b Ramp 0 1\n";
    let rule = |condition: &str| format!("rule: if {condition} then y is b\n");
    let cases = [
        ("sensors select", "rows.csv", format!("state,a\n{}", "s,1\n".repeat(5_001))),
        ("sensors select", "sensors.csv", format!("{wide}a,1\nb,0\n")),
        ("sensors select", "cells.csv", wide + &"a,1\n".repeat(50_000)),
        ("sensors select", "columns.csv", "a,".repeat(17_000) + "\nb,1\n"),
        ("sensors select", "row.csv", format!("a,b\n\"{}", "a".repeat(4_100_000))),
        (
            "switchgear assess",
            "items.csv",
            format!("name,kind,from\n{}", numbered(5_001, |item| format!("v{item},voltage,bus\n"))),
        ),
        ("switchgear import", "deep.ssd", format!("<SCL>{}", "<Bay>".repeat(100))),
        ("fuzzy check", "rules.fll", format!("{fuzzy}RuleBlock:\n{}", rule("x is a").repeat(50_001))),
        ("fuzzy check", "deep.fll", format!("{fuzzy}RuleBlock:\n{}", rule(&format!("{}x is a", "(".repeat(100_000))))),
        (
            "fuzzy check",
            "resolution.fll",
            format!("{fuzzy}defuzzifier: Centroid 9999999999\nRuleBlock:\n{}", rule("x is a")),
        ),
        ("fuzzy check", "terms.fll", fuzzy.to_owned() + &"term: c Ramp 0 1\n".repeat(200_000)),
        (
            "switchgear import",
            "nodes.ssd",
            "<SCL>".to_owned() + &numbered(20_001, |node| format!("<ConnectivityNode name='{node}'/>")),
        ),
        ("units", "deep.json", "[".repeat(100_000)),
        (
            "units",
            "cycles.json",
            r#"{"time": 1, "structure": {"loop": {"cycles": 1e18, "body": {"series": []}}}}"#.to_owned(),
        ),
    ];
    let mut messages =
        cases.map(|(command, name, text)| refusal(&format!("{command} {}", scratch(name, text)))).concat();
    let huge = scratch("huge.csv", "");
    std::fs::File::create(format!("{}/{huge}", env!("CARGO_MANIFEST_DIR"))).unwrap().set_len(100_000_001).unwrap();
    messages += &refusal(&format!("sensors select {huge}"));
    messages += &refusal(&LOG[2].replace("{}", &huge));
    insta::assert_snapshot!(messages.replace("target/command-line-", ""));
}
