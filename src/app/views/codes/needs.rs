//! What the Codes view needs.

use by_address::ByAddress;

use super::code_table::CodeTable;
use super::descriptor::MERGES;
use super::tree::BinaryTree;
use crate::app::runtime::measure::compressor::Compressor;
use crate::app::runtime::measure::job::Measured;
use crate::app::runtime::measure::traits::TextTraits;
use crate::app::runtime::measure::trial::Trial;
use crate::app::runtime::{Needs, Published, Snapshot};
use crate::app::state::files::WholeText;
use crate::compression::method::Spec;
use crate::compression::method::common::{ALPHABET, END, End, SYMBOLS};
use crate::compression::method::registry::arithmetic::STATIC;
use crate::compression::method::registry::symbol_codes::{
    BLOCK, FIXED, HUFFMAN, SOURCE, UNIT, UnitKind, WORD_LIST, WordSource,
};
use crate::compression::pause::announce;

pub struct CodesData {
    /// There is no drawing if the code's table cannot be read.
    pub code: Option<(Snapshot, Option<CodeDrawing>)>,
    pub rivals: Option<Rivals>,
}

#[derive(Clone, PartialEq)]
pub struct CodeDrawing {
    pub table: Published<CodeTable>,
    pub tree: Published<BinaryTree>,
    /// How many of Huffman's merges have been made, while the tree is being built.
    pub made: Option<usize>,
}

/// The codes whose sizes are set side by side.
pub struct Rivals {
    pub rows: Vec<(&'static str, Spec, Trial)>,
    /// The chosen code, on the same terms.
    pub chosen: Spec,
    pub measured: Published<Measured>,
}

pub fn data(needs: &mut Needs) -> CodesData {
    CodesData {
        code: code(needs),
        rivals: needs.state.figure.is_none().then(|| rivals(needs)).flatten(),
    }
}

fn code(needs: &mut Needs) -> Option<(Snapshot, Option<CodeDrawing>)> {
    let snapshot = needs.snapshot().filter(|snapshot| snapshot.trace().is_settled())?;
    let Some(table) =
        Option::clone(&*needs.compute(snapshot.trace().clone(), CodeTable::of)?).map(ByAddress)
    else {
        return Some((snapshot, None));
    };
    let is_building =
        |&made: &usize| table.has_merges() && !snapshot.is_decoding && made < table.entries.len();
    let made = Some(needs.state.setting(MERGES) as usize).filter(is_building);
    let build = async |(table, is_of_merges): (Published<CodeTable>, bool)| {
        announce("Building the tree", table.entries.len()).await;
        if is_of_merges {
            BinaryTree::of_merges(&table).await
        } else {
            BinaryTree::of_codewords(&table).await
        }
    };
    let tree = needs.compute((table.clone(), made.is_some()), build)?;
    Some((snapshot, Some(CodeDrawing { table, tree, made })))
}

fn rivals(needs: &mut Needs) -> Option<Rivals> {
    let (chosen, traits) = (needs.state.leading_spec(), TextTraits::of(needs, false)?);
    let blocks = |size| Spec::of(&HUFFMAN).having(BLOCK, size);
    let rivals = [
        ("Fixed width", Spec::of(&FIXED)),
        ("Huffman", blocks(1)),
        ("Blocks of 2", blocks(2)),
        ("Blocks of 3", blocks(3)),
        ("Blocks of 4", blocks(4)),
        ("Huffman on words", Spec::of(&HUFFMAN).having(UNIT, UnitKind::Word)),
        ("English word list", Spec::of(&WORD_LIST)),
        ("This text's word list", Spec::of(&WORD_LIST).having(SOURCE, WordSource::Text)),
        ("Arithmetic, order 0", Spec::of(&STATIC).having(END, End::Length)),
    ];
    let (alphabet, symbols) = (chosen.get(ALPHABET)?, chosen.get(SYMBOLS)?);
    let rows = Vec::from(rivals.map(|(label, spec)| {
        let spec = traits.suit(&spec.having(ALPHABET, alphabet).having(SYMBOLS, symbols.clone()));
        (label, spec.clone(), Trial::size(&Compressor::Method(spec), usize::MAX))
    }));
    let (text, trials) =
        (WholeText::Typed(needs.text()?), rows.iter().map(|row| row.2.clone()).collect());
    Some(Rivals { rows, chosen: traits.suit(chosen), measured: Measured::of(needs, text, trials)? })
}
