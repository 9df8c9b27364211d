//! A step's bits, field by field.

use super::entries::is_one_bit_shorter;
use crate::app::format::words::{cost, counted, shortened};
use crate::app::views::dictionary::descriptor::{sliding_of, token_of};
use crate::app::widgets::sentence::token::name;
use crate::compression::bits::{gamma_width, width_for};
use crate::compression::codec::{BlockKind, Framing, Step, Token};
use crate::compression::method::Trace;

/// No more of a field's bits are shown.
const MOST_BITS: usize = 18;

#[derive(Debug, PartialEq)]
pub struct Field {
    /// What it says.
    pub label: String,
    /// Its bits. Where a field has none of its own, its cost.
    pub bits: String,
    /// Whether these are bits that plain LZ78 would send and lean LZ78 does not.
    pub is_saved: bool,
}

/// Deals a step's bits out to its fields.
struct Cutter<'a> {
    trace: &'a Trace,
    step: &'a Step,
    position: usize,
    fields: Vec<Field>,
}

impl Cutter<'_> {
    fn cut(&mut self, width: usize, label: &str) {
        let (start, end) =
            (self.position, self.step.bits.end.min(self.position.saturating_add(width)));
        let (mut label, mut bits) =
            (label.to_owned(), self.trace.bits.show(start..end.min(start + MOST_BITS)));
        if end - start > MOST_BITS {
            label = format!("{label}: {}", counted(end - start, "bit"));
            bits.replace_range(MOST_BITS / 2.., "…");
        }
        self.position = end;
        self.fields.extend((end > start).then_some(Field { label, bits, is_saved: false }));
    }

    fn rest(&mut self, label: &str) {
        self.cut(usize::MAX, label);
    }

    fn saved(&mut self, bits: String, label: &str) {
        self.fields.extend((!bits.is_empty()).then(|| Field {
            label: label.into(),
            bits,
            is_saved: true,
        }));
    }

    /// The fields of LZSS and DEFLATE, whose sizes the token reports.
    fn sized(&mut self, sizes: [f32; 4], labels: &[&str]) {
        for (size, &label) in sizes.into_iter().zip(labels).filter(|&(size, _)| size > 0.0) {
            if self.trace.spec.is("tokens", "arithmetic") {
                self.fields.push(Field {
                    label: label.into(),
                    bits: cost(size.into()),
                    is_saved: false,
                });
            } else {
                self.cut(size as usize, label);
            }
        }
    }

    fn token(&mut self, token: Token, index: usize) -> Option<()> {
        let trace = self.trace;
        let symbol = |symbol| format!("symbol {}", trace.alphabet().show(&[symbol]));
        let code = trace.spec.text("tokens");
        match token {
            Token::Triple { offset, length, next } => {
                let sliding = sliding_of(trace)?;
                let offset = if length > 0 {
                    format!("offset {offset}, less 1")
                } else {
                    "no offset".into()
                };
                self.cut(sliding.offset_width() as usize, &offset);
                self.cut(sliding.length_width() as usize, &format!("length {length}"));
                self.rest(&symbol(next));
            }
            Token::Literal { symbol: it, fields } => match code {
                "huffman" | "" => self.sized(fields, &[&symbol(it)]),
                _ => self.sized(fields, &["no match", &symbol(it)]),
            },
            Token::Match { offset, length, fields } => {
                let digits = format!("offset of {}", counted(offset.ilog2() as usize + 1, "digit"));
                let (offset, length) = (format!("offset {offset}"), format!("length {length}"));
                let low = format!("the rest of {offset}");
                let less = |number: &str, least: u32| format!("{number}, less {least}");
                match code {
                    "fixed" => self.sized(fields, &["match", &less(&offset, 1), &less(&length, 2)]),
                    "gamma" => self.sized(fields, &["match", &offset, &less(&length, 1)]),
                    "huffman" => self.sized(fields, &[&length, &digits, &low]),
                    "arithmetic" => self.sized(fields, &["match", &length, &digits, &low]),
                    _ => self.sized(fields, &[&length, "extra bits", &offset, "extra bits"]),
                }
            }
            Token::Stored { .. } => self.rest("bytes"),
            Token::Pair { pointer, symbol: it, lean, .. } => {
                let symbol_width =
                    if is_one_bit_shorter(token) { 0 } else { trace.alphabet().width() };
                let width = self.step.bits.len() - symbol_width as usize;
                let phrases = index + 1 - (trace.steps.len() - trace.body().len());
                if lean.is_some() {
                    self.saved("0".repeat(width_for(phrases) as usize - width), "fewer slots");
                }
                self.cut(width, &format!("pointer {pointer}"));
                self.rest(&symbol(it));
                if is_one_bit_shorter(token) {
                    self.saved(it.to_string(), "the only bit left");
                }
            }
            Token::Code { code, width, .. } => self.code(code, width),
            Token::Sorted { length, row, overhead } => {
                self.cut(gamma_width(length.into()) as usize, &format!("length {length}"));
                self.cut(width_for(length as usize) as usize, &format!("row {row}"));
                self.cut(
                    self.step.bits.start + overhead as usize - self.position,
                    "symbols and codes",
                );
                self.rest("ranks and runs");
            }
            Token::Row { .. } => {}
            Token::Framing(frame) => self.frame(frame),
        }
        Some(())
    }

    fn code(&mut self, code: u32, width: u32) {
        let order =
            if self.trace.spec.method().extension.is_some() { ", lowest bit first" } else { "" };
        self.cut(width as usize, &format!("code {code}{order}"));
        self.rest("padding");
    }

    fn frame(&mut self, frame: Framing) {
        match frame {
            Framing::ZHeader { max_width, first_code } => {
                self.cut(16, "1F 9D");
                self.cut(5, &format!("up to {max_width} bits"));
                self.cut(2, "unused");
                self.rest(if first_code > Token::CLEAR { "256 clears" } else { "no clearing" });
            }
            Framing::Clear { width } => self.code(Token::CLEAR, width),
            Framing::GzipHeader => {
                self.cut(16, "1F 8B");
                self.cut(8, "DEFLATE");
                self.cut(8, "flags");
                self.rest("time and more");
            }
            Framing::Block { kind, is_last } => {
                self.cut(1, if is_last { "last" } else { "not last" });
                self.cut(2, name(frame));
                self.rest(if kind == BlockKind::Stored { "length" } else { "code lengths" });
            }
            Framing::Trailer { .. } => {
                self.cut(self.step.bits.len() - 64, "padding");
                self.cut(32, "checksum");
                self.rest("length");
            }
            _ => self.rest(name(frame)),
        }
    }
}

/// The fields of the step with this index.
pub fn fields(trace: &Trace, index: usize) -> Vec<Field> {
    let Some(step) = trace.steps.get(index) else { return Vec::new() };
    let mut cutter = Cutter { trace, step, position: step.bits.start, fields: Vec::new() };
    if token_of(step).and_then(|token| cutter.token(token, index)).is_none() {
        cutter.rest("alphabet");
    }
    cutter.fields
}

/// The bits with a space between fields, and a dot for each bit that is saved.
pub fn spaced(fields: &[Field]) -> String {
    let shown = |it: &Field| if it.is_saved { "·".repeat(it.bits.len()) } else { it.bits.clone() };
    let spaced = Vec::from_iter(fields.iter().map(shown)).join(" ");
    shortened(&spaced, 28)
}
