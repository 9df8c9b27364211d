//! Symbol codes: their table, their tree, and what larger units buy.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::code_table::CodeTable;
use super::tree::BinaryTree;
use crate::app::format::words::{counted, grouped, quoted};
use crate::app::runtime::Snapshot;
use crate::app::runtime::measure::compressor::Compressor;
use crate::app::state::{Descriptor, Example, Inputs, State, View};
use crate::app::views::compare::comparison::TextTraits;
use crate::compression::method::{Family, Kind, Parameter, Spec};
use crate::compression::text::Alphabet;

pub const DESCRIPTOR: Descriptor = Descriptor {
    title: "Codes",
    family: Family::SymbolCode,
    shows: |method| method.family == Family::SymbolCode,
    frame: |_| Inputs::Steps,
    settings: &[MERGES],
    examples: EXAMPLES,
};

pub const MERGES: Parameter = Parameter::new(
    "merges",
    "Merges",
    Kind::Integer { min: 0, max: 999_999 },
    "999999",
    "How many of Huffman's merges have been made. Past the last comes the canonical tree",
);

const EXAMPLES: &[Example] = &[
    Example::new("Huffman, merge by merge", View::Codes, "method=huffman&merges=0", || {
        "abracadabra".into()
    }),
    Example::new("Huffman at its best: halves", View::Codes, "method=huffman", || {
        "abacabadabacabae".into()
    }),
    Example::new(
        "Blocks on the sparse file",
        View::Codes,
        "method=huffman&alphabet=binary&block=4&sample=sparse",
        String::new,
    ),
    Example::new("A codeword for each word", View::Codes, "method=huffman&unit=word", || {
        "the more you say, the less you mean; the less you say, the more you mean".into()
    }),
    Example::new("An English word list on English", View::Codes, "method=word-list", || {
        "It was the first time that she had been away from home for more than a day.".into()
    }),
    Example::new("An English word list on code", View::Codes, "method=word-list", program),
    Example::new("A word list from the text", View::Codes, "method=word-list&source=text", program),
];

fn program() -> String {
    ["width", "height", "depth"]
        .map(|it| format!("if (box.{it} > max.{it}) max.{it} = box.{it};\n"))
        .concat()
}

/// The codes whose sizes are set side by side, each with `chosen`'s alphabet.
pub fn rivals(chosen: &Spec, traits: TextTraits) -> Vec<(&'static str, Compressor)> {
    const RIVALS: &[(&str, &str)] = &[
        ("Fixed width", "fixed"),
        ("Huffman", "huffman"),
        ("Blocks of 2", "huffman&block=2"),
        ("Blocks of 3", "huffman&block=3"),
        ("Blocks of 4", "huffman&block=4"),
        ("Huffman on words", "huffman&unit=word"),
        ("English word list", "word-list"),
        ("This text's word list", "word-list&source=text"),
        ("Arithmetic, order 0", "static&end=length"),
    ];
    let rival = |&(label, name): &(&'static str, &str)| {
        let mut spec = Compressor::named(name)?.spec()?.clone();
        spec.set_all(chosen.changed().filter(|(name, _)| matches!(*name, "alphabet" | "symbols")));
        Some((label, Compressor::Method(traits.suit(&spec))))
    };
    RIVALS.iter().filter_map(rival).collect()
}

/// How many of Huffman's merges are shown, or `None` for the finished tree.
pub fn merges_made(code_table: &CodeTable, state: &State) -> Option<usize> {
    let made = state.setting(MERGES.name).parse().ok()?;
    (code_table.has_merges() && !state.is_decoding() && made < code_table.entries.len())
        .then_some(made)
}

/// What has just happened to the tree of merges, once `made` of them have been.
pub fn explain_merge(
    code_table: &CodeTable,
    tree: &BinaryTree,
    alphabet: &Alphabet,
    made: usize,
) -> String {
    if made == 0 {
        let leaves = counted(tree.entries, "tree");
        return format!("Each entry starts as a tree of its own, weighted by its count: {leaves}.");
    }
    let node = &tree.nodes[tree.entries + made - 1];
    let name = |child: usize| {
        let what = match code_table.entries.get(child) {
            Some(entry) => quoted(&alphabet.show(&entry.symbols)),
            None => format!("a tree of {} leaves", grouped(tree.nodes[child].leaves)),
        };
        format!("{what} ({})", grouped(tree.nodes[child].weight as usize))
    };
    let pair = Vec::from_iter(node.children.into_iter().rev().flatten().map(name)).join(" and ");
    let left = match tree.entries - made {
        1 => "One tree is left: a leaf's depth is its codeword's length.".into(),
        trees => format!("That leaves {}.", counted(trees, "tree")),
    };
    format!("The two lightest, {pair}, join to weigh {}. {left}", grouped(node.weight as usize))
}

/// The way through the tree of codewords to the `current` entry.
pub fn explain_walk(code_table: &CodeTable, current: Option<usize>, snapshot: &Snapshot) -> String {
    let tree = match snapshot.trace().spec.method().name {
        "huffman" if snapshot.is_decoding => {
            "The decoder builds this tree from the lengths in the table."
        }
        "huffman" => "Huffman's depths, put in order, so only lengths are sent.",
        "word-list" => {
            "The first bit is a flag: 0 for a symbol, 1 for a word. Unused branches are left out."
        }
        _ => "Every leaf is equally deep. Unused branches are left out.",
    };
    let Some(entry) = current.map(|index| &code_table.entries[index]) else { return tree.into() };
    let name = quoted(&snapshot.trace().alphabet().show(&entry.symbols));
    format!("{tree} From the root, {} leads to {name}.", entry.bits())
}

/// How the mean length stands to the entropy.
pub fn explain_mean(code_table: &CodeTable) -> String {
    let (mean, entropy) = (code_table.mean_length(), code_table.entropy());
    let excess = mean - entropy;
    match (code_table.is_huffman, code_table.entries.len()) {
        (true, 1) => "A lone entry carries no information, but still takes a bit.".into(),
        (true, _) if excess < 1e-9 => {
            "Every probability is a power of ½, so the code reaches H.".into()
        }
        (true, _) => format!(
            "Whole bits cost {excess:.3} a codeword over H. Huffman always stays below H + 1."
        ),
        (false, _) => {
            format!("Lengths that ignore the counts cost {excess:.3} bits a codeword over H.")
        }
    }
}

/// For linked highlighting: the bytes that each entry last stood for, among the recent steps.
pub fn recent_spans(snapshot: &Snapshot, code_table: &CodeTable) -> FxHashMap<usize, Range<usize>> {
    let trace = snapshot.trace();
    let recent =
        trace.steps.get(snapshot.steps.saturating_sub(200)..snapshot.steps).unwrap_or_default();
    recent
        .iter()
        .filter_map(|step| Some((code_table.entry_of(step.event)?, trace.span(step))))
        .collect()
}
