//! A table with rows and columns, as it is typed, or pasted from a spreadsheet, a program or a book's source.

use std::ops::Range;

use crate::model::typed_table::NumberStyle;
use crate::model::typed_table::entries::{TableEntry, records};
use crate::model::{Fraction, weights};
use crate::text::numbers::{grouped_length, plain, ungrouped};
use crate::text::visible_bytes;

/// Of rows, and of columns.
pub const LONGEST_SIDE: usize = 64;
/// In bytes.
const LONGEST_SOURCE: usize = 200_000;

#[derive(Clone, Debug, PartialEq)]
pub struct TypedMatrix {
    /// Each list is empty if there were no such headings.
    pub row_names: Vec<String>,
    pub column_names: Vec<String>,
    /// Each is as long as the others.
    pub rows: Vec<Vec<Fraction>>,
    /// Where each row is, for a message.
    pub spans: Vec<Range<usize>>,
    pub style: NumberStyle,
}

#[derive(Clone, Debug, PartialEq)]
pub struct MatrixMistake {
    /// Its bytes in the [plain] form of what was typed. Empty if no one place is to blame.
    pub span: Range<usize>,
    pub cause: String,
    /// What may have been meant: in words, and as it would be typed.
    pub other: Option<(&'static str, String)>,
}

impl MatrixMistake {
    pub fn at(span: Range<usize>, cause: String) -> Self {
        Self { span, cause, other: None }
    }
}

impl TypedMatrix {
    pub fn read(typed: &str) -> Result<Self, MatrixMistake> {
        let too_large =
            || format!("a table may have {LONGEST_SIDE} rows and {LONGEST_SIDE} columns");
        if typed.len() > LONGEST_SOURCE {
            return Err(MatrixMistake::at(0..0, too_large()));
        }
        let (mut lines, has_empty_corner) = cells(&plain(typed));
        let is_heading = |line: &Vec<TableEntry>| match &line[..] {
            [corner, rest @ ..] => {
                has_empty_corner
                    || !corner.is_number() && !rest.iter().all(TableEntry::is_number)
                    || is_corner(&corner.text)
            }
            [] => false,
        };
        let mut headings =
            if lines.len() > 1 && is_heading(&lines[0]) { lines.remove(0) } else { Vec::new() };
        lines.pop_if(|line| is_total(&line[0]));
        let has_corner = headings.first().is_some_and(|it| is_corner(&it.text));
        let is_named = has_corner
            || !headings.is_empty() && lines.iter().all(|it| it.len() > headings.len())
            || lines.iter().all(|it| !it[0].is_number());
        let row_names =
            Vec::from_iter(lines.iter_mut().filter(|_| is_named).map(|it| it.remove(0)));
        let width = lines.first().map_or(0, Vec::len);
        headings.drain(..headings.len().saturating_sub(width).min(is_named.into()));
        if lines.len() > LONGEST_SIDE || width > LONGEST_SIDE + 1 {
            return Err(MatrixMistake::at(0..0, too_large()));
        }
        if width == 0 {
            return Err(MatrixMistake::at(0..0, "there are no numbers".into()));
        }

        // 1,000 is a thousand, unless some other number shows that such marks are decimal points.
        let is_whole = |it: &TableEntry| {
            !it.text.contains(['.', ',']) || grouped_length(&it.text) == Some(it.text.len())
        };
        let are_whole = lines.iter().flatten().all(is_whole);
        let names = |entries: &[TableEntry]| entries.iter().map(|it| it.text.clone()).collect();
        let span = |line: &Vec<TableEntry>| {
            line.first()
                .zip(line.last())
                .map_or(0..0, |(first, last)| first.span.start..last.span.end)
        };
        let mut matrix = Self {
            row_names: names(&row_names),
            column_names: names(&headings),
            rows: Vec::new(),
            spans: lines.iter().map(span).collect(),
            style: NumberStyle::Counts,
        };
        let wanted = if headings.is_empty() { width } else { headings.len() };
        for (index, line) in lines.iter().enumerate() {
            if line.len() != wanted {
                let others =
                    if headings.is_empty() { "the first row has" } else { "the headings are" };
                let numbers = if line.len() == 1 { "number" } else { "numbers" };
                return Err(matrix.blame(
                    index,
                    &format!("has {} {numbers}, but {others} {wanted}", line.len()),
                ));
            }
            let number = |entry: &TableEntry| {
                let digits = if are_whole { ungrouped(&entry.text) } else { entry.text.clone() };
                weights::read(&digits).map_err(|cause| {
                    let cause = if digits.starts_with(['-', '−']) {
                        "no probability or count is negative"
                    } else {
                        &cause
                    };
                    let fault =
                        format!("has “{}”, but {cause}", visible_bytes(entry.text.as_bytes()));
                    MatrixMistake { span: entry.span.clone(), ..matrix.blame(index, &fault) }
                })
            };
            let row = line.iter().map(number).collect::<Result<_, _>>()?;
            matrix.rows.push(row);
        }
        if headings.last().is_some_and(is_total) && wanted > 1 {
            matrix.column_names.pop();
            matrix.rows.iter_mut().for_each(|row| _ = row.pop());
        }
        if matrix.rows[0].len() > LONGEST_SIDE {
            return Err(MatrixMistake::at(0..0, too_large()));
        }
        if matrix.rows.iter().flatten().any(|it| it.denominator > 1) {
            let has_fractions = lines.iter().flatten().any(|it| it.text.contains('/'));
            matrix.style =
                if has_fractions { NumberStyle::Fractions } else { NumberStyle::Decimals };
        }
        Ok(matrix)
    }

