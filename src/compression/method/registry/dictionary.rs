//! The methods that refer back to text already seen.

use crate::codec::{Decoder, Encoder};
use crate::dictionary::compress::{self, CompressEncoder, CompressReader};
use crate::dictionary::file::FileDecoder;
use crate::dictionary::gzip::{GzipEncoder, Tracer, member};
use crate::dictionary::lean::LeanLz78;
use crate::dictionary::lz78::Lz78;
use crate::dictionary::lzw::{Codes, LzwDecoder, LzwEncoder, Numbering};
use crate::dictionary::reserved::{MarkDecoder, MarkingEncoder};
use crate::dictionary::sliding::Sliding;
use crate::dictionary::token_code::{InBlocks, OneByOne, WindowCodec};
use crate::dictionary::typed::{Notation, SymbolStyle};
use crate::dictionary::{lz77, lzss};
use crate::error::{Error, Result};
use crate::method::codec::{Codec, Setup, builder, codec, two_way};
use crate::method::common::{ALPHABET, SYMBOLS, chosen_alphabet};
use crate::method::parameter::choices;
use crate::method::values::parameters;
use crate::method::{FileFormat, Method, Parameter, StepKind, TokenKind, Values};
use crate::on_demand::on_demand;
use crate::text::{Alphabet, Symbol};
use crate::transform::bwt::{BlockSorting, Blocks};
use crate::transform::mtf::MoveToFront;
use crate::transform::rle::RunLength;

pub static METHODS: &[&Method] = &[&LZ77, &LZSS, &LZ78, &LZW, &COMPRESS, &GZIP, &BWT, &RLE, &MTF];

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

fn history(values: &Values, alphabet: &Alphabet) -> Result<Vec<Symbol>> {
    let history = values.string(HISTORY);
    if chosen_alphabet(values)?.is_none() {
        // What the text does not use could never be matched.
        return Ok(history.chars().filter_map(|character| alphabet.symbol(character)).collect());
    }
    alphabet.read(history.as_bytes()).map_err(|error| Error::Spec(format!("in “history”, {error}")))
}

pub fn sliding(values: &Values, alphabet: &Alphabet, tokens: TokenKind) -> Result<Sliding> {
    let (shortest, lookahead) = (values.get(SHORTEST).unwrap_or(1), values.value(LOOKAHEAD));
    if shortest > lookahead {
        let cause =
            format!("“shortest” is {shortest}, so no match fits a lookahead of {lookahead}");
        return Err(Error::Spec(cause));
    }
    Ok(Sliding {
        alphabet_size: alphabet.size(),
        window: values.value(WINDOW) as usize,
        lookahead: lookahead as usize,
        sends_next: tokens == TokenKind::Triples,
        shortest: shortest as usize,
        effort: Some(values.value(EFFORT) as usize).filter(|&it| it > 0).unwrap_or(usize::MAX),
        history: history(values, alphabet)?,
    })
}

choices! {
    pub enum TokenCoding { Fixed = "fixed", Gamma = "gamma", Huffman = "huffman", Arithmetic = "arithmetic" }
}

pub const TOKENS: Parameter<TokenCoding> = Parameter::choice(
    ["tokens", "Token code", "How tokens become bits: fixed fields, Elias gamma, Huffman codes, or adaptive arithmetic coding"], "fixed",
).main();

choices!(SymbolStyle { Plain = "plain", Number = "numbers", Ascii = "ascii", Codeword = "codewords" });

choices! {
    pub enum Positions { Back = "back", Start = "start" }
}

choices! {
    pub enum Pointers { Decimal = "decimal", Binary = "binary" }
}

pub const NOTATION: Parameter<SymbolStyle> = Parameter::choice(
    ["notation", "Notation", "A token's symbol is written `a`, `97`, `ASCII('a')` or `C(a)`"],
    "plain",
);

pub const POSITIONS: Parameter<Positions> = Parameter::choice(
    ["positions", "Positions", "A match is written with how far back it is, or its place from 0"],
    "back",
);

pub const POINTERS: Parameter<Pointers> =
    Parameter::choice(["pointers", "Pointers", "How pointers are written"], "decimal");

