//! The fuzz targets on damaged samples.

use crate::fuzzy::formats::Format;
use crate::fuzzy::paper;
use crate::testing::seeded;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use std::path::Path;

type Target = fn(&[u8]);

const SAMPLES: [(Target, &str); 15] = [
    (super::tables, "samples/sensors/pump.csv"),
    (super::tables, "samples/sensors/pump-sensors.csv"),
    (super::tables, "samples/sensors/oil-system-elements.csv"),
    (super::tables, "samples/switchgear/feeder-bay.csv"),
    (super::tables, "tests/fixtures/scada-export.csv"),
    (super::numbers, "fuzz/seeds/numbers.txt"),
    (super::workbooks, "fuzz/seeds/workbook-parts"),
    (super::workbooks, "tests/fixtures/plant.xlsx"),
    (super::fis, "tests/bad-inputs/models/several-faults.fis"),
    (super::fll, "tests/bad-inputs/models/unsupported.fll"),
    (super::fcl, "tests/bad-inputs/models/several-faults.fcl"),
    (super::scl, "tests/fixtures/station.ssd"),
    (super::models, "samples/units/trip.json"),
    (super::project, "tests/fixtures/project-v2.json"),
    (super::links, "tests/fixtures/link-v2.txt"),
];
const WRITTEN: [(Target, Format); 3] =
    [(super::fis, Format::Fis), (super::fll, Format::Fll), (super::fcl, Format::Fcl)];
const PIECE: &str = "[\"',;\t\r\n.:<>/&{}\\[\\]%=#+0-9eéж -]{0,3}|1e999|\u{0}";

fn file(path: &str) -> Vec<u8> {
    std::fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join(path)).unwrap()
}

fn damaged(mut bytes: Vec<u8>, damage: &[(Index, usize, String)]) -> Vec<u8> {
    for (at, length, piece) in damage {
        let at = at.index(bytes.len());
        bytes.splice(at..bytes.len().min(at + length), piece.bytes());
    }
    bytes
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_damaged_file_is_read_or_refused_with_a_reason(
        (target, path) in select(&SAMPLES[..]),
        damage in prop::collection::vec((any::<Index>(), 0..8usize, PIECE), 1..4),
    ) {
        target(&damaged(file(path), &damage));
    }

    #[test]
    fn a_sound_fuzzy_model_that_is_damaged_is_refused_or_still_works(
        (target, format) in select(&WRITTEN[..]),
        damage in prop::collection::vec((any::<Index>(), 0..2usize, "[0-9]?"), 1..3),
    ) {
        target(&damaged(format.write(&paper::system()).unwrap().text.into_bytes(), &damage));
    }
}
