//! The ways in which a table can be read. `1,000` is one or a thousand, and `15 7` is two counts or,
//! with one character to a symbol, the start of `1=5 7=…`.

use std::ops::Range;

use super::characters;
use super::entries::{Comma, QUOTES, TableEntry, lines, records};
use super::rows::{self, TypedRow};
use super::table::{ALIASES, NumberStyle, TableMistake, TypedTable, meant_name};
use crate::model::{Fraction, weights};
use crate::text::numbers::{plain, without_marks};
use crate::text::visible_bytes;

const MOST_ROWS: usize = 1000;
/// In bytes.
const LONGEST_NAME: usize = 40;

/// With the delimiter of a CSV file, or none for a table as it is typed.
type Layout = (Option<u8>, Comma);

/// The likeliest first.
const LAYOUTS: [Layout; 7] = [
    (None, Comma::Decimal),
    (None, Comma::Thousands),
    (Some(b';'), Comma::Decimal),
    (Some(b';'), Comma::Thousands),
    (Some(b','), Comma::Decimal),
    (Some(b','), Comma::Thousands),
    (None, Comma::Separator),
];

#[derive(Clone, Debug, PartialEq)]
pub struct TableReading {
    pub table: TypedTable,
    /// The names whose probability is 0, and which the table therefore lacks.
    pub left_out: Vec<String>,
    /// Whether the numbers had more digits than can be used.
    pub is_rounded: bool,
}

impl From<TypedTable> for TableReading {
    fn from(table: TypedTable) -> Self {
        Self { table, left_out: Vec::new(), is_rounded: false }
    }
}

impl TypedTable {
    /// As links and the API read it: with one character to a symbol if it can be, which version 1 promised.
    pub fn read(source: &str) -> Result<Self, TableMistake> {
        of_characters(source).map_or_else(|| Ok(Self::readings(source)?.remove(0).table), Ok)
    }

    /// Each way in which a person could have meant it, the likeliest first. There is at least one.
    pub fn readings(source: &str) -> Result<Vec<TableReading>, TableMistake> {
        all(source)
    }

    /// What a link must hold to give the likeliest reading. `None` if there is no reading.
    pub fn for_link(source: &str) -> Option<String> {
        let meant = Self::readings(source).ok()?.remove(0).table;
        Some(if Self::read(source).ok()? == meant { source.into() } else { meant.written() })
    }

    /// As it could be typed, with counts, decimals or fractions.
    pub fn written(&self) -> String {
        let with_quotes = |are_quoted: bool| {
            let row = |(name, &count): (&String, &u64)| {
                let name = ALIASES.iter().find(|it| it.1 == name).map_or(&**name, |it| it.0);
                // No quotes may begin with an equals sign, or hold their own kind.
                let fitting = QUOTES.iter().find(|it| !name.contains(it.1));
                let quotes = fitting.filter(|_| are_quoted && name != "=");
                let name =
                    quotes.map_or(name.into(), |(open, close)| format!("{open}{name}{close}"));
                match Fraction::new(count, self.total()).reduced() {
                    _ if self.style == NumberStyle::Counts => {
                        format!("{name}={count}")
                    }
                    it if self.style == NumberStyle::Decimals
                        && 10_u64.pow(12).is_multiple_of(it.denominator) =>
                    {
                        format!("{name}={}", it.value())
                    }
                    it => format!("{name}={}/{}", it.numerator, it.denominator),
                }
            };
            Vec::from_iter(self.names.iter().zip(&self.counts).map(row)).join(", ")
        };
        let plain = with_quotes(false);
        let is_same = |it: &Self| it.names == self.names;
        if Self::read(&plain).is_ok_and(|it| is_same(&it))
            && Self::readings(&plain).is_ok_and(|it| is_same(&it[0].table))
        {
            plain
        } else {
            with_quotes(true)
        }
    }
}

fn of_characters(source: &str) -> Option<TypedTable> {
    Some(of_rows(characters::rows(source)?).ok().filter(|it| !it.is_rounded)?.table)
}

fn all(source: &str) -> Result<Vec<TableReading>, TableMistake> {
    // A name such as ２ stays as it is, if the table can be read so.
    let mut found = of_names(&without_marks(source)).or_else(|_| of_names(&plain(source)));
    if let Some(terse) = of_characters(source).map(TableReading::from) {
        found = Ok(found.unwrap_or_default().into_iter().chain([terse]).collect());
    }
    let mut distinct: Vec<TableReading> = Vec::new();
    for reading in found? {
        if distinct.iter().all(|it| it.table != reading.table) {
            distinct.push(reading);
        }
    }
    Ok(distinct)
}

