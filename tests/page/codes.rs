use surprisal::page::codes::tree::Tree;
use surprisal::page::codes::{Book, explain_mean, explain_merge, rivals};
use surprisal::page::compare::Task;
use surprisal::page::link;
use surprisal::slices::at_once;

use crate::support::look;

fn book(settings: &str) -> Book {
    at_once(Book::of(&look(&format!("view=codes&{settings}")).trace())).unwrap()
}

const PANGRAM: &str = "text=The+five+boxing+wizards+jump+quickly,+then+the+wizards+rest.";

#[test]
fn abracadabra_has_the_textbook_code() {
    let book = book("text=abracadabra");
    let rows = book.order.iter().map(|&index| &book.entries[index]);
    let rows = rows.map(|it| format!("{} {} {}", it.symbols[0] as u8 as char, it.count, it.bits()));
    assert_eq!(Vec::from_iter(rows), ["a 5 0", "b 2 100", "c 1 101", "d 1 110", "r 2 111"]);
    assert_eq!(book.mean_length(), 23.0 / 11.0);
    assert!((book.entropy() - 2.040).abs() < 5e-4);
}

#[test]
fn the_sentences_follow_the_merges_and_the_mean() {
    let look = look("view=codes&text=abracadabra");
    let book = at_once(Book::of(&look.trace())).unwrap();
    let said = explain_merge(&book, &at_once(Tree::of_merges(&book)), look.trace().alphabet(), 1);
    assert_eq!(
        said.replace(['\u{2066}', '\u{2069}'], ""),
        "The two lightest, “c” (1) and “d” (1), join to weigh 2. That leaves 4 trees."
    );
    assert!(explain_mean(&self::book("text=abacabad")).contains("reaches H"));
    assert!(explain_mean(&self::book("text=bbbb")).contains("lone entry"));
}

#[test]
fn the_way_to_each_leaf_spells_what_the_encoder_sent_however_few_the_rows() {
    for method in [
        "huffman",
        "huffman&block=2",
        "huffman&unit=word",
        "fixed",
        "word-list",
        "word-list&source=text",
    ] {
        let look = look(&format!("view=codes&method={method}&{PANGRAM}"));
        let (trace, book) = (look.trace(), at_once(Book::of(&look.trace())).unwrap());
        let tree = at_once(Tree::of_codewords(&book));
        for (step, rows) in trace.body().iter().zip([0, 5, 12, 99].into_iter().cycle()) {
            let spots = tree.lay_out(book.entry_of(step.event), rows);
            let path = spots.iter().filter(|spot| spot.on_path).filter_map(|spot| spot.parent);
            let spelled = String::from_iter(path.map(|(_, bit)| bit.to_string()));
            assert_eq!(spelled, trace.bits.show(step.bits.clone()), "{method}");

            let tips = Vec::from_iter(spots.iter().filter(|spot| spot.is_tip));
            assert!(tips.len() <= rows.max(spelled.len() + 1));
            assert!(tips.iter().zip(0..).all(|(tip, row)| tip.row == f64::from(row)));
            assert_eq!(tips.iter().map(|tip| tree.nodes[tip.node].weight).sum::<u64>(), book.sent);
        }
    }
}

#[test]
fn the_merges_put_each_leaf_as_deep_as_its_codeword_is_long() {
    let book = book(PANGRAM);
    let leaves =
        at_once(Tree::of_merges(&book)).lay_out(None, 99).into_iter().filter(|spot| spot.is_tip);
    let agree = leaves.filter(|leaf| leaf.depth as u32 == book.entries[leaf.node].codeword.length);
    assert_eq!(agree.count(), book.entries.len());
}

#[test]
fn empty_and_lone_codes_have_a_layout() {
    for settings in
        ["text=", "text=a", "method=fixed&symbols=a&text=aa", "method=word-list&source=text&text="]
    {
        let book = book(settings);
        assert!(at_once(Tree::of_codewords(&book)).lay_out(None, 9).len() <= 2, "{settings}");
    }
}

#[test]
fn on_the_sparse_file_blocks_close_the_gap_while_the_table_grows() {
    let state = link::read("view=codes&sample=sparse");
    let rivals = rivals(state.leading_spec(), state.terms(true));
    let measure = |index: usize| {
        Task::size(&rivals[index].1, usize::MAX).run(&state.bytes(), &|| 0.0).unwrap()
    };
    let (blocks, arithmetic) = ([1, 2, 3, 4].map(measure), measure(rivals.len() - 1));
    assert!(blocks.is_sorted_by(|a, b| a.bits > b.bits && a.table_bits < b.table_bits));
    for (size, found) in (1..).map(f64::from).zip(blocks) {
        let over = found.per_character((found.bits - found.table_bits) as f64 - found.entropy);
        assert!((0.0..1.0 / size).contains(&over));
    }
    assert!((1.0..1.002).contains(&(arithmetic.bits as f64 / arithmetic.entropy)));
}