/// How tokens are printed and typed.
pub fn notation(values: &Values, alphabet: &Alphabet) -> Notation {
    let applies = values.named(NOTATION.name).is_some_and(|it| (it.matters)(values));
    let history_length = || history(values, alphabet).map_or(0, |history| history.len());
    Notation {
        symbols: values.get(NOTATION).filter(|_| applies).unwrap_or_default(),
        origin: (values.get(POSITIONS) == Some(Positions::Start)).then(history_length),
        has_binary_pointers: values.get(POINTERS) == Some(Pointers::Binary),
    }
}

pub static LZ77: Method = Method::new(
    ["lz77", "LZ77", "Each token copies from the recent text, then adds one symbol."],
    StepKind::Tokens(TokenKind::Triples),
    parameters![WINDOW, LOOKAHEAD, HISTORY, EFFORT, TOKENS, POSITIONS, NOTATION, ALPHABET, SYMBOLS],
    codec!(windows, two_way!(|setup| lz77(setup)?)),
);

pub fn lz77(setup: &Setup) -> Result<Box<dyn WindowCodec<lz77::Triple>>> {
    let sliding = sliding(setup.values, &setup.alphabet, TokenKind::Triples)?;
    Ok(match setup.value(TOKENS) {
        TokenCoding::Fixed => Box::new(OneByOne::new(lz77::FixedTriples(sliding.clone()), sliding)),
        TokenCoding::Gamma => Box::new(OneByOne::new(lz77::GammaTriples(sliding.clone()), sliding)),
        TokenCoding::Arithmetic => {
            Box::new(OneByOne::new(lz77::AdaptiveTriples::new(&sliding, &setup.input), sliding))
        }
        TokenCoding::Huffman => Box::new(InBlocks::<lz77::HuffmanTriples>::new(sliding)),
    })
}

pub const SHORTEST: Parameter<u32> =
    Parameter::integer(["shortest", "Shortest match", "A shorter one is not used"], [1, 8], "2");

pub static LZSS: Method = Method::new(
    ["lzss", "LZSS", "Each token is either a copy from the recent text or one symbol."],
    StepKind::Tokens(TokenKind::Matches),
    parameters![
        WINDOW,
        LOOKAHEAD,
        SHORTEST,
        HISTORY,
        EFFORT,
        TOKENS,
        POSITIONS,
        // With positions, a literal is written as itself.
        NOTATION.only_if(|values| values.value(POSITIONS) == Positions::Back),
        ALPHABET,
        SYMBOLS,
    ],
    codec!(windows, two_way!(|setup| lzss(setup)?)),
);

pub fn lzss(setup: &Setup) -> Result<Box<dyn WindowCodec<lzss::Item>>> {
    let sliding = sliding(setup.values, &setup.alphabet, TokenKind::Matches)?;
    Ok(match setup.value(TOKENS) {
        TokenCoding::Fixed => Box::new(OneByOne::new(lzss::FixedFields(sliding.clone()), sliding)),
        TokenCoding::Gamma => Box::new(OneByOne::new(lzss::Gamma(sliding.clone()), sliding)),
        TokenCoding::Arithmetic => {
            Box::new(OneByOne::new(lzss::Adaptive::new(&sliding, &setup.input), sliding))
        }
        TokenCoding::Huffman => Box::new(InBlocks::<lzss::HuffmanItems>::new(sliding)),
    })
}

/// A type that is both its own encoder and its own decoder.
trait BothWays: Encoder + Decoder {}

impl<C: Encoder + Decoder> BothWays for C {}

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
    parameters![LEAN, POINTERS, NOTATION, ALPHABET, SYMBOLS],
    codec!(dictionaries, two_way!(|setup| lz78(setup))),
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

pub const FIRST: Parameter<u32> =
    Parameter::integer(["first", "First code", "The code of the first symbol"], [0, 256], "0");

pub const RESERVED: Parameter<u32> = Parameter::integer(
    [
        "reserved",
        "Reserved",
        "Codes set aside after the alphabet. The first clears, the second ends",
    ],
    [0, 4096],
    "0",
);

pub const MARKS: Parameter<bool> =
    Parameter::flag(["marks", "Clear and end", "Send the clear and end codes, as GIF does"], false)
        .only_if(|values| values.value(RESERVED) >= 2);