/// `None` if it does not have that layout.
fn laid_out(
    source: &str,
    (delimiter, comma): Layout,
) -> Option<Result<Vec<TypedRow>, TableMistake>> {
    let lines = delimiter.map_or_else(|| lines(source, comma), |it| records(source, it));
    let fits = match delimiter {
        Some(_) => lines.len() > 1 && lines.last().is_some_and(|it| it.len() > 1),
        None => comma != Comma::Separator || lines.iter().flatten().all(TableEntry::is_number),
    };
    fits.then(|| rows::read(lines, comma).map_err(|(span, cause)| at(span, cause)))
}

fn of_names(source: &str) -> Result<Vec<TableReading>, TableMistake> {
    let (mut found, mut mistake) = (Vec::<TableReading>::new(), None::<TableMistake>);
    for (index, layout) in LAYOUTS.into_iter().enumerate() {
        let Some(rows) = laid_out(source, layout) else { continue };
        let are_probabilities = rows
            .as_ref()
            .is_ok_and(|rows| rows.len() > 1 && rows.iter().all(|it| it.weight.value() < 1.0));
        match rows.and_then(of_names_in) {
            Ok(reading) if index == 0 => return Ok(vec![reading]),
            // One symbol is no table, and the 000 of a thousand is no count.
            Ok(reading)
                if reading.table.names.len() < 2
                    || !found.is_empty() && !reading.left_out.is_empty() => {}
            Ok(reading) => {
                let decimals = mistake
                    .take()
                    .and_then(|it| it.rescaled)
                    .filter(|it| it.names == reading.table.names);
                found.extend([reading].into_iter().chain(decimals.map(TableReading::from)));
            }
            // Their commas are decimal commas, whatever else is wrong.
            Err(fault) if are_probabilities && found.is_empty() => return Err(fault),
            Err(fault) => _ = mistake.get_or_insert(fault),
        }
    }
    mistake.filter(|_| found.is_empty()).map_or(Ok(found), Err)
}

fn at(span: Range<usize>, cause: String) -> TableMistake {
    TableMistake { span, cause, rescaled: None }
}

fn of_names_in(rows: Vec<TypedRow>) -> Result<TableReading, TableMistake> {
    match rows.iter().find(|row| row.name.len() > LONGEST_NAME) {
        Some(row) => {
            Err(at(row.span.clone(), format!("a name is longer than {LONGEST_NAME} bytes")))
        }
        None if rows.len() > MOST_ROWS => Err(at(0..0, format!("there are over {MOST_ROWS} rows"))),
        None => of_rows(rows),
    }
}

fn of_rows(mut rows: Vec<TypedRow>) -> Result<TableReading, TableMistake> {
    let name = |row: &TypedRow| meant_name(&row.name).to_owned();
    for (index, row) in rows.iter().enumerate() {
        if rows[..index].iter().any(|it| meant_name(&it.name) == meant_name(&row.name)) {
            let cause = format!("“{}” is listed twice", visible_bytes(name(row).as_bytes()));
            return Err(at(row.span.clone(), cause));
        }
    }
    let left_out =
        Vec::from_iter(rows.extract_if(.., |it| it.weight.numerator == 0).map(|it| name(&it)));
    if rows.is_empty() {
        return Err(at(0..0, "no symbol has a probability above 0".into()));
    }
    let style = match () {
        () if rows.iter().all(|row| row.weight.denominator == 1) => NumberStyle::Counts,
        () if rows.iter().any(|row| row.is_fraction) => NumberStyle::Fractions,
        () => NumberStyle::Decimals,
    };
    let table =
        |counts, style| TypedTable { names: rows.iter().map(name).collect(), counts, style };
    let given = Vec::from_iter(rows.iter().map(|row| Some(row.weight)));
    let cause = match weights::counts(&given) {
        Ok(counts) => return Ok(TableReading { left_out, ..table(counts, style).into() }),
        Err(cause) => cause,
    };
    if let Some(counts) = weights::rounded(&Vec::from_iter(rows.iter().map(|row| row.weight))) {
        return Ok(TableReading {
            table: table(counts, NumberStyle::Fractions),
            left_out,
            is_rounded: true,
        });
    }
    let hint = if style == NumberStyle::Decimals && look_rounded(&rows) {
        ", as if they had been rounded"
    } else {
        ""
    };
    let rescaled = weights::proportions(&given).map(|counts| table(counts, NumberStyle::Fractions));
    Err(TableMistake { span: 0..0, cause: cause + hint, rescaled })
}

/// Whether their sum is near 1, and half a unit in the last place would explain the rest.
fn look_rounded(rows: &[TypedRow]) -> bool {
    let places = rows.iter().map(|row| row.weight.denominator).max().unwrap_or(1) as f64;
    let miss = (rows.iter().map(|row| row.weight.value()).sum::<f64>() - 1.0).abs();
    miss < 0.05 && 2.0 * (miss * places).round() < rows.len() as f64
}
