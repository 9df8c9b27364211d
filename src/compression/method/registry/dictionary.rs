//! The methods that refer back to text already seen.

use super::common::ALPHABET;
use crate::compression::dictionary::compress::{CompressEncoder, CompressReader};
use crate::compression::dictionary::file::FileDecoder;
use crate::compression::dictionary::gzip::{GzipEncoder, Tracer};
use crate::compression::dictionary::lean::LeanLz78;
use crate::compression::dictionary::lz77::Lz77;
use crate::compression::dictionary::lz78::Lz78;
use crate::compression::dictionary::lzss::{
    Adaptive, FixedFields, Gamma, HuffmanLzss, Lzss, TokenCode,
};
use crate::compression::dictionary::lzw::{Codes, LzwDecoder, LzwEncoder};
use crate::compression::dictionary::sliding::Sliding;
use crate::compression::error::{Error, Result};
use crate::compression::method::{Family, Kind, Method, Parameter, Setup, Spec};
use crate::compression::transform::bwt::BlockSorting;

pub const METHODS: &[Method] = &[LZ77, LZSS, LZ78, LZW, COMPRESS, GZIP, BWT];

const SLIDING: &[Parameter] = &[
    Parameter::new(
        "window",
        "Window",
        Kind::Integer { min: 1, max: 1 << 16 },
        "4096",
        "How far back a match may start",
    ),
    Parameter::new(
        "lookahead",
        "Lookahead",
        Kind::Integer { min: 2, max: 1024 },
        "16",
        "How many symbols one token may cover",
    ),
    Parameter::new(
        "history",
        "History",
        Kind::Text,
        "",
        "What the window holds before the text begins",
    ),
    Parameter::new(
        "effort",
        "Effort",
        Kind::Integer { min: 0, max: 1 << 16 },
        "0",
        "The most candidates tried on a hash chain, or 0 for all",
    ),
];

const LZ77: Method = Method::new(
    Family::Dictionary,
    ["lz77", "LZ77", "Each token copies from the recent text, then adds one symbol."],
    &[SLIDING, ALPHABET],
    |setup| Ok(Box::new(Lz77::new(sliding(setup)?))),
    |setup| Ok(Box::new(Lz77::new(sliding(setup)?))),
);

const TOKENS: &[Parameter] = &[Parameter::new(
    "tokens",
    "Token code",
    Kind::Choice(&["fixed", "gamma", "huffman", "arithmetic"]),
    "fixed",
    "How tokens become bits: fixed fields, Elias gamma, Huffman codes, or adaptive arithmetic coding",
)
.main()];

const LZSS: Method = Method::new(
    Family::Dictionary,
    ["lzss", "LZSS", "Each token is either a copy from the recent text or one symbol."],
    &[SLIDING, TOKENS, ALPHABET],
    |setup| {
        let sliding = sliding(setup)?;
        Ok(match token_code(setup, &sliding) {
            Some(code) => Box::new(Lzss::new(sliding, code)),
            None => Box::new(HuffmanLzss::new(sliding)),
        })
    },
    |setup| {
        let sliding = sliding(setup)?;
        Ok(match token_code(setup, &sliding) {
            Some(code) => Box::new(Lzss::new(sliding, code)),
            None => Box::new(HuffmanLzss::new(sliding)),
        })
    },
);

/// `None` for Huffman's, which cannot send one token at a time.
pub fn token_code(setup: &Setup, sliding: &Sliding) -> Option<Box<dyn TokenCode>> {
    match setup.spec.text("tokens") {
        "fixed" => Some(Box::new(FixedFields(sliding.clone()))),
        "gamma" => Some(Box::new(Gamma(sliding.clone()))),
        "arithmetic" => Some(Box::new(Adaptive::new(sliding, &setup.input))),
        _ => None,
    }
}

pub fn sliding(setup: &Setup) -> Result<Sliding> {
    let Setup { spec, alphabet, .. } = setup;
    let history = spec.text("history");
    let history = if spec.agreed_alphabet()?.is_some() {
        alphabet
            .read(history.as_bytes())
            .map_err(|error| Error::Spec(format!("in “history”, {error}")))?
    } else {
        // What the text does not use could never be matched.
        history.chars().filter_map(|character| alphabet.symbol(character)).collect()
    };
    Ok(Sliding {
        alphabet_size: alphabet.size(),
        window: spec.integer("window") as usize,
        lookahead: spec.integer("lookahead") as usize,
        sends_next: spec.method().name == LZ77.name,
        effort: Some(spec.integer("effort") as usize).filter(|&it| it > 0).unwrap_or(usize::MAX),
        history,
    })
}

