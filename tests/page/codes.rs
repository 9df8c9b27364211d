use std::rc::Rc;

use surprisal::app::runtime::Snapshot;
use surprisal::app::views::codes::captions::{explain_mean, explain_merge};
use surprisal::app::views::codes::code_table::CodeTable;
use surprisal::app::views::codes::figures::CodeFigures;
use surprisal::app::views::codes::presenters;
use surprisal::app::views::codes::tree::PrefixTree;
use surprisal::compression::pause::block_on;

use crate::support::{at, needed, open, snapshot};

fn code_table(settings: &str) -> Rc<CodeTable> {
    whole_table(&snapshot(&format!("view=codes&{settings}")))
}

fn whole_table(snapshot: &Snapshot) -> Rc<CodeTable> {
    at(snapshot, |needs, it| presenters::code_table(needs, it, usize::MAX)).unwrap().0
}

const PANGRAM: &str = "text=The+five+boxing+wizards+jump+quickly,+then+the+wizards+rest.";

#[test]
fn abracadabra_has_the_textbook_code() {
    let code_table = code_table("text=abracadabra");
    let rows = code_table.order.iter().map(|&index| &code_table.entries[index]);
    let rows =
        rows.map(|it| format!("{} {} {}", it.symbols[0] as u8 as char, it.count, it.digits()));
    assert_eq!(Vec::from_iter(rows), ["a 5 0", "b 2 100", "c 1 101", "d 1 110", "r 2 111"]);
    let figures = CodeFigures::of(&code_table);
    assert!((figures.mean - 23.0 / 11.0).abs() < 1e-12);
    assert!((figures.entropy - 2.040).abs() < 5e-4);
}

#[test]
fn the_sentences_follow_the_merges_and_the_mean() {
    let snapshot = snapshot("view=codes&text=abracadabra");
    let code_table = whole_table(&snapshot);
    let said = explain_merge(
        &code_table,
        &block_on(PrefixTree::of_merges(&code_table)),
        snapshot.trace().alphabet(),
        1,
    );
    assert_eq!(
        said.replace(['\u{2066}', '\u{2069}'], ""),
        "The two lightest, “c” (1) and “d” (1), join to weigh 2. That leaves 4 trees."
    );
    let said = |table: Rc<CodeTable>| explain_mean(&table, &CodeFigures::of(&table));
    assert!(said(self::code_table("text=abacabad")).contains("reaches H"));
    assert!(said(self::code_table("text=bbbb")).contains("lone entry"));
}

#[test]
fn the_way_to_each_leaf_spells_what_the_encoder_sent_however_few_the_rows() {
    for method in [
        "huffman",
        "huffman&block=2",
        "huffman&unit=word",
        "huffman&codewords=tree&ties=low",
        "shannon-fano",
        "shannon-fano-elias",
        "fixed",
        "word-list",
        "word-list&source=text",
    ] {
        let snapshot = snapshot(&format!("view=codes&method={method}&{PANGRAM}"));
        let (trace, code_table) = (snapshot.trace(), whole_table(&snapshot));
        let tree = block_on(PrefixTree::of_codewords(&code_table));
        for (step, rows) in trace.body().zip([0, 5, 12, 99].into_iter().cycle()) {
            let layout = tree.lay_out(code_table.entry_of(step.event), rows);
            let path =
                layout.iter().filter(|placed| placed.on_path).filter_map(|placed| placed.parent);
            let spelled = String::from_iter(path.map(|(_, bit)| bit.to_string()));
            assert_eq!(spelled, trace.bits.show(step.bits.clone()), "{method}");

            let tips = Vec::from_iter(layout.iter().filter(|placed| placed.is_tip));
            assert!(tips.len() <= rows.max(spelled.len() + 1));
            assert!(tips.iter().zip(0..).all(|(tip, row)| tip.row == f64::from(row)));
            assert_eq!(tips.iter().map(|tip| tip.weight).sum::<u128>(), code_table.total);
        }
    }
}

#[test]
fn the_merges_put_each_leaf_as_deep_as_its_codeword_is_long() {
    let code_table = code_table(PANGRAM);
    let leaves = block_on(PrefixTree::of_merges(&code_table))
        .lay_out(None, 99)
        .into_iter()
        .filter(|placed| placed.is_tip);
    let agree = leaves
        .filter(|leaf| leaf.depth as u32 == code_table.entries[leaf.node].codeword.len() as u32);
    assert_eq!(agree.count(), code_table.entries.len());
}

#[test]
fn empty_and_lone_codes_have_a_layout() {
    for settings in
        ["text=", "text=a", "method=fixed&symbols=a&text=aa", "method=word-list&source=text&text="]
    {
        let code_table = code_table(settings);
        assert!(
            block_on(PrefixTree::of_codewords(&code_table)).lay_out(None, 9).len() <= 2,
            "{settings}"
        );
    }
}

#[test]
fn on_the_sparse_file_blocks_close_the_gap_while_the_table_grows() {
    let state = open("view=codes&sample=sparse");
    let rivals = needed(&state, |needs| surprisal::app::views::codes::needs::data(needs).rivals);
    let measure =
        |index: usize| rivals.measured.results.measurement(&rivals.rows[index].2).unwrap();
    let (blocks, arithmetic) = ([1, 2, 3, 4].map(measure), measure(rivals.rows.len() - 1));
    assert!(blocks.is_sorted_by(|a, b| a.bits > b.bits && a.table_bits < b.table_bits));
    for (size, found) in (1..).map(f64::from).zip(blocks) {
        let over = found.per_character((found.bits - found.table_bits) as f64 - found.entropy);
        assert!((0.0..1.0 / size).contains(&over));
    }
    assert!((1.0..1.002).contains(&(arithmetic.bits as f64 / arithmetic.entropy)));
}

#[test]
fn a_node_with_more_children_than_rows_keeps_the_way_and_folds_the_rest() {
    let snapshot = snapshot(&format!("view=codes&method=tunstall&{PANGRAM}"));
    let (trace, table) = (snapshot.trace(), code_table(&format!("method=tunstall&{PANGRAM}")));
    let tree = block_on(PrefixTree::of_codewords(&table));
    for step in trace.body().take(trace.steps.len() - 2) {
        let layout = tree.lay_out(table.entry_of(step.event), 20);
        let way = layout.iter().filter(|it| it.on_path).filter_map(|it| Some(it.parent?.1));
        assert_eq!(Vec::from_iter(way), trace.symbols().slice(step.symbols.clone()));
        let tips = Vec::from_iter(layout.iter().filter(|it| it.is_tip));
        assert!(
            tips.len() <= 20
                && tips.iter().map(|it| it.leaves).sum::<usize>() == table.entries.len()
        );
    }
}
