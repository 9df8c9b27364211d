//! Real compression codecs that show their work.
//!
//! ```
//! use surprisal::{Spec, decode, encode, trace};
//!
//! let spec = Spec::new("lz77")?.with("window", 16)?.with("lookahead", 8)?;
//! let code = encode(b"abracadabra", &spec)?;
//! assert_eq!(decode(&code, &spec)?, b"abracadabra");
//! assert_eq!(trace(b"abracadabra", &spec)?.steps[3].token, [3, 1, b'c'.into()]);
//! # Ok::<(), surprisal::Error>(())
//! ```
//!
//! The items documented here are the stable interface. The modules are reachable only so that the
//! tests and benchmarks can use them, and may change in any release.

// In layers: each uses only those above it.
mod error;

#[doc(hidden)]
pub mod bits;
#[doc(hidden)]
pub mod text;

#[doc(hidden)]
pub mod model;

#[doc(hidden)]
pub mod codec;

#[doc(hidden)]
pub mod coder;
#[doc(hidden)]
pub mod dictionary;

#[doc(hidden)]
pub mod method;
#[doc(hidden)]
pub mod zoom;

mod api;
#[doc(hidden)]
pub mod page;

#[cfg(target_arch = "wasm32")]
mod web;

pub use api::{Code, Step, Trace, decode, encode, trace};
pub use error::Error;
pub use method::Spec;

/// Runs the examples in the manual.
#[cfg(doctest)]
#[doc = include_str!("../docs/architecture.md")]
#[doc = include_str!("../docs/embedding.md")]
struct Manual;
