//! Cuts a typed table into its entries: the names and the numbers.

use std::ops::Range;

use csv_core::{ReadFieldResult, ReaderBuilder};

use crate::text::numbers::grouped_length;

pub const QUOTES: [(char, char); 4] = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')];
const EQUALS: [char; 2] = ['=', ':'];

/// What a comma between digits does.
#[derive(Clone, Copy, PartialEq)]
pub enum Comma {
    Decimal,
    Thousands,
    Separator,
}

#[derive(Clone)]
pub struct TableEntry {
    pub text: String,
    pub span: Range<usize>,
    /// Whether `=` or `:` follows, which makes it a name.
    pub is_name: bool,
}

impl TableEntry {
    pub fn is_number(&self) -> bool {
        let digits = self.text.trim_start_matches(['-', '−', '.', ',']);
        !self.is_name && digits.starts_with(|it: char| it.is_ascii_digit())
    }
}

/// The entries of each line that has any.
pub fn lines(source: &str, comma: Comma) -> Vec<Vec<TableEntry>> {
    // Tabs may also line up `a =\t1`. An equals sign that begins its line is a name.
    let is_lined_up = source.lines().any(|line| line.trim_start_matches('=').contains("=\t"));
    let has_cells = source.trim().contains('\t') && !is_lined_up;
    let set =
        source.trim().strip_prefix(['{', '[', '(']).and_then(|it| it.strip_suffix(['}', ']', ')']));
    let lines = set.unwrap_or(source).split(['\n', '\r']);
    let cut = |line| if has_cells { cells(source, line) } else { words(source, line, comma) };
    lines.map(cut).filter(|entries| !entries.is_empty()).collect()
}

/// The same for a CSV file, whose names may hold spaces.
pub fn records(source: &str, delimiter: u8) -> Vec<Vec<TableEntry>> {
    let mut reader = ReaderBuilder::new().delimiter(delimiter).build();
    let (mut lines, mut line, mut buffer) = (Vec::new(), Vec::new(), vec![0; source.len() + 1]);
    let (mut start, mut end, mut length) = (0, 0, 0);
    loop {
        let (result, read, written) =
            reader.read_field(&source.as_bytes()[end..], &mut buffer[length..]);
        (end, length) = (end + read, length + written);
        match result {
            ReadFieldResult::InputEmpty => continue,
            ReadFieldResult::OutputFull | ReadFieldResult::End => return lines,
            ReadFieldResult::Field { record_end } => {
                let place = source[start..end].trim_end_matches(char::from(delimiter)).trim();
                let text = trimmed(&String::from_utf8_lossy(&buffer[..length])).to_owned();
                line.extend(
                    (!text.is_empty()).then(|| TableEntry { text, ..entry(source, place, false) }),
                );
                lines.extend((record_end && !line.is_empty()).then(|| std::mem::take(&mut line)));
            }
        }
        (start, length) = (end, 0);
    }
}

/// A cell may hold just a space. `="01"` is how a file keeps a spreadsheet from changing a text.
fn trimmed(cell: &str) -> &str {
    let kept = cell.strip_prefix("=\"").and_then(|it| it.strip_suffix('"'));
    kept.unwrap_or(if cell == " " { cell } else { cell.trim() })
}

/// `text` is a part of `source`.
fn entry(source: &str, text: &str, is_name: bool) -> TableEntry {
    let start = text.as_ptr().addr() - source.as_ptr().addr();
    TableEntry { text: text.into(), span: start..start + text.len(), is_name }
}

/// A spreadsheet puts tabs between the cells that are copied from it, and may put quotes round one.
fn cells(source: &str, line: &str) -> Vec<TableEntry> {
    let cell = |cell: &str| TableEntry { text: unquoted(cell), ..entry(source, cell, false) };
    line.split('\t').map(trimmed).filter(|cell| !cell.is_empty()).map(cell).collect()
}

fn words(source: &str, mut rest: &str, comma: Comma) -> Vec<TableEntry> {
    let mut entries = Vec::new();
    loop {
        rest = rest.trim_start();
        let Some(first) = rest.chars().next() else { return entries };
        let after_first = &rest[first.len_utf8()..];
        let closer = QUOTES.iter().find(|it| it.0 == first).map(|it| it.1);
        let quoted = closer.and_then(|closer| after_first.split_once(closer));
        let (word, after) = match quoted.filter(|it| !it.0.is_empty() && !it.0.starts_with('=')) {
            Some(quoted) => quoted,
            // Even a comma or a colon is a name, if an equals sign follows.
            None if after_first.starts_with('=') => rest.split_at(first.len_utf8()),
            None if is_break(first) => {
                rest = after_first;
                continue;
            }
            None => rest.split_at(word_length(rest, comma)),
        };
        let value = after.trim_start().strip_prefix(EQUALS).filter(|it| !it.starts_with('='));
        let text = if word.starts_with("\"\"\"") { unquoted(word) } else { word.into() };
        entries.push(TableEntry { text, ..entry(source, word, value.is_some()) });
        rest = value.unwrap_or(after);
    }
}

/// Inside its quotes a spreadsheet doubles any quote.
fn unquoted(cell: &str) -> String {
    let inside =
        cell.strip_prefix('"').and_then(|it| it.strip_suffix('"')).filter(|it| !it.is_empty());
    inside.map_or(cell.into(), |it| it.replace("\"\"", "\""))
}

fn is_break(character: char) -> bool {
    character.is_whitespace() || matches!(character, ',' | ';' | '=' | ':')
}

/// A comma ends a word, unless it is part of a number.
fn word_length(text: &str, comma: Comma) -> usize {
    let after_run = text.trim_start_matches(|it| matches!(it, '0'..='9' | '.' | ',' | '/'));
    let run = text[..text.len() - after_run.len()].trim_end_matches(',');
    let after = &text[run.len()..];
    let has_exponent = after.strip_prefix(['e', 'E']).is_some_and(|it| it.starts_with(['-', '+']));
    let is_before_name = after.starts_with(char::is_alphabetic) && !has_exponent
        || after.trim_start().starts_with(EQUALS);
    let is_decimal =
        comma != Comma::Separator && run.matches([',', '.', '/']).count() == 1 && !is_before_name;
    let grouped = grouped_length(text).filter(|_| comma == Comma::Thousands);
    let start = grouped.unwrap_or(if is_decimal { run.len() } else { 0 });
    let end = text[start..].find(is_break).map_or(text.len(), |it| start + it);
    // A percent sign may stand apart.
    let after_sign = text[end..].strip_prefix([' ', '\u{a0}']).and_then(|it| it.strip_prefix('%'));
    after_sign
        .filter(|it| !run.is_empty() && !it.starts_with('='))
        .map_or(end, |it| text.len() - it.len())
}
