//! Two token codes that need no statistics. Both begin with a flag: 0 for a symbol, 1 for a match.

use super::Item;
use crate::bits::{BitReader, Bits, gamma_width};
use crate::codec::{FieldKind, FieldLayout, Fields, Token, is_complete};
use crate::dictionary::chains::Match;
use crate::dictionary::sliding::Sliding;
use crate::dictionary::token_code::{TokenCode, WindowToken};
use crate::error::Result;
use crate::text::Symbol;

const LITERAL: FieldLayout = FieldLayout::of(&[FieldKind::Flag, FieldKind::Symbol]);

/// A match's fields, for each amount that its length can be lessened by.
macro_rules! match_layouts {
    (offset less $offset:literal, length less $($length:literal)*) => {
        [$(FieldLayout::of(&[
            FieldKind::Flag,
            FieldKind::Offset { less: $offset },
            FieldKind::Length { less: $length },
        ])),*]
    };
}

/// Offset and length each take as many bits as the largest needs.
pub struct FixedFields(pub Sliding);

/// Offset and length are sent in Elias gamma, so near and short matches are cheap.
pub struct Gamma(pub Sliding);

/// How the two numbers of a match are sent.
trait Numbers {
    /// For a shortest match of 1, 2 and so on.
    const MATCH: &[FieldLayout; 8];

    fn sliding(&self) -> &Sliding;
    fn widths(&self, found: Match) -> [u32; 2];
    fn write_match(&self, found: Match, out: &mut Bits);
    fn read_match(&self, input: &mut BitReader) -> Result<Match>;

    fn fields(&self, item: Item) -> Fields {
        match item {
            Item::Literal(_) => LITERAL.with_widths([1, self.sliding().symbol_width(), 0, 0]),
            Item::Copy(found) => {
                let [offset, length] = self.widths(found);
                Self::MATCH[self.sliding().shortest - 1].with_widths([1, offset, length, 0])
            }
        }
    }
}

impl Numbers for FixedFields {
    const MATCH: &[FieldLayout; 8] = &match_layouts!(offset less 1, length less 1 2 3 4 5 6 7 8);

    fn sliding(&self) -> &Sliding {
        &self.0
    }

    fn widths(&self, _: Match) -> [u32; 2] {
        [self.0.offset_width(), self.0.length_width()]
    }

    fn write_match(&self, found: Match, out: &mut Bits) {
        out.push_field(found.offset as u64 - 1, self.0.offset_width());
        out.push_field((found.length - self.0.shortest) as u64, self.0.length_width());
    }

    fn read_match(&self, input: &mut BitReader) -> Result<Match> {
        let offset = input.field(self.0.offset_width())? as usize + 1;
        Ok(Match { offset, length: input.field(self.0.length_width())? as usize + self.0.shortest })
    }
}

impl Numbers for Gamma {
    const MATCH: &[FieldLayout; 8] = &match_layouts!(offset less 0, length less 0 1 2 3 4 5 6 7);

    fn sliding(&self) -> &Sliding {
        &self.0
    }

    fn widths(&self, found: Match) -> [u32; 2] {
        [gamma_width(found.offset as u64), gamma_width((found.length + 1 - self.0.shortest) as u64)]
    }

    fn write_match(&self, found: Match, out: &mut Bits) {
        out.push_gamma(found.offset as u64);
        out.push_gamma((found.length + 1 - self.0.shortest) as u64);
    }

    fn read_match(&self, input: &mut BitReader) -> Result<Match> {
        Ok(Match {
            offset: input.gamma()? as usize,
            length: input.gamma()? as usize + self.0.shortest - 1,
        })
    }
}

impl<N: Numbers> TokenCode<Item> for N {
    fn write(&mut self, item: Item, out: &mut Bits) -> Result<Fields> {
        out.push(matches!(item, Item::Copy(_)));
        match item {
            Item::Literal(symbol) => out.push_field(symbol.into(), self.sliding().symbol_width()),
            Item::Copy(found) => self.write_match(found, out),
        }
        Ok(self.fields(item))
    }

    #[inline(always)]
    fn read(
        &mut self,
        input: &mut BitReader,
        text: &[Symbol],
        length: Option<usize>,
    ) -> Result<Option<Token>> {
        if is_complete(input, text, length) {
            return Ok(None);
        }
        let item = match input.bit()? {
            false => Item::Literal(input.symbol(self.sliding().alphabet_size)?),
            true => Item::Copy(self.read_match(input)?),
        };
        Ok(Some(item.sent_as(self.fields(item))))
    }
}
