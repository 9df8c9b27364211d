//! Methods: their parameters, and how each is put together from a model and a coder.
//!
//! The [`registry`] is the one list of them. It drives the controls, the links, the validation of
//! the API and the reference table in the docs.

mod assemble;
pub mod build;
pub mod codec;
pub mod common;
pub mod convention;
mod decoding;
mod encoding;
mod entry;
pub mod parameter;
mod priming;
pub mod registry;
mod spec;
mod trace;
pub mod typed_code;
pub mod values;

pub use assemble::assemble;
pub use decoding::decode_traced;
pub use encoding::Encoding;
pub use entry::{CodeKind, Family, FileFormat, Method, ModelKind, StepKind, TokenKind};
pub use parameter::{Kind, Named, ParameterType, Value, abridged};
pub use spec::{CONVENTION, Spec};
pub use trace::MOST_STEPS;
pub use trace::{Status, Trace};
pub use values::{Parameter, Values};
