//! Coding with any prefix code: look each unit up, and send its codeword.
//!
//! No codeword begins another, so the decoder knows one as soon as it has read it. The digits may be
//! in any base D, and each is sent as ⌈log₂ D⌉ bits.

use smallvec::SmallVec;

use super::source::Source;
use super::units::{Piece, Unit};
use crate::bits::{BitReader, Bits, width_for};
use crate::codec::{Decoder, Encoder, Event, Step, is_complete};
use crate::error::Result;
use crate::text::{Alphabet, Symbol};

pub type Digits = SmallVec<[u8; 16]>;

pub struct Codebook {
    unit: Unit,
    alphabet: Alphabet,
    pub source: Source,
    pub radix: u8,
    /// One for each unit of the source.
    pub codewords: Vec<Digits>,
    /// The units in the order of their codewords.
    in_order: Vec<usize>,
}

impl Codebook {
    pub fn new(
        unit: Unit,
        alphabet: &Alphabet,
        source: Source,
        radix: u8,
        codewords: Vec<Digits>,
    ) -> Self {
        let mut in_order = Vec::from_iter(0..codewords.len());
        in_order.sort_unstable_by_key(|&index| &codewords[index]);
        Self { unit, alphabet: alphabet.clone(), source, radix, codewords, in_order }
    }
}

impl Encoder for Codebook {
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        if at == text.len() {
            return Ok(None);
        }
        let unit = self.unit.first(&text[at..], &self.alphabet);
        // A typed table has only whole blocks, so a short last one is filled with the first symbol.
        let index = self.source.index_of(unit).or_else(|_| {
            let mut filled = Piece::from_slice(unit);
            filled.resize(self.source.units.first().map_or(0, Piece::len), 0);
            self.source.index_of(&filled)
        })?;
        for &digit in &self.codewords[index] {
            out.push_field(digit.into(), width_for(self.radix.into()));
        }
        Ok(Some((unit.len(), Event::Listed { index: index as u32 })))
    }

    fn undo(&mut self, _: &[Symbol], _: &Step) -> bool {
        true
    }
}

impl Decoder for Codebook {
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        if is_complete(input, text, length) {
            return Ok(None);
        }
        // Each digit leaves fewer codewords that begin so.
        let (mut left, mut depth) = (&self.in_order[..], 0);
        let index = loop {
            match *left {
                [] => return Err(input.error("no codeword begins with these bits")),
                [index] if self.codewords[index].len() == depth => break index,
                _ => {}
            }
            let digit = input.field(width_for(self.radix.into()))? as u8;
            left = &left[left.partition_point(|&it| self.codewords[it][depth] < digit)..];
            left = &left[..left.partition_point(|&it| self.codewords[it][depth] == digit)];
            depth += 1;
        };
        text.extend(&self.source.units[index]);
        text.truncate(length.unwrap_or(usize::MAX));
        Ok(Some(Event::Listed { index: index as u32 }))
    }
}
