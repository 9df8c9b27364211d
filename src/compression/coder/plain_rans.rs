//! rANS as it is first taught: the state x is never halved, and so grows into the whole code.
//!
//! Deal the whole numbers out to the symbols in rounds of M, f to each, starting C into a round. A
//! symbol turns x into the x-th number that it was dealt: x ← ⌊x/f⌋·M + C + (x mod f). That is about
//! x·M/f, so x gets log₂ M/f bits longer. The last x tells whose it is, and which of theirs.
//!
//! ```
//! use surprisal_compression::{coder::plain_rans::grown, model::Share};
//!
//! let b = Share { below: 3, count: 3, total: 8 };
//! assert_eq!(grown(&38_u8.into(), b), 101_u8.into());
//! ```

use num_bigint::BigUint;
use num_integer::Integer;

use super::rans::table_of;
use super::source::Source;
use crate::bits::{BitReader, Bits};
use crate::codec::{Decoder, Encoder, Event, Step};
use crate::error::{Error, Result};
use crate::model::static_model::StaticModel;
use crate::model::{Choice, Outcome, Share};
use crate::text::Symbol;

/// Each step works on all of x, so the time grows as the square of the length.
const MOST_SYMBOLS: usize = 1000;

pub struct PlainRans {
    table: StaticModel,
    total: u64,
    /// From 0, and then after each symbol.
    states: Vec<BigUint>,
    /// The decoder's symbols, as it found them: the last first.
    found: Option<Vec<Symbol>>,
}

/// The state after a symbol that has this share.
pub fn grown(state: &BigUint, Share { below, count, total }: Share) -> BigUint {
    let (rounds, place) = state.div_rem(&count.into());
    rounds * total + below + place
}

fn too_long() -> String {
    format!("without renormalising, rANS takes at most {MOST_SYMBOLS} symbols")
}

impl PlainRans {
    pub fn new(source: &Source) -> Result<Self> {
        let (table, total) = (table_of(source)?, source.total() as u64);
        Ok(Self { table, total, states: vec![BigUint::ZERO], found: None })
    }

    fn push(&mut self, symbol: Symbol) -> Result<Event> {
        let unlisted = || Error::Text("the table was made for another text".into());
        let share = self.table.choice_of(symbol).ok_or_else(unlisted)?.share;
        let state = grown(&self.states[self.states.len() - 1], share);
        let low_bits = state.iter_u32_digits().next().unwrap_or(0);
        self.states.push(state);
        Ok(Event::Grown { symbol, share, low_bits })
    }

    /// The first symbol of the table leaves 0 as it is, so a text that begins with it needs its `length`.
    fn decode_backwards(
        &self,
        input: &mut BitReader,
        length: Option<usize>,
    ) -> Result<Vec<Symbol>> {
        let (mut state, mut found) = (BigUint::ZERO, Vec::new());
        while !input.at_end() {
            state = state * 2_u8 + u8::from(input.bit()?);
            if state.bits() > 32 * MOST_SYMBOLS as u64 {
                return Err(input.error(too_long()));
            }
        }
        while length.map_or(state != BigUint::ZERO, |length| found.len() < length) {
            if found.len() == MOST_SYMBOLS {
                return Err(input.error(too_long()));
            }
            let (rounds, slot) = state.div_rem(&self.total.max(1).into());
            let slot = slot.iter_u64_digits().next().unwrap_or(0);
            let Some(Choice { outcome: Outcome::Symbol(symbol), share, .. }) =
                self.table.choice_holding(slot)
            else {
                return Err(input.error("the state is no symbol's"));
            };
            let earlier = rounds * share.count + (slot - share.below);
            if earlier == state && state != BigUint::ZERO {
                return Err(input.error("no text leads from 0 to this state"));
            }
            state = earlier;
            found.push(symbol);
        }
        if state == BigUint::ZERO {
            Ok(found)
        } else {
            Err(input.error("the state is not back at 0"))
        }
    }
}

impl Encoder for PlainRans {
    /// The code is the last state, in binary.
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        let Some(&symbol) = text.get(at) else { return Ok(None) };
        if at == MOST_SYMBOLS {
            return Err(Error::Text(too_long()));
        }
        let event = self.push(symbol)?;
        if let Some(state) = self.states.last().filter(|_| at + 1 == text.len()) {
            (0..state.bits()).rev().for_each(|place| out.push(state.bit(place)));
        }
        Ok(Some((1, event)))
    }

    fn undo(&mut self, _: &[Symbol], _: &Step) -> bool {
        self.states.pop().is_some()
    }
}

impl Decoder for PlainRans {
    /// The steps are reported in the order of the text, so the first has read the whole code.
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        if self.found.is_none() {
            self.found = Some(self.decode_backwards(input, length)?);
        }
        let Some(symbol) = self.found.as_mut().and_then(Vec::pop) else { return Ok(None) };
        text.push(symbol);
        self.push(symbol).map(Some)
    }
}
