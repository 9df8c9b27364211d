//! The code to beat: every symbol is sent as its number, in ⌈log₂ q⌉ bits.
//!
//! A block of b symbols is a number of b digits in base q, which takes ⌈b log₂ q⌉ bits. So the
//! rounding up is paid for once a block.

use crate::bits::{BitReader, Bits};
use crate::codec::{Decoder, Encoder, Event, Step, is_complete};
use crate::error::{Error, Result};
use crate::text::Symbol;

pub struct Fixed {
    alphabet_size: u64,
    block: u32,
    /// How many different blocks there are, and the bits in the number of one.
    blocks: u64,
    pub width: u32,
}

impl Fixed {
    pub fn new(alphabet_size: u32, block: u32) -> Result<Self> {
        let alphabet_size = u64::from(alphabet_size);
        let blocks = alphabet_size.checked_pow(block).filter(|&it| it <= 1 << 32);
        let blocks = blocks.ok_or_else(|| {
            Error::Spec(format!(
                "blocks of {block} from {alphabet_size} symbols would need over 32 bits"
            ))
        })?;
        Ok(Self { alphabet_size, block, blocks, width: blocks.next_power_of_two().ilog2() })
    }

    /// The block that has this number.
    fn symbols(&self, number: u64) -> impl Iterator<Item = Symbol> {
        let digit = move |place| number / self.alphabet_size.pow(place) % self.alphabet_size;
        (0..self.block).rev().map(move |place| digit(place) as Symbol)
    }

    fn event(&self, number: u64) -> Event {
        match self.block {
            1 => Event::Plain { symbol: number as Symbol },
            _ => Event::Listed { index: number as u32 },
        }
    }
}

impl Encoder for Fixed {
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        let covered = (text.len() - at).min(self.block as usize);
        if covered == 0 {
            return Ok(None);
        }
        // A short last block is filled with the first symbol.
        let digits = (at..at + self.block as usize).map(|it| text.get(it).copied().unwrap_or(0));
        let number = digits.fold(0, |number, digit| number * self.alphabet_size + u64::from(digit));
        out.push_field(number, self.width);
        Ok(Some((covered, self.event(number))))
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
        let number = match self.block {
            1 => input.symbol(self.alphabet_size as u32)?.into(),
            _ => input.field(self.width)?,
        };
        if number >= self.blocks {
            return Err(input.error(format!("no block has the number {number}")));
        }
        text.extend(self.symbols(number));
        text.truncate(length.unwrap_or(usize::MAX));
        Ok(Some(self.event(number)))
    }
}