    /// `fault` is said of the row.
    pub fn blame(&self, row: usize, fault: &str) -> MatrixMistake {
        let name =
            self.row_names.get(row).map(|it| format!(" (“{}”)", visible_bytes(it.as_bytes())));
        let cause = format!("row {}{} {fault}", row + 1, name.unwrap_or_default());
        MatrixMistake::at(self.spans[row].clone(), cause)
    }

    pub fn transposed(&self) -> Self {
        let column = |index: usize| self.rows.iter().map(|row| row[index]).collect();
        let width = self.rows[0].len();
        Self {
            row_names: self.column_names.clone(),
            column_names: self.row_names.clone(),
            rows: (0..width).map(column).collect(),
            spans: vec![0..0; width],
            style: self.style,
        }
    }

    /// As it could be typed.
    pub fn written(&self) -> String {
        let number = |it: &Fraction| match self.style {
            NumberStyle::Fractions if it.denominator > 1 => {
                format!("{}/{}", it.numerator, it.denominator)
            }
            _ => it.value().to_string(),
        };
        let has_names = !self.row_names.is_empty() || !self.column_names.is_empty();
        let gap = if has_names { "\t" } else { " " };
        let corner = if self.row_names.is_empty() { "" } else { gap };
        let headings = (!self.column_names.is_empty())
            .then(|| corner.to_owned() + &self.column_names.join(gap));
        let rows = self.rows.iter().enumerate().map(|(index, row)| {
            Vec::from_iter(
                self.row_names.get(index).cloned().into_iter().chain(row.iter().map(number)),
            )
            .join(gap)
        });
        Vec::from_iter(headings.into_iter().chain(rows)).join("\n")
    }
}

/// Whole numbers in the proportions of some probabilities. It is their sum, if that is not 1.
pub fn counts_of(numbers: &[Fraction], style: NumberStyle) -> Result<Vec<u64>, f64> {
    let sum = numbers.iter().map(|it| it.value()).sum::<f64>();
    let given = Vec::from_iter(numbers.iter().copied().map(Some));
    let is_proper =
        if style == NumberStyle::Counts { sum > 0.0 } else { (sum - 1.0).abs() <= 1e-6 };
    let rounded = || {
        let possible = Vec::from_iter(numbers.iter().copied().filter(|it| it.numerator > 0));
        let mut counts = weights::rounded(&possible)?.into_iter();
        numbers.iter().map(|it| if it.numerator > 0 { counts.next() } else { Some(0) }).collect()
    };
    let counts = is_proper.then(|| weights::counts(&given).ok().or_else(rounded)).flatten();
    counts.ok_or((sum * 1e6).round() / 1e6)
}

/// Such as `x\y`, which says that numbers beside it and under it are headings.
fn is_corner(text: &str) -> bool {
    text.contains('\\') || text.contains('/') && !text.contains(|it: char| it.is_ascii_digit())
}

fn is_total(heading: &TableEntry) -> bool {
    ["total", "totals", "sum", "Σ"].iter().any(|it| heading.text.eq_ignore_ascii_case(it))
}

/// The cells of each line, and whether the very first is empty. Marks give way to as many spaces, so spans hold.
fn cells(source: &str) -> (Vec<Vec<TableEntry>>, bool) {
    let mut source = source.replace("\\\\", "\n ").replace("],", "\n ").replace("),", "\n ");
    source = source.replace([']', '}'], "\n").replace(['[', '{', '(', ')'], " ");
    let lines = || {
        source
            .split(['\n', '\r'])
            .map(|it| it.trim().trim_end_matches(';'))
            .filter(|it| !it.is_empty())
    };
    let has_semicolon_cells = lines().count() > 1 && lines().all(|it| it.contains(';'));
    let is_decimal = |word: &str| {
        let digits = word.trim_end_matches([';', '%']).split_once(',');
        digits.is_none_or(|(a, b)| {
            [a, b].iter().all(|it| !it.is_empty() && it.bytes().all(|it| it.is_ascii_digit()))
        })
    };
    let has_decimal_commas = lines().all(|it| it.contains(' '))
        && source
            .split([' ', ';', '\n', '\r'])
            .all(|it| is_decimal(it) || grouped_length(it) == Some(it.len()));
    let delimiter =
        match ['\t', '|', '&'].into_iter().find(|&it| lines().any(|line| line.contains(it))) {
            Some(mark) => mark,
            None if has_semicolon_cells => ';',
            None if source.contains(',') && !has_decimal_commas => ',',
            None => ' ',
        };
    if !has_semicolon_cells {
        source = source.replace(';', "\n");
    }
    let first =
        source.lines().find(|it| !it.trim().is_empty()).unwrap_or_default().trim_start_matches('|');
    let has_empty_corner = delimiter != ' ' && first.trim_start_matches(' ').starts_with(delimiter);
    let mut lines = records(&source, delimiter as u8);
    for line in &mut lines {
        // Markdown rules off its headings.
        line.retain(|it| !it.text.trim_matches([' ', '-', ':']).is_empty());
    }
    lines.retain(|line| !line.is_empty());
    (lines, has_empty_corner)
}
