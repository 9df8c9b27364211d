//! Typed tokens of the window methods.

use super::scanner::Scanned;
use super::{Mistake, Notation, Scanner, SymbolStyle};
use crate::dictionary::chains::Match;
use crate::dictionary::lz77::Triple;
use crate::dictionary::lzss::Item;
use crate::dictionary::sliding::Sliding;
use crate::dictionary::token_code::WindowToken;

/// The match that a token names after `written` symbols. `source` is its offset or its position.
fn located(
    [source, length]: [usize; 2],
    written: usize,
    sliding: &Sliding,
    notation: Notation,
) -> Result<Match, String> {
    let offset = match notation.origin.map(|origin| origin + written) {
        None => source,
        Some(here) if source >= here => {
            return Err(format!("position {source} is still to come: this token is at {here}"));
        }
        Some(here) if here - source > sliding.window => {
            let oldest = here - sliding.window;
            return Err(format!("position {source} has left the window, which starts at {oldest}"));
        }
        Some(here) => here - source,
    };
    let found = Match { offset, length };
    sliding.fault(found, written).map_or(Ok(found), Err)
}

fn source(typed: &mut Scanner, notation: Notation) -> Scanned<usize> {
    let name = if notation.origin.is_some() { "a position" } else { "an offset" };
    Ok(typed.field(name, 10)? as usize)
}

/// `(offset, length, symbol)`, with a length of 0 for no match.
pub fn lz77(
    typed: &mut Scanner,
    sliding: &Sliding,
    notation: Notation,
    triples: &mut Vec<Triple>,
) -> Result<(), Mistake> {
    let mut written = 0;
    while let Some((numbers, next)) = typed.token(|it| {
        let numbers = [source(it, notation)?, it.field("a length", 10)? as usize];
        Ok((numbers, it.styled_symbol(notation.symbols)?))
    })? {
        let found = match numbers {
            [_, 0] => Match::default(),
            _ => typed.checked(located(numbers, written, sliding, notation))?,
        };
        triples.push(Triple { found, next });
        written += found.length + 1;
    }
    Ok(())
}

/// `⟨offset, length⟩` or `⟨0, symbol⟩`. Or with positions, the text itself with its matches set
/// into it: `I am Sam↵↵(5,3) (0,4)`.
pub fn lzss(
    typed: &mut Scanner,
    sliding: &Sliding,
    notation: Notation,
    items: &mut Vec<Item>,
) -> Result<(), Mistake> {
    let is_text = notation.origin.is_some();
    // Whoever writes ␣ for a space is using real spaces only to part the tokens.
    let keeps_spaces = !typed.rest.contains('␣');
    let mut written = 0;
    loop {
        let literal = if is_text { typed.bare_symbol(keeps_spaces)? } else { None };
        let item = match literal {
            Some(symbol) => Item::Literal(symbol),
            None => match typed.token(|it| bracketed(it, notation))? {
                None => return Ok(()),
                Some(Item::Copy(Match { offset: source, length })) => Item::Copy(
                    typed.checked(located([source, length], written, sliding, notation))?,
                ),
                Some(literal) => literal,
            },
        };
        items.push(item);
        written += item.length();
    }
}

/// A token of LZSS, with its source as it was typed.
fn bracketed(typed: &mut Scanner, notation: Notation) -> Scanned<Item> {
    match (source(typed, notation)?, notation.origin) {
        (0, None) => typed.styled_symbol(notation.symbols).map(Item::Literal),
        (0, Some(_)) if !typed.is_at_digit() => {
            typed.styled_symbol(SymbolStyle::Plain).map(Item::Literal)
        }
        (offset, _) => Ok(Item::Copy(Match { offset, length: typed.number("a length")? as usize })),
    }
}
