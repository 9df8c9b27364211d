//! The block code of the source coding theorem.

use crate::coder::typical_set::{BlockClass, TypicalSet};
use crate::method::codec::{Codec, builder, codec, two_way};
use crate::method::values::parameters;
use crate::method::{Method, Parameter, StepKind, Values};
use crate::text::{Alphabet, Symbol};

pub static METHODS: &[&Method] = &[&TYPICAL_SET];

pub const BLOCK_LENGTH: Parameter<u32> =
    Parameter::integer(["block", "Block", "How many 0s and 1s make a block"], [1, 1000], "20")
        .main();

pub const BLOCK_BITS: Parameter<u32> =
    Parameter::integer(["bits", "Bits", "The length of every block's codeword"], [1, 1001], "11")
        .main();

pub const CHANCE_OF_ONE: Parameter<f64> = Parameter::decimal(
    ["p", "P(1)", "The probability of a 1. The code takes from it only which symbol is rarer"],
    [0.001, 0.999],
    "0.1",
);

pub static TYPICAL_SET: Method = Method {
    alphabet: Some(|_| Alphabet::listed(['0', '1']).map(Some)),
    ..Method::new(
        [
            "typical-set",
            "Typical set",
            "The source coding theorem: only the likeliest blocks get a codeword.",
        ],
        StepKind::Blocks,
        parameters![BLOCK_LENGTH, BLOCK_BITS, CHANCE_OF_ONE],
        codec!(symbol_codes, two_way!(|setup| Box::new(typical_set(setup.values)))),
    )
};

/// If they are equally likely, 1.
pub fn rarer_symbol(values: &Values) -> Symbol {
    (values.value(CHANCE_OF_ONE) <= 0.5).into()
}

pub fn typical_set(values: &Values) -> TypicalSet {
    TypicalSet::new(
        values.value(BLOCK_LENGTH) as usize,
        values.value(BLOCK_BITS),
        rarer_symbol(values),
    )
}

/// The classes of blocks of any length, from this source.
pub fn block_classes(values: &Values, block: u32) -> Vec<BlockClass> {
    let p = values.value(CHANCE_OF_ONE);
    BlockClass::all(block as usize, p.min(1.0 - p))
}
