//! From a code that is typed as a decimal number, or as digits in some base, to its bits.

use super::build::{build_model, read_setup, write_alphabet, write_table};
use super::registry::symbol_codes::radix;
use super::{Spec, Trace, abridged};
use crate::bits::{Bits, width_for};
use crate::codec::Interval;
use crate::coder::arithmetic::encode_symbol;
use crate::coder::exact::Subinterval;
use crate::dictionary::typed::{Assembly, Mistake};
use crate::error::{Error, Result};
use crate::model::{Walk, prepared};
use crate::pause::{SYMBOL, worked};
use crate::text::numbers::{self, items, plain, whole};
use crate::text::{Alphabet, Symbol, visible};

/// A number could go on giving symbols for ever.
const MOST_SYMBOLS: usize = 200;
const MOST_DIGITS: usize = 200;

/// When to stop decoding a number, if no end mark comes first.
#[derive(Clone, Copy, PartialEq)]
enum Until {
    /// Once more digits could change the next symbol.
    Unsure,
    Length(usize),
    Symbol(Symbol),
}

/// `until` is for a number: a count of symbols, or the last one. Any table is that of `text`.
pub async fn assemble_code(typed: &str, until: &str, spec: &Spec, text: &[u8]) -> Assembly {
    let mut code = Assembly::default();
    let outcome = match spec.method().is_model() {
        true => number(typed, until, spec, text, &mut code).await,
        false => digits(typed, spec, text, &mut code.bits).await,
    };
    Assembly {
        mistake: outcome.err().map(|it| Mistake { span: 0..0, reason: it.to_string() }),
        ..code
    }
}

async fn write_tables(spec: &Spec, text: &[u8], out: &mut Bits) -> Result<Alphabet> {
    let alphabet = write_alphabet(spec, text, out)?;
    write_table(spec, &alphabet, &alphabet.read(text).unwrap_or_default(), out).await?;
    Ok(alphabet)
}

async fn digits(typed: &str, spec: &Spec, text: &[u8], out: &mut Bits) -> Result<()> {
    let radix = radix(spec.values());
    write_tables(spec, text, out).await?;
    for character in items(&plain(typed)).flat_map(str::chars) {
        let stray =
            || Error::Text(format!("digits are 0 to {}, not “{}”", radix - 1, visible(character)));
        out.push_field(
            character.to_digit(radix.into()).ok_or_else(stray)?.into(),
            width_for(radix.into()),
        );
    }
    Ok(())
}

/// The numbers that begin as `0.63`, `.63`, `0,63` or `63/100` does.
pub fn read_number(typed: &str) -> Option<Subinterval> {
    let typed = plain(typed).replace(char::is_whitespace, "");
    // A tag can be far longer than any other number.
    let places = typed.trim_start_matches('0').strip_prefix(['.', ',']);
    if let Some(places) = places.filter(|it| it.bytes().all(|it| it.is_ascii_digit())) {
        return (places.len() <= MOST_DIGITS)
            .then(|| Subinterval::of_digits(places).unwrap_or_else(Subinterval::unit));
    }
    let read = numbers::number(&typed).filter(|it| it.numerator < it.denominator)?;
    Some(Subinterval {
        low: read.numerator.into(),
        scale: read.denominator.into(),
        ..Subinterval::unit()
    })
}

/// How many symbols `until` asks for, of those that a decoder has found when it was told nothing.
pub fn length_until(until: &str, untold: &Trace) -> Result<Option<usize>> {
    Ok(match read_until(until, untold.alphabet())? {
        Until::Unsure => None,
        Until::Length(length) => Some(length),
        Until::Symbol(last) => untold.symbols().iter().position(|&it| it == last).map(|it| it + 1),
    })
}

fn read_until(until: &str, alphabet: &Alphabet) -> Result<Until> {
    let symbols = alphabet.read(until.trim().replace("space", " ").as_bytes());
    let count = whole(until.trim().trim_end_matches(" symbols")).and_then(|it| it.try_into().ok());
    match (count, symbols.as_deref()) {
        _ if until.trim().is_empty() => Ok(Until::Unsure),
        (Some(length @ ..=MOST_SYMBOLS), _) => Ok(Until::Length(length)),
        (None, Ok(&[symbol])) => Ok(Until::Symbol(symbol)),
        _ => Err(Error::Text(format!(
            "say when to stop with a count up to {MOST_SYMBOLS} or one symbol, not “{}”",
            abridged(until)
        ))),
    }
}

/// The symbols are found in exact fractions, since a number may lie just on a boundary. The bits are
/// those of the encoder for the same symbols, so that the real decoder can step through them.
async fn number(
    typed: &str,
    until: &str,
    spec: &Spec,
    text: &[u8],
    code: &mut Assembly,
) -> Result<()> {
    let unreadable = || {
        Error::Text(format!(
            "a number is below 1, and written like 0.625 or 5/8, in up to {MOST_DIGITS} digits"
        ))
    };
    code.length = Some(0);
    let alphabet = write_tables(spec, text, &mut code.bits).await?;
    let (number, until) =
        (read_number(typed).ok_or_else(unreadable)?, read_until(until, &alphabet)?);
    let mut model =
        build_model(spec, &mut read_setup(spec, &code.bits.clone())?).await?.clone_model();
    let (mut exact, mut coder, mut walk, mut length) =
        (Subinterval::unit(), Interval::START, Walk::default(), 0);
    let outcome = loop {
        if until == Until::Length(length) {
            break Ok(());
        }
        if length == MOST_SYMBOLS {
            break Err(Error::Text(format!(
                "the page stops decoding a number at {MOST_SYMBOLS} symbols"
            )));
        }
        let found = walk.follow(prepared(&*model, &[]).await, |table| {
            let (along, whole) = exact.position_of(&number);
            let choice =
                table.choice_at(u64::try_from(along * table.total() / whole).unwrap_or(u64::MAX));
            choice.inspect(|choice| exact.narrow(choice.share)).ok_or(())
        });
        let Ok((symbol, _)) = found else {
            break Err(Error::Text("the number points at unused code space".into()));
        };
        if until == Until::Unsure && alphabet.end_mark().is_none() && !exact.holds(&number) {
            break Ok(());
        }
        encode_symbol(symbol, &*model, &mut walk, &mut coder, &mut code.bits)?;
        if Some(symbol) == alphabet.end_mark() {
            break Ok(());
        }
        model.learn(symbol);
        length += 1;
        if until == Until::Symbol(symbol) {
            break Ok(());
        }
        worked(SYMBOL).await;
    };
    coder.finish(&mut code.bits);
    code.length = Some(length);
    outcome
}
