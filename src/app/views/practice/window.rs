//! LZ77 and LZSS.

use std::ops::Range;

use super::descriptor::Topic;
use super::exercise::{Exercise, Material, Solution, Task, Terms};
use super::phrases::tokens;
use super::pictures::window::{Covered, window};
use super::reading;
use super::sheet::{Question, Sheet, part};
use crate::app::format::words::counted;
use crate::app::views::dictionary::descriptor::VIEW as DICTIONARY_VIEW;
use crate::compression::codec::Token;
use crate::compression::dictionary::typed::{Scanner, print};
use crate::compression::method::TokenKind;
use crate::compression::method::registry::dictionary as parameters;
use crate::compression::text::{Alphabet, Symbol};

const WINDOW: usize = 8;
const LOOKAHEAD: usize = 6;

pub const LZ77: Exercise = Exercise {
    topic: Topic::Lz77,
    title: "LZ77",
    view: &DICTIONARY_VIEW,
    draw: |rng| (settings("lz77"), rng.repetitive_text("abcd", 20)),
    terms: Terms::new("method=lz77", Material::Window, [1, 40]),
    task: Task::Coding { is_interesting, encoding, decoding },
};

pub const LZSS: Exercise = Exercise {
    topic: Topic::Lzss,
    title: "LZSS",
    draw: |rng| (settings("lzss"), rng.repetitive_text("abcd", 18)),
    terms: Terms { method: "method=lzss", ..LZ77.terms },
    ..LZ77
};

fn settings(method: &str) -> String {
    format!("method={method}&window={WINDOW}&lookahead={LOOKAHEAD}&symbols=abcd")
}

/// The window and the lookahead.
fn sizes(trace: &Solution) -> [usize; 2] {
    [parameters::WINDOW, parameters::LOOKAHEAD].map(|it| trace.spec.values().value(it) as usize)
}

/// One match can be had only by overlapping what it writes, and another is an ordinary one.
fn is_interesting(trace: &Solution) -> bool {
    let copies =
        Vec::from_iter(tokens(trace).map(|(at, token)| (at.start, TokenNumbers::of(token))));
    let must_overlap = |&(at, TokenNumbers { offset, length, .. }): &(usize, TokenNumbers)| {
        let (window, copied) =
            (part(trace, at.saturating_sub(WINDOW)..at), part(trace, at..at + length));
        offset >= 2 && !window.contains(&copied)
    };
    (6..=9).contains(&copies.len())
        && copies.iter().any(must_overlap)
        && copies.iter().any(|(_, it)| it.length >= 2 && it.length < it.offset)
}

/// A token of either method. With no match, the offset and the length are 0.
#[derive(Clone, Copy, PartialEq)]
struct TokenNumbers {
    offset: usize,
    length: usize,
    symbol: Option<Symbol>,
}

impl TokenNumbers {
    fn new(offset: u32, length: u32, symbol: Option<Symbol>) -> Self {
        Self {
            offset: if length > 0 { offset as usize } else { 0 },
            length: length as usize,
            symbol,
        }
    }

    fn of(token: Token) -> Self {
        match token.numbers()[..] {
            [offset, length, next] => Self::new(offset, length, Some(next)),
            [0, symbol] => Self::new(0, 0, Some(symbol)),
            [offset, length] => Self::new(offset, length, None),
            _ => Self::new(0, 0, None),
        }
    }

    fn read(typed: &mut Scanner, is_triple: bool) -> Result<Self, String> {
        Ok(match typed.field("an offset", 10)? {
            offset if is_triple => {
                Self::new(offset, typed.field("a length", 10)?, Some(typed.symbol()?))
            }
            0 => Self::new(0, 0, Some(typed.symbol()?)),
            offset => Self::new(offset, typed.number("a length")?, None),
        })
    }

    fn covering(self, symbols: Range<usize>) -> Covered {
        Covered { symbols, offset: (self.length > 0).then_some(self.offset) }
    }

    /// `token` with another offset to the same symbols.
    fn moved(self, mut token: Token) -> Token {
        if let Token::Triple { offset, .. } | Token::Match { offset, .. } = &mut token {
            *offset = self.offset as u32;
        }
        token
    }
}

fn begin(trace: &Solution, sheet: &mut Sheet) -> bool {
    let is_triple = trace.spec.method().tokens() == Some(TokenKind::Triples);

    sheet.rules(&[
        if is_triple {
            "A token is (offset, length, next): the longest match, then one more symbol, even at the end of the text. With no match it is (–, 0, next)."
        } else {
            "A token is ⟨offset, length⟩ for the longest match, if that has 2 symbols or more. Otherwise it is ⟨0, symbol⟩."
        },
        "Offset 1 is the symbol just before. A match starts in the window, and may run on past its end.",
    ]);
    let [window, lookahead] = sizes(trace);
    let longest = lookahead - usize::from(is_triple);
    sheet.givens.extend([
        ("Window", counted(window, "symbol")),
        ("Longest match", counted(longest, "symbol")),
    ]);
    is_triple
}

