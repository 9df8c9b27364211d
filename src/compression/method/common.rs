//! The parameters that many methods share.

use super::parameter::choices;
use super::{Named, Parameter, Values};
use crate::error::Result;
use crate::model::typed_table::TypedTable;
use crate::text::{Alphabet, primer};

choices! {
    pub enum AlphabetKind { Bytes = "bytes", Characters = "characters", Letters = "letters", Binary = "binary" }
}

choices! {
    /// How the decoder knows where the text ends.
    pub enum End { Mark = "mark", Length = "length" }
}

choices! {
    pub enum Primer {
        None = "none", English = "english", Own = "own",
        German = "de", Spanish = "es", French = "fr", Italian = "it", Polish = "pl", Portuguese = "pt",
        Finnish = "fi", Greek = "el", Russian = "ru", Ukrainian = "uk", Hebrew = "he", Arabic = "ar",
    }
}

impl Primer {
    /// Their names in a list, in the same order.
    pub const TITLES: [&str; 15] = [
        "None",
        "English",
        "My own",
        "Deutsch",
        "Español",
        "Français",
        "Italiano",
        "Polski",
        "Português",
        "Suomi",
        "Ελληνικά",
        "Русский",
        "Українська",
        "עברית",
        "العربية",
    ];

    /// Whether its text is one of the site's files.
    pub fn is_fetched(self) -> bool {
        !matches!(self, Self::None | Self::Own)
    }
}

pub const PROBABILITIES: Parameter<String> = Parameter::text(
    ["probabilities", "Table", "A table such as `a1=0.2, a2=0.3, a3=0.5`, which also sets the alphabet. If empty, the text is counted"], "",
).main().table();

pub fn has_no_probabilities(values: &Values) -> bool {
    values.string(PROBABILITIES).trim().is_empty()
}

pub fn typed_table(values: &Values) -> Result<Option<TypedTable>> {
    let source = values.string(PROBABILITIES);
    Ok((!has_no_probabilities(values)).then(|| TypedTable::read(source)).transpose()?)
}

pub const ALPHABET: Parameter<AlphabetKind> = Parameter::choice(
    [
        "alphabet",
        "Alphabet",
        "The 256 bytes, this text's characters (the list is sent), a–z and space, or 0 and 1",
    ],
    "bytes",
)
.only_if(|values| values.string(SYMBOLS).is_empty() && has_no_probabilities(values));

pub const SYMBOLS: Parameter<String> = Parameter::text(
    ["symbols", "Own alphabet", "The symbols in order, used instead of `alphabet`"],
    "",
)
.only_if(has_no_probabilities);

pub const END: Parameter<End> = Parameter::choice(
    ["end", "End", "Whether an extra symbol □ ends the text, or the decoder is told its length"],
    "mark",
)
.only_if(has_no_probabilities);

pub const PRIMER: Parameter<Primer> = Parameter::choice(
    ["primer", "Primer", "A text that both sides read first, at no cost in bits"],
    "none",
)
.main();

pub const TRAINING: Parameter<String> =
    Parameter::text(["training", "Own primer", "The text to read when `primer` is `own`"], "")
        .only_if(|values| values.value(PRIMER) == Primer::Own)
        .long()
        .main();

/// Methods differ in its range and default, but any of them reads any method's order.
pub const fn order(most: u32, default: &'static str) -> Parameter<u32> {
    Parameter::integer(
        ["order", "Order", "How many preceding symbols make a context"],
        [0, most],
        default,
    )
    .main()
}

pub const ORDER: Parameter<u32> = order(8, "2");

pub const SLOTS: Parameter<u32> = Parameter::integer(
    ["slots", "Slots", "The size of the hash table that contexts share, or 0 to keep them exactly"],
    [0, 1 << 20],
    "0",
)
.main();

/// The alphabet that these parameters choose, unless it depends on the text.
pub fn chosen_alphabet(values: &Values) -> Result<Option<Alphabet>> {
    let alphabet = match (values.string(SYMBOLS), values.get(ALPHABET)) {
        ("", Some(AlphabetKind::Characters)) => return Ok(None),
        ("", Some(AlphabetKind::Letters)) => Alphabet::listed(Alphabet::LETTERS.chars())?,
        ("", Some(AlphabetKind::Binary)) => Alphabet::listed(['0', '1'])?,
        ("", Some(AlphabetKind::Bytes) | None) => Alphabet::bytes(),
        (symbols, _) => Alphabet::listed(symbols.chars())?,
    };
    Ok(Some(alphabet.with_end_mark(values.get(END) == Some(End::Mark))))
}

/// What the model reads first.
pub fn primer_text(values: &Values) -> Result<&str> {
    match values.get(PRIMER) {
        Some(Primer::Own) => Ok(values.string(TRAINING)),
        Some(Primer::None) | None => Ok(""),
        Some(language) => primer::named(language.name()),
    }
}
