//! LZ77's triples by arithmetic coding. A length that no match can have ends the text.

use super::{COUNTED_FIELDS, Triple};
use crate::bits::{BitReader, Bits};
use crate::codec::{FieldLayout, Fields, Framing, Token};
use crate::dictionary::sliding::Sliding;
use crate::dictionary::token_code::{FieldCoder, TokenCode, TokenField, magnitude};
use crate::error::Result;
use crate::text::Symbol;

const LAYOUT: FieldLayout = FieldLayout { kinds: COUNTED_FIELDS, is_arithmetic: true };

pub struct AdaptiveTriples {
    coder: FieldCoder,
    end: u32,
}

impl AdaptiveTriples {
    /// `input` stands at the first bit of the code.
    pub fn new(sliding: &Sliding, input: &BitReader) -> Self {
        let end = sliding.lengths();
        Self { coder: FieldCoder::new(sliding, end + 1, input), end }
    }
}

impl TokenCode<Triple> for AdaptiveTriples {
    fn write(&mut self, Triple { found, next }: Triple, out: &mut Bits) -> Result<Fields> {
        let coder = &mut self.coder;
        coder.begin_token();
        let length = coder.send(TokenField::Length, found.length as u32, out)?;
        let [magnitude, digits] =
            if found.length > 0 { coder.send_offset(found.offset, out)? } else { [0.0; 2] };
        let symbol = coder.send(TokenField::Symbol, next, out)?;
        Ok(Fields { layout: &LAYOUT, sizes: [length, magnitude, digits, symbol] })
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
        let (length, cost) = coder.receive(TokenField::Length, input)?;
        if length == self.end {
            coder.has_ended = true;
            return Ok(Some(Token::Framing(Framing::End { cost })));
        }
        let (offset, [magnitude, digits]) =
            if length > 0 { coder.receive_offset(input)? } else { (0, [0.0; 2]) };
        let (next, symbol) = coder.receive(TokenField::Symbol, input)?;
        let fields = Fields { layout: &LAYOUT, sizes: [cost, magnitude, digits, symbol] };
        Ok(Some(Token::Triple { offset, length, next, fields }))
    }

    fn finish(&mut self, out: &mut Bits) -> Result<Option<Framing>> {
        self.coder.finish(TokenField::Length, self.end, out)
    }

    fn undo(&mut self, token: Token) {
        let learnt: &[(TokenField, u32)] = match token {
            Token::Triple { length: 0, next, .. } => {
                &[(TokenField::Length, 0), (TokenField::Symbol, next)]
            }
            Token::Triple { offset, length, next, .. } => &[
                (TokenField::Length, length),
                (TokenField::Magnitude, magnitude(offset as usize)),
                (TokenField::Symbol, next),
            ],
            _ => &[(TokenField::Length, self.end)],
        };
        self.coder.undo(learnt);
    }
}
