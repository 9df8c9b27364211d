//! The sentence that explains a dictionary method's step.

use crate::codec::{Growth, Step, Token};
use crate::page::Look;
use crate::page::words::{counted, quoted};

pub fn explain(look: &Look, step: &Step, token: Token) -> String {
    let trace = look.trace();
    let (start, end) = (step.symbols.start, step.symbols.end);
    let show = |from: usize, to: usize| quoted(&trace.reading.show(from..to));
    let (whole, head, last) = (show(start, end), show(start, end - 1), show(end - 1, end));
    let size = counted(step.bits.len(), "bit");
    match (token, look.is_decoding) {
        (Token::Triple { length: 0, .. } | Token::Literal { .. }, false) => {
            format!("No match to use, so {last} is sent as it is: {size}.")
        }
        (Token::Triple { length: 0, .. } | Token::Literal { .. }, true) => {
            format!("The next {size} hold no match, only the symbol {last}.")
        }
        (Token::Triple { offset, length, .. }, false) => {
            format!(
                "{head} was seen {offset} back, so send ({offset}, {length}) and the next symbol, {last}: {size}."
            )
        }
        (Token::Triple { offset, length, .. }, true) => {
            format!("Go back {offset} and copy {length}, which gives {head}, then add {last}.")
        }
        (Token::Match { offset, length }, false) => {
            format!("{whole} was seen {offset} back, so send ⟨{offset}, {length}⟩: {size}.")
        }
        (Token::Match { offset, length }, true) => {
            format!("Go back {offset} and copy {length}, which gives {whole}.")
        }
        (Token::Pair { pointer, added, .. }, _) => {
            let fate = added.map_or("The text ends inside a known phrase".into(), |it| {
                format!("It becomes phrase {it}")
            });
            format!("{whole} is phrase {pointer} plus {last}: {size}. {fate}.")
        }
        (Token::Code { code, growth, .. }, is_decoding) => {
            let fate = match growth {
                Growth::Added(new) if is_decoding => {
                    format!(" Entry {new} waits for the next symbol.")
                }
                Growth::Added(new) => format!(" {} becomes {new}.", show(start, end + 1)),
                Growth::Frozen => " The dictionary is full, and stays as it is.".into(),
                Growth::Reset => " The dictionary is full, and starts again.".into(),
                Growth::Ended => String::new(),
            };
            if is_decoding {
                format!("The next {size} give code {code}, which is {whole}.{fate}")
            } else {
                format!(
                    "{whole} is the longest known phrase, so send its code, {code}: {size}.{fate}"
                )
            }
        }
    }
}
