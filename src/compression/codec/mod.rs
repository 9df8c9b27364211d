//! What every method has in common: it works in steps, and says what it did at each.

mod fields;
mod step;
mod token;

pub use fields::{FieldKind, FieldLayout, Fields};
pub use step::{Event, Interval, Step};
pub use token::{BlockKind, Framing, Growth, Lean, Token};

use futures_util::FutureExt;

use crate::bits::{BitReader, Bits};
use crate::error::{Error, Result};
use crate::model::Model;
use crate::pause::Work;
use crate::text::{MAX_LENGTH, Symbol};

pub type Preparation<'a> = Work<'a, Result<()>>;

/// That of a coder whose model may have to be waited for.
pub fn model_preparation(
    model: &(impl Model + ?Sized),
    upcoming: &[Symbol],
) -> Option<Preparation<'static>> {
    Some(Box::pin(model.prepare(upcoming)?.map(Ok)))
}

pub trait Encoder {
    /// Codes the step that starts at `text[at]`. Returns how many symbols it covered and what
    /// happened, or `None` when the code is complete.
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>>;

    /// Any long work that the step at `at` needs, such as sorting a block, with pauses. A step that
    /// is taken without it does that work itself.
    fn prepare<'a>(&'a mut self, _text: &'a [Symbol], _at: usize) -> Option<Preparation<'a>> {
        None
    }

    /// False if any edit can change the whole code, so that a new encoder is needed for each.
    fn follows_edits(&self) -> bool {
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
    /// Any long work that must come before the next step, with pauses.
    fn prepare<'a>(
        &'a mut self,
        _input: BitReader<'a>,
        _length: Option<usize>,
    ) -> Option<Preparation<'a>> {
        None
    }

    /// Decodes one step onto the end of `text`. Returns what happened, or `None` when the code is
    /// complete. `length` is the length of the whole text, where the decoder has been told it.
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>>;

    /// A step that is held to the length that was told, and to the size limit.
    #[inline(always)]
    fn checked_step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        let event = self.step(input, text, length)?;
        match length {
            Some(told) if text.len() > told || text.len() < told && event.is_none() => {
                Err(wrong_length(input, text.len(), told))
            }
            _ if text.len() > MAX_LENGTH => Err(past_the_limit(input)),
            _ => Ok(event),
        }
    }

    /// Decodes a whole text. The events go unread, so the compiler leaves them out.
    fn decode(&mut self, input: &mut BitReader, length: Option<usize>) -> Result<Vec<Symbol>> {
        // A damaged code must not make room for a length that it could not hold.
        let mut text = Vec::with_capacity(length.unwrap_or(0).min(input.bits.len()) + 16);
        while self.checked_step(input, &mut text, length)?.is_some() {}
        Ok(text)
    }
}

#[cold]
pub fn past_the_limit(input: &BitReader) -> Error {
    input.error(format!("the text runs past the limit of {} MB", MAX_LENGTH >> 20))
}

#[cold]
fn wrong_length(input: &BitReader, found: usize, told: usize) -> Error {
    input.error(match found > told {
        true => format!("the text runs past its length, {told}"),
        false => format!("the text ends after {found} of its {told} symbols"),
    })
}

/// Whether a code with no end mark is complete: by its length if told, or else by its bits.
pub fn is_complete(input: &BitReader, text: &[Symbol], length: Option<usize>) -> bool {
    length.map_or(input.at_end(), |length| text.len() >= length)
}
