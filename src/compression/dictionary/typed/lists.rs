//! Typed tokens of the methods that list phrases, typed columns, and files in hexadecimal.

use super::{Assembly, Mistake, Scanner};
use crate::compression::bits::Bits;
use crate::compression::codec::Token;
use crate::compression::dictionary::compress::{write_clear, write_header};
use crate::compression::dictionary::file::{to_whole_byte, write_number};
use crate::compression::dictionary::lean::LeanLz78;
use crate::compression::dictionary::lz78::Lz78;
use crate::compression::dictionary::lzw::{Code, Codes};
use crate::compression::pause::block_on;
use crate::compression::transform::bwt::{LastColumn, last_column};

/// `(pointer, symbol)`. Lectures write pointers in binary, and can be told by the first, which has
/// no digits at all.
pub fn lz78(typed: &mut Scanner, mut lz78: Lz78, out: &mut Bits) -> Result<(), Mistake> {
    let mut radix = None;
    while let Some((pointer, symbol)) = typed.token(|it| pair(it, &mut radix))? {
        typed.check(lz78.fault(pointer))?;
        lz78.write(pointer, symbol, out);
    }
    Ok(())
}

fn pair(typed: &mut Scanner, radix: &mut Option<u32>) -> Result<(u32, u32), String> {
    let radix = *radix.get_or_insert(if typed.is_at_comma() { 2 } else { 10 });
    Ok((typed.field("a pointer", radix)?, typed.symbol()?))
}

/// As [`lz78`], and last of all perhaps `cut n`, for symbols that lie past the end of the text.
pub fn lean(typed: &mut Scanner, code: &mut Assembly) -> Result<(), Mistake> {
    enum Typed {
        Pair((u32, u32)),
        Cut(u32),
    }
    let (mut lz78, mut radix, mut last_start) = (LeanLz78::default(), None, 0);
    while let Some(token) = typed.token(|it| match it.word("cut") {
        true => it.number("a number of symbols").map(Typed::Cut),
        false => pair(it, &mut radix).map(Typed::Pair),
    })? {
        typed.check(code.length.map(|_| "nothing can follow a cut".into()))?;
        match token {
            Typed::Pair((slot, symbol)) => {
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
fn code(typed: &mut Scanner) -> Result<Option<Code>, Mistake> {
    if !typed.next_item() {
        return Ok(None);
    }
    let code = if typed.is_at_digit() { typed.number("a code") } else { typed.symbol() };
    code.map(Some).map_err(|reason| typed.unreadable(reason))
}

pub fn lzw(typed: &mut Scanner, mut codes: Codes, out: &mut Bits) -> Result<(), Mistake> {
    while let Some(code) = code(typed)? {
        typed.check(codes.fault(code))?;
        out.push_field(code.into(), codes.width());
        codes.advance(code, true);
    }
    Ok(())
}

/// The codes of a .Z file, in which 256 clears.
pub fn z_codes(typed: &mut Scanner, max_width: u32, out: &mut Bits) -> Result<(), Mistake> {
    let mut codes = write_header(max_width, out);
    let mut write_codes = || {
        while let Some(code) = code(typed)? {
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

/// `(last column, row)`, one block to a line.
pub fn column(typed: &mut Scanner, block_size: usize, out: &mut Bits) -> Result<(), Mistake> {
    while let Some((last, row)) = typed.token(|it| {
        let last = it.symbols()?;
        it.comma();
        Ok((last, it.number("a last column and then a row")?))
    })? {
        let length = last.len();
        typed.check(match length {
            _ if length > block_size => Some(format!("a block holds at most {block_size} symbols")),
            _ if row as usize >= length => {
                Some(format!("there is no row {row}: the {length} rows are counted from 0"))
            }
            _ => None,
        })?;
        let column = block_on(LastColumn::new(last, row));
        let text = Vec::from_iter(column.rotation(row as usize).take(length));
        let is_real = block_on(last_column(&text)).0 == column.symbols;
        typed.check((!is_real).then(|| "no text has this last column".into()))?;
        column.write(out);
    }
    Ok(())
}
