//! Codes an image a row at each step.

use super::binary_coder::{BinaryCoder, BinaryEncoder};
use super::raster::stride;
use super::segments::{END_OF_STRIPE, ESCAPE, STUFFING};
use super::states::ContextState;
use super::template::{CONTEXTS, Neighbourhood, three_rows};
use crate::bits::Bits;
use crate::codec::{Encoder, Event, Step};
use crate::error::Result;
use crate::text::Symbol;

pub struct ImageEncoder {
    coder: BinaryCoder,
    width: usize,
    encoder: BinaryEncoder,
    states: [ContextState; CONTEXTS],
}

impl ImageEncoder {
    pub fn new(coder: BinaryCoder, width: usize) -> Self {
        let states = [ContextState::default(); CONTEXTS];
        Self { coder, width, encoder: BinaryEncoder::new(coder), states }
    }

    fn encode_row(&mut self, rows: [&[Symbol]; 3]) {
        let mut near = Neighbourhood::default();
        for index in 0..stride(self.width) {
            near.advance(rows, index);
            let pixels = (self.width - 8 * index).min(8);
            // Most of a page is blank.
            if pixels == 8 && near.is_blank() && self.encoder.encode_white_byte(self.states[0]) {
                continue;
            }
            for place in 0..pixels {
                self.encoder
                    .encode(&mut self.states[near.context(place, false)], near.is_black(place));
            }
        }
    }
}

impl Encoder for ImageEncoder {
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        if at == text.len() {
            return Ok(None);
        }
        let (stride, before) = (stride(self.width), self.encoder.interval);
        self.encode_row(three_rows(text, stride, at / stride));
        let event = self.encoder.interval.row_since(&before, at / stride);

        let (is_last, is_jbig) = (at + stride == text.len(), self.coder == BinaryCoder::Qm);
        for byte in self.encoder.take_bytes(is_last) {
            out.push_field(byte.into(), 8);
            if is_jbig && byte == ESCAPE {
                out.push_field(STUFFING.into(), 8);
            }
        }
        if is_jbig && is_last {
            out.push_field(u16::from_be_bytes([ESCAPE, END_OF_STRIPE]).into(), 16);
        }
        Ok(Some((stride, event)))
    }

    fn follows_edits(&self) -> bool {
        false
    }

    fn undo(&mut self, _: &[Symbol], _: &Step) -> bool {
        false
    }
}
