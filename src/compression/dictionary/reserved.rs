//! LZW with reserved codes, as in GIF. They come right after the alphabet: the first clears the
//! dictionary, and the second ends the text.
//!
//! GIF's encoder begins with a clear code, sends another when the dictionary is full, and finishes
//! with the end code. The decoder obeys them wherever they come.

use super::lzw::{Code, Codes, LzwDecoder, LzwEncoder};
use crate::bits::{BitReader, Bits};
use crate::codec::{Decoder, Encoder, Event, Framing, Growth, Step, Token, is_complete};
use crate::error::Result;
use crate::text::Symbol;

pub struct MarkingEncoder {
    lzw: LzwEncoder,
    clears_when_full: bool,
    must_clear: bool,
    has_ended: bool,
}

impl MarkingEncoder {
    /// `codes` has both reserved codes, and does not reset by itself.
    pub fn new(codes: Codes, clears_when_full: bool) -> Self {
        Self { lzw: LzwEncoder::new(codes), clears_when_full, must_clear: true, has_ended: false }
    }
}

impl Encoder for MarkingEncoder {
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        let (numbering, width) = (self.lzw.codes.numbering, self.lzw.codes.width());
        let (code, framing) = if std::mem::take(&mut self.must_clear) {
            self.lzw.reset();
            (numbering.clear(), Framing::Clear { code: numbering.clear(), width })
        } else if at < text.len() {
            let (length, token) =
                self.lzw.take(&text[at..], |code, width| out.push_field(code.into(), width));
            self.must_clear = self.clears_when_full
                && matches!(token, Token::Code { growth: Growth::Frozen, .. });
            return Ok(Some((length, Event::Token(token))));
        } else if !std::mem::replace(&mut self.has_ended, true) {
            (numbering.end(), Framing::EndCode { code: numbering.end(), width })
        } else {
            return Ok(None);
        };
        out.push_field(code.into(), width);
        Ok(Some((0, Event::Token(Token::Framing(framing)))))
    }

    fn undo(&mut self, symbols: &[Symbol], step: &Step) -> bool {
        self.must_clear = false;
        std::mem::take(&mut self.has_ended) || self.lzw.undo(symbols, step)
    }
}

pub struct MarkDecoder {
    lzw: LzwDecoder,
    /// Whether an end code is to come, so that the text's length does not end the code.
    expects_end: bool,
    has_ended: bool,
}

impl MarkDecoder {
    pub fn new(codes: Codes, expects_end: bool) -> Self {
        Self { lzw: LzwDecoder::new(codes), expects_end, has_ended: false }
    }

    /// Whether the code after this one is the end code.
    fn is_last(&self, code: Code, input: &BitReader) -> bool {
        let mut codes = self.lzw.codes;
        codes.advance(code, true);
        let next = input.clone().field(codes.width());
        next.is_ok_and(|next| matches!(codes.mark(next as Code), Some(Framing::EndCode { .. })))
    }
}

impl Decoder for MarkDecoder {
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        let length = length.filter(|_| !self.expects_end);
        if self.has_ended || is_complete(input, text, length) {
            return Ok(None);
        }
        let (code, start) = (input.field(self.lzw.codes.width())? as Code, text.len());
        if let Some(mark) = self.lzw.codes.mark(code) {
            match mark {
                Framing::Clear { .. } => self.lzw.reset(),
                _ => self.has_ended = true,
            }
            return Ok(Some(Event::Token(Token::Framing(mark))));
        }
        self.lzw.look_up(code, input)?.append_to(text);
        let text_goes_on = !is_complete(input, text, length) && !self.is_last(code, input);
        Ok(Some(Event::Token(self.lzw.learn(code, start..text.len(), text_goes_on))))
    }
}
