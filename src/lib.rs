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

// Only a build of the whole site uses everything.
#![cfg_attr(
    not(all(target_arch = "wasm32", feature = "page", feature = "codecs")),
    allow(dead_code, unused_imports)
)]

mod api;
mod error;
mod ranking;

// The layers are private, except to this package's own tests and benchmarks.
#[cfg(not(feature = "internals"))]
mod bits;
#[cfg(feature = "internals")]
pub mod bits;
#[cfg(not(feature = "internals"))]
mod codec;
#[cfg(feature = "internals")]
pub mod codec;
#[cfg(not(feature = "internals"))]
mod coder;
#[cfg(feature = "internals")]
pub mod coder;
#[cfg(not(feature = "internals"))]
mod dictionary;
#[cfg(feature = "internals")]
pub mod dictionary;
#[cfg(not(feature = "internals"))]
mod method;
#[cfg(feature = "internals")]
pub mod method;
#[cfg(not(feature = "internals"))]
mod model;
#[cfg(feature = "internals")]
pub mod model;
#[cfg(not(feature = "internals"))]
mod page;
#[cfg(feature = "internals")]
pub mod page;
#[cfg(not(feature = "internals"))]
mod slices;
#[cfg(feature = "internals")]
pub mod slices;
#[cfg(not(feature = "internals"))]
mod text;
#[cfg(feature = "internals")]
pub mod text;
#[cfg(not(feature = "internals"))]
mod zoom;
#[cfg(feature = "internals")]
pub mod zoom;

#[cfg(all(target_arch = "wasm32", feature = "codecs"))]
mod js;
#[cfg(all(target_arch = "wasm32", feature = "page"))]
mod web;

pub use api::{Code, Step, Trace, decode, encode, trace};
pub use error::Error;
pub use method::Spec;

/// Runs the examples in the manual.
#[cfg(doctest)]
#[doc = include_str!("../docs/architecture.md")]
#[doc = include_str!("../docs/embedding.md")]
struct Manual;
