//! The symbol codes' part of the sheet with the whole working.

use super::captions::{explain_mean, explain_size, explain_sums};
use super::code_table::CodeTable;
use super::figures::CodeFigures;
use super::needs::code_table;
use super::pictures::cuts::{parts as cut_parts, rounds};
use super::pictures::growing_tree::swaps;
use super::pictures::states::source_of;
use super::rows::{cells, columns};
use super::steps::step_table;
use super::typical::{TypicalCode, list_table};
use crate::app::format::export::sheet::SheetPart;
use crate::app::format::words::{decimal, probability, shortened};
use crate::app::runtime::{Needs, Snapshot};
use crate::app::widgets::sentence::codeword::sent_digits;
use crate::app::widgets::sheet::{MOST_ROWS, left_out, table_part};
use crate::compression::coder::adaptive_huffman::AdaptiveHuffman;
use crate::compression::coder::source::Source;
use crate::compression::method::{CodeKind, StepKind};
use crate::compression::text::Alphabet;

/// In characters: the most that is written of the entries under one node.
const LONGEST_GROUP: usize = 24;

pub fn parts(
    needs: &mut Needs,
    snapshot: &Snapshot,
    answer: &mut SheetPart,
) -> Option<Vec<SheetPart>> {
    let (trace, mut steps) = (snapshot.trace(), table_part("Steps", &step_table(snapshot)));
    let (alphabet, mut parts) = (trace.alphabet(), Vec::new());
    match trace.spec.method().steps {
        StepKind::Paths => {
            let mut tree = AdaptiveHuffman::new(alphabet.size());
            steps.columns.push(("swaps".into(), ""));
            for (row, &symbol) in steps.rows.iter_mut().zip(trace.symbols().iter()) {
                tree.learn(symbol);
                row.push(swaps(&tree));
            }
        }
        StepKind::States => parts
            .extend(needs.compute(trace.clone(), source_of)?.iter().map(|it| states(it, alphabet))),
        StepKind::Blocks => {
            let code = needs.compute(trace.spec.clone(), TypicalCode::of)?;
            let figures =
                vec![("δ", decimal(code.failure)), ("entropy", format!("{:.4}", code.entropy))];
            parts = vec![
                table_part("Blocks", &list_table(snapshot, &code)),
                SheetPart::of_values("Figures", figures),
            ];
        }
        StepKind::Codewords(_) => {
            if let Some(table) = code_table(needs, snapshot, usize::MAX)?.filter(|it| it.total > 0)
            {
                parts = of_table(&table, snapshot, answer);
            }
        }
        _ => {}
    }
    parts.push(steps);
    Some(parts)
}

fn of_table(table: &CodeTable, snapshot: &Snapshot, answer: &mut SheetPart) -> Vec<SheetPart> {
    let (trace, shows_weights) = (snapshot.trace(), table.shows_weights(snapshot));
    let used = Vec::from_iter(table.order.iter().filter(|&&it| table.is_in_use(it)));
    let rows = used
        .iter()
        .take(MOST_ROWS)
        .map(|&&index| cells(table, index, trace.alphabet(), shows_weights))
        .collect();
    let code = SheetPart {
        title: "Code",
        words: left_out(used.len()),
        columns: columns(table).into(),
        rows,
        values: vec![],
    };
    if !shows_weights {
        return vec![code];
    }
    let building = match table.kind {
        CodeKind::Huffman => Some(merges(table, trace.alphabet())),
        CodeKind::ShannonFano => Some(cuts(table, trace.alphabet())),
        CodeKind::Tunstall => Some(expansions(table, trace.alphabet())),
        CodeKind::FixedWidth | CodeKind::ShannonFanoElias | CodeKind::WordList => None,
    };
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

fn merges(table: &CodeTable, alphabet: &Alphabet) -> SheetPart {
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
    let rows = table.forks.iter().zip(1..=MOST_ROWS).map(|(fork, number)| {
        vec![
            number.to_string(),
            Vec::from_iter(fork.children.iter().map(node)).join(" + "),
            table.written(fork.weight),
        ]
    });
    let columns = [("merge", "number"), ("joins", "symbols"), ("weight", "number")];
    let codewords = match table.is_canonical {
        true => "The depths are the lengths, and the codewords count up from the shortest.",
        false => "The branches get their digits in the order that they are listed.",
    };
    let words = format!(
        "Join the lightest, until one tree is left. {codewords} {}",
        left_out(table.forks.len())
    );
    SheetPart::of_rows("Merges", &columns, rows.collect()).with_words(words.trim_end())
}

fn cuts(table: &CodeTable, alphabet: &Alphabet) -> SheetPart {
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
    let words = format!(
        "Sort by falling weight, and cut each part where its halves are most even. {}",
        left_out(rows.len())
    );
    rows.truncate(MOST_ROWS);
    let columns = [
        ("after", "symbols"),
        ("gets 0", "symbols"),
        ("weight", "number"),
        ("gets 1", "symbols"),
        ("weight", "number"),
    ];
    SheetPart::of_rows("Cuts", &columns, rows).with_words(words.trim_end())
}

fn expansions(table: &CodeTable, alphabet: &Alphabet) -> SheetPart {
    let rows = table.expanded.iter().zip(1..=MOST_ROWS).map(|((word, odds), made)| {
        vec![alphabet.show(word), probability(*odds), table.words_after(made).to_string()]
    });
    let columns = [("likeliest word", "symbols"), ("p", "number"), ("words after", "number")];
    let words = format!(
        "Start with a word for each symbol. Replace the likeliest by its extensions while they fit. {}",
        left_out(table.expanded.len())
    );
    SheetPart::of_rows("Expansions", &columns, rows.collect()).with_words(words.trim_end())
}

fn states(source: &Source, alphabet: &Alphabet) -> SheetPart {
    let total = source.total();
    let rows = source.units.iter().zip(&source.weights).zip(source.cumulative()).map(
        |((unit, count), below)| {
            vec![
                alphabet.show(unit),
                count.to_string(),
                below.to_string(),
                format!("{} to {}", total + below, total + below + count - 1),
            ]
        },
    );
    let columns = [
        ("symbol", "symbols"),
        ("count f", "number"),
        ("cumulative C", "number"),
        ("states", "number"),
    ];
    SheetPart::of_rows("Table", &columns, rows.take(MOST_ROWS).collect()).with_words(format!(
        "The state x starts at M = {total}. For each symbol, halve x until it is below 2f, putting out its lowest bit each time; then x becomes \
         M + C + x − f. The code is the last x, and then the bits put out, latest first."
    ))
}
