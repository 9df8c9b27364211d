//! The size of a code as a student would work it out, with what is only sent along set apart.

use crate::compression::codec::{Framing, Token};
use crate::compression::method::Trace;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CodeSize {
    /// The bits that stand for the text.
    pub bits: usize,
    /// The others, and what they are.
    pub apart: Option<(usize, &'static str)>,
}

impl CodeSize {
    pub fn of(trace: &Trace) -> Self {
        let is_frame = |token| {
            use Framing::*;
            matches!(
                token,
                Some(Token::Framing(
                    Codes
                        | ZHeader { .. }
                        | GzipHeader
                        | Block { .. }
                        | Trailer { .. }
                        | Padding { .. }
                ))
            )
        };
        // A code that has any of these begins with one, which spares the others a search.
        let has_frames = trace.body().next().is_some_and(|it| is_frame(it.dictionary_token()));
        let frames =
            trace.body().take_while(|_| has_frames).filter(|it| is_frame(it.dictionary_token()));
        let apart = trace.table_bits() + frames.map(|it| it.bits.len()).sum::<usize>();
        let method = trace.spec.method();
        let name = if method.file.is_some() || method.takes_images() { "header" } else { "table" };
        Self { bits: trace.bits.len() - apart, apart: (apart > 0).then_some((apart, name)) }
    }

    pub fn total(self) -> usize {
        self.bits + self.apart.map_or(0, |it| it.0)
    }
}