const LEAN: &[Parameter] = &[Parameter::new(
    "lean",
    "Lean",
    Kind::Flag,
    "false",
    "On the binary alphabet: a phrase's second child takes its slot, and its new bit is not sent",
)
.only_if(is_binary)
.main()];

fn is_binary(spec: &Spec) -> bool {
    spec.agreed_alphabet().is_ok_and(|it| it.is_some_and(|alphabet| alphabet.size() == 2))
}

pub fn is_lean(spec: &Spec) -> bool {
    spec.flag("lean") && is_binary(spec)
}

const LZ78: Method = Method::new(
    Family::Dictionary,
    ["lz78", "LZ78", "Each new phrase is an old phrase plus one symbol."],
    &[LEAN, ALPHABET],
    |setup| match is_lean(setup.spec) {
        true => Ok(Box::new(LeanLz78::default())),
        false => Ok(Box::new(Lz78::new(setup.alphabet.size()))),
    },
    |setup| match is_lean(setup.spec) {
        true => Ok(Box::new(LeanLz78::default())),
        false => Ok(Box::new(Lz78::new(setup.alphabet.size()))),
    },
);

const fn max_bits(min: u32, default: &'static str) -> Parameter {
    let summary = "The widest code, which sets the size of the dictionary";
    Parameter::new("maxbits", "Most bits", Kind::Integer { min, max: 16 }, default, summary).main()
}

const LZW_OPTIONS: &[Parameter] = &[
    max_bits(2, "12"),
    Parameter::new(
        "width",
        "Width",
        Kind::Choice(&["growing", "fixed"]),
        "growing",
        "Whether codes are just wide enough for the dictionary so far, or always `maxbits` wide",
    )
    .main(),
    Parameter::new(
        "full",
        "When full",
        Kind::Choice(&["reset", "freeze"]),
        "reset",
        "What becomes of a full dictionary",
    )
    .main(),
];

const LZW: Method = Method::new(
    Family::Dictionary,
    ["lzw", "LZW", "Sends the longest known phrase, and adds it plus the next symbol."],
    &[LZW_OPTIONS, ALPHABET],
    |setup| Ok(Box::new(LzwEncoder::new(lzw_codes(setup)))),
    |setup| Ok(Box::new(LzwDecoder::new(lzw_codes(setup)))),
);

pub fn lzw_codes(Setup { spec, alphabet, .. }: &Setup) -> Codes {
    let min_width = if spec.is("width", "fixed") { u32::MAX } else { 1 };
    Codes::new(alphabet.size(), [min_width, spec.integer("maxbits")], spec.is("full", "reset"))
}

const COMPRESS: Method = Method {
    extension: Some("Z"),
    ..Method::new(
        Family::Dictionary,
        [
            "compress",
            "compress (.Z)",
            "The Unix file: LZW that starts afresh when the ratio falls.",
        ],
        &[&[max_bits(10, "16")]],
        |setup| Ok(Box::new(CompressEncoder::new(setup.spec.integer("maxbits")))),
        |_| Ok(Box::new(FileDecoder::new(CompressReader::default()))),
    )
};

const LEVEL: &[Parameter] = &[Parameter::new(
    "level",
    "Level",
    Kind::Integer { min: 0, max: 9 },
    "6",
    "How hard to look for matches. At 0 the bytes are stored as they are",
)
.main()];

const GZIP: Method = Method {
    extension: Some("gz"),
    ..Method::new(
        Family::Dictionary,
        ["gzip", "gzip (.gz)", "The real file: LZSS tokens in blocks with Huffman codes."],
        &[LEVEL],
        |setup| Ok(Box::new(GzipEncoder::new(setup.spec.integer("level") as u8))),
        |_| Ok(Box::new(FileDecoder::new(Tracer::default()))),
    )
};

const BLOCK_SIZE: &[Parameter] = &[Parameter::new(
    "blocksize",
    "Block size",
    Kind::Integer { min: 1, max: 250_000 },
    "100000",
    "How many symbols are sorted together",
)
.main()];

const BWT: Method = Method::new(
    Family::Dictionary,
    ["bwt", "Block sorting", "Sorts the text's rotations, and sends their last column."],
    &[BLOCK_SIZE, ALPHABET],
    |setup| Ok(Box::new(block_sorting(setup))),
    |setup| Ok(Box::new(block_sorting(setup))),
);

fn block_sorting(Setup { spec, alphabet, .. }: &Setup) -> BlockSorting {
    BlockSorting::new(alphabet.size(), spec.integer("blocksize") as usize)
}
