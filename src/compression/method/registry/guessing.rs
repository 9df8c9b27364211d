//! The methods that send how many guesses a symbol took.

use super::arithmetic;
use crate::coder::rank::Guesser;
use crate::error::{Error, Result};
use crate::method::codec::{Build, Codec, Setup, builder, codec, two_way};
use crate::method::common::{ALPHABET, ORDER, PRIMER, SLOTS, SYMBOLS, TRAINING, chosen_alphabet};
use crate::method::values::parameters;
use crate::method::{Method, ModelKind, Parameter, StepKind, abridged};
use crate::model::Model;
use crate::model::slots::Slots;
use crate::model::successors::Successors;

pub static METHODS: &[&Method] = &[&RANK, &LAST_SUCCESSOR, &SUCCESSOR_RANK];

pub const MODEL: Parameter<&str> = Parameter::model(
    ["model", "Model", "Who guesses. Its own parameters apply too"],
    || arithmetic::METHODS.iter().filter(|it| it.is_model()).map(|it| it.name).collect(),
    "ppm",
)
.main();

pub static RANK: Method = Method::new(
    [
        "rank",
        "Guessing game",
        "A model guesses until it is right, and the number of guesses is sent.",
    ],
    StepKind::Ranks,
    parameters![MODEL],
    codec!(two_way!(|setup| guesser(setup))),
);

fn guesser(setup: &Setup) -> Box<Guesser> {
    Box::new(Guesser::new(setup.copy_model(), setup.alphabet.size()))
}

pub const DEFAULT: Parameter<String> =
    Parameter::text(["default", "Default symbol", "The guess after a new context"], "");

pub static LAST_SUCCESSOR: Method = Method {
    model: Some(ModelKind::LastSuccessor),
    ..Method::new(
        [
            "last-successor",
            "Last successor",
            "Sends 1 if a context is followed by the same symbol as last time, or else 0 and the symbol.",
        ],
        StepKind::Successors,
        parameters![ORDER, SLOTS, PRIMER, TRAINING, DEFAULT, ALPHABET, SYMBOLS],
        codec!(models, successor_codec(builder!(|setup| last_successor(setup)?))),
    )
};

pub static SUCCESSOR_RANK: Method = Method {
    model: Some(ModelKind::SuccessorList),
    ..Method::new(
        [
            "successor-rank",
            "Successor rank",
            "Each context lists what has followed it, latest first, and the place in the list is sent.",
        ],
        StepKind::Successors,
        parameters![ORDER, SLOTS, PRIMER, TRAINING, ALPHABET, SYMBOLS],
        codec!(models, successor_codec(builder!(|setup| successors(setup, false)))),
    )
};

fn successors(setup: &Setup, keeps_one: bool) -> Box<Successors> {
    let slots = Slots::new(setup.value(ORDER) as usize, setup.value(SLOTS));
    Box::new(Successors::new(setup.alphabet.size(), keeps_one, slots))
}

fn last_successor(setup: &Setup) -> Result<Box<Successors>> {
    let mut model = successors(setup, true);
    let typed = setup.values.string(DEFAULT);
    model.default = typed.parse().ok().and_then(|character| setup.alphabet.symbol(character));
    // An alphabet that is the text's own may lack it for now. It could never be right, anyway.
    let may_be_missing = typed.chars().count() == 1 && chosen_alphabet(setup.values)?.is_none();
    if model.default.is_none() && !typed.is_empty() && !may_be_missing {
        let cause =
            format!("“default” must be one symbol of the alphabet, not “{}”", abridged(typed));
        return Err(Error::Spec(cause));
    }
    Ok(model)
}

/// The lists are their own coder.
fn successor_codec(model: Build<dyn Model>) -> Codec {
    let coded = two_way!(|setup| setup.copy_model_as::<Successors>());
    Codec { model: Some(model), ..coded }
}
