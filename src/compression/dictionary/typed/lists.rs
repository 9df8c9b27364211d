//! Typed tokens of the methods that list phrases, and files in hexadecimal.

use super::{Assembly, Mistake, Notation, Scanner, SymbolStyle};
use crate::bits::Bits;
use crate::codec::{Framing, Token};
use crate::dictionary::compress::{write_clear, write_header};
use crate::dictionary::file::{to_whole_byte, write_number};
use crate::dictionary::lean::LeanLz78;
use crate::dictionary::lz78::Lz78;
use crate::dictionary::lzw::{Code, Codes};
use crate::text::Symbol;

/// Reads LZ78's pairs. Lectures write pointers in binary, and can be told by the first, which has
/// no digits at all: `(, 1) (0, 0) (01, 1)`, or just `1 (0,0) (01,1)`.
struct PairReader {
    style: SymbolStyle,
    radix: Option<u32>,
    is_first: bool,
}

impl PairReader {
    fn new(notation: Notation) -> Self {
        let radix = notation.has_binary_pointers.then_some(2);
        Self { style: notation.symbols, radix, is_first: true }
    }

    /// A pair may lack its symbol, as `(2,)` does.
    fn read(&mut self, typed: &mut Scanner) -> Result<(u32, Option<Symbol>), String> {
        if std::mem::take(&mut self.is_first)
            && let Some(symbol) = self.lone_symbol(typed)
        {
            self.radix = Some(2);
            return Ok((0, Some(symbol)));
        }
        let radix = *self.radix.get_or_insert(if typed.is_at_comma() { 2 } else { 10 });
        let name = if radix == 2 && typed.is_at_digit() { "a binary pointer" } else { "a pointer" };
        let pointer = typed.field(name, radix)?;
        let is_at_close = typed.is_at_close();
        match typed.styled_symbol(self.style) {
            Err(_) if is_at_close => Ok((pointer, None)),
            symbol => Ok((pointer, Some(symbol?))),
        }
    }

    /// A symbol that is all there is before the first bracket.
    fn lone_symbol(&self, typed: &mut Scanner) -> Option<Symbol> {
        let mut ahead = Some(typed.clone()).filter(|it| !it.is_in_brackets())?;
        let symbol = ahead.styled_symbol(self.style).ok()?;
        let after = ahead.clone();
        ahead.comma();
        ahead.rest = ahead.rest.trim_start();
        (ahead.rest.is_empty() || ahead.is_at_tuple()).then(|| {
            *typed = after;
            symbol
        })
    }
}

/// `(pointer, symbol)`. Some books end with `(pointer)`, for an old phrase and nothing more.
pub fn lz78(
    typed: &mut Scanner,
    mut lz78: Lz78,
    notation: Notation,
    out: &mut Bits,
) -> Result<(), Mistake> {
    let (mut pairs, mut phrases, mut has_ended) = (PairReader::new(notation), Vec::new(), false);
    while let Some((pointer, symbol)) = typed.token(|it| pairs.read(it))? {
        typed.check(has_ended.then(|| "only the last token can lack its symbol".into()))?;
        typed.check(lz78.fault(pointer))?;
        has_ended = symbol.is_none();
        let old = || pointer.checked_sub(1).map(|index| phrases[index as usize]);
        let pair = symbol.map(|symbol| (pointer, symbol)).or_else(old);
        let pair = typed.checked(
            pair.ok_or_else(|| "phrase 0 is empty, so this token needs a symbol".into()),
        )?;
        lz78.write(pair, has_ended, out);
        phrases.push(pair);
    }
    Ok(())
}

/// As [`lz78`], and last of all perhaps `cut n`, for symbols that lie past the end of the text.
pub fn lean(typed: &mut Scanner, notation: Notation, code: &mut Assembly) -> Result<(), Mistake> {
    enum Typed {
        Pair((u32, Option<Symbol>)),
        Cut(u32),
    }
    let (mut lz78, mut pairs, mut last_start) = (LeanLz78::default(), PairReader::new(notation), 0);
    while let Some(token) = typed.token(|it| match it.word("cut") {
        true => it.number("a number of symbols").map(Typed::Cut),
        false => pairs.read(it).map(Typed::Pair),
    })? {
        typed.check(code.length.map(|_| "nothing can follow a cut".into()))?;
        match token {
            Typed::Pair((slot, symbol)) => {
                let cause = "each lean token needs a symbol: “cut 1” after the last drops it again";
                let symbol = typed.checked(symbol.ok_or_else(|| cause.into()))?;
                typed.check(lz78.fault(slot, symbol))?;
                last_start = lz78.written();
                lz78.write(slot, symbol, usize::MAX, &mut code.bits);
            }
            Typed::Cut(surplus) => {
                let length = lz78.written().saturating_sub(surplus as usize);
                let fault = "a cut must leave some of the last phrase";
                typed.check((length <= last_start).then(|| fault.into()))?;
                code.length = Some(length);
            }
        }
    }
    Ok(())
}

/// The next of a list of codes. A symbol may stand for its own code.
fn code(typed: &mut Scanner, codes: &Codes) -> Result<Option<Code>, Mistake> {
    if !typed.next_item() {
        return Ok(None);
    }
    let code = match typed.is_at_digit() {
        true => typed.number("a code"),
        false => typed.symbol().map(|symbol| codes.numbering.first_symbol + symbol),
    };
    code.map(Some).map_err(|reason| typed.unreadable(reason))
}

pub fn lzw(typed: &mut Scanner, mut codes: Codes, out: &mut Bits) -> Result<(), Mistake> {
    let mut has_ended = false;
    while let Some(code) = code(typed, &codes)? {
        typed.check(has_ended.then(|| "nothing can follow the end code".into()))?;
        typed.check(codes.fault(code))?;
        out.push_field(code.into(), codes.width());
        match codes.mark(code) {
            Some(Framing::Clear { .. }) => codes.age = 0,
            Some(_) => has_ended = true,
            None => _ = codes.advance(code, true),
        }
    }
    Ok(())
}

/// The codes of a .Z file, in which 256 clears.
pub fn z_codes(typed: &mut Scanner, max_width: u32, out: &mut Bits) -> Result<(), Mistake> {
    let mut codes = write_header(max_width, out);
    let mut write_codes = || {
        while let Some(code) = code(typed, &codes)? {
            typed.check(codes.fault(code))?;
            if code == Token::CLEAR {
                write_clear(&codes, out);
                codes.age = 0;
            } else {
                write_number(code, codes.width(), out);
                codes.advance(code, true);
            }
        }
        Ok(())
    };
    let outcome = write_codes();
    out.push_field(0, to_whole_byte(out.len()));
    outcome
}

/// The bytes of a file, as two hexadecimal digits each.
pub fn file(typed: &mut Scanner, out: &mut Bits) -> Result<(), Mistake> {
    while typed.next_item() {
        typed.word("0x");
        let byte = typed.digits("a byte in hexadecimal", 16, 2);
        write_number(byte.map_err(|reason| typed.unreadable(reason))?, 8, out);
    }
    Ok(())
}
