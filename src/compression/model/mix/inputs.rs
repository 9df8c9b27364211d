//! The inputs that the mixer weighs.

/// Whose odds are mixed. The orders come first, then the other contexts that have bit counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MixInput {
    Order1,
    Order2,
    Order3,
    Order4,
    Order6,
    /// The word so far, whatever its case.
    Word,
    /// That and the word before.
    WordPair,
    /// What came next the last time that the latest symbols occurred.
    Match,
}

impl MixInput {
    pub const ALL: [Self; INPUTS] = [
        Self::Order1,
        Self::Order2,
        Self::Order3,
        Self::Order4,
        Self::Order6,
        Self::Word,
        Self::WordPair,
        Self::Match,
    ];
}

pub const INPUTS: usize = 8;

pub const ORDERS: usize = MixInput::Word as usize;

pub const CONTEXTS: usize = MixInput::Match as usize;

/// An array of what `body` gives for the number of each input, or with `contexts`, of each context.
/// It is written out because the page is built for size, which leaves loops rolled and halves the speed.
macro_rules! each {
    (inputs, |$input:ident| $body:expr) => { each!([0 1 2 3 4 5 6 7], $input, $body) };
    (contexts, |$input:ident| $body:expr) => { each!([0 1 2 3 4 5 6], $input, $body) };
    ([$($number:literal)*], $input:ident, $body:expr) => { [$({ let $input: usize = $number; $body }),*] };
}
pub(super) use each;

const _: () =
    assert!(each!(inputs, |it| it).len() == INPUTS && each!(contexts, |it| it).len() == CONTEXTS);
