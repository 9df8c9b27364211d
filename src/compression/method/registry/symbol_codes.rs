//! The methods that give each symbol, block or word a codeword.

use crate::compression::coder::fixed::Fixed;
use crate::compression::coder::huffman::Huffman;
use crate::compression::coder::units::Unit;
use crate::compression::coder::word_list::WordList;
use crate::compression::error::Result;
use crate::compression::method::codec::{Codec, FirstPass, Setup, builder, codec};
use crate::compression::method::common::{ALPHABET, SYMBOLS};
use crate::compression::method::parameter::choices;
use crate::compression::method::values::parameters;
use crate::compression::method::{CodeKind, Method, Parameter, StepKind, Values};
use crate::compression::pause::announce;

pub static METHODS: &[&Method] = &[&FIXED, &HUFFMAN, &WORD_LIST];

pub static FIXED: Method = Method::new(
    ["fixed", "Fixed width", "Every symbol takes the same number of bits."],
    StepKind::Codewords(CodeKind::FixedWidth),
    parameters![ALPHABET, SYMBOLS],
    codec!(
        symbol_codes,
        Codec::new(builder!(|setup| fixed(setup)), builder!(|setup| fixed(setup)))
    ),
);

fn fixed(setup: &Setup) -> Box<Fixed> {
    Box::new(Fixed { alphabet_size: setup.alphabet.size() })
}

choices! {
    pub enum UnitKind { Symbol = "symbol", Word = "word" }
}

pub const UNIT: Parameter<UnitKind> = Parameter::choice(
    ["unit", "Unit", "What gets a codeword: blocks of symbols, or words and the gaps between them"],
    "symbol",
)
.main();

pub const BLOCK: Parameter<u32> =
    Parameter::integer(["block", "Block", "How many symbols share a codeword"], [1, 4], "1")
        .only_if(|values| values.value(UNIT) == UnitKind::Symbol)
        .main();

pub static HUFFMAN: Method = Method::new(
    ["huffman", "Huffman", "Common symbols get short codewords. The table is sent first."],
    StepKind::Codewords(CodeKind::Huffman),
    parameters![UNIT, BLOCK, ALPHABET, SYMBOLS],
    codec!(huffman_codec()),
);

fn huffman_codec() -> Codec {
    let first_pass: FirstPass = |values, alphabet, text, out| {
        Box::pin(async {
            announce("Counting", text.len()).await;
            Huffman::write_table(huffman_unit(values), alphabet, text, out).await;
            Ok(())
        })
    };
    let coded = Codec::new(
        builder!(|setup| Box::new(huffman(setup).await?)),
        builder!(|setup| Box::new(huffman(setup).await?)),
    );
    Codec { first_pass: Some(first_pass), ..coded }
}

pub fn huffman_unit(values: &Values) -> Unit {
    match values.value(UNIT) {
        UnitKind::Symbol => Unit::Block(values.value(BLOCK) as usize),
        UnitKind::Word => Unit::Word,
    }
}

pub async fn huffman(setup: &mut Setup<'_>) -> Result<Huffman> {
    Huffman::read_table(huffman_unit(setup.values), &setup.alphabet, &mut setup.input).await
}

choices! {
    pub enum WordSource { Fixed = "fixed", Text = "text" }
}

pub const SOURCE: Parameter<WordSource> = Parameter::choice(
    [
        "source",
        "List",
        "Common English words that both sides know, or this text's own words, which are sent",
    ],
    "fixed",
)
.main();

pub static WORD_LIST: Method = Method::new(
    ["word-list", "Word list", "A flag, then a symbol or the number of a word in a list."],
    StepKind::Codewords(CodeKind::WordList),
    parameters![SOURCE, ALPHABET, SYMBOLS],
    codec!(symbol_codes, word_list_codec()),
);

fn word_list_codec() -> Codec {
    let first_pass: FirstPass = |values, alphabet, text, out| {
        Box::pin(async {
            if values.value(SOURCE) == WordSource::Text {
                announce("Counting", text.len()).await;
                WordList::write_table(alphabet, text, out).await;
            }
            Ok(())
        })
    };
    let coded = Codec::new(
        builder!(|setup| Box::new(word_list(setup)?)),
        builder!(|setup| Box::new(word_list(setup)?)),
    );
    Codec { first_pass: Some(first_pass), ..coded }
}

pub fn word_list(setup: &mut Setup) -> Result<WordList> {
    match setup.value(SOURCE) {
        WordSource::Fixed => Ok(WordList::english(&setup.alphabet)),
        WordSource::Text => WordList::read_table(&setup.alphabet, &mut setup.input),
    }
}
