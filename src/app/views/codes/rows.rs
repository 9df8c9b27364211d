//! The code table's columns, and its entries as they are written in them.

use super::code_table::CodeTable;
use crate::app::format::cells::label;
use crate::app::format::table::{Column, columns};
use crate::compression::model::typed_table::NumberStyle;
use crate::compression::text::Alphabet;

pub fn headings(table: &CodeTable) -> Vec<Column> {
    let ideal = if table.radix == 2 { "log₂ 1/p" } else { "ideal" };
    columns(&[
        (if table.code.has_words { "word" } else { "entry" }, "symbols"),
        (if table.style == NumberStyle::Counts { "count" } else { "p" }, "number"),
        table.code.column.map_or((ideal, "number ideal"), |it| (it.0, "number")),
        (&format!("{}s", table.digit_name()), "number"),
        ("codeword", "symbols codeword"),
    ])
}

pub fn cells(
    table: &CodeTable,
    index: usize,
    alphabet: &Alphabet,
    shows_weights: bool,
) -> Vec<String> {
    let entry = &table.entries[index];
    let [weight, third] = match entry.weight {
        _ if !shows_weights => ["?".into(), "?".into()],
        0 => ["0".into(), "–".into()],
        weight => {
            let ideal =
                || format!("{:.2}", table.probability(entry).recip().log(table.radix.into()));
            [table.written(weight), table.code.column.map_or_else(ideal, |it| it.1(table, index))]
        }
    };
    vec![
        label(alphabet, &entry.symbols),
        weight,
        third,
        entry.codeword.len().to_string(),
        entry.digits(),
    ]
}
