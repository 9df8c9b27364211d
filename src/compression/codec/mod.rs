//! What every method has in common: it works in steps, and says what it did at each.

mod step;
mod token;

pub use step::{Event, Interval, Step};
pub use token::{BlockKind, Fields, Framing, Growth, Lean, Token};

use crate::compression::bits::{BitReader, Bits};
use crate::compression::error::Result;
use crate::compression::text::Symbol;

pub trait Encoder {
    /// Codes the step that starts at `text[at]`. Returns how many symbols it covered and what
    /// happened, or `None` when the code is complete.
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>>;

    /// Does a slice of any long work that the step at `at` needs, such as sorting a block. True
    /// once there is none left. A step that is taken sooner does the rest itself.
    fn prepare(&mut self, _text: &[Symbol], _at: usize) -> Result<bool> {
        Ok(true)
    }

    /// Drops what has been prepared, because the text has changed. False if it cannot, and then
    /// the encoder must be replaced by a new one.
    fn unprepare(&mut self) -> bool {
        true
    }

    /// How many symbols of the text a step can have looked at, if only to see that it goes on.
    /// An edit among them means coding the step again.
    fn reach(&self, step: &Step) -> usize {
        step.symbols.end + 1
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
    /// Does a slice of any long work that the next step needs. True once there is none left.
    fn prepare(&mut self, _input: &BitReader, _length: Option<usize>) -> Result<bool> {
        Ok(true)
    }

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
