//! Formulas as MathML, from a notation that can be read in the source.
//!
//! `a_i`, `a^n` and `a/b` take one symbol or one `{group}` on each side. Letters side by side are one name, like `log`.
//! `[a & b; c & d]` is a matrix. A line may break where there are two spaces.

use std::iter::Peekable;
use std::str::Chars;

type Symbols<'a> = Peekable<Chars<'a>>;

/// Only for the page's own formulas: nothing is escaped.
pub fn markup(formula: &str) -> String {
    let piece = |piece: &str| format!("<math displaystyle=\"true\">{}</math>", row(&mut piece.chars().peekable()));
    format!("<p class=\"formula\">{}</p>", formula.split("  ").map(piece).collect::<String>())
}

/// Up to the end of the group, the cell or the formula.
fn row(symbols: &mut Symbols) -> String {
    let mut items: Vec<String> = Vec::new();
    while let Some(symbol) = symbols.next_if(|symbol| !"}&;]".contains(*symbol)) {
        let takes_limits = items.last().is_some_and(|last| last.starts_with("<mo ") && !last.contains("stretchy"));
        let tag = match symbol {
            ' ' => continue,
            '_' if takes_limits => "munder",
            '_' => "msub",
            '^' => "msup",
            '/' => "mfrac",
            _ => {
                items.push(item(symbol, symbols));
                continue;
            }
        };
        let (first, second) = (items.pop(), symbols.next().map(|symbol| item(symbol, symbols)));
        items.push(format!("<{tag}>{}{}</{tag}>", first.unwrap_or_default(), second.unwrap_or_default()));
    }
    format!("<mrow>{}</mrow>", items.concat())
}

fn item(first: char, symbols: &mut Symbols) -> String {
    let mut run = |is_part: fn(&char) -> bool| {
        String::from_iter([first].into_iter().chain(std::iter::from_fn(|| symbols.next_if(is_part))))
    };
    match first {
        '0'..='9' => format!("<mn>{}</mn>", run(char::is_ascii_digit)),
        _ if first.is_alphabetic() => match run(char::is_ascii_lowercase).as_str() {
            name @ ("max" | "min") => format!("<mo lspace=\"0.1em\" rspace=\"0.1em\">{name}</mo>"),
            name if name.len() > 2 => format!("<mo stretchy=\"false\" lspace=\"0.17em\" rspace=\"0\">{name}</mo>"),
            name => format!("<mi>{name}</mi>"),
        },
        '{' => (row(symbols), symbols.next()).0,
        '[' => matrix(symbols),
        '∑' | '∏' => format!("<mo largeop=\"true\">{first}</mo>"),
        '(' | ')' | '|' => format!("<mo stretchy=\"false\">{first}</mo>"),
        _ => format!("<mo>{first}</mo>"),
    }
}

fn matrix(symbols: &mut Symbols) -> String {
    let mut table = String::from("<mtable><mtr>");
    loop {
        table += &format!("<mtd>{}</mtd>", row(symbols));
        match symbols.next() {
            Some('&') => {}
            Some(';') => table += "</mtr><mtr>",
            _ => return table + "</mtr></mtable>",
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn set(formula: &str) -> String {
        row(&mut formula.chars().peekable()).replace("<mrow>", "{").replace("</mrow>", "}")
    }

    #[test]
    fn scripts_and_fractions_take_a_symbol_or_a_group() {
        assert_eq!(set("a_i^{12}"), "{<msup><msub><mi>a</mi><mi>i</mi></msub>{<mn>12</mn>}</msup>}");
        assert_eq!(set("M/{M + T}"), "{<mfrac><mi>M</mi>{<mi>M</mi><mo>+</mo><mi>T</mi>}</mfrac>}");
    }

    #[test]
    fn only_sums_products_and_extremes_have_their_index_below() {
        let is_below = |formula| set(formula).contains("<munder>");
        assert_eq!(["∑_a", "max_s", "log_2", "P_i"].map(is_below), [true, true, false, false]);
    }

    #[test]
    fn a_matrix_has_rows_and_cells() {
        let [zero, one] = ["<mtd>{<mn>0</mn>}</mtd>", "<mtd>{<mn>1</mn>}</mtd>"];
        assert_eq!(set("[1 & 0; 0 & 1]"), format!("{{<mtable><mtr>{one}{zero}</mtr><mtr>{zero}{one}</mtr></mtable>}}"));
    }
}
