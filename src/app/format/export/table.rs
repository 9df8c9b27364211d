//! A table as CSV, Markdown, LaTeX or HTML.

use std::collections::BTreeSet;
use std::iter::once;

use super::escape;
use super::file::Pieces;
use super::latex::{fallbacks, latex};
use crate::app::format::table::{Column, Row, Table, class_if};

/// Whether a cell may be broken anywhere, to fit on paper.
pub fn is_long(cell: &str) -> bool {
    cell.chars().count() > 16
}

pub fn tag(name: &str, text: &str) -> String {
    format!("<{name}>{}</{name}>", escape::markup(text))
}

/// A cell's mark is its class.
pub fn html(table: &Table) -> String {
    let line = |row: Row| {
        let cell = |(index, text): (usize, &String)| {
            let class = row.marks.get(index).copied().unwrap_or(class_if(is_long(text), "long"));
            let attribute =
                if class.is_empty() { String::new() } else { format!(" class=\"{class}\"") };
            format!("<td{attribute}>{}</td>", escape::markup(text))
        };
        format!("<tr>{}</tr>\n", String::from_iter(row.cells.iter().enumerate().map(cell)))
    };
    let headings = String::from_iter(table.columns.iter().map(|it| tag("th", &it.heading)));
    format!(
        "<table>\n<thead><tr>{headings}</tr></thead>\n{}</table>\n",
        String::from_iter(table.rows().map(line))
    )
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TableFormat {
    Csv,
    Markdown,
    Latex,
}

impl TableFormat {
    pub const ALL: [Self; 3] = [Self::Csv, Self::Markdown, Self::Latex];

    pub fn title(self) -> &'static str {
        ["CSV", "Markdown", "LaTeX"][self as usize]
    }

    pub fn extension(self) -> &'static str {
        ["csv", "md", "tex"][self as usize]
    }

    pub fn write(self, table: &Table) -> Pieces {
        let numbers = Vec::from_iter(table.columns.iter().map(Column::is_number));
        let mut seen = BTreeSet::new();
        let head = self.line(
            table.columns.iter().map(|it| it.heading.clone()).collect(),
            &numbers,
            &mut seen,
        );
        let alignments = |left: &str, right: &str| {
            String::from_iter(numbers.iter().map(|&it| if it { right } else { left }))
        };
        let (opening, closing) = match self {
            // Without a byte order mark, Excel does not take the file for UTF-8.
            Self::Csv => (format!("\u{feff}{head}"), ""),
            Self::Markdown => (format!("{head}|{}\n", alignments(" --- |", " --: |")), ""),
            Self::Latex => (
                format!("\\begin{{tabular}}{{{}}}\n\\hline\n{head}\\hline\n", alignments("l", "r")),
                "\\hline\n\\end{tabular}\n",
            ),
        };
        let lines = table.rows().map(move |row| self.line(row.cells, &numbers, &mut seen));
        Box::new(once(opening).chain(lines).chain(once(closing.to_owned())))
    }

    /// `numbers` says of each column whether it holds those. `seen` has the characters of the lines before.
    fn line(self, cells: Vec<String>, numbers: &[bool], seen: &mut BTreeSet<char>) -> String {
        let joined = |escape: fn(&str) -> String, between: &str| {
            Vec::from_iter(cells.iter().map(|cell| escape(cell))).join(between)
        };
        match self {
            Self::Csv => {
                let cell = |(cell, &is_number): (&String, _)| {
                    if is_number { escape::csv_number(cell) } else { escape::csv(cell) }
                };
                Vec::from_iter(cells.iter().zip(numbers).map(cell)).join(",") + "\r\n"
            }
            Self::Markdown => format!("| {} |\n", joined(escape::markdown, " | ")),
            Self::Latex => {
                let row = joined(latex, " & ");
                let between_rows = |definition| format!("\\noalign{{{definition}}}\n");
                String::from_iter(fallbacks(&row, seen).into_iter().map(between_rows))
                    + &row
                    + " \\\\\n"
            }
        }
    }
}
