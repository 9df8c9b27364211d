//! Methods by name: their parameters, and how each is put together from a model and a coder.
//!
//! The [`registry`] is the one list of them. It drives the controls, the links, the validation of
//! the API and the reference table in the docs.

mod assemble;
mod building;
mod decoding;
mod encoding;
mod parameter;
mod priming;
pub mod registry;
mod setup;
mod spec;
mod trace;

pub use assemble::assemble;
pub use decoding::{Decoding, decode_step};
pub use encoding::Encoding;
pub use parameter::{Kind, Parameter, abridged};
pub use setup::Setup;
pub use spec::Spec;
#[cfg(feature = "internals")]
pub use trace::MOST_STEPS;
pub use trace::{Status, Trace};

use crate::compression::bits::Bits;
use crate::compression::codec::{Decoder, Encoder};
use crate::compression::dictionary::file::turned;
use crate::compression::error::{Error, Result};
use crate::compression::model::Model;
use crate::compression::pause::Work;
use crate::compression::text::{Alphabet, MAX_LENGTH, Symbol};
use building::BuildInSlices;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// Arithmetic coding under some model.
    Arithmetic,
    Guessing,
    SymbolCode,
    Dictionary,
}

/// Builds something from a spec and the tables at the start of a code.
pub type Build<T> = fn(&mut Setup) -> Result<Box<T>>;

/// The first pass of a two-pass method. It writes the table from which both sides are then built,
/// so the encoder cannot know more than the decoder will.
pub type FirstPass =
    for<'a> fn(&'a Spec, &'a Alphabet, &'a [Symbol], &'a mut Bits) -> Work<'a, Result<()>>;

/// Gives a method an alphabet of its own, or `None` to leave that to the common parameters.
pub type OwnAlphabet = fn(&Spec) -> Result<Option<Alphabet>>;

pub struct Method {
    pub name: &'static str,
    pub title: &'static str,
    pub summary: &'static str,
    pub family: Family,
    /// In groups, so that common ones can be shared.
    pub parameters: &'static [&'static [Parameter]],
    pub alphabet: Option<OwnAlphabet>,
    pub first_pass: Option<FirstPass>,
    /// The model before any primer, for methods that predict the next symbol.
    pub model: Option<Build<dyn Model>>,
    /// For a real file format. Its bytes are the code's, each filled from its lowest bit.
    pub extension: Option<&'static str>,
    pub encoder: Build<dyn Encoder>,
    pub decoder: Build<dyn Decoder>,
    /// Builds the same two, for a table so large that the page cannot wait for it.
    pub in_slices: Option<BuildInSlices>,
}

impl Method {
    pub fn parameters(&self) -> impl Iterator<Item = &'static Parameter> + use<> {
        self.parameters.iter().copied().flatten()
    }

    /// Turns the bytes of a code's [`Bits`] into those that are handed out, or back.
    pub fn repacked(&self, bytes: &[u8]) -> Vec<u8> {
        if self.extension.is_some() { turned(bytes) } else { bytes.to_vec() }
    }
}

pub fn check_length(length: usize) -> Result<()> {
    if length > MAX_LENGTH {
        let limit = MAX_LENGTH >> 20;
        return Err(Error::Text(format!("a length of {length} is over the limit of {limit} MB")));
    }
    Ok(())
}
