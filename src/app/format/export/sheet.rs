//! The whole working of a question, from its table to its answer, and the same as a document.

use std::collections::BTreeSet;

use super::escape::markdown;
use super::latex::{fallbacks, latex};
use super::latex_table::breakable;
use super::table::{TableFormat, html, tag};
use crate::app::format::table::{Column, Table};

/// No table on a sheet has more rows.
const MOST_ROWS: usize = 300;

#[derive(Clone, Default)]
pub struct SheetPart {
    pub title: &'static str,
    /// Said first.
    pub words: String,
    pub table: Table,
    /// Each with its name, after the table.
    pub values: Vec<(&'static str, String)>,
}

impl SheetPart {
    pub fn of_values(title: &'static str, values: Vec<(&'static str, String)>) -> Self {
        Self { title, values, ..Self::default() }
    }

    pub fn of_table(title: &'static str, table: &Table) -> Self {
        let rows = (0..table.count).map(|index| table.row(index).unwrap_or_default().cells);
        Self::of_rows(title, table.columns.clone(), rows)
    }

    /// Only the rows that it takes are made, and it says if there are more.
    pub fn of_rows(
        title: &'static str,
        columns: Vec<Column>,
        rows: impl ExactSizeIterator<Item = Vec<String>>,
    ) -> Self {
        let words = match rows.len() {
            ..=MOST_ROWS => String::new(),
            all => format!("These are the first {MOST_ROWS} rows of {all}."),
        };
        Self { title, words, table: Table::of(columns, rows.take(MOST_ROWS)), values: Vec::new() }
    }

    /// These go before any that it has.
    pub fn with_words(self, words: impl ToString) -> Self {
        Self { words: format!("{} {}", words.to_string(), self.words).trim_end().into(), ..self }
    }
}

#[derive(Clone)]
pub struct WorkingSheet {
    pub title: String,
    pub parts: Vec<SheetPart>,
}

/// In characters: LaTeX would not break a line inside a longer number.
const LONGEST_WORD: usize = 64;

impl WorkingSheet {
    pub fn markdown(&self) -> String {
        let mut out = format!("# {}\n", markdown(&self.title));
        for part in &self.parts {
            let values = part
                .values
                .iter()
                .map(|(name, value)| format!("- {}: {}\n", markdown(name), markdown(value)));
            let table =
                TableFormat::Markdown.write(&part.table).filter(|_| part.table.count > 0).collect();
            let blocks =
                [format!("## {}", part.title), markdown(&part.words), table, values.collect()];
            out.extend(
                blocks
                    .iter()
                    .filter(|it| !it.is_empty())
                    .map(|it| format!("\n{}\n", it.trim_end())),
            );
        }
        out
    }

    /// A whole document, which needs no package.
    pub fn latex(&self) -> String {
        let mut body = format!("\\section*{{{}}}\n", latex(&self.title));
        for part in &self.parts {
            body +=
                &format!("\n\\subsection*{{{}}}\n{}\n\n", latex(part.title), latex(&part.words));
            body.extend(
                TableFormat::Latex
                    .write(&part.table)
                    .chain(["\n".into()])
                    .filter(|_| part.table.count > 0),
            );
            body.extend(part.values.iter().map(|(name, value)| {
                format!("{}: {}\n\n", latex(name), breakable(value, LONGEST_WORD))
            }));
        }
        let preamble = "\\documentclass{article}\n\\setlength{\\parindent}{0pt}\\setlength{\\parskip}{4pt}\n\
                        \\addtolength{\\textwidth}{5cm}\\addtolength{\\oddsidemargin}{-2.5cm}\\raggedright\n";
        format!(
            "{preamble}{}\n\\begin{{document}}\n{body}\\end{{document}}\n",
            fallbacks(&body, &mut BTreeSet::new()).join("\n")
        )
    }

    /// A page that stands by itself.
    pub fn html(&self) -> String {
        let mut out = format!(
            "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n{}\n<style>\n{}</style>\n{}\n",
            tag("title", &self.title),
            include_str!("sheet.css"),
            tag("h1", &self.title)
        );
        for SheetPart { title, words, table, values } in &self.parts {
            out += &format!("{}\n{}\n", tag("h2", title), tag("p", words));
            out.extend((table.count > 0).then(|| html(table)));
            out += &format!(
                "<dl>{}</dl>\n",
                String::from_iter(
                    values.iter().map(|(name, value)| tag("dt", name) + &tag("dd", value))
                )
            );
        }
        out + "</html>\n"
    }
}
