//! Any text, written so that each format takes it as text and nothing more.

use crate::compression::text::visible;

/// Spreadsheets take a cell that begins with one of these for a formula.
const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

/// Spreadsheets show a longer whole number with an exponent.
const SHOWN_DIGITS: usize = 11;

/// One line, without the marks that keep right-to-left text in its place on the page.
pub(super) fn characters(text: &str) -> impl Iterator<Item = char> {
    let kept = text.chars().filter(|it| !matches!(it, '\u{200e}' | '\u{2066}' | '\u{2069}'));
    kept.map(|it| if it == ' ' { it } else { visible(it) })
}

/// For HTML and SVG, between tags or in a quoted attribute.
pub fn markup(text: &str) -> String {
    let mut out = String::new();
    for character in text.chars() {
        match character {
            '&' => out += "&amp;",
            '<' => out += "&lt;",
            '>' => out += "&gt;",
            '"' => out += "&quot;",
            // XML has no way to hold these.
            '\0'..='\x1f' => out.push(visible(character)),
            '\u{fffe}' | '\u{ffff}' => out.push(char::REPLACEMENT_CHARACTER),
            _ => out.push(character),
        }
    }
    out
}

/// For a column of numbers: one stays bare, without the commas between its thousands.
pub fn csv_number(text: &str) -> String {
    let plain = text.replace(',', "").replace('−', "-");
    let digits = plain.strip_prefix(['-', '+']).unwrap_or(&plain);
    let is_number = digits.starts_with(|it: char| it.is_ascii_digit())
        && digits.strip_suffix('%').unwrap_or(digits).parse::<f64>().is_ok();
    if is_number && !has_leading_zero(digits) {
        plain.trim_start_matches('+').to_owned()
    } else {
        csv(text)
    }
}

fn has_leading_zero(digits: &str) -> bool {
    matches!(digits.as_bytes(), [b'0', b'0'..=b'9', ..])
}

/// Whether a spreadsheet would make a number, a date or a time of it, and show something else.
fn would_change(text: &str) -> bool {
    let is_token = text.starts_with('(') && text.contains(' ');
    let is_whole = text.len() <= SHOWN_DIGITS && text.bytes().all(|it| it.is_ascii_digit());
    text.trim_start_matches(['.', '(', '$']).starts_with(|it: char| it.is_ascii_digit())
        && text.bytes().all(|it| it.is_ascii_digit() || b" .,/:%-eE()$".contains(&it))
        && !is_token
        && (has_leading_zero(text) || !is_whole)
}

/// Text is quoted, with an apostrophe before anything that could start a formula.
pub fn csv(text: &str) -> String {
    // Quotes alone do not keep `001`. This formula is only a string, of harmless characters.
    if would_change(text) {
        return format!("\"=\"\"{text}\"\"\"");
    }
    let mut out = String::from('"');
    let mut could_start_a_cell = true;
    for character in characters(text) {
        match character {
            '"' => out.push('"'),
            _ if could_start_a_cell && FORMULA_SIGNS.contains(&character) => out.push('\''),
            _ => {}
        }
        out.push(character);
        // Where the comma is the decimal point, spreadsheets split lines at semicolons instead.
        could_start_a_cell = character == ';' || could_start_a_cell && " \"".contains(character);
    }
    out + "\""
}

pub fn markdown(text: &str) -> String {
    let mut out = String::new();
    for character in characters(text) {
        match character {
            // Not every dialect lets a backslash disarm these.
            '&' | '<' | '>' => out += &markup(character.encode_utf8(&mut [0; 4])),
            '\\' | '|' | '`' | '*' | '_' | '[' | ']' | '{' | '}' | '~' | '^' | '$' => {
                out.extend(['\\', character]);
            }
            _ => out.push(character),
        }
    }
    out
}
