//! What the Codes view needs.

use super::code_table::CodeTable;
use super::descriptor::{OWN, OWN_DIGITS};
use super::own_code::{CodeCheck, check};
use super::own_coding::{OwnCoding, decoded};
use super::picture::CodePicture;
use super::presenters::{self, code_table};
use crate::app::runtime::measure::job::Measured;
use crate::app::runtime::measure::traits::TextTraits;
use crate::app::runtime::{Needs, Published, Snapshot};
use crate::app::state::files::WholeText;
use crate::compression::method::Spec;
use crate::compression::method::common::{ALPHABET, END, End, SYMBOLS, has_no_probabilities};
use crate::compression::method::registry::arithmetic::STATIC;
use crate::compression::method::registry::symbol_codes::{
    BLOCK, FIXED, HUFFMAN, SOURCE, UNIT, UnitKind, WORD_LIST, WordSource,
};
use crate::compression::text::Text;
use crate::measure::compressor::Compressor;
use crate::measure::trial::Trial;

#[derive(Debug)]
pub struct CodesData {
    pub code: Option<CodeAtCursor>,
    /// The code that the student has typed, or why it cannot be read.
    pub check: Option<Result<CodeCheck, String>>,
    /// What the typed digits are in that code.
    pub decoded: Option<Result<OwnCoding, String>>,
    pub rivals: Option<Rivals>,
    pub text: Text,
}

#[derive(Debug)]
pub struct CodeAtCursor {
    pub snapshot: Snapshot,
    /// For the methods that have one, if it can be read.
    pub table: Option<Published<CodeTable>>,
    pub picture: CodePicture,
    pub caption: String,
}

/// The codes whose sizes are set side by side.
#[derive(Debug)]
pub struct Rivals {
    pub rows: Vec<(&'static str, Spec, Trial)>,
    /// The chosen code, on the same terms.
    pub chosen: Spec,
    pub measured: Published<Measured>,
}

pub fn data(needs: &mut Needs) -> CodesData {
    let (state, code) = (needs.state, code(needs));
    let checked = code.as_ref().filter(|_| !state.string(OWN).trim().is_empty());
    let check = checked
        .and_then(|it| Some(check(state.string(OWN), it.table.as_ref()?, it.snapshot.trace())));
    let rivals =
        (state.figure.is_none() && has_rivals(state.leading_spec())).then(|| rivals(needs));
    let digits = Some(state.string(OWN_DIGITS)).filter(|it| !it.trim().is_empty());
    let decoded = check
        .iter()
        .flatten()
        .zip(digits)
        .map(|(check, digits)| decoded(&check.code, digits))
        .next();
    CodesData { code, check, decoded, rivals: rivals.flatten(), text: state.text.clone() }
}

/// They all count the text, so they say nothing of a typed table.
pub fn has_rivals(spec: &Spec) -> bool {
    presenters::of(spec.method()).is_some_and(|it| it.code.is_some())
        && has_no_probabilities(spec.values())
}

fn code(needs: &mut Needs) -> Option<CodeAtCursor> {
    let snapshot = needs.snapshot().filter(|snapshot| snapshot.trace().is_settled())?;
    let (picture, caption) =
        (presenters::of(snapshot.trace().spec.method())?.picture)(needs, &snapshot)?;
    Some(CodeAtCursor {
        table: code_table(needs, &snapshot, usize::MAX)?,
        snapshot,
        picture,
        caption,
    })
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
