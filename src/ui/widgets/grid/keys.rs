//! What a key does in a grid.

use super::Request;

/// Rows that Page Up and Page Down move by.
const PAGE: isize = 10;

/// `None` leaves the key to the browser.
pub fn request(key: &str, shift: bool, is_editing: bool, is_tabbing: bool) -> Option<Request> {
    let step = if shift { -1 } else { 1 };
    Some(match (key, is_editing) {
        ("ArrowUp", _) => Request::Move([-1, 0]),
        ("ArrowDown", _) => Request::Move([1, 0]),
        ("Enter", true) => Request::Move([step, 0]),
        ("Tab", _) if is_editing || is_tabbing => Request::Tab(step),
        ("Escape", _) => Request::Cancel,
        (_, true) => return None,
        ("ArrowLeft", _) => Request::Move([0, -1]),
        ("ArrowRight", _) => Request::Move([0, 1]),
        ("PageUp", _) => Request::Move([-PAGE, 0]),
        ("PageDown", _) => Request::Move([PAGE, 0]),
        ("Home", _) => Request::Move([0, isize::MIN]),
        ("End", _) => Request::Move([0, isize::MAX]),
        ("Enter" | "F2" | " ", _) => Request::Activate,
        ("Delete" | "Backspace", _) => Request::Clear,
        _ if key.chars().count() == 1 => Request::Overtype(key.to_owned()),
        _ => return None,
    })
}
