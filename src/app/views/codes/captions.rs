//! What the tree and the table come to, in words.

use super::code_table::{CodeEntry, CodeTable};
use super::figures::{CodeFigures, least_weighted_length, relative_entropy};
use super::tree::PrefixTree;
use crate::app::format::weight::figure;
use crate::app::format::words::{counted, grouped, probability, quoted};
use crate::app::runtime::Snapshot;
use crate::compression::coder::huffman_tree::padding;
use crate::compression::method::Trace;
use crate::compression::model::typed_table::NumberStyle;
use crate::compression::text::Alphabet;

/// What has just happened to the tree of merges, once `made` of them have been.
pub fn explain_merge(
    table: &CodeTable,
    tree: &PrefixTree,
    alphabet: &Alphabet,
    made: usize,
) -> String {
    let empty = match padding(tree.entries, table.radix) {
        0 => String::new(),
        1 => " and an empty leaf".into(),
        leaves => format!(" and {leaves} empty leaves"),
    };
    if made == 0 {
        let (trees, weight) =
            (counted(tree.entries, "tree"), if table.is_typed { "the table" } else { "its count" });
        return format!(
            "Each entry starts as a tree of its own, weighted by {weight}: {trees}{empty}."
        );
    }
    let name = |&child: &usize| {
        let what = match table.entries.get(child) {
            Some(entry) => quoted(&alphabet.show(&entry.symbols)),
            None => format!("a tree of {} leaves", grouped(tree.nodes[child].leaves)),
        };
        format!("{what} ({})", table.written(tree.nodes[child].weight))
    };
    let fork = &table.forks[made - 1];
    let joined = Vec::from_iter(fork.children.iter().rev().map(name)).join(" and ");
    let joined = joined + if made == 1 { &empty } else { "" };
    let left = match (table.forks.len() - made) * (usize::from(table.radix) - 1) + 1 {
        1 => "One tree is left: a leaf's depth is its codeword's length.".into(),
        trees => format!("That leaves {}.", counted(trees, "tree")),
    };
    let number = if table.radix == 2 { "two".into() } else { table.radix.to_string() };
    format!("The {number} lightest, {joined}, join to weigh {}. {left}", table.written(fork.weight))
}

/// Tunstall's words after `made` expansions, which is fewer than `whole` has, or as many.
pub fn explain_expansion(whole: &CodeTable, alphabet: &Alphabet, made: usize) -> String {
    let words = counted(whole.words_after(made), "word");
    let Some((word, odds)) = made.checked_sub(1).and_then(|last| whole.expanded.get(last)) else {
        return format!("It starts with a word for each symbol: {words}.");
    };
    let (word, odds) = (quoted(&alphabet.show(word)), probability(*odds));
    format!("The likeliest word, {word} ({odds}), gives way to its extensions. That makes {words}.")
}

/// What a `picture` shows, and the way through it to the current entry.
pub fn explain_walk(
    picture: &str,
    table: &CodeTable,
    snapshot: &Snapshot,
    name: Option<String>,
) -> String {
    match table.current(snapshot).zip(name) {
        Some((index, name)) => {
            format!("{picture} From the root, {} leads to {name}.", table.entries[index].digits())
        }
        None => picture.into(),
    }
}

pub fn explain_huffman(table: &CodeTable, snapshot: &Snapshot, name: Option<String>) -> String {
    let tree = match () {
        () if !table.is_canonical => "The tree of the merges, with the heavier branch first.",
        () if !table.is_counted_here => {
            "Huffman's depths, put in order. Options can keep the merges' own tree instead."
        }
        () if snapshot.is_decoding => "The decoder builds this tree from the lengths in the table.",
        () => "Huffman's depths, put in order, so only lengths are sent.",
    };
    explain_walk(tree, table, snapshot, name)
}

pub fn explain_words(table: &CodeTable, _: &Snapshot, name: Option<String>) -> String {
    let codewords = 1 << table.entries.first().map_or(0, |entry| entry.codeword.len());
    let way = name.map_or(String::new(), |name| format!(" The text leads down to {name}."));
    format!("{} for {}.{way}", counted(table.entries.len(), "word"), counted(codewords, "codeword"))
}

/// How the figures are reached. A short table's mean length is written out.
pub fn explain_sums(table: &CodeTable) -> String {
    const MOST_TERMS: usize = 12;
    let used = table.order.iter().map(|&it| &table.entries[it]).filter(|it| it.weight > 0);
    let term = |it: &CodeEntry| format!("{} × {}", table.written(it.weight), it.codeword.len());
    let terms = Vec::from_iter(used.take(MOST_TERMS + 1).map(term));
    let sum = match table.style {
        _ if terms.len() > MOST_TERMS => String::new(),
        NumberStyle::Counts => format!(" = ({}) / {}", terms.join(" + "), table.total),
        _ => format!(" = {}", terms.join(" + ")),
    };
    let log =
        if table.radix == 2 { "log₂".into() } else { format!("(log to base {})", table.radix) };
    format!(
        "In {}s a codeword, H is Σ p {log} 1/p, and the mean length is Σ p × length{sum}. The redundancy is their difference.",
        table.digit_name()
    )
}

/// How the mean length stands to the entropy.
pub fn explain_mean(table: &CodeTable, figures: &CodeFigures) -> String {
    let (digit, excess) = (table.digit_name(), figures.mean - figures.entropy);
    let [each, least] = [figures.mean, figures.entropy].map(|it| figure(it / figures.symbols));
    match () {
        _ if table.entries.len() == 1 && figures.mean > 0.0 => {
            format!("A lone entry carries no information, but still takes a {digit}.")
        }
        _ if table.block > 1 || table.code.has_words => format!(
            "A codeword stands for {} symbols, so each takes {each} {digit}s, against H = {least}.",
            figure(figures.symbols)
        ),
        _ if excess < 1e-9 => {
            format!("Every probability is a power of 1/{}, so the code reaches H.", table.radix)
        }
        _ => (table.code.redundancy)(table),
    }
}

pub fn against_huffman(table: &CodeTable) -> String {
    let weights = Vec::from_iter(table.entries.iter().map(|entry| entry.weight));
    match (table.weighted_length(), least_weighted_length(&weights, 2)) {
        (own, least) if own == least => "Here it does as well as Huffman's code.".into(),
        (own, least) if table.style == NumberStyle::Counts => {
            format!("These counts take {own} bits, against Huffman's {least}.")
        }
        (_, least) => {
            format!("Huffman's mean length is less: {}.", figure(least as f64 / table.total as f64))
        }
    }
}

/// What the text takes, apart from any table, and what it loses by not being the table's.
pub fn explain_size(table: &CodeTable, trace: &Trace) -> String {
    let digits: u64 =
        table.entries.iter().map(|entry| entry.count * entry.codeword.len() as u64).sum();
    let size = format!("This text takes {}", counted(digits as usize, table.digit_name()));
    match (relative_entropy(table), trace.table_bits()) {
        _ if table.sent == 0
            && table.style == NumberStyle::Counts
            && table.block == 1
            && !table.code.tells_size =>
        {
            format!("These counts take {} {}s.", table.weighted_length(), table.digit_name())
        }
        _ if table.sent == 0 => String::new(),
        (Some(loss @ 0.00005..), _) => format!(
            "{size}. Its relative entropy to the table costs {} bits a codeword.",
            figure(loss)
        ),
        (_, 0) => format!("{size}, and no table is sent."),
        (_, bits) => format!("{size}, plus a table of {}.", counted(bits, "bit")),
    }
}
