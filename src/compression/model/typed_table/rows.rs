//! Pairs a table's names with its numbers, in whichever way they were laid out.

use std::ops::Range;

use super::entries::{Comma, TableEntry};
use super::table::TypedTable;
use crate::model::{Fraction, weights};
use crate::text::numbers::ungrouped;
use crate::text::visible_bytes;

pub struct TypedRow {
    pub name: String,
    /// The bytes of the name in what was typed.
    pub span: Range<usize>,
    pub weight: Fraction,
    pub is_fraction: bool,
}

/// The bytes that are to blame, and the cause.
pub type RowMistake = (Range<usize>, String);

pub fn read(mut lines: Vec<Vec<TableEntry>>, comma: Comma) -> Result<Vec<TypedRow>, RowMistake> {
    let row = |name: &TableEntry, number: Option<&TableEntry>| row(name, number, comma);
    let is_heading = |line: &[TableEntry]| !line.iter().any(|it| it.is_number() || it.is_name);
    // A title may stand above the headings.
    while lines.len() > 2 && is_heading(&lines[0]) && is_heading(&lines[1]) {
        lines.remove(0);
    }
    // Names across one line, and their numbers across the next, perhaps after a heading each.
    if let [names, numbers] = &lines[..]
        && names.len() == numbers.len()
        && numbers[1..].iter().all(TableEntry::is_number)
        && !names.iter().any(|it| it.is_name)
        && (names.len() > 2 || names.len() == 2 && is_heading(names) && numbers[0].is_number())
    {
        let pairs = names.iter().zip(numbers).skip(usize::from(!numbers[0].is_number()));
        return pairs.map(|(name, number)| row(name, Some(number))).collect();
    }
    if lines.len() > 1 && is_heading(&lines[0]) && lines[0].len() == lines[1].len() {
        let headings = lines.remove(0);
        // Further columns, such as codewords, follow from the first two, unless the headings repeat.
        if headings.get(2).is_some_and(|it| it.text != headings[0].text) {
            for line in &mut lines {
                line.truncate(2);
                // The page's own exports keep a spreadsheet from taking a sign for a formula.
                if line[0]
                    .text
                    .strip_prefix('\'')
                    .is_some_and(|it| it.starts_with(['=', '+', '-', '@']))
                {
                    line[0].text.remove(0);
                }
            }
        }
    }
    let is_in_columns = lines.len() > 1 && lines.iter().all(|line| line.len() == 2);
    let entries = lines.concat();
    if !is_in_columns && entries.iter().all(TableEntry::is_number) {
        let count = entries.len();
        let unnamed = |(index, number): (usize, &TableEntry)| {
            row(
                &TableEntry { text: TypedTable::usual_name(index, count), ..number.clone() },
                Some(number),
            )
        };
        return entries.iter().enumerate().map(unnamed).collect();
    }
    let are_numbers_first =
        is_in_columns && lines.iter().all(|it| it[0].is_number() && !it[1].is_number());
    let pairs = lines.iter().flat_map(|line| line.chunks(2));
    pairs
        .map(|it| if are_numbers_first { row(&it[1], it.first()) } else { row(&it[0], it.get(1)) })
        .collect()
}

fn row(
    name: &TableEntry,
    number: Option<&TableEntry>,
    comma: Comma,
) -> Result<TypedRow, RowMistake> {
    // A question may give P(a1) = 0.2.
    let inner =
        name.text.strip_prefix(['P', 'p']).and_then(|it| it.strip_prefix('(')?.strip_suffix(')'));
    let text = inner.filter(|it| !it.is_empty()).unwrap_or(&name.text);
    let text = if text.trim().is_empty() { text } else { text.trim() };
    let blame = |entry: &TableEntry, cause: &str| {
        (entry.span.clone(), format!("at “{}”: {cause}", visible_bytes(text.as_bytes())))
    };
    let Some(number) = number.filter(|it| !it.is_name) else {
        return Err(blame(name, "its probability is missing"));
    };
    let digits =
        if comma == Comma::Thousands { ungrouped(&number.text) } else { number.text.clone() };
    let digits = digits.replace(char::is_whitespace, "");
    let weight = weights::read(&digits).map_err(|cause| blame(number, &cause))?;
    Ok(TypedRow {
        name: text.into(),
        span: name.span.clone(),
        weight,
        is_fraction: digits.contains('/'),
    })
}
