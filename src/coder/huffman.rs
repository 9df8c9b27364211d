//! Huffman coding of a text, in two passes.
//!
//! The first counts the units and sends a table: which occur, and how long each one's codeword is.
//! The second replaces each unit by its codeword. No code of whole bits does better for those
//! counts, and its mean length is within one bit of their entropy.

use rustc_hash::FxHashMap;

use super::prefix_code::PrefixCode;
use super::units::Unit;
use crate::bits::{BitReader, Bits};
use crate::codec::{Decoder, Encoder, Event, Step, is_complete};
use crate::error::{Error, Result};
use crate::text::{Alphabet, Symbol};

pub struct Huffman {
    unit: Unit,
    alphabet: Alphabet,
    pub units: Vec<Vec<Symbol>>,
    pub code: PrefixCode,
    index: FxHashMap<Vec<Symbol>, u32>,
}

impl Huffman {
    pub fn write_table(unit: Unit, alphabet: &Alphabet, text: &[Symbol], out: &mut Bits) {
        let (units, counts) = unit.census(text, alphabet);
        unit.write_list(&units, alphabet, out);
        PrefixCode::write_lengths(&counts, out);
    }

    pub fn read_table(unit: Unit, alphabet: &Alphabet, input: &mut BitReader) -> Result<Self> {
        let units = unit.read_list(alphabet, input)?;
        let code = PrefixCode::read_lengths(units.len(), input)?;
        let index = units.iter().cloned().zip(0..).collect();
        Ok(Self { unit, alphabet: alphabet.clone(), units, code, index })
    }
}

impl Encoder for Huffman {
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
        let missing = || Error::Text("the table was made for another text".into());
        let index = *self.index.get(unit).ok_or_else(missing)?;
        self.code.write(index, out);
        Ok(Some((unit.len(), Event::Listed { index })))
    }

    fn undo(&mut self, _: &[Symbol], _: &Step) -> bool {
        true
    }
}

impl Decoder for Huffman {
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        if is_complete(input, text, length) {
            return Ok(None);
        }
        let index = self.code.read(input)?;
        text.extend(&self.units[index as usize]);
        Ok(Some(Event::Listed { index }))
    }
}
