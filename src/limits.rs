//! The sizes past which input is refused, chosen so that a tablet's memory suffices.

pub const FILE_MEGABYTES: usize = 100;
pub const FILE_BYTES: usize = FILE_MEGABYTES * 1_000_000;
pub const TABLE_ROWS: usize = 1_000_000;
/// As many as a spreadsheet has.
pub const TABLE_COLUMNS: usize = 16_384;
/// Rows times columns. A file within its limit has fewer, unless its rows stop short.
pub const TABLE_CELLS: usize = FILE_BYTES;
pub const ROW_MEGABYTES: usize = 4;
pub const SHEETS: usize = 1_000;
pub const SIGNATURE_ROWS: usize = 5_000;
pub const SENSORS: usize = 2_000;
pub const COPIES: u8 = 99;
/// The most wrong readings that [`COPIES`] copies of one sensor can outvote.
pub const TOLERANCE: u8 = COPIES / 2;
pub const COST: f64 = 1e15;

pub const RULES: usize = 50_000;
/// Room for the most rules, at 500 bytes each.
pub const FUZZY_MEGABYTES: usize = 25;
/// Room for the most rules, each with terms of its own.
pub const FUZZY_STATEMENTS: usize = 4 * RULES;
pub const VARIABLES: usize = 200;
/// Each level takes two of the 128 that a project file's JSON may have.
pub const RULE_NESTING: usize = 56;
pub const RESOLUTION: u32 = 100_000;
/// A fleet's rows times the model's inputs, at 16 bytes each.
pub const FLEET_VALUES: usize = 15_000_000;
/// Products of two such numbers still fit in a float.
pub const MAGNITUDE: f64 = 1e100;

pub const SCHEME_ITEMS: usize = 5_000;
/// Those that an SCL file declares, whether or not anything is on them.
pub const SCL_NODES: usize = 4 * SCHEME_ITEMS;
/// A channel's technological significance.
pub const WEIGHT: f64 = 1e6;
pub const XML_NESTING: usize = 64;
/// What a log's different snapshots may take up together.
pub const SNAPSHOT_MEGABYTES: usize = 250;
/// A larger log is read from its file each time, and is not saved with the project.
pub const KEPT_LOG_MEGABYTES: usize = 2;
/// Once unpacked.
pub const LINK_MEGABYTES: usize = 10;
