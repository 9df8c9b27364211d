//! The ways of some books and lecture notes, each as values for a method's parameters.
//!
//! A convention is not stored. Choosing one sets those values, and it is in force while they hold.
//! Each is tested on a worked example from its source.

use super::common::ALPHABET;
use super::registry::arithmetic::{
    ENDS, ESCAPE, EXCLUSION, LAYOUT, MARKOV, PPM, RULER, STATIC, UPDATE,
};
use super::registry::dictionary::{
    FIRST, LOOKAHEAD, LZ77, LZ78, LZSS, LZW, MARKS, NOTATION, POINTERS, RESERVED, WINDOW,
};
use super::registry::guessing::{DEFAULT, LAST_SUCCESSOR};
use super::registry::symbol_codes::{CODEWORDS, HUFFMAN, TIES};
use super::{Method, Parameter, Values};

#[derive(PartialEq)]
pub struct Convention {
    /// As links and the API spell it, and as the page does.
    pub name: &'static str,
    pub title: &'static str,
    pub method: &'static Method,
    pub values: &'static [(Parameter, &'static str)],
}

macro_rules! convention {
    ($names:expr, $method:ident, $($parameter:ident = $value:literal),*) => {
        Convention {
            name: $names[0],
            title: $names[1],
            method: &$method,
            values: &[$(($parameter.untyped(), $value)),*],
        }
    };
}

const SAYOOD: [&str; 2] = ["sayood", "Sayood"];
const TEUHOLA: [&str; 2] = ["teuhola", "Teuhola"];

pub static CONVENTIONS: &[Convention] = &[
    convention!(SAYOOD, STATIC, ENDS = "l-u", RULER = "decimal"),
    convention!(SAYOOD, HUFFMAN, CODEWORDS = "tree", TIES = "low"),
    convention!(["cover-thomas", "Cover and Thomas"], HUFFMAN, CODEWORDS = "tree"),
    convention!(["neal", "Neal"], PPM, ESCAPE = "a", EXCLUSION = "false"),
    convention!(
        ["ppmc", "PPMC, counting in all orders"],
        PPM,
        ESCAPE = "c",
        UPDATE = "all",
        EXCLUSION = "false"
    ),
    convention!(TEUHOLA, MARKOV, LAYOUT = "arrival"),
    convention!(TEUHOLA, LAST_SUCCESSOR, DEFAULT = "A"),
    convention!(SAYOOD, LZ77, NOTATION = "codewords"),
    convention!(["qic-122", "QIC-122 style"], LZSS, WINDOW = "2048", LOOKAHEAD = "17"),
    convention!(["mackay", "MacKay"], LZ78, ALPHABET = "binary", POINTERS = "binary"),
    convention!(SAYOOD, LZW, FIRST = "1"),
    convention!(["gif", "GIF"], LZW, RESERVED = "2", MARKS = "true"),
];

impl Convention {
    pub fn all_for(method: &Method) -> impl Iterator<Item = &'static Self> + Clone {
        CONVENTIONS.iter().filter(move |it| it.method == method)
    }

    /// Puts back the defaults of all that the method's conventions set.
    pub fn clear(method: &Method, values: &mut Values) {
        Self::all_for(method).flat_map(|it| it.values).for_each(|it| values.reset(it.0));
    }

    pub fn apply(&self, values: &mut Values) {
        Self::clear(self.method, values);
        for &(parameter, written) in self.values {
            values
                .put(parameter, parameter.read(written).expect("a convention's values are valid"));
        }
    }

    pub fn holds(&self, values: &Values) -> bool {
        let mut applied = values.clone();
        self.apply(&mut applied);
        applied == *values
    }
}
