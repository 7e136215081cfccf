use super::*;
use crate::files::values::DecimalMark;
use proptest::prelude::*;

const CLEAN: &str = "state,flow,heat\nнорма,1,0\nутечка масла,0,1\nперегрев обмотки,1,1\n";

fn table(bytes: &[u8]) -> Option<Table> {
    let findings = &mut Findings::default();
    read("t.csv", &text::decode("t.csv", bytes, None, findings)?, findings)
}

#[test]
fn files_as_people_save_them_read_like_the_clean_one() {
    let utf16 =
        |order: fn(u16) -> [u8; 2], mark: &str| format!("{mark}{CLEAN}").encode_utf16().flat_map(order).collect();
    let forms: [Vec<u8>; 11] = [
        format!("\u{feff}{CLEAN}").into(),
        utf16(u16::to_le_bytes, "\u{feff}"),
        utf16(u16::to_be_bytes, ""),
        encoding_rs::WINDOWS_1251.encode(CLEAN).0.into(),
        encoding_rs::KOI8_R.encode(CLEAN).0.into(),
        CLEAN.replace('\n', "\r").into(),
        CLEAN.replace(',', "\t").into(),
        CLEAN.replace(',', " ; ").replace('\n', "\r\n").into(),
        format!("sep=|\n{}", CLEAN.replace(',', "|")).into(),
        format!("Pump 3,,\n\n{CLEAN},,\n").into(),
        CLEAN.lines().map(|line| format!(",{line},\n")).collect::<String>().into(),
    ];
    for form in forms {
        assert_eq!(table(&form).unwrap().sheet, table(CLEAN.as_bytes()).unwrap().sheet, "{form:?}");
    }
}

#[test]
fn a_stray_byte_in_utf8_is_refused() {
    assert_eq!(table(&[CLEAN.as_bytes(), b"\xff,1,1"].concat()), None);
}

#[test]
fn decimal_commas_are_no_separators() {
    assert_eq!(table(b"a;b\n0,1;0,2\n0,3;0,4").unwrap().sheet.cell(1, 1), "0,2");
}

#[test]
fn places_count_the_lines_that_were_dropped() {
    assert_eq!(table(b"Title\r\n\r\na,b\r\n\r\n\r\n1,2").unwrap().at(1, 0).line, Some(6));
}

#[test]
fn an_empty_corner_is_no_title() {
    assert_eq!(table(b",a\nA,0\nB,1").unwrap().sheet.height(), 3);
}

#[test]
fn a_lone_column_keeps_its_decimal_commas() {
    assert_eq!(table(b"age\n7,5\n8,25").unwrap().sheet.cell(1, 0), "7,5");
}

#[test]
fn notes_above_the_header_are_titles_wherever_they_stand() {
    for notes in [",Pump 3,\n", "Station:,North\nExported:,14.03.2026\n", "# a, b, c, d\n", ",Sensors,\n\n"] {
        assert_eq!(table(format!("{notes}{CLEAN}").as_bytes()).unwrap().sheet.cell(0, 0), "state", "{notes}");
    }
}

#[test]
fn a_total_is_left_out_but_a_state_of_such_a_name_is_not() {
    let height = |last: &str| table(format!("{CLEAN}{last}").as_bytes()).unwrap().sheet.height();
    assert_eq!(["Итого:,2,2", "Total,,", "Total: 3 rows"].map(height), [4; 3]);
    assert_eq!(["total,0,0", "Total loss,,", "healthy,,"].map(height), [5; 3]);
}

#[test]
fn a_stray_quote_swallows_no_rows() {
    assert_eq!(table(b"a,b\n\"x,1\ny,0"), None);
    assert_eq!(table(b"a,b\n\"x,1\n\"y,0\nz,1"), None);
    assert_eq!(table(b"a,b\n\"x,\"\"1\ny\",0").unwrap().sheet.cell(1, 0), "x,\"1\ny");
    assert_eq!(pasted_cells("\"North\t1\r\nSouth\t2\r\n").cell(1, 1), "2");
    assert_eq!(pasted_cells("\"North\" bay\t1").cell(0, 0), "\"North\" bay");
}

#[test]
fn an_export_has_the_marks_of_its_spreadsheet_but_names_stay() {
    let sheet = table(b"state;p;low\n1.5;0,5;-2.5\n-inf;12.125;5 %").unwrap().sheet;
    let [russian, english] = [DecimalMark::Comma, DecimalMark::Other].map(|mark| write_for_spreadsheet(&sheet, mark));
    assert_eq!(russian, "state;p;low\n1.5;0,5;-2,5\n'-inf;12,1250;5%\n");
    assert_eq!(english, "state,p,low\n1.5,0.5,-2.5\n'-inf,12.125,5%\n");
}

#[test]
fn a_pasted_column_keeps_its_gaps() {
    assert_eq!(pasted_cells("1\r\n\r\n3\r\n").cell(2, 0), "3");
}

#[test]
fn names_do_not_become_formulas_and_read_back_the_same() {
    let sheet: Sheet = [["a", "=1+1"], ["-2.5", "'@x"]].into_iter().map(Row::from_iter).collect();
    assert_eq!(write(&sheet), "a,'=1+1\n-2.5,''@x\n");
    assert_eq!(table(write(&sheet).as_bytes()).unwrap().sheet, sheet);
}

proptest! {
    #![proptest_config(crate::testing::seeded(300))]

    #[test]
    fn an_export_reads_back_with_the_same_names_and_numbers(
        rows in prop::collection::vec(("[=+@'\"-]{0,2}[a1ж,;.\t\n\"|]{0,5}[a1\"]", -2e6..2e6f64, 1..8usize), 1..6),
        mark in prop::sample::select(&[DecimalMark::Comma, DecimalMark::Other][..]),
    ) {
        let cells = |(name, value, digits): &(String, f64, usize)| {
            [name.trim().to_owned(), crate::words::figures::ungrouped(value / 1e3, *digits)]
        };
        let sheet = Sheet::of(["name", "value"], rows.iter().map(cells));
        let back = table(write_for_spreadsheet(&sheet, mark).as_bytes()).unwrap();
        prop_assert_eq!(back.sheet.height(), sheet.height());
        for (index, row) in sheet.body() {
            prop_assert_eq!(back.sheet.cell(index, 0), row.cell(0));
            prop_assert_eq!(back.number(back.sheet.cell(index, 1)).ok(), row.cell(1).parse().ok());
        }
    }

    #[test]
    fn any_text_gives_a_table_or_a_reason(text in "[a1,;\t\n\"' =é]{0,40}") {
        let mut findings = Findings::default();
        prop_assert_eq!(read("t", &text, &mut findings).is_some(), findings.is_clean());
    }
}
