//! Typed tokens of the window methods.

use super::{Mistake, Scanner};
use crate::compression::bits::Bits;
use crate::compression::dictionary::chains::Match;
use crate::compression::dictionary::lz77;
use crate::compression::dictionary::lzss::Item;
use crate::compression::dictionary::sliding::Sliding;

/// `(offset, length, symbol)`, with a length of 0 for no match.
pub fn lz77(typed: &mut Scanner, sliding: &Sliding, out: &mut Bits) -> Result<(), Mistake> {
    let mut written = 0;
    while let Some((offset, length, next)) = typed.token(|it| {
        Ok((it.field("an offset", 10)? as usize, it.field("a length", 10)? as usize, it.symbol()?))
    })? {
        let found = (length > 0).then_some(Match { offset, length });
        typed.check(found.and_then(|found| sliding.fault(found, written)))?;
        lz77::write(sliding, found.unwrap_or_default(), next, out);
        written += length + 1;
    }
    Ok(())
}

/// `⟨offset, length⟩` or `⟨0, symbol⟩`.
pub fn lzss(typed: &mut Scanner, sliding: &Sliding, items: &mut Vec<Item>) -> Result<(), Mistake> {
    let mut written = 0;
    while let Some(item) = typed.token(|it| match it.field("an offset", 10)? as usize {
        0 => it.symbol().map(Item::Literal),
        offset => Ok(Item::Copy(Match { offset, length: it.number("a length")? as usize })),
    })? {
        if let Item::Copy(found) = item {
            typed.check(sliding.fault(found, written))?;
        }
        items.push(item);
        written += item.length();
    }
    Ok(())
}
