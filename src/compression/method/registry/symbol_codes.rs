//! The methods that give each symbol, block or word a codeword.

use super::common::ALPHABET;
use crate::compression::coder::fixed::Fixed;
use crate::compression::coder::huffman::Huffman;
use crate::compression::coder::units::Unit;
use crate::compression::coder::word_list::WordList;
use crate::compression::error::Result;
use crate::compression::method::{Family, Kind, Method, Parameter, Setup, Spec};
use crate::compression::pause::block_on;

pub const METHODS: &[Method] = &[FIXED, HUFFMAN, WORD_LIST];

const FIXED: Method = Method::new(
    Family::SymbolCode,
    ["fixed", "Fixed width", "Every symbol takes the same number of bits."],
    &[ALPHABET],
    |setup| Ok(Box::new(Fixed { alphabet_size: setup.alphabet.size() })),
    |setup| Ok(Box::new(Fixed { alphabet_size: setup.alphabet.size() })),
);

const UNITS: &[Parameter] = &[
    Parameter::new(
        "unit",
        "Unit",
        Kind::Choice(&["symbol", "word"]),
        "symbol",
        "What gets a codeword: blocks of symbols, or words and the gaps between them",
    )
    .main(),
    Parameter::new(
        "block",
        "Block",
        Kind::Integer { min: 1, max: 4 },
        "1",
        "How many symbols share a codeword",
    )
    .only_if(|spec| spec.is("unit", "symbol"))
    .main(),
];

const HUFFMAN: Method = Method {
    first_pass: Some(|spec, alphabet, text, out| {
        Box::pin(async {
            Huffman::write_table(huffman_unit(spec), alphabet, text, out).await;
            Ok(())
        })
    }),
    in_slices: Some(|setup| Box::pin(async { Ok(Box::new(huffman(setup).await?) as _) })),
    ..Method::new(
        Family::SymbolCode,
        ["huffman", "Huffman", "Common symbols get short codewords. The table is sent first."],
        &[UNITS, ALPHABET],
        |setup| Ok(Box::new(block_on(huffman(setup))?)),
        |setup| Ok(Box::new(block_on(huffman(setup))?)),
    )
};

pub fn huffman_unit(spec: &Spec) -> Unit {
    if spec.is("unit", "word") { Unit::Word } else { Unit::Block(spec.integer("block") as usize) }
}

pub async fn huffman(setup: &mut Setup<'_>) -> Result<Huffman> {
    Huffman::read_table(huffman_unit(setup.spec), &setup.alphabet, &mut setup.input).await
}

const SOURCE: Parameter = Parameter::new(
    "source",
    "List",
    Kind::Choice(&["fixed", "text"]),
    "fixed",
    "Common English words that both sides know, or this text's own words, which are sent",
)
.main();

const WORD_LIST: Method = Method {
    first_pass: Some(|spec, alphabet, text, out| {
        Box::pin(async {
            if spec.is("source", "text") {
                WordList::write_table(alphabet, text, out).await;
            }
            Ok(())
        })
    }),
    ..Method::new(
        Family::SymbolCode,
        ["word-list", "Word list", "A flag, then a symbol or the number of a word in a list."],
        &[&[SOURCE], ALPHABET],
        |setup| Ok(Box::new(word_list(setup)?)),
        |setup| Ok(Box::new(word_list(setup)?)),
    )
};

pub fn word_list(setup: &mut Setup) -> Result<WordList> {
    if setup.spec.is("source", "text") {
        WordList::read_table(&setup.alphabet, &mut setup.input)
    } else {
        Ok(WordList::english(&setup.alphabet))
    }
}
