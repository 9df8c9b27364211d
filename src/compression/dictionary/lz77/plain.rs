//! Two codes for LZ77's triples that need no statistics.

use super::Triple;
use crate::bits::{BitReader, Bits, gamma_width};
use crate::codec::{FieldKind, FieldLayout, Fields, Token, is_complete};
use crate::dictionary::chains::Match;
use crate::dictionary::sliding::Sliding;
use crate::dictionary::token_code::{TokenCode, WindowToken};
use crate::error::Result;
use crate::text::Symbol;

/// Each number takes as many bits as the largest needs.
pub struct FixedTriples(pub Sliding);

impl FixedTriples {
    fn fields(&self) -> Fields {
        const LAYOUT: FieldLayout = FieldLayout::of(&[
            FieldKind::Offset { less: 1 },
            FieldKind::Length { less: 0 },
            FieldKind::Symbol,
        ]);
        LAYOUT.with_widths([self.0.offset_width(), self.0.length_width(), self.0.symbol_width(), 0])
    }
}

impl TokenCode<Triple> for FixedTriples {
    fn write(&mut self, Triple { found, next }: Triple, out: &mut Bits) -> Result<Fields> {
        out.push_field(found.offset.saturating_sub(1) as u64, self.0.offset_width());
        out.push_field(found.length as u64, self.0.length_width());
        out.push_field(next.into(), self.0.symbol_width());
        Ok(self.fields())
    }

    fn read(
        &mut self,
        input: &mut BitReader,
        text: &[Symbol],
        length: Option<usize>,
    ) -> Result<Option<Token>> {
        if is_complete(input, text, length) {
            return Ok(None);
        }
        let offset = input.field(self.0.offset_width())? as usize + 1;
        let length = input.field(self.0.length_width())? as usize;
        let found = if length > 0 { Match { offset, length } } else { Match::default() };
        let next = input.symbol(self.0.alphabet_size)?;
        Ok(Some(Triple { found, next }.sent_as(self.fields())))
    }
}

/// The length plus 1 and the offset are sent in Elias gamma, so near and short matches are cheap.
pub struct GammaTriples(pub Sliding);

impl GammaTriples {
    fn fields(&self, Match { offset, length }: Match) -> Fields {
        const LAYOUT: FieldLayout = FieldLayout::of(&[
            FieldKind::LengthPlusOne,
            FieldKind::Offset { less: 0 },
            FieldKind::Symbol,
        ]);
        let offset = if length > 0 { gamma_width(offset as u64) } else { 0 };
        LAYOUT.with_widths([gamma_width(length as u64 + 1), offset, self.0.symbol_width(), 0])
    }
}

impl TokenCode<Triple> for GammaTriples {
    fn write(&mut self, Triple { found, next }: Triple, out: &mut Bits) -> Result<Fields> {
        out.push_gamma(found.length as u64 + 1);
        if found.length > 0 {
            out.push_gamma(found.offset as u64);
        }
        out.push_field(next.into(), self.0.symbol_width());
        Ok(self.fields(found))
    }

    fn read(
        &mut self,
        input: &mut BitReader,
        text: &[Symbol],
        length: Option<usize>,
    ) -> Result<Option<Token>> {
        if is_complete(input, text, length) {
            return Ok(None);
        }
        let length = input.gamma()? as usize - 1;
        let offset = if length > 0 { input.gamma()? as usize } else { 0 };
        let (found, next) = (Match { offset, length }, input.symbol(self.0.alphabet_size)?);
        Ok(Some(Triple { found, next }.sent_as(self.fields(found))))
    }
}
