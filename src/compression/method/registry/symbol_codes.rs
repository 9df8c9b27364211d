//! The methods that give each symbol, block or word a codeword, and rANS, which shares their tables.

use crate::coder::adaptive_huffman::AdaptiveHuffman;
use crate::coder::codebook::{Codebook, Digits};
use crate::coder::fixed::Fixed;
use crate::coder::huffman::Huffman;
use crate::coder::huffman_tree::{self, Ties};
use crate::coder::integers::IntegerCode;
use crate::coder::plain_rans::PlainRans;
use crate::coder::rans::Rans;
use crate::coder::source::Source;
use crate::coder::tunstall::Tunstall;
use crate::coder::units::Unit;
use crate::coder::word_list::WordList;
use crate::coder::{shannon, shannon_fano, shannon_fano_elias};
use crate::error::Result;
use crate::method::codec::{Codec, FirstPass, Load, Setup, builder, codec, two_way};
use crate::method::common::{ALPHABET, PROBABILITIES, SYMBOLS, has_no_probabilities, typed_table};
use crate::method::parameter::choices;
use crate::method::values::parameters;
use crate::method::{CodeKind, Method, Parameter, StepKind, Values};
use crate::pause::announce;
use crate::text::{Alphabet, Words};

pub static METHODS: &[&Method] = &[
    &FIXED,
    &HUFFMAN,
    &SHANNON,
    &SHANNON_FANO,
    &SHANNON_FANO_ELIAS,
    &ADAPTIVE_HUFFMAN,
    &INTEGERS,
    &TUNSTALL,
    &WORD_LIST,
    &RANS,
];

