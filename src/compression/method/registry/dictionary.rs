//! The methods that refer back to text already seen.

use crate::compression::codec::{Decoder, Encoder};
use crate::compression::dictionary::compress::{self, CompressEncoder, CompressReader};
use crate::compression::dictionary::file::FileDecoder;
use crate::compression::dictionary::gzip::{GzipEncoder, Tracer, member};
use crate::compression::dictionary::lean::LeanLz78;
use crate::compression::dictionary::lz77::Lz77;
use crate::compression::dictionary::lz78::Lz78;
use crate::compression::dictionary::lzss::{
    Adaptive, FixedFields, Gamma, HuffmanLzss, Lzss, TokenCode,
};
use crate::compression::dictionary::lzw::{Codes, LzwDecoder, LzwEncoder};
use crate::compression::dictionary::sliding::Sliding;
use crate::compression::error::{Error, Result};
use crate::compression::method::codec::{Codec, Setup, builder, codec};
use crate::compression::method::common::{ALPHABET, SYMBOLS, chosen_alphabet};
use crate::compression::method::parameter::choices;
use crate::compression::method::values::parameters;
use crate::compression::method::{FileFormat, Method, Parameter, StepKind, TokenKind, Values};
use crate::compression::text::Alphabet;
use crate::compression::transform::bwt::BlockSorting;

pub static METHODS: &[&Method] = &[&LZ77, &LZSS, &LZ78, &LZW, &COMPRESS, &GZIP, &BWT];

pub const WINDOW: Parameter<u32> = Parameter::integer(
    ["window", "Window", "How far back a match may start"],
    [1, 1 << 16],
    "4096",
);

pub const LOOKAHEAD: Parameter<u32> = Parameter::integer(
    ["lookahead", "Lookahead", "How many symbols one token may cover"],
    [2, 1024],
    "16",
);

const HISTORY: Parameter<String> =
    Parameter::text(["history", "History", "What the window holds before the text begins"], "");

const EFFORT: Parameter<u32> = Parameter::integer(
    ["effort", "Effort", "The most candidates tried on a hash chain, or 0 for all"],
    [0, 1 << 16],
    "0",
);

pub fn sliding(values: &Values, alphabet: &Alphabet, tokens: TokenKind) -> Result<Sliding> {
    let history = values.spelled(HISTORY);
    let history = if chosen_alphabet(values)?.is_some() {
        alphabet
            .read(history.as_bytes())
            .map_err(|error| Error::Spec(format!("in “history”, {error}")))?
    } else {
        // What the text does not use could never be matched.
        history.chars().filter_map(|character| alphabet.symbol(character)).collect()
    };
    Ok(Sliding {
        alphabet_size: alphabet.size(),
        window: values.value(WINDOW) as usize,
        lookahead: values.value(LOOKAHEAD) as usize,
        sends_next: tokens == TokenKind::Triples,
        effort: Some(values.value(EFFORT) as usize).filter(|&it| it > 0).unwrap_or(usize::MAX),
        history,
    })
}

/// For a type that is both its own encoder and its own decoder.
macro_rules! both_ways {
    (|$setup:ident| $body:expr) => {
        Codec::new(builder!(|$setup| $body), builder!(|$setup| $body))
    };
}

pub static LZ77: Method = Method::new(
    ["lz77", "LZ77", "Each token copies from the recent text, then adds one symbol."],
    StepKind::Tokens(TokenKind::Triples),
    parameters![WINDOW, LOOKAHEAD, HISTORY, EFFORT, ALPHABET, SYMBOLS],
    codec!(dictionaries, both_ways!(|setup| Box::new(lz77(setup)?))),
);

fn lz77(setup: &Setup) -> Result<Lz77> {
    sliding(setup.values, &setup.alphabet, TokenKind::Triples).map(Lz77::new)
}

choices! {
    pub enum TokenCoding { Fixed = "fixed", Gamma = "gamma", Huffman = "huffman", Arithmetic = "arithmetic" }
}

pub const TOKENS: Parameter<TokenCoding> = Parameter::choice(
    ["tokens", "Token code", "How tokens become bits: fixed fields, Elias gamma, Huffman codes, or adaptive arithmetic coding"], "fixed",
).main();

pub static LZSS: Method = Method::new(
    ["lzss", "LZSS", "Each token is either a copy from the recent text or one symbol."],
    StepKind::Tokens(TokenKind::Matches),
    parameters![WINDOW, LOOKAHEAD, HISTORY, EFFORT, TOKENS, ALPHABET, SYMBOLS],
    codec!(dictionaries, both_ways!(|setup| lzss(setup)?)),
);

/// A type that is both its own encoder and its own decoder.
trait BothWays: Encoder + Decoder {}

impl<C: Encoder + Decoder> BothWays for C {}

fn lzss(setup: &Setup) -> Result<Box<dyn BothWays>> {
    let sliding = sliding(setup.values, &setup.alphabet, TokenKind::Matches)?;
    Ok(match token_code(setup, &sliding) {
        Some(code) => Box::new(Lzss::new(sliding, code)),
        None => Box::new(HuffmanLzss::new(sliding)),
    })
}

/// `None` for Huffman's, which cannot send one token at a time.
pub fn token_code(setup: &Setup, sliding: &Sliding) -> Option<Box<dyn TokenCode>> {
    match setup.value(TOKENS) {
        TokenCoding::Fixed => Some(Box::new(FixedFields(sliding.clone()))),
        TokenCoding::Gamma => Some(Box::new(Gamma(sliding.clone()))),
        TokenCoding::Arithmetic => Some(Box::new(Adaptive::new(sliding, &setup.input))),
        TokenCoding::Huffman => None,
    }
}