fn encoding(trace: &Solution, sheet: &mut Sheet) {
    let is_triple = begin(trace, sheet);
    sheet.table(&["token", "covers"]);
    let mut found = Vec::new();
    draw(trace, sheet, &found, false);
    for (symbols, token) in tokens(trace) {
        let (at, right, alphabet) =
            (symbols.start, TokenNumbers::of(token), trace.alphabet().clone());
        let reason = match right.length {
            0 => "There is no match to use.".into(),
            length => format!(
                "The longest match is “{}”.{}",
                part(trace, at..at + length),
                overlap(right)
            ),
        };
        let answer = print(token, &alphabet).unwrap_or_default();
        let form =
            if is_triple { "(offset, length, next)" } else { "<offset, length> or <0, symbol>" };
        let reach = at.min(sizes(trace)[0]);
        let (text, own) = (trace.symbols().to_vec(), alphabet.clone());
        let read =
            move |typed: &str| reading::token(typed, &own, |it| TokenNumbers::read(it, is_triple));
        let question = Question::new(at, "What is the next token?".into(), answer, reason);
        let accepted = sheet.ask(question.judged_freely(form, read.clone(), move |typed| {
            let spelled = || print(typed.moved(token), &alphabet).unwrap_or_default();
            fault(typed, right, &text, [at, reach], &alphabet).map_or_else(|| Ok(spelled()), Err)
        }));
        sheet.then(part(trace, symbols.clone()));
        // Another offset than the codec's may be as right.
        found.push(read(&accepted).unwrap_or(right).covering(symbols));
        draw(trace, sheet, &found, false);
    }
}

fn draw(trace: &Solution, sheet: &mut Sheet, found: &[Covered], is_decoding: bool) {
    let length = trace.symbols().len();
    let known = if is_decoding { found.last().map_or(0, |it| it.symbols.end) } else { length };
    sheet.draw(|| window(&part(trace, 0..known), length, sizes(trace)[0], found));
}

/// Any offset is right that gives a match as long as the codec's. The window holds `reach` symbols.
fn fault(
    typed: TokenNumbers,
    right: TokenNumbers,
    text: &[Symbol],
    [at, reach]: [usize; 2],
    alphabet: &Alphabet,
) -> Option<String> {
    let TokenNumbers { offset, length, symbol } = typed;
    if length > 0 && !(1..=reach).contains(&offset) {
        return Some(format!(
            "Offset {offset} is outside the window, which holds {}.",
            counted(reach, "symbol")
        ));
    }
    let agreeing =
        (at..text.len()).take(length).take_while(|&it| text[it] == text[it - offset]).count();
    let is_triple = symbol.is_some() && length > 0 || right.symbol.is_some() && right.length > 0;
    Some(match length {
        _ if agreeing < length && at + agreeing < text.len() => format!(
            "From {offset} back the text reads “{}”, but what comes next is “{}”.",
            alphabet.show(&text[at - offset..=at - offset + agreeing]),
            alphabet.show(&text[at..=at + agreeing]),
        ),
        _ if length < right.length && right.length > right.offset => {
            "There is a longer match. It may run on into the symbols that it is copying.".into()
        }
        _ if length < right.length => "There is a longer match in the window.".into(),
        1 if right.length == 0 && !is_triple => {
            "A match of one symbol is not worth a pointer.".into()
        }
        _ if length > right.length && length >= text.len() - at => {
            "That token would run past the end of the text.".into()
        }
        _ if length > right.length => "That is longer than the longest match allowed.".into(),
        _ if symbol != right.symbol && length > 0 => {
            "The match is right. The last field is the symbol that comes after it.".into()
        }
        _ if symbol != right.symbol => {
            "There is indeed no match. Send the symbol that comes next.".into()
        }
        _ => return None,
    })
}

fn overlap(fields: TokenNumbers) -> &'static str {
    if fields.length > fields.offset {
        " The copy runs on into the symbols that it writes."
    } else {
        ""
    }
}

fn decoding(trace: &Solution, sheet: &mut Sheet) {
    begin(trace, sheet);
    sheet.table(&["token", "gives"]);
    let mut found = Vec::new();
    draw(trace, sheet, &found, true);
    for (symbols, token) in tokens(trace) {
        let (fields, printed) =
            (TokenNumbers::of(token), print(token, trace.alphabet()).unwrap_or_default());
        let TokenNumbers { offset, length, symbol } = fields;
        let ending = if symbol.is_some() { " Then add the token's own symbol." } else { "" };
        let rule = match length {
            0 => "There is nothing to copy, only the token's own symbol.".into(),
            _ => format!(
                "Go back {offset} and copy {length}, one symbol at a time.{}{ending}",
                overlap(fields)
            ),
        };
        let (prompt, size) = (format!("What does {printed} add to the text?"), symbols.len());
        let question =
            Question::new(symbols.start, prompt, part(trace, symbols.clone()), rule.clone());
        sheet.give(printed);
        sheet.ask(question.of_symbols(trace, move |typed| match typed.len() == size {
            true => rule.clone(),
            false => format!("This token gives {}. {rule}", counted(size, "symbol")),
        }));
        found.push(fields.covering(symbols));
        draw(trace, sheet, &found, true);
    }
}
