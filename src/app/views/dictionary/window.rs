//! The window of the methods that have one.

use crate::compression::dictionary::sliding::Sliding;
use crate::compression::method::Trace;
use crate::compression::method::registry::dictionary::{WINDOW, sliding};

/// That of LZ77 or LZSS. gzip's is the library's own.
pub fn sliding_of(trace: &Trace) -> Option<Sliding> {
    let tokens = trace.spec.method().tokens().filter(|_| trace.spec.get(WINDOW).is_some())?;
    sliding(trace.spec.values(), trace.alphabet(), tokens).ok()
}