const LEAN: Parameter<bool> = Parameter::flag(
    ["lean", "Lean", "On the binary alphabet: a phrase's second child takes its slot, and its new bit is not sent"], false,
).only_if(is_binary).main();

fn is_binary(values: &Values) -> bool {
    chosen_alphabet(values).is_ok_and(|it| it.is_some_and(|alphabet| alphabet.size() == 2))
}

pub fn is_lean(values: &Values) -> bool {
    values.get(LEAN) == Some(true) && is_binary(values)
}

pub static LZ78: Method = Method::new(
    ["lz78", "LZ78", "Each new phrase is an old phrase plus one symbol."],
    StepKind::Tokens(TokenKind::Pairs),
    parameters![LEAN, ALPHABET, SYMBOLS],
    codec!(dictionaries, both_ways!(|setup| lz78(setup))),
);

fn lz78(setup: &Setup) -> Box<dyn BothWays> {
    match is_lean(setup.values) {
        true => Box::new(LeanLz78::default()),
        false => Box::new(Lz78::new(setup.alphabet.size())),
    }
}

const fn max_bits(least: u32, default: &'static str) -> Parameter<u32> {
    let summary = "The widest code, which sets the size of the dictionary";
    Parameter::integer(["maxbits", "Most bits", summary], [least, 16], default).main()
}

choices! {
    pub enum CodeWidth { Growing = "growing", Fixed = "fixed" }
}

choices! {
    pub enum WhenFull { Reset = "reset", Freeze = "freeze" }
}

const MAX_BITS: Parameter<u32> = max_bits(2, "12");

const WIDTH: Parameter<CodeWidth> = Parameter::choice(
    [
        "width",
        "Width",
        "Whether codes are just wide enough for the dictionary so far, or always `maxbits` wide",
    ],
    "growing",
)
.main();

const FULL: Parameter<WhenFull> =
    Parameter::choice(["full", "When full", "What becomes of a full dictionary"], "reset").main();

pub static LZW: Method = Method::new(
    ["lzw", "LZW", "Sends the longest known phrase, and adds it plus the next symbol."],
    StepKind::Tokens(TokenKind::Codes),
    parameters![MAX_BITS, WIDTH, FULL, ALPHABET, SYMBOLS],
    codec!(Codec::new(
        builder!(|setup| Box::new(LzwEncoder::new(lzw_codes(setup)))),
        builder!(|setup| Box::new(LzwDecoder::new(lzw_codes(setup)))),
    )),
);

pub fn lzw_codes(setup: &Setup) -> Codes {
    let min_width = if setup.value(WIDTH) == CodeWidth::Fixed { u32::MAX } else { 1 };
    let resets = setup.value(FULL) == WhenFull::Reset;
    Codes::new(setup.alphabet.size(), [min_width, setup.value(MAX_BITS)], resets)
}

pub const Z_MAX_BITS: Parameter<u32> = max_bits(10, "16");

pub static COMPRESS: Method = Method {
    file: Some(FileFormat { extension: "Z", magic: &compress::MAGIC }),
    ..Method::new(
        [
            "compress",
            "compress (.Z)",
            "The Unix file: LZW that starts afresh when the ratio falls.",
        ],
        StepKind::Tokens(TokenKind::ZCodes),
        parameters![Z_MAX_BITS],
        codec!(dictionaries, compress_codec()),
    )
};

fn compress_codec() -> Codec {
    Codec::new(
        builder!(|setup| Box::new(CompressEncoder::new(setup.value(Z_MAX_BITS)))),
        builder!(|_| Box::new(FileDecoder::new(CompressReader::default()))),
    )
}

pub const LEVEL: Parameter<u32> = Parameter::integer(
    ["level", "Level", "How hard to look for matches. At 0 the bytes are stored as they are"],
    [0, 9],
    "6",
)
.main();

pub static GZIP: Method = Method {
    file: Some(FileFormat { extension: "gz", magic: &member::MAGIC }),
    ..Method::new(
        ["gzip", "gzip (.gz)", "The real file: LZSS tokens in blocks with Huffman codes."],
        StepKind::Tokens(TokenKind::Deflate),
        parameters![LEVEL],
        codec!(dictionaries, gzip_codec()),
    )
};

fn gzip_codec() -> Codec {
    Codec::new(
        builder!(|setup| Box::new(GzipEncoder::new(setup.value(LEVEL) as u8))),
        builder!(|_| Box::new(FileDecoder::new(Tracer::default()))),
    )
}

pub const BLOCK_SIZE: Parameter<u32> = Parameter::integer(
    ["blocksize", "Block size", "How many symbols are sorted together"],
    [1, 250_000],
    "100000",
)
.main();

pub static BWT: Method = Method::new(
    ["bwt", "Block sorting", "Sorts the text's rotations, and sends their last column."],
    StepKind::Tokens(TokenKind::Rotations),
    parameters![BLOCK_SIZE, ALPHABET, SYMBOLS],
    codec!(dictionaries, both_ways!(|setup| block_sorting(setup))),
);

fn block_sorting(setup: &Setup) -> Box<BlockSorting> {
    Box::new(BlockSorting::new(setup.alphabet.size(), setup.value(BLOCK_SIZE) as usize))
}
