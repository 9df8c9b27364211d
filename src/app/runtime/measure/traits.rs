//! What a fair comparison must know about a text.

use crate::app::runtime::needs::Needs;
use crate::app::state::files::document::is_zeros_and_ones;
use crate::compression::method::Spec;
use crate::compression::method::common::{ALPHABET, AlphabetKind, PRIMER, Primer};
use crate::compression::pause::{SLICE, report, worked};
use crate::compression::text::Text;

/// What the methods need to know about a text to be fair to it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TextTraits {
    /// It has only 0s and 1s, so that is the alphabet to use.
    pub is_binary: bool,
    /// False for a text that the primer would give away.
    pub may_prime: bool,
}

impl TextTraits {
    pub fn of(needs: &mut Needs, has_primer: bool) -> Option<Self> {
        let (state, text) = (needs.state, needs.text()?);
        let is_binary = match state.document() {
            Some(document) => document.is_zeros_and_ones,
            None => **needs.compute(text, is_binary)?,
        };
        let is_from_primer = state.sample.is_some_and(|sample| sample.is_from_primer);
        Some(Self { is_binary, may_prime: has_primer && !is_from_primer })
    }

    pub fn suit(self, spec: &Spec) -> Spec {
        let mut spec = spec.clone();
        if self.is_binary {
            spec = spec.having(ALPHABET, AlphabetKind::Binary);
        }
        let primer = spec.get(PRIMER).filter(|it| it.is_fetched());
        if primer.is_some_and(|it| self.is_binary || it == Primer::English && !self.may_prime) {
            spec = spec.having(PRIMER, Primer::None);
        }
        spec
    }
}

async fn is_binary(text: Text) -> bool {
    for start in (0..text.len()).step_by(SLICE) {
        let piece = text.slice(start..start + SLICE);
        if !is_zeros_and_ones(&piece) {
            return false;
        }
        report("Reading the text", start, text.len());
        worked(piece.len()).await;
    }
    !text.is_empty()
}
