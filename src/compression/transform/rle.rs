//! Run-length coding. Where a symbol repeats, say how often instead of saying it again.
//!
//! Each run is sent as its count in Elias gamma, and then its symbol. A symbol that stands alone
//! costs one bit more than it did, so this pays only where runs are common, as in a fax.

use crate::bits::{BitReader, Bits, gamma_width, width_for};
use crate::codec::{Decoder, Encoder, Event, FieldKind, FieldLayout, Step, Token, is_complete};
use crate::error::Result;
use crate::text::Symbol;

/// A longer run is sent as several, so that no step takes long and no damaged count fills the memory.
pub const LONGEST_RUN: u32 = 65_535;

const RUN: FieldLayout = FieldLayout::of(&[FieldKind::Count, FieldKind::Symbol]);

pub struct RunLength {
    pub alphabet_size: u32,
}

impl RunLength {
    /// Why no run has this count, if none has.
    pub fn fault(count: u32) -> Option<String> {
        let is_possible = (1..=LONGEST_RUN).contains(&count);
        (!is_possible).then(|| format!("a run has 1 to {LONGEST_RUN} symbols, not {count}"))
    }

    pub fn write(&self, count: u32, symbol: Symbol, out: &mut Bits) {
        out.push_gamma(count.into());
        out.push_field(symbol.into(), self.symbol_width());
    }

    fn symbol_width(&self) -> u32 {
        width_for(self.alphabet_size as usize)
    }

    fn event(&self, count: u32, symbol: Symbol) -> Event {
        let fields = RUN.with_widths([gamma_width(count.into()), self.symbol_width(), 0, 0]);
        Event::Token(Token::Run { count, symbol, fields })
    }
}

impl Encoder for RunLength {
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        let Some(&symbol) = text.get(at) else { return Ok(None) };
        let run = text[at..].iter().take(LONGEST_RUN as usize).take_while(|&&it| it == symbol);
        let count = run.count() as u32;
        self.write(count, symbol, out);
        Ok(Some((count as usize, self.event(count, symbol))))
    }

    /// Nothing is remembered from one run to the next.
    fn undo(&mut self, _: &[Symbol], _: &Step) -> bool {
        true
    }
}

impl Decoder for RunLength {
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        if is_complete(input, text, length) {
            return Ok(None);
        }
        let count = input.gamma()?;
        if let Some(fault) = Self::fault(count) {
            return Err(input.error(fault));
        }
        let symbol = input.symbol(self.alphabet_size)?;
        text.resize(text.len() + count as usize, symbol);
        Ok(Some(self.event(count, symbol)))
    }
}
