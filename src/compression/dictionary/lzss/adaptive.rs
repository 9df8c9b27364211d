//! LZSS's tokens by arithmetic coding. The flag has a third value, which ends the text.

use super::Item;
use crate::bits::{BitReader, Bits};
use crate::codec::{FieldKind, FieldLayout, Fields, Framing, Token};
use crate::dictionary::chains::Match;
use crate::dictionary::sliding::Sliding;
use crate::dictionary::token_code::{FieldCoder, TokenCode, TokenField, magnitude};
use crate::error::Result;
use crate::text::Symbol;

const LITERAL: u32 = 0;
const COPY: u32 = 1;
const END: u32 = 2;

const LITERAL_FIELDS: FieldLayout =
    FieldLayout { kinds: &[FieldKind::Flag, FieldKind::Symbol], is_arithmetic: true };
const MATCH_FIELDS: FieldLayout = FieldLayout {
    kinds: &[
        FieldKind::Flag,
        FieldKind::Length { less: 0 },
        FieldKind::Magnitude,
        FieldKind::LowDigits,
    ],
    is_arithmetic: true,
};

pub struct Adaptive {
    coder: FieldCoder,
    shortest: u32,
}

impl Adaptive {
    /// `input` stands at the first bit of the code.
    pub fn new(sliding: &Sliding, input: &BitReader) -> Self {
        let coder = FieldCoder::new(sliding, sliding.lengths(), input);
        Self { coder, shortest: sliding.shortest as u32 }
    }
}

impl TokenCode<Item> for Adaptive {
    fn write(&mut self, item: Item, out: &mut Bits) -> Result<Fields> {
        let coder = &mut self.coder;
        coder.begin_token();
        match item {
            Item::Literal(symbol) => {
                let flag = coder.send(TokenField::Flag, LITERAL, out)?;
                let sizes = [flag, coder.send(TokenField::Symbol, symbol, out)?, 0.0, 0.0];
                Ok(Fields { layout: &LITERAL_FIELDS, sizes })
            }
            Item::Copy(Match { offset, length }) => {
                let flag = coder.send(TokenField::Flag, COPY, out)?;
                let length = coder.send(TokenField::Length, length as u32 - self.shortest, out)?;
                let [magnitude, digits] = coder.send_offset(offset, out)?;
                Ok(Fields { layout: &MATCH_FIELDS, sizes: [flag, length, magnitude, digits] })
            }
        }
    }

    fn read(
        &mut self,
        input: &mut BitReader,
        _: &[Symbol],
        _: Option<usize>,
    ) -> Result<Option<Token>> {
        let coder = &mut self.coder;
        if coder.has_ended {
            return Ok(None);
        }
        Ok(Some(match coder.receive(TokenField::Flag, input)? {
            (LITERAL, flag) => {
                let (symbol, cost) = coder.receive(TokenField::Symbol, input)?;
                let fields = Fields { layout: &LITERAL_FIELDS, sizes: [flag, cost, 0.0, 0.0] };
                Token::Literal { symbol, fields }
            }
            (COPY, flag) => {
                let (length, cost) = coder.receive(TokenField::Length, input)?;
                let (offset, [magnitude, digits]) = coder.receive_offset(input)?;
                let fields =
                    Fields { layout: &MATCH_FIELDS, sizes: [flag, cost, magnitude, digits] };
                Token::Match { offset, length: length + self.shortest, fields }
            }
            (_, cost) => {
                coder.has_ended = true;
                Token::Framing(Framing::End { cost })
            }
        }))
    }

    fn finish(&mut self, out: &mut Bits) -> Result<Option<Framing>> {
        self.coder.finish(TokenField::Flag, END, out)
    }

    fn undo(&mut self, token: Token) {
        let learnt: &[(TokenField, u32)] = match token {
            Token::Literal { symbol, .. } => {
                &[(TokenField::Flag, LITERAL), (TokenField::Symbol, symbol)]
            }
            Token::Match { offset, length, .. } => &[
                (TokenField::Flag, COPY),
                (TokenField::Length, length - self.shortest),
                (TokenField::Magnitude, magnitude(offset as usize)),
            ],
            _ => &[(TokenField::Flag, END)],
        };
        self.coder.undo(learnt);
    }
}
