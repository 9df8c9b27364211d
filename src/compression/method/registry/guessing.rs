//! The methods that send how many guesses a symbol took.

use std::any::Any;

use super::common::{ALPHABET, PRIMER, SLOTS, order};
use crate::compression::coder::rank::Guesser;
use crate::compression::error::Result;
use crate::compression::method::{Family, Kind, Method, Parameter, Setup};
use crate::compression::model::slots::Slots;
use crate::compression::model::successors::Successors;

pub const METHODS: &[Method] = &[RANK, LAST_SUCCESSOR, SUCCESSOR_RANK];

const RANK: Method = Method::new(
    Family::Guessing,
    [
        "rank",
        "Guessing game",
        "A model guesses until it is right, and the number of guesses is sent.",
    ],
    &[&[Parameter::new(
        "model",
        "Model",
        Kind::Model,
        "ppm",
        "Who guesses. Its own parameters apply too",
    )
    .main()]],
    |setup| Ok(Box::new(guesser(setup)?)),
    |setup| Ok(Box::new(guesser(setup)?)),
);

fn guesser(setup: &mut Setup) -> Result<Guesser> {
    Ok(Guesser::new(setup.model()?.clone_model(), setup.alphabet.size()))
}

const LAST_SUCCESSOR: Method = successor_method([
    "last-successor",
    "Last successor",
    "Sends 1 if a context is followed by the same symbol as last time, or else 0 and the symbol.",
]);

const SUCCESSOR_RANK: Method = successor_method([
    "successor-rank",
    "Successor rank",
    "Each context lists what has followed it, latest first, and the place in the list is sent.",
]);

const SUCCESSOR_OPTIONS: &[&[Parameter]] = &[&[order(0, 8, "2"), SLOTS], PRIMER, ALPHABET];

const fn successor_method(names: [&'static str; 3]) -> Method {
    Method {
        model: Some(|Setup { spec, alphabet, .. }| {
            let keeps_one = spec.method().name == "last-successor";
            let slots = Slots::new(spec.integer("order") as usize, spec.integer("slots"));
            Ok(Box::new(Successors::new(alphabet.size(), keeps_one, slots)))
        }),
        ..Method::new(
            Family::Guessing,
            names,
            SUCCESSOR_OPTIONS,
            |setup| Ok(primed_successors(setup)?),
            |setup| Ok(primed_successors(setup)?),
        )
    }
}

fn primed_successors(setup: &mut Setup) -> Result<Box<Successors>> {
    let model: Box<dyn Any> = setup.model()?.clone_model();
    Ok(model.downcast().expect("the successor methods have no other model"))
}
