//! What every method has in common: it works in steps, and says what it did at each.

mod step;
mod token;

pub use step::{Event, Step, Window};
pub use token::{Growth, Token};

use crate::bits::{BitReader, Bits};
use crate::error::Result;
use crate::text::Symbol;

pub trait Encoder {
    /// Does a little of any long work that comes before the first step. True once there is none
    /// left. Calling it is optional: it lets that work be done in slices.
    fn prepare(&mut self, _text: &[Symbol]) -> Result<bool> {
        Ok(true)
    }

    /// Codes the step that starts at `text[at]`. Returns how many symbols it covered and what
    /// happened, or `None` when the code is complete.
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>>;

    /// How far past its end a step can have looked, if only to see that the text goes on.
    /// An edit any nearer means coding the step again.
    fn horizon(&self) -> usize {
        1
    }

    /// Announces that `undo` will be used.
    fn expect_edits(&mut self) {}

    /// Takes back the latest step, which covered `symbols`. False if it cannot, and then the
    /// encoder must be replaced by a new one.
    fn undo(&mut self, symbols: &[Symbol], step: &Step) -> bool;

    /// Codes the step after `previous`, and records it.
    fn traced_step(
        &mut self,
        text: &[Symbol],
        previous: Option<&Step>,
        out: &mut Bits,
    ) -> Result<Option<Step>> {
        let (at, first_bit) = (previous.map_or(0, |step| step.symbols.end), out.len());
        Ok(self.step(text, at, out)?.map(|(covered, event)| Step {
            symbols: at..at + covered,
            bits: first_bit..out.len(),
            event,
        }))
    }

    /// Codes a whole text. The events go unread, so the compiler leaves them out.
    fn encode(&mut self, text: &[Symbol], out: &mut Bits) -> Result<()> {
        let mut at = 0;
        while let Some((covered, _)) = self.step(text, at, out)? {
            at += covered;
        }
        Ok(())
    }
}

pub trait Decoder {
    /// Decodes one step onto the end of `text`. Returns what happened, or `None` when the code is
    /// complete. `length` is the length of the whole text, where the decoder has been told it.
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>>;
}

/// Whether a code with no end mark is complete: by its length if told, or else by its bits.
pub fn is_complete(input: &BitReader, text: &[Symbol], length: Option<usize>) -> bool {
    length.map_or(input.at_end(), |length| text.len() >= length)
}