pub static LZW: Method = Method::new(
    ["lzw", "LZW", "Sends the longest known phrase, and adds it plus the next symbol."],
    StepKind::Tokens(TokenKind::Codes),
    parameters![MAX_BITS, WIDTH, FULL, FIRST, RESERVED, MARKS, ALPHABET, SYMBOLS],
    codec!(Codec::new(
        builder!(|setup| match sends_marks(setup.values) {
            true => (reserved_codec().await.encoder)(setup).await?,
            false => Box::new(LzwEncoder::new(lzw_codes(setup))),
        }),
        builder!(|setup| match setup.value(RESERVED) {
            1.. => (reserved_codec().await.decoder)(setup).await?,
            0 => Box::new(LzwDecoder::new(lzw_codes(setup))),
        }),
    )),
);

/// Plain LZW comes with the page, and this does not.
async fn reserved_codec() -> Codec {
    on_demand!(
        dictionaries,
        Codec,
        Codec::new(
            builder!(|setup| {
                Box::new(MarkingEncoder::new(
                    lzw_codes(setup),
                    setup.value(FULL) == WhenFull::Reset,
                ))
            }),
            builder!(|setup| Box::new(MarkDecoder::new(
                lzw_codes(setup),
                sends_marks(setup.values)
            ))),
        )
    )
    .await
}

fn sends_marks(values: &Values) -> bool {
    values.value(MARKS) && (MARKS.matters)(values)
}

pub fn numbering(values: &Values, alphabet: &Alphabet) -> Numbering {
    let [first_symbol, reserved] = [FIRST, RESERVED].map(|it| values.get(it).unwrap_or(0));
    Numbering { first_symbol, alphabet_size: alphabet.size(), reserved }
}

pub fn lzw_codes(setup: &Setup) -> Codes {
    let min_width = if setup.value(WIDTH) == CodeWidth::Fixed { u32::MAX } else { 1 };
    // With marks, it takes a clear code to reset the dictionary.
    let resets = setup.value(FULL) == WhenFull::Reset && !sends_marks(setup.values);
    Codes::new(numbering(setup.values, &setup.alphabet), [min_width, setup.value(MAX_BITS)], resets)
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
    [1, 900_000],
    "100000",
)
.main();

choices! {
    pub enum StartingList { Used = "used", Alphabet = "alphabet" }
}

const LIST: Parameter<StartingList> = Parameter::choice(
    ["list", "Starting list", "Move-to-front starts from the block's symbols, or from them all"],
    "used",
);

choices! {
    pub enum RankCoding { Huffman = "huffman", Arithmetic = "arithmetic" }
}

const RANK_CODE: Parameter<RankCoding> = Parameter::choice(
    [
        TOKENS.name,
        TOKENS.label,
        "How ranks and runs become bits: one Huffman code, or adaptive arithmetic coding",
    ],
    "huffman",
);

pub static BWT: Method = Method::new(
    ["bwt", "Block sorting", "Sorts the text's rotations, and sends their last column."],
    StepKind::Tokens(TokenKind::Rotations),
    parameters![BLOCK_SIZE, RANK_CODE, LIST, ALPHABET, SYMBOLS],
    codec!(
        dictionaries,
        two_way!(|setup| Box::new(BlockSorting::new(blocks(setup.values, &setup.alphabet))))
    ),
);

pub fn blocks(values: &Values, alphabet: &Alphabet) -> Blocks {
    Blocks {
        alphabet_size: alphabet.size(),
        size: values.value(BLOCK_SIZE) as usize,
        lists_alphabet: values.value(LIST) == StartingList::Alphabet,
        is_arithmetic: values.value(RANK_CODE) == RankCoding::Arithmetic,
    }
}

pub static RLE: Method = Method::new(
    ["rle", "Run-length", "Sends each run as a count and a symbol."],
    StepKind::Tokens(TokenKind::Runs),
    parameters![ALPHABET, SYMBOLS],
    codec!(
        dictionaries,
        two_way!(|setup| Box::new(RunLength { alphabet_size: setup.alphabet.size() }))
    ),
);

pub static MTF: Method = Method::new(
    ["mtf", "Move-to-front", "Sends a symbol's rank in a list, and moves it to the front."],
    StepKind::Tokens(TokenKind::Ranks),
    parameters![ALPHABET, SYMBOLS],
    codec!(dictionaries, two_way!(|setup| Box::new(MoveToFront::new(setup.alphabet.size())))),
);
