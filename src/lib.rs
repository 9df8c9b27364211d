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

// These are private, except to this package's own tests and benchmarks. Each build compiles only
// those that it uses.
#[cfg(all(any(feature = "page", feature = "codecs"), not(feature = "internals")))]
mod app;
#[cfg(feature = "internals")]
pub mod app;
#[cfg(not(feature = "internals"))]
extern crate compression;
#[cfg(feature = "internals")]
pub extern crate compression;
#[cfg(all(any(feature = "page", feature = "codecs"), not(feature = "internals")))]
mod measure;
#[cfg(feature = "internals")]
pub mod measure;

#[cfg(all(target_arch = "wasm32", feature = "codecs"))]
mod js;

pub use api::{Code, Step, Trace, decode, encode, load_primer, load_weights, trace};
pub use compression::error::Error;
pub use compression::method::Spec;

/// Runs the examples in the manual.
#[cfg(doctest)]
#[doc = include_str!("../docs/developer/working.md")]
#[doc = include_str!("../docs/developer/api.md")]
struct Manual;
