//! The model that the user writes.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use crate::error::Result;
use crate::method::codec::{Codec, builder, codec};
use crate::method::common::{ALPHABET, END, PRIMER, Primer, SYMBOLS, TRAINING, primer_text};
use crate::method::values::parameters;
use crate::method::{Method, ModelKind, Named, Parameter, Values};
use crate::model::notation::expanded;
use crate::model::own::OwnModel;
use crate::model::own::examples::{LADDER, NAMES};
use crate::model::own::program::{Program, oracle};

pub const CODE: Parameter<String> = Parameter::text(
    ["source", "Source", "JavaScript that defines `predict(text)`, or an example: `no-opinion`, `letter-counts`, `one-letter`, `blended` or `word`"],
    NAMES[1],
)
.long();

const OWN_PRIMER: Parameter<Primer> =
    Parameter::choice([PRIMER.name, PRIMER.label, "The text that `train` is given"], "english")
        .main();

pub static OWN: Method = Method::modelled(
    [
        "own",
        "Your own model",
        "A few lines of JavaScript say what comes next. Contexts has their editor.",
    ],
    ModelKind::Program,
    parameters![CODE, OWN_PRIMER, TRAINING, ALPHABET, SYMBOLS, END],
    codec!(
        own,
        Codec::arithmetic(builder!(|setup| Box::new(OwnModel::new(
            oracle(program(setup.values)?)?,
            setup.alphabet.clone()
        ))))
    ),
);

pub fn program_id(values: &Values) -> u64 {
    FxBuildHasher.hash_one((
        values.string(CODE),
        values.value(PRIMER).name(),
        values.string(TRAINING),
    ))
}

pub fn program(values: &Values) -> Result<Program> {
    Ok(Program {
        id: program_id(values),
        source: expanded(values.string(CODE), LADDER).into(),
        primer: primer_text(values)?.into(),
    })
}
