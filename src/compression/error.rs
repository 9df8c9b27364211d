//! What can go wrong, in words meant for the person who caused it.

/// Why a text could not be encoded or a code decoded.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An unknown method, or a parameter that it does not accept.
    #[error("{0}")]
    Spec(String),
    /// A text that the method cannot take, such as one with a symbol outside the alphabet.
    #[error("{0}")]
    Text(String),
    /// Bits that no encoder with this spec could have written.
    #[error("cannot decode after {bit} bits: {cause}")]
    Code {
        /// How many bits had been read.
        bit: usize,
        /// What was wrong there.
        cause: String,
    },
}

pub type Result<T> = std::result::Result<T, Error>;
