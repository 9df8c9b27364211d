//! A table as CSV, Markdown, LaTeX or HTML.

use std::iter::once;

use super::escape;
use super::file::Pieces;
use super::latex_table::tabulars;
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
        let headings = Vec::from_iter(table.columns.iter().map(|it| it.heading.clone()));
        let rule =
            String::from_iter(numbers.iter().map(|&it| if it { " --: |" } else { " --- |" }));
        type Line = fn(&[String], &[bool]) -> String;
        let (opening, line): (_, Line) = match self {
            // Without a byte order mark, Excel does not take the file for UTF-8.
            Self::Csv => (format!("\u{feff}{}", csv_line(&headings, &numbers)), csv_line),
            Self::Markdown => {
                (format!("{}|{rule}\n", markdown_line(&headings, &numbers)), markdown_line)
            }
            Self::Latex => return tabulars(table),
        };
        Box::new(once(opening).chain(table.rows().map(move |row| line(&row.cells, &numbers))))
    }
}

/// `numbers` says of each column whether it holds those.
fn csv_line(cells: &[String], numbers: &[bool]) -> String {
    let cell = |(cell, &is_number): (&String, _)| {
        if is_number { escape::csv_number(cell) } else { escape::csv(cell) }
    };
    Vec::from_iter(cells.iter().zip(numbers).map(cell)).join(",") + "\r\n"
}

fn markdown_line(cells: &[String], _: &[bool]) -> String {
    format!("| {} |\n", Vec::from_iter(cells.iter().map(|it| escape::markdown(it))).join(" | "))
}
