//! The methods that refer back to text already seen.

use super::common::ALPHABET;
use crate::dictionary::lz77::Lz77;
use crate::dictionary::lz78::Lz78;
use crate::dictionary::lzss::Lzss;
use crate::dictionary::lzw::{Codes, LzwDecoder, LzwEncoder};
use crate::dictionary::sliding::Sliding;
use crate::error::{Error, Result};
use crate::method::{Family, Kind, Method, Parameter, Setup};

pub const METHODS: &[Method] = &[LZ77, LZSS, LZ78, LZW];

const SLIDING: &[Parameter] = &[
    Parameter::new(
        "window",
        "Window",
        Kind::Integer { min: 1, max: 1 << 16 },
        "4096",
        "How far back a match may start",
    )
    .main(),
    Parameter::new(
        "lookahead",
        "Lookahead",
        Kind::Integer { min: 2, max: 1024 },
        "16",
        "How many symbols one token may cover",
    )
    .main(),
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

const LZSS: Method = Method::new(
    Family::Dictionary,
    ["lzss", "LZSS", "Each token is either a copy from the recent text or one symbol."],
    &[SLIDING, ALPHABET],
    |setup| Ok(Box::new(Lzss::new(sliding(setup)?))),
    |setup| Ok(Box::new(Lzss::new(sliding(setup)?))),
);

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
        effort: Some(spec.integer("effort") as usize).filter(|&it| it > 0).unwrap_or(usize::MAX),
        history,
    })
}

const LZ78: Method = Method::new(
    Family::Dictionary,
    ["lz78", "LZ78", "Each new phrase is an old phrase plus one symbol."],
    &[ALPHABET],
    |setup| Ok(Box::new(Lz78::new(setup.alphabet.size()))),
    |setup| Ok(Box::new(Lz78::new(setup.alphabet.size()))),
);

const LZW_OPTIONS: &[Parameter] = &[
    Parameter::new(
        "maxbits",
        "Most bits",
        Kind::Integer { min: 2, max: 16 },
        "12",
        "The widest code, which sets the size of the dictionary",
    )
    .main(),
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
    ),
];

const LZW: Method = Method::new(
    Family::Dictionary,
    ["lzw", "LZW", "Sends the longest known phrase, and adds it plus the next symbol."],
    &[LZW_OPTIONS, ALPHABET],
    |setup| Ok(Box::new(LzwEncoder::new(lzw_codes(setup)))),
    |setup| Ok(Box::new(LzwDecoder::new(lzw_codes(setup)))),
);

fn lzw_codes(Setup { spec, alphabet, .. }: &Setup) -> Codes {
    let (fixed_width, reset) = (spec.is("width", "fixed"), spec.is("full", "reset"));
    Codes::new(alphabet.size(), spec.integer("maxbits"), fixed_width, reset)
}