/// A method that takes a table of probabilities, which is then its alphabet.
const fn tabled(
    wording: [&'static str; 3],
    steps: StepKind,
    parameters: &'static [Parameter],
    codec: Load,
) -> Method {
    Method {
        alphabet: Some(|values| typed_table(values)?.map(|table| table.alphabet()).transpose()),
        ..Method::new(wording, steps, parameters, codec)
    }
}

/// Adds the first pass that sends the text's counts, where no table is typed.
fn counting(codec: Codec) -> Codec {
    let first_pass: FirstPass = |values, alphabet, text, out| {
        Box::pin(async {
            if has_no_probabilities(values) {
                announce("Counting", text.len()).await;
                Source::write_counts(unit(values), alphabet, text, out).await;
            }
            Ok(())
        })
    };
    Codec { first_pass: Some(first_pass), ..codec }
}

pub async fn source(setup: &mut Setup<'_>) -> Result<Source> {
    match typed_table(setup.values)? {
        Some(table) => Source::of_blocks(&table.counts, setup.values.get(BLOCK).unwrap_or(1)),
        None => Source::read_counts(unit(setup.values), &setup.alphabet, &mut setup.input).await,
    }
}

async fn codebook(
    setup: &mut Setup<'_>,
    assign: impl Fn(&Source) -> Vec<Digits>,
) -> Result<Box<Codebook>> {
    let source = source(setup).await?;
    announce("Building the code", source.units.len()).await;
    let (codewords, values) = (assign(&source), setup.values);
    Ok(Box::new(Codebook::new(unit(values), &setup.alphabet, source, radix(values), codewords)))
}

pub static FIXED: Method = tabled(
    ["fixed", "Fixed width", "Every symbol takes the same number of bits."],
    StepKind::Codewords(CodeKind::FixedWidth),
    parameters![PROBABILITIES, BLOCK, ALPHABET, SYMBOLS],
    codec!(
        symbol_codes,
        two_way!(|setup| Box::new(Fixed::new(setup.alphabet.size(), setup.value(BLOCK))?))
    ),
);

choices! {
    pub enum UnitKind { Symbol = "symbol", Word = "word" }
}

pub const UNIT: Parameter<UnitKind> = Parameter::choice(
    ["unit", "Unit", "What gets a codeword: blocks of symbols, or words and the gaps between them"],
    "symbol",
)
.only_if(has_no_probabilities);

pub const BLOCK: Parameter<u32> =
    Parameter::integer(["block", "Block", "How many symbols share a codeword"], [1, 4], "1")
        .only_if(|values| unit(values) != Unit::Word)
        .main();

pub const RADIX: Parameter<u32> = Parameter::integer(
    ["radix", "Digits D", "The base of the codewords. Each digit is sent as ⌈log₂ D⌉ bits"],
    [2, 10],
    "2",
);

choices!(Ties { High = "high", Low = "low" });

pub const TIES: Parameter<Ties> = Parameter::choice(
    ["ties", "Ties", "Where a merged node goes among its equals. `high` gives the least variance"],
    "high",
);

choices! {
    pub enum CodewordKind { Canonical = "canonical", Tree = "tree" }
}

pub const CODEWORDS: Parameter<CodewordKind> = Parameter::choice(
    ["codewords", "Codewords", "Counted up from their lengths, or read off the tree of merges"],
    "canonical",
);

pub static HUFFMAN: Method = tabled(
    [
        "huffman",
        "Huffman",
        "Common symbols get short codewords: the two lightest are merged, until one tree is left.",
    ],
    StepKind::Codewords(CodeKind::Huffman),
    parameters![PROBABILITIES, UNIT, BLOCK, RADIX, TIES, CODEWORDS, ALPHABET, SYMBOLS],
    |values| match sends_lengths(values) {
        true => (codec!(symbol_codes, huffman_codec()) as Load)(values),
        false => (codec!(symbol_codes, counting(two_way!(|setup| huffman_codebook(setup).await?)))
            as Load)(values),
    },
);

/// A canonical binary code can be sent as its lengths. Any other is built from the counts.
pub fn sends_lengths(values: &Values) -> bool {
    let choices = (values.value(RADIX), values.value(TIES), values.value(CODEWORDS));
    has_no_probabilities(values) && choices == (2, Ties::High, CodewordKind::Canonical)
}

pub fn radix(values: &Values) -> u8 {
    values.get(RADIX).unwrap_or(2) as u8
}

pub async fn huffman_codebook(setup: &mut Setup<'_>) -> Result<Box<Codebook>> {
    let (radix, ties, kind) = (radix(setup.values), setup.value(TIES), setup.value(CODEWORDS));
    let assign = |Source { weights, .. }: &Source| {
        let codewords =
            huffman_tree::codewords(weights.len(), &huffman_tree::forks(weights, radix, ties));
        if kind == CodewordKind::Tree {
            codewords
        } else {
            huffman_tree::canonical(codewords, radix)
        }
    };
    codebook(setup, assign).await
}

fn huffman_codec() -> Codec {
    let first_pass: FirstPass = |values, alphabet, text, out| {
        Box::pin(async {
            announce("Counting", text.len()).await;
            Huffman::write_table(unit(values), alphabet, text, out).await;
            Ok(())
        })
    };
    let coded = two_way!(|setup| Box::new(huffman(setup).await?));
    Codec { first_pass: Some(first_pass), ..coded }
}

pub fn unit(values: &Values) -> Unit {
    match values.get(UNIT) {
        Some(UnitKind::Word) if has_no_probabilities(values) => Unit::Word,
        _ => Unit::Block(values.get(BLOCK).unwrap_or(1) as usize),
    }
}

pub async fn huffman(setup: &mut Setup<'_>) -> Result<Huffman> {
    Huffman::read_table(unit(setup.values), &setup.alphabet, &mut setup.input).await
}

pub static SHANNON: Method = tabled(
    ["shannon", "Shannon", "Each codeword is as long as its symbol's surprisal, rounded up."],
    StepKind::Codewords(CodeKind::Shannon),
    parameters![PROBABILITIES, ALPHABET, SYMBOLS],
    codec!(symbol_codes, counting(two_way!(|setup| shannon_codebook(setup).await?))),
);

pub async fn shannon_codebook(setup: &mut Setup<'_>) -> Result<Box<Codebook>> {
    codebook(setup, |source| shannon::codewords(&source.weights)).await
}

pub static SHANNON_FANO: Method = tabled(
    [
        "shannon-fano",
        "Shannon–Fano",
        "The sorted symbols are cut into two even parts, again and again.",
    ],
    StepKind::Codewords(CodeKind::ShannonFano),
    parameters![PROBABILITIES, ALPHABET, SYMBOLS],
    codec!(symbol_codes, counting(two_way!(|setup| fano_codebook(setup).await?))),
);

pub async fn fano_codebook(setup: &mut Setup<'_>) -> Result<Box<Codebook>> {
    codebook(setup, |source| shannon_fano::codewords(&source.weights)).await
}

pub static SHANNON_FANO_ELIAS: Method = tabled(
    [
        "shannon-fano-elias",
        "Shannon–Fano–Elias",
        "A codeword is the first bits of the midpoint of its symbol's share.",
    ],
    StepKind::Codewords(CodeKind::ShannonFanoElias),
    parameters![PROBABILITIES, ALPHABET, SYMBOLS],
    codec!(symbol_codes, counting(two_way!(|setup| elias_codebook(setup).await?))),
);

pub async fn elias_codebook(setup: &mut Setup<'_>) -> Result<Box<Codebook>> {
    codebook(setup, shannon_fano_elias::codewords).await
}

pub static ADAPTIVE_HUFFMAN: Method = Method::new(
    [
        "adaptive-huffman",
        "Adaptive Huffman",
        "FGK: the tree is mended after each symbol, so no table is sent.",
    ],
    StepKind::Paths,
    parameters![ALPHABET, SYMBOLS],
    codec!(symbol_codes, two_way!(|setup| Box::new(AdaptiveHuffman::new(setup.alphabet.size())))),
);

choices! {
    pub enum IntegerKind { Unary = "unary", Gamma = "gamma", Delta = "delta", Golomb = "golomb" }
}

pub const CODE: Parameter<IntegerKind> = Parameter::choice(
    ["code", "Code", "Unary and Golomb's take numbers from 0, and Elias's two from 1"],
    "gamma",
)
.main();

pub const DIVISOR: Parameter<u32> =
    Parameter::integer(["m", "Divisor m", "A power of two gives Rice's code"], [1, 1 << 20], "4")
        .only_if(|values| values.value(CODE) == IntegerKind::Golomb)
        .main();

pub static INTEGERS: Method = Method {
    alphabet: Some(|values| {
        let [least, most] = integer_code(values).range();
        Ok(Some(Alphabet::of_words(Words::Numbers { least, most })))
    }),
    ..Method::new(
        [
            "integers",
            "Integer codes",
            "Whole numbers in unary, Elias gamma or delta, or a Golomb or Rice code.",
        ],
        StepKind::Numbers,
        parameters![CODE, DIVISOR],
        codec!(symbol_codes, two_way!(|setup| Box::new(integer_code(setup.values)))),
    )
};

pub fn integer_code(values: &Values) -> IntegerCode {
    match values.value(CODE) {
        IntegerKind::Unary => IntegerCode::Unary,
        IntegerKind::Gamma => IntegerCode::Gamma,
        IntegerKind::Delta => IntegerCode::Delta,
        IntegerKind::Golomb => IntegerCode::Golomb(values.value(DIVISOR)),
    }
}

const CODEWORD_BITS: Parameter<u32> =
    Parameter::integer(["maxbits", "Bits", "The length of every codeword"], [1, 16], "8").main();

pub static TUNSTALL: Method = tabled(
    [
        "tunstall",
        "Tunstall",
        "Codewords of one length stand for words that are about equally likely.",
    ],
    StepKind::Codewords(CodeKind::Tunstall),
    parameters![PROBABILITIES, CODEWORD_BITS, ALPHABET, SYMBOLS],
    codec!(symbol_codes, counting(two_way!(|setup| Box::new(tunstall(setup, usize::MAX).await?)))),
);

/// After at most so many expansions.
pub async fn tunstall(setup: &mut Setup<'_>, expansions: usize) -> Result<Tunstall> {
    let (source, width) = (source(setup).await?, setup.value(CODEWORD_BITS));
    announce("Building the code", 1 << width).await;
    Ok(Tunstall::new(source, width, expansions))
}

pub const RENORMALISE: Parameter<bool> = Parameter::flag(
    ["renormalise", "Renormalise", "Keep the state small by putting out bits. Otherwise it starts at 0, and grows into the whole code"],
    true,
).main();

pub static RANS: Method = tabled(
    [
        "rans",
        "rANS",
        "Asymmetric numeral systems: each symbol changes one number, whose low bits are put out.",
    ],
    StepKind::States,
    parameters![PROBABILITIES, RENORMALISE, ALPHABET, SYMBOLS],
    |values| match values.value(RENORMALISE) {
        true => (codec!(
            symbol_codes,
            counting(two_way!(|setup| Box::new(Rans::new(&source(setup).await?)?)))
        ) as Load)(values),
        false => (codec!(
            plain_rans,
            counting(two_way!(|setup| Box::new(PlainRans::new(&source(setup).await?)?)))
        ) as Load)(values),
    },
);

choices! { pub enum WordSource { Fixed = "fixed", Text = "text" }
}

pub const SOURCE: Parameter<WordSource> = Parameter::choice(
    [
        "source",
        "List",
        "Common English words that both sides know, or this text's own words, which are sent",
    ],
    "fixed",
)
.only_if(has_no_words)
.main();

pub const WORDS: Parameter<String> = Parameter::text(
    [
        "words",
        "Own list",
        "Entries with commas between, such as `the, _of, ing`, where `_` is a space",
    ],
    "",
)
.long();

fn has_no_words(values: &Values) -> bool {
    values.string(WORDS).trim().is_empty()
}

pub static WORD_LIST: Method = Method::new(
    ["word-list", "Word list", "A flag, then a symbol or the number of a word in a list."],
    StepKind::Codewords(CodeKind::WordList),
    parameters![SOURCE, WORDS, ALPHABET, SYMBOLS],
    codec!(symbol_codes, word_list_codec()),
);

fn word_list_codec() -> Codec {
    let first_pass: FirstPass = |values, alphabet, text, out| {
        Box::pin(async {
            if values.value(SOURCE) == WordSource::Text && has_no_words(values) {
                announce("Counting", text.len()).await;
                WordList::write_table(alphabet, text, out).await;
            }
            Ok(())
        })
    };
    let coded = two_way!(|setup| Box::new(word_list(setup)?));
    Codec { first_pass: Some(first_pass), ..coded }
}

pub fn word_list(setup: &mut Setup) -> Result<WordList> {
    match setup.value(SOURCE) {
        _ if !has_no_words(setup.values) => {
            WordList::typed(setup.values.string(WORDS), &setup.alphabet)
        }
        WordSource::Fixed => Ok(WordList::english(&setup.alphabet)),
        WordSource::Text => WordList::read_table(&setup.alphabet, &mut setup.input),
    }
}
