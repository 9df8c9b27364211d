//! What a method says about itself. Views go by these kinds, and never by its name.

use std::fmt;

use super::codec::Load;
use super::{Parameter, Values};
use crate::dictionary::file::turned;
use crate::error::Result;
use crate::image::binary_coder::BinaryCoder;
use crate::text::Alphabet;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// Arithmetic coding under some model.
    Arithmetic,
    Guessing,
    SymbolCode,
    Dictionary,
    Image,
}

impl Family {
    pub const ALL: [Self; 5] =
        [Self::Arithmetic, Self::Guessing, Self::SymbolCode, Self::Dictionary, Self::Image];
}

/// What a method's steps send.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StepKind {
    /// Each narrows an interval to a symbol's share.
    Intervals,
    /// Each narrows an interval to the share of a grammar's rule.
    Rules,
    /// How many guesses another method's model takes.
    Ranks,
    /// A symbol's place in a list of those that have followed its context.
    Successors,
    /// Each sends an entry of a table that stays the same.
    Codewords(CodeKind),
    /// The way to a symbol's leaf, in a tree that then changes.
    Paths,
    /// A whole number, in a code that needs no table.
    Numbers,
    /// Each moves the one number that is rANS's state.
    States,
    /// A block's place in the list of all blocks, if it is among the likeliest.
    Blocks,
    Tokens(TokenKind),
    /// Each is a row of an image.
    Rows(BinaryCoder),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CodeKind {
    FixedWidth,
    Huffman,
    Shannon,
    ShannonFano,
    ShannonFanoElias,
    Tunstall,
    WordList,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    /// An offset, a length and the next symbol.
    Triples,
    /// A match or else a symbol.
    Matches,
    /// The same, in the blocks of a gzip file.
    Deflate,
    /// An earlier phrase and the next symbol.
    Pairs,
    /// A phrase's number alone.
    Codes,
    /// The same, in a .Z file.
    ZCodes,
    /// The last column of a block's sorted rotations.
    Rotations,
    /// A count and a symbol.
    Runs,
    /// A symbol's place in a move-to-front list.
    Ranks,
}

/// What a model keeps inside.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModelKind {
    /// Nothing that has a picture of its own.
    Opaque,
    BentCoin,
    Markov,
    Ppm,
    Mix,
    ContextTrie,
    Machine,
    LastSuccessor,
    SuccessorList,
    /// A neural network, whose weights have to be loaded first.
    Transformer,
    /// A program that the user has written.
    Program,
}

/// A real file format. Its bytes are the code's, each filled from its lowest bit.
#[derive(Clone, Copy)]
pub struct FileFormat {
    pub extension: &'static str,
    /// How its files begin.
    pub magic: &'static [u8],
}

/// Gives a method an alphabet of its own, or `None` to leave that to the common parameters.
pub type OwnAlphabet = fn(&Values) -> Result<Option<Alphabet>>;

pub struct Method {
    pub name: &'static str,
    pub title: &'static str,
    pub summary: &'static str,
    pub parameters: &'static [Parameter],
    pub steps: StepKind,
    /// For methods that predict the next symbol.
    pub model: Option<ModelKind>,
    pub alphabet: Option<OwnAlphabet>,
    pub file: Option<FileFormat>,
    pub codec: Load,
}

impl Method {
    /// A method with no model, and the usual alphabets.
    pub const fn new(
        [name, title, summary]: [&'static str; 3],
        steps: StepKind,
        parameters: &'static [Parameter],
        codec: Load,
    ) -> Self {
        let (model, alphabet, file) = (None, None, None);
        Self { name, title, summary, parameters, steps, model, alphabet, file, codec }
    }

    /// Arithmetic coding under a model.
    pub const fn modelled(
        wording: [&'static str; 3],
        model: ModelKind,
        parameters: &'static [Parameter],
        codec: Load,
    ) -> Self {
        Self { model: Some(model), ..Self::new(wording, StepKind::Intervals, parameters, codec) }
    }

    pub fn family(&self) -> Family {
        match self.steps {
            StepKind::Intervals | StepKind::Rules => Family::Arithmetic,
            StepKind::Ranks | StepKind::Successors => Family::Guessing,
            StepKind::Codewords(_)
            | StepKind::Paths
            | StepKind::Numbers
            | StepKind::States
            | StepKind::Blocks => Family::SymbolCode,
            StepKind::Tokens(_) => Family::Dictionary,
            StepKind::Rows(_) => Family::Image,
        }
    }

    pub fn takes<T>(&self, parameter: Parameter<T>) -> bool {
        self.parameters.iter().any(|it| *it == parameter)
    }

    pub fn tokens(&self) -> Option<TokenKind> {
        if let StepKind::Tokens(kind) = self.steps { Some(kind) } else { None }
    }

    pub fn takes_images(&self) -> bool {
        self.family() == Family::Image
    }

    /// Whether its model can drive the rank coder, the interval pictures and the sampler.
    pub fn is_model(&self) -> bool {
        self.steps == StepKind::Intervals
    }

    pub fn needs_weights(&self) -> bool {
        self.model == Some(ModelKind::Transformer)
    }

    pub fn runs_program(&self) -> bool {
        self.model == Some(ModelKind::Program)
    }

    /// Whether a page has a worker make its predictions.
    pub fn is_remote(&self) -> bool {
        self.needs_weights() || self.runs_program()
    }

    /// How many symbols of other methods one of its own counts for, in telling whether work is long.
    pub fn effort(&self) -> usize {
        if self.needs_weights() { 64 } else { 1 }
    }

    /// Turns the bytes of a code's bits into those that are handed out, or back.
    pub fn repacked(&self, bytes: &[u8]) -> Vec<u8> {
        if self.file.is_some() { turned(bytes) } else { bytes.to_vec() }
    }
}

/// Each method is one static.
impl PartialEq for Method {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl fmt::Debug for Method {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.name)
    }
}
