//! What many entries share.

use std::any::Any;

use crate::compression::codec::{Decoder, Encoder};
use crate::compression::coder::arithmetic::{ArithmeticDecoder, ArithmeticEncoder};
use crate::compression::error::Result;
use crate::compression::method::{Build, Family, Kind, Method, Parameter, Setup};
use crate::compression::model::Model;

pub const ALPHABET: &[Parameter] = &[
    Parameter::new(
        "alphabet",
        "Alphabet",
        Kind::Choice(&["bytes", "characters", "letters", "binary"]),
        "bytes",
        "The 256 bytes, this text's characters (the list is sent), a–z and space, or 0 and 1",
    )
    .only_if(|spec| spec.is("symbols", "") && spec.is("probabilities", "")),
    Parameter::new(
        "symbols",
        "Own alphabet",
        Kind::Text,
        "",
        "The symbols in order, used instead of `alphabet`",
    )
    .only_if(|spec| spec.is("probabilities", "")),
];

pub const END: &[Parameter] = &[Parameter::new(
    "end",
    "End",
    Kind::Choice(&["mark", "length"]),
    "mark",
    "Whether an extra symbol □ ends the text, or the decoder is told its length",
)
.only_if(|spec| spec.is("probabilities", ""))];

pub const PRIMER: &[Parameter] = &[
    Parameter::new(
        "primer",
        "Primer",
        Kind::Choice(&["none", "english", "own"]),
        "none",
        "A text that both sides read first, at no cost in bits",
    )
    .main(),
    Parameter::new(
        "training",
        "Own primer",
        Kind::Text,
        "",
        "The text to read when `primer` is `own`",
    )
    .only_if(|spec| spec.is("primer", "own"))
    .long()
    .main(),
];

pub const fn order(min: u32, max: u32, default: &'static str) -> Parameter {
    let summary = "How many preceding symbols make a context";
    Parameter::new("order", "Order", Kind::Integer { min, max }, default, summary).main()
}

pub const SLOTS: Parameter = Parameter::new(
    "slots",
    "Slots",
    Kind::Integer { min: 0, max: 1 << 20 },
    "0",
    "The size of the hash table that contexts share, or 0 to keep them exactly",
)
.main();

impl Method {
    /// A method in one pass, with no model and the usual alphabets.
    pub(super) const fn new(
        family: Family,
        [name, title, summary]: [&'static str; 3],
        parameters: &'static [&'static [Parameter]],
        encoder: Build<dyn Encoder>,
        decoder: Build<dyn Decoder>,
    ) -> Self {
        let (alphabet, first_pass, model, extension) = (None, None, None, None);
        Self {
            name,
            title,
            summary,
            family,
            parameters,
            alphabet,
            first_pass,
            model,
            extension,
            encoder,
            decoder,
            in_slices: None,
        }
    }

    /// Arithmetic coding under a model.
    pub(super) const fn modelled(
        names: [&'static str; 3],
        parameters: &'static [&'static [Parameter]],
        model: Build<dyn Model>,
    ) -> Self {
        let coded = Self::new(
            Family::Arithmetic,
            names,
            parameters,
            |setup| {
                let model = setup.model()?.clone_model();
                Ok(Box::new(ArithmeticEncoder::new(model, setup.alphabet.end_mark())))
            },
            |setup| {
                let model = setup.model()?.clone_model();
                Ok(Box::new(ArithmeticDecoder::new(model, setup.alphabet.end_mark(), &setup.input)))
            },
        );
        Self { model: Some(model), ..coded }
    }

    /// The same, with the coder compiled for the model's own type, which makes it quicker.
    pub(super) const fn compiled_for<M: Model + Clone>(self) -> Self {
        fn copy<M: Model + Clone>(setup: &mut Setup) -> Result<Box<M>> {
            let model: Box<dyn Any> = setup.model()?.clone_model();
            Ok(model.downcast().expect("a method is compiled for the model that it builds"))
        }
        // The page's module is built to be small.
        if cfg!(all(feature = "page", not(feature = "codecs"))) {
            return self;
        }
        Self {
            encoder: |setup| {
                Ok(Box::new(ArithmeticEncoder::new(copy::<M>(setup)?, setup.alphabet.end_mark())))
            },
            decoder: |setup| {
                let model = copy::<M>(setup)?;
                Ok(Box::new(ArithmeticDecoder::new(model, setup.alphabet.end_mark(), &setup.input)))
            },
            ..self
        }
    }
}
