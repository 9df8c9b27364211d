//! The methods that send how many guesses a symbol took.

use crate::coder::rank::Guesser;
use crate::error::Result;
use crate::method::{Family, Kind, Method, Parameter, Setup};

pub const METHODS: &[Method] = &[RANK];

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
    Ok(Guesser { model: setup.model()?.clone_model(), alphabet_size: setup.alphabet.size() })
}
