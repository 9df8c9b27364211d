//! The symbol codes' part of the sheet with the whole working.

use super::captions::{explain_mean, explain_size, explain_sums};
use super::code_table::CodeTable;
use super::figures::CodeFigures;
use super::growing_state::is_plain;
use super::pictures::cuts::{parts as cut_parts, rounds};
use super::rows::{cells, headings};
use crate::app::format::export::sheet::SheetPart;
use crate::app::format::table::columns;
use crate::app::format::weight::share;
use crate::app::format::words::{probability, shortened};
use crate::app::runtime::Snapshot;
use crate::app::widgets::sentence::codeword::sent_digits;
use crate::compression::coder::source::Source;
use crate::compression::method::Trace;
use crate::compression::text::Alphabet;

/// In characters: the most that is written of the entries under one node.
const LONGEST_GROUP: usize = 24;

pub fn of_table(table: &CodeTable, snapshot: &Snapshot, answer: &mut SheetPart) -> Vec<SheetPart> {
    let (trace, shows_weights) = (snapshot.trace(), table.shows_weights(snapshot));
    let used = Vec::from_iter(table.order.iter().filter(|&&it| table.is_in_use(it)));
    let rows = used.iter().map(|&&index| cells(table, index, trace.alphabet(), shows_weights));
    let code = SheetPart::of_rows("Code", headings(table), rows);
    if !shows_weights {
        return vec![code];
    }
    let building = table.code.building.map(|it| it(table, trace.alphabet()));
    let figures = CodeFigures::of(table);
    if !snapshot.is_decoding {
        answer.words = explain_size(table, trace);
        let digits = || ("digits", sent_digits(trace, trace.table_bits()..snapshot.bits()));
        answer.values.extend((table.radix > 2 && table.sent > 0).then(digits));
    }
    let figures = SheetPart::of_values("Figures", figures.named()).with_words(format!(
        "{} {}",
        explain_sums(table),
        explain_mean(table, &figures)
    ));
    building.into_iter().chain([code, figures]).collect()
}

fn group(table: &CodeTable, alphabet: &Alphabet, entries: &[usize]) -> String {
    let names =
        entries.iter().take(LONGEST_GROUP).map(|&it| alphabet.show(&table.entries[it].symbols));
    shortened(&Vec::from_iter(names).join(" "), LONGEST_GROUP)
}

pub fn merges(table: &CodeTable, alphabet: &Alphabet) -> SheetPart {
    let node = |&node: &usize| match node.checked_sub(table.entries.len()) {
        None => format!(
            "{} ({})",
            group(table, alphabet, &[node]),
            table.written(table.entries[node].weight)
        ),
        Some(merge) => {
            format!("merge {} ({})", merge + 1, table.written(table.forks[merge].weight))
        }
    };
    let rows = table.forks.iter().enumerate().map(|(index, fork)| {
        vec![
            (index + 1).to_string(),
            Vec::from_iter(fork.children.iter().map(node)).join(" + "),
            table.written(fork.weight),
        ]
    });
    let headings = [("merge", "number"), ("joins", "symbols"), ("weight", "number")];
    let codewords = match table.is_canonical {
        true => "The depths are the lengths, and the codewords count up from the shortest.",
        false => "The branches get their digits in the order that they are listed.",
    };
    SheetPart::of_rows("Merges", columns(&headings), rows)
        .with_words(format!("Join the lightest, until one tree is left. {codewords}"))
}

pub fn cuts(table: &CodeTable, alphabet: &Alphabet) -> SheetPart {
    let mut rows = Vec::new();
    for round in 1..=rounds(table) {
        rows.extend(cut_parts(table, round).chunks_exact(2).map(|halves| {
            let start = table.entries[halves[0].entries[0]].digits()[..round - 1].to_owned();
            let halves = halves
                .iter()
                .flat_map(|it| [group(table, alphabet, it.entries), table.written(it.weight)]);
            [start].into_iter().chain(halves).collect()
        }));
    }
    let words = "Sort by falling weight, and cut each part where its halves are most even.";
    let headings = [
        ("after", "symbols"),
        ("gets 0", "symbols"),
        ("weight", "number"),
        ("gets 1", "symbols"),
        ("weight", "number"),
    ];
    SheetPart::of_rows("Cuts", columns(&headings), rows.into_iter()).with_words(words)
}

pub fn sums(table: &CodeTable, alphabet: &Alphabet) -> SheetPart {
    let mut below = 0;
    let rows = table.order.iter().map(|&index| {
        let entry = &table.entries[index];
        let [p, before] = [entry.weight, below].map(|it| share(it, table.total, table.style));
        below += entry.weight;
        vec![
            alphabet.show(&entry.symbols),
            p,
            entry.codeword.len().to_string(),
            before,
            format!("0.{}…", entry.digits()),
        ]
    });
    let headings = [
        ("symbol", "symbols"),
        ("p", "number"),
        ("bits", "number"),
        ("sum before", "number"),
        ("in binary", "symbols"),
    ];
    let words = "Sort by falling probability. A codeword is the first ⌈log₂ 1/p⌉ bits of the sum before it.";
    SheetPart::of_rows("Sums", columns(&headings), rows).with_words(words)
}

pub fn expansions(table: &CodeTable, alphabet: &Alphabet) -> SheetPart {
    let rows = table.expanded.iter().enumerate().map(|(index, (word, odds))| {
        vec![alphabet.show(word), probability(*odds), table.words_after(index + 1).to_string()]
    });
    let headings = [("likeliest word", "symbols"), ("p", "number"), ("words after", "number")];
    let words = "Start with a word for each symbol. Replace the likeliest by its extensions while they fit.";
    SheetPart::of_rows("Expansions", columns(&headings), rows).with_words(words)
}

pub fn states(source: &Source, trace: &Trace) -> SheetPart {
    let (alphabet, is_plain) = (trace.alphabet(), is_plain(&trace.spec));
    let total = source.total();
    let first = if is_plain { 0 } else { total };
    let rows = source.units.iter().zip(&source.weights).zip(source.cumulative()).map(
        |((unit, count), below)| {
            vec![
                alphabet.show(unit),
                count.to_string(),
                below.to_string(),
                format!("{} to {}", first + below, first + below + count - 1),
            ]
        },
    );
    let headings = [
        ("symbol", "symbols"),
        ("count f", "number"),
        ("cumulative C", "number"),
        (if is_plain { "x mod M" } else { "states" }, "number"),
    ];
    let words = match is_plain {
        true => format!(
            "The state x starts at 0, and M = {total}. Each symbol makes it ⌊x/f⌋ × M + C + (x mod f). The code is the last x, in binary."
        ),
        false => format!(
            "The state x starts at M = {total}. For each symbol, halve x until it is below 2f, putting out its lowest bit each time; then x becomes \
         M + C + x − f. The code is the last x, and then the bits put out, latest first."
        ),
    };
    SheetPart::of_rows("Table", columns(&headings), Vec::from_iter(rows).into_iter())
        .with_words(words)
}
