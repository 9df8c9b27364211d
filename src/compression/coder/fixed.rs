//! The code to beat: every symbol is sent as its number, in ⌈log₂ q⌉ bits.

use crate::bits::{BitReader, Bits, width_for};
use crate::codec::{Decoder, Encoder, Event, Step, is_complete};
use crate::error::Result;
use crate::text::Symbol;

pub struct Fixed {
    pub alphabet_size: u32,
}

impl Encoder for Fixed {
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        Ok(text.get(at).map(|&symbol| {
            out.push_field(symbol.into(), width_for(self.alphabet_size as usize));
            (1, Event::Plain { symbol })
        }))
    }

    fn undo(&mut self, _: &[Symbol], _: &Step) -> bool {
        true
    }
}

impl Decoder for Fixed {
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        if is_complete(input, text, length) {
            return Ok(None);
        }
        let symbol = input.symbol(self.alphabet_size)?;
        text.push(symbol);
        Ok(Some(Event::Plain { symbol }))
    }
}
