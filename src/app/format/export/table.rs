//! A table as CSV, Markdown or LaTeX.

use std::iter::once;

use super::escape;
use super::file::Pieces;

pub struct Heading {
    pub text: String,
    /// Whether its column is aligned on the right.
    pub is_number: bool,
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

    /// Every row is cut or padded to the number of headings.
    pub fn write(
        self,
        headings: &[Heading],
        rows: Box<dyn Iterator<Item = Vec<String>>>,
    ) -> Pieces {
        let width = headings.len();
        let head = self.line(headings.iter().map(|it| it.text.clone()).collect(), width);
        let alignments = |left: &str, right: &str| {
            String::from_iter(headings.iter().map(|it| if it.is_number { right } else { left }))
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
        let lines = rows.map(move |cells| self.line(cells, width));
        Box::new(once(opening).chain(lines).chain(once(closing.to_owned())))
    }

    fn line(self, mut cells: Vec<String>, width: usize) -> String {
        cells.resize(width, String::new());
        let joined = |escape: fn(&str) -> String, between: &str| {
            Vec::from_iter(cells.iter().map(|cell| escape(cell))).join(between)
        };
        match self {
            Self::Csv => joined(escape::csv, ",") + "\r\n",
            Self::Markdown => format!("| {} |\n", joined(escape::markdown, " | ")),
            Self::Latex => joined(escape::latex, " & ") + " \\\\\n",
        }
    }
}
