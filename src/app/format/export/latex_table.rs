//! A table as LaTeX that needs no package, and still fits the page. A `tabular` can neither run over
//! a page nor shrink, so a long one is cut into several, and a wide one gets small type and wraps.

use std::collections::BTreeSet;
use std::iter::from_fn;

use super::file::Pieces;
use super::latex::{fallbacks, latex};
use crate::app::format::table::Table;

/// What a page of the class `article` holds, with room for a heading: lines, and points across.
const LINES: usize = 36;
const WIDTH: f64 = 345.0;

/// Each size of type with the width of a digit in it, which few letters pass, and the gap between columns.
const SIZES: [(&str, f64, f64); 2] =
    [("", 5.3, 12.0), (r"\scriptsize\setlength{\tabcolsep}{3pt}", 4.1, 6.0)];

/// In characters. A longer word can be broken anywhere.
const LONGEST_WORD: usize = 8;

pub fn tabulars(table: &Table) -> Pieces {
    let headings = Vec::from_iter(table.columns.iter().map(|it| it.heading.clone()));
    let numbers = Vec::from_iter(table.columns.iter().map(|it| it.is_number()));
    let (mut rows, mut seen) = (table.rows().peekable(), BTreeSet::new());
    let mut is_first = true;
    Box::new(from_fn(move || {
        (std::mem::take(&mut is_first) || rows.peek().is_some()).then_some(())?;
        let mut page = vec![headings.clone()];
        // A row that is alone goes in, however long.
        while let Some(row) = rows.next_if(|row| {
            page.len() == 1
                || lines(&[&page[..], std::slice::from_ref(&row.cells)].concat()) <= LINES
        }) {
            page.push(row.cells);
        }
        Some(tabular(&page, &numbers, &mut seen) + if rows.peek().is_some() { "\n" } else { "" })
    }))
}

fn length(cell: &str) -> usize {
    // Capitals are wider, and a character that LaTeX lacks is printed as U+042F.
    let halves = |it: char| {
        if it.is_ascii_uppercase() {
            3
        } else if latex(&it.to_string()).is_ascii() {
            2
        } else {
            14
        }
    };
    cell.chars().map(halves).sum::<usize>().div_ceil(2)
}

/// The size of type, and for each column its width in characters, with whether it wraps at that.
fn fitted(rows: &[Vec<String>]) -> (usize, Vec<(usize, bool)>) {
    let longest = |column: usize| rows.iter().map(|row| length(&row[column])).max().unwrap_or(0);
    let widths = Vec::from_iter((0..rows[0].len()).map(longest));
    let fits = |size: usize, most: usize| {
        let (_, character, gap) = SIZES[size];
        widths.iter().map(|&it| it.min(most) as f64 * character + gap).sum::<f64>() <= WIDTH
    };
    let size = usize::from(!fits(0, usize::MAX));
    let most = (LONGEST_WORD..100).rev().find(|&most| fits(size, most)).unwrap_or(LONGEST_WORD);
    (size, widths.iter().map(|&it| (it.min(most), it > most)).collect())
}

fn lines(rows: &[Vec<String>]) -> usize {
    let (_, columns) = fitted(rows);
    let high = |(cell, &(width, wraps)): (&String, &(usize, bool))| {
        if wraps { length(cell).div_ceil(width) } else { 1 }
    };
    rows.iter().map(|row| row.iter().zip(&columns).map(high).fold(1, usize::max)).sum()
}

/// `seen` has the characters of those before.
fn tabular(rows: &[Vec<String>], numbers: &[bool], seen: &mut BTreeSet<char>) -> String {
    let (size, columns) = fitted(rows);
    let (command, character, _) = SIZES[size];
    let alignment =
        |(&(width, wraps), &is_number): (&(usize, bool), &bool)| match (wraps, is_number) {
            (true, _) => format!("p{{{:.0}pt}}", width as f64 * character),
            (_, true) => "r".into(),
            _ => "l".into(),
        };
    let cell = |(text, &(_, wraps)): (&String, &(usize, bool))| match wraps {
        true => format!(r"\rightskip=0pt plus 1fil {}", breakable(text, LONGEST_WORD)),
        false => latex(text),
    };
    let mut out = format!(
        "\\begin{{tabular}}{{{}}}\n\\hline\n",
        String::from_iter(columns.iter().zip(numbers).map(alignment))
    );
    for (index, row) in rows.iter().enumerate() {
        let row = Vec::from_iter(row.iter().zip(&columns).map(cell)).join(" & ");
        out.extend(fallbacks(&row, seen).iter().map(|it| format!("\\noalign{{{it}}}\n")));
        out += &format!("{row} \\\\\n{}", if index == 0 { "\\hline\n" } else { "" });
    }
    out += "\\hline\n\\end{tabular}\n";
    if size == 0 { out } else { format!("{{{command}\n{out}}}\n") }
}

/// With places to break in each word that has more than `longest` characters.
pub fn breakable(text: &str, longest: usize) -> String {
    let word = |word: &str| {
        let characters = Vec::from_iter(word.chars());
        let pieces = characters.chunks(if characters.len() > longest { 4 } else { longest });
        Vec::from_iter(pieces.map(|it| latex(&String::from_iter(it)))).join(r"\allowbreak{}")
    };
    Vec::from_iter(text.split(' ').map(word)).join(" ")
}
