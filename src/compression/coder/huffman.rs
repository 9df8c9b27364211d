//! Huffman coding of a text, in two passes.
//!
//! The first counts the units and sends a table: which occur, and how long each one's codeword is.
//! The second replaces each unit by its codeword. No code of whole bits does better for those
//! counts, and its mean length is within one bit of their entropy.

use rustc_hash::FxHashMap;

use super::prefix_code::{PrefixCode, lengths};
use super::units::{Piece, Unit};
use crate::bits::{BitReader, Bits};
use crate::codec::{Decoder, Encoder, Event, Preparation, Step, is_complete};
use crate::error::{Error, Result};
use crate::pause::{block_on, worked};
use crate::text::{Alphabet, Symbol};

pub struct Huffman {
    unit: Unit,
    alphabet: Alphabet,
    pub units: Vec<Piece>,
    pub code: PrefixCode,
    /// Only an encoder fills it.
    index: FxHashMap<Piece, u32>,
}

impl Huffman {
    pub async fn write_table(unit: Unit, alphabet: &Alphabet, text: &[Symbol], out: &mut Bits) {
        let (units, counts) = unit.census(text, alphabet).await;
        unit.write_list(&units, alphabet, out).await;
        worked(units.len()).await;
        PrefixCode::write_lengths(&lengths(&counts), out).await;
    }

    pub async fn read_table(
        unit: Unit,
        alphabet: &Alphabet,
        input: &mut BitReader<'_>,
    ) -> Result<Self> {
        let units = unit.read_list(alphabet, input).await?;
        let code = PrefixCode::read_lengths(units.len(), input).await?;
        Ok(Self { unit, alphabet: alphabet.clone(), units, code, index: FxHashMap::default() })
    }
}

impl Encoder for Huffman {
    fn prepare<'a>(&'a mut self, _: &'a [Symbol], _: usize) -> Option<Preparation<'a>> {
        let done = self.index.len();
        (done < self.units.len()).then(|| -> Preparation {
            Box::pin(async move {
                self.index.reserve(self.units.len() - done);
                for (unit, index) in self.units[done..].iter().zip(done as u32..) {
                    self.index.insert(unit.clone(), index);
                    worked(1).await;
                }
                Ok(())
            })
        })
    }

    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        if at == text.len() {
            return Ok(None);
        }
        Encoder::prepare(self, text, at).map(block_on).transpose()?;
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
