use super::packing::workbook;
use super::*;

fn read(rows: &str, after: &str, others: &[&str]) -> Result<String, Message> {
    let sheet = format!("<worksheet><sheetData>{rows}</sheetData>{after}</worksheet>");
    let parts: Vec<&[u8]> = [sheet.as_str()].iter().chain(others).map(|part| part.as_bytes()).collect();
    Workbook::open(&workbook(&parts))?.text(0)
}

fn formatted(code: &str, number: &str, book: &[&str]) -> String {
    let styles = format!(
        "<s><numFmt numFmtId='164' formatCode='{code}'/><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>\
         <cellXfs><xf numFmtId='164'/></cellXfs></s>"
    );
    read(&format!("<row><c s='0'><v>{number}</v></c></row>"), "", &[&["", &styles], book].concat()).unwrap()
}

#[test]
fn a_number_keeps_its_digits_and_its_meaning() {
    let cases = [
        ("0.00", "0.30000000000000004", "0.3"),
        ("0.0", "1.23456789012345E-3", "0.00123456789012345"),
        ("000", "7", "007"),
        ("0%", "0.055", "5.5%"),
        ("0.0 \"days\";[Red]0.0\\h", "2.5", "2.5"),
        ("dd.mm.yyyy", "46095", "2026-03-14"),
        ("m/d/yy", "46095.378472222219", "2026-03-14 09:05:00"),
        ("[$-F400]h:mm:ss", "0.37847222222222221", "9:05:00"),
    ];
    for (code, number, text) in cases {
        assert_eq!(formatted(code, number, &[]).trim_end(), text, "{code}");
    }
    let from_1904 = "<b><workbookPr date1904='1'/><sheet name='Data' r:id='a'/></b>";
    assert_eq!(formatted("dd.mm.yyyy", "44633", &[from_1904]), "2026-03-14\n");
}

#[test]
fn cells_keep_their_places_and_their_text() {
    let strings =
        "<sst><si><r><t>oil</t></r><r><t>&#10;&amp; gas</t></r><rPh><t>?</t></rPh></si><si><t>\"a\"</t></si></sst>";
    let rows = "<row r='2'><c r='B2' t='s'><v>0</v></c><c t='s'><v>1</v></c></row>\
                <x:row r='4'><x:c t='inlineStr'><is><t>NA</t></is></x:c><c t='b'><f>A1</f><v>1</v></c></x:row>";
    assert_eq!(read(rows, "", &[strings]).unwrap(), "\n\toil & gas\t\"\"\"a\"\"\"\n\nNA\tTRUE\t\n");
}

#[test]
fn a_cell_that_is_merged_downwards_fills_its_rows() {
    let rows = "<row><c><v>1</v></c><c><v>2</v></c></row><row><c/><c><v>3</v></c></row><row><c/><c><v>4</v></c></row>";
    let merged = "<mergeCells><mergeCell ref='A1:A2'/></mergeCells>";
    assert_eq!(read(rows, merged, &[]).unwrap(), "1\t2\n1\t3\n\t4\n");
}

#[test]
fn one_long_string_cannot_fill_the_memory() {
    let strings = format!("<si><t>{}</t></si>", "a".repeat(1_000_000));
    let merged = "<mergeCell ref='A1:A999'/>";
    let rows = "<row><c t='s'><v>0</v></c></row>".to_owned() + &"<row/>".repeat(200);
    assert_eq!(read(&rows, merged, &[&strings]).err(), Some(too_large()));
}

#[test]
fn a_changed_byte_is_noticed() {
    let mut bytes = workbook(&[b"<row><c><v>7</v></c></row>"]);
    let digit = bytes.windows(3).position(|window| window == b">7<").unwrap() + 1;
    bytes[digit] = b'8';
    assert_eq!(Workbook::open(&bytes).err(), Some(damaged()));
}
