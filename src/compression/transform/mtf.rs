//! Move-to-front (Bentley, Sleator, Tarjan and Wei, 1986). Both sides keep the alphabet in a list.
//! Send a symbol's rank in that list, counted from 0, and move it to the front.
//!
//! Symbols that were used lately have small ranks. Elias gamma makes those cheap; it has no
//! codeword for 0, so it sends the rank plus 1.

use crate::bits::{BitReader, Bits, gamma_width};
use crate::codec::{Decoder, Encoder, Event, FieldKind, FieldLayout, Step, Token, is_complete};
use crate::error::Result;
use crate::text::Symbol;

const RANK: FieldLayout = FieldLayout::of(&[FieldKind::Rank]);

#[derive(Clone, Default)]
pub struct MoveToFront {
    pub list: Vec<Symbol>,
}

impl MoveToFront {
    pub fn new(alphabet_size: u32) -> Self {
        Self { list: Vec::from_iter(0..alphabet_size) }
    }

    /// How many symbols stand before this one.
    #[inline]
    pub fn rank(&self, symbol: Symbol) -> u32 {
        self.list.iter().take_while(|&&listed| listed != symbol).count() as u32
    }

    /// Moves the symbol of this rank to the front, and returns it.
    #[inline]
    pub fn promote(&mut self, rank: u32) -> Symbol {
        let symbol = self.list[rank as usize];
        self.list.copy_within(..rank as usize, 1);
        self.list[0] = symbol;
        symbol
    }

    /// Reverses `promote`.
    pub fn demote(&mut self, rank: u32) {
        self.list[..=rank as usize].rotate_left(1);
    }

    /// Why no symbol has this rank, if none has.
    pub fn fault(&self, rank: u32) -> Option<String> {
        let size = self.list.len();
        (rank as usize >= size)
            .then(|| format!("there is no rank {rank} in a list of {size}, counted from 0"))
    }

    pub fn write(rank: u32, out: &mut Bits) {
        out.push_gamma(u64::from(rank) + 1);
    }
}

fn event(rank: u32) -> Event {
    let fields = RANK.with_widths([gamma_width(u64::from(rank) + 1), 0, 0, 0]);
    Event::Token(Token::Rank { rank, fields })
}

impl Encoder for MoveToFront {
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        let Some(&symbol) = text.get(at) else { return Ok(None) };
        let rank = self.rank(symbol);
        Self::write(rank, out);
        self.promote(rank);
        Ok(Some((1, event(rank))))
    }

    fn undo(&mut self, _: &[Symbol], step: &Step) -> bool {
        let Event::Token(Token::Rank { rank, .. }) = step.event else { return false };
        self.demote(rank);
        true
    }
}

impl Decoder for MoveToFront {
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        if is_complete(input, text, length) {
            return Ok(None);
        }
        let rank = input.gamma()? - 1;
        if let Some(fault) = self.fault(rank) {
            return Err(input.error(fault));
        }
        text.push(self.promote(rank));
        Ok(Some(event(rank)))
    }
}
