//! LZ78 and LZW.

use std::ops::Range;

use super::descriptor::Topic;
use super::exercise::{Exercise, Material, Solution, Task, Terms};
use super::pictures::prefix_tree::{split_last, trie};
use super::reading;
use super::sheet::{Question, Sheet, listed, names, part, uses_every_letter};
use crate::app::views::dictionary::descriptor::VIEW as DICTIONARY_VIEW;
use crate::compression::codec::{Event, Growth, Token};
use crate::compression::dictionary::typed::print;

pub const LZ78: Exercise = Exercise {
    topic: Topic::Lz78,
    title: "LZ78",
    view: &DICTIONARY_VIEW,
    draw: |rng| ("method=lz78&symbols=abc".into(), rng.repetitive_text("abc", 17)),
    terms: Terms::new("method=lz78", Material::Alphabet, [1, 40]),
    task: Task::Coding {
        // A phrase is three deep, and the text ends inside a known one.
        is_interesting: |trace| {
            let last = tokens(trace).last();
            let has_long_run =
                trace.symbols().to_vec().chunk_by(|a, b| a == b).any(|run| run.len() >= 5);
            uses_every_letter(trace)
                && !has_long_run
                && tokens(trace).any(|(symbols, _)| symbols.len() >= 3)
                && matches!(last, Some((_, Token::Pair { pointer: 1.., added: None, .. })))
        },
        encoding: lz78_encoding,
        decoding: lz78_decoding,
    },
};

pub const LZW: Exercise = Exercise {
    topic: Topic::Lzw,
    title: "LZW",
    view: &DICTIONARY_VIEW,
    draw: |rng| ("method=lzw&symbols=abc".into(), rng.repetitive_text("abc", 12)),
    terms: Terms::new("method=lzw", Material::Alphabet, [1, 40]),
    task: Task::Coding {
        // A code is sent before the decoder has finished its entry, and it is not just a run.
        is_interesting: |trace| {
            let is_subtle = |(symbols, token): (Range<usize>, Token)| {
                is_unfinished(trace, token)
                    && trace.symbols().slice(symbols).windows(2).any(|it| it[0] != it[1])
            };
            tokens(trace).any(is_subtle) && uses_every_letter(trace)
        },
        encoding: lzw_encoding,
        decoding: lzw_decoding,
    },
};

/// Each token, with the symbols that it covers.
pub fn tokens(trace: &Solution) -> impl Iterator<Item = (Range<usize>, Token)> {
    trace.steps.iter().filter_map(|step| match step.event {
        Event::Token(token) => Some((step.symbols.clone(), token)),
        _ => None,
    })
}

/// What is wrong with sending entry `number` of `phrases`, when `rest` is to be coded.
fn wrong_phrase(phrases: &[String], number: i64, rest: &str) -> String {
    match usize::try_from(number).ok().and_then(|it| phrases.get(it)) {
        None => format!("There is no entry {number} yet."),
        Some(phrase) if !rest.starts_with(phrase) => {
            format!("Entry {number} is “{phrase}”, and the text does not go on like that.")
        }
        Some(phrase) if phrase.is_empty() => "The text goes on with a phrase that is known.".into(),
        Some(phrase) => {
            format!("Entry {number} is “{phrase}”, which fits. But a longer one fits too.")
        }
    }
}

const LZ78_RULES: &[&str] = &[
    "Cut the text into phrases that have not been seen before, numbered from 1. Phrase 0 is empty.",
    "A token is (pointer, symbol): the number of the phrase without its last symbol, then that symbol.",
    "If the text ends inside a known phrase, that is sent in the same way, and gets no number.",
];

fn number_of(token: Token) -> String {
    match token {
        Token::Pair { added: Some(number), .. } => number.to_string(),
        _ => "–".into(),
    }
}

fn lz78_encoding(trace: &Solution, sheet: &mut Sheet) {
    sheet.rules(LZ78_RULES);
    sheet.table(&["token", "phrase", "number"]);
    let mut phrases = vec![String::new()];
    sheet.draw(|| trie(&phrases, None, None));
    for (symbols, token) in tokens(trace) {
        let Token::Pair { pointer, symbol, .. } = token else { continue };
        let (phrase, rest) =
            (part(trace, symbols.clone()), part(trace, symbols.start..trace.symbols().len()));
        let reason = format!("“{phrase}” is phrase {pointer} plus “{}”.", split_last(&phrase).1);
        let (alphabet, known) = (trace.alphabet().clone(), phrases.clone());
        let answer = print(token, &alphabet).unwrap_or_default();
        let read = move |typed: &str| {
            reading::token(typed, &alphabet, |it| Ok((it.field("a pointer", 10)?, it.symbol()?)))
        };
        let question =
            Question::new(symbols.start, "What is the next token?".into(), answer, reason);
        sheet.ask(question.judged("(pointer, symbol)", read, move |&typed| {
            Some(match typed.0 {
                _ if typed == (pointer, symbol) => return None,
                theirs if theirs == pointer => "The pointer is right. The symbol is the one after that phrase.".into(),
                theirs if known.get(theirs as usize) == Some(&rest) => {
                    "That phrase ends the text, but a token needs a symbol too. Point to its prefix.".into()
                }
                theirs => wrong_phrase(&known, theirs.into(), &rest),
            })
        }));
        sheet.then(&phrase);
        sheet.then(number_of(token));
        add_phrase(sheet, &mut phrases, &phrase, token);
    }
}

/// Draws the LZ78 dictionary once `token` has spelled `phrase`.
fn add_phrase(sheet: &mut Sheet, phrases: &mut Vec<String>, phrase: &str, token: Token) {
    let is_new = matches!(token, Token::Pair { added: Some(_), .. });
    phrases.extend(is_new.then(|| phrase.to_owned()));
    sheet.draw(|| trie(phrases, Some(split_last(phrase).0), is_new.then_some(phrase)));
}

fn lz78_decoding(trace: &Solution, sheet: &mut Sheet) {
    sheet.rules(LZ78_RULES);
    sheet.table(&["token", "phrase", "number"]);
    let mut phrases = vec![String::new()];
    sheet.draw(|| trie(&phrases, None, None));
    for (symbols, token) in tokens(trace) {
        let printed = print(token, trace.alphabet()).unwrap_or_default();
        let rule = match token.numbers()[0] {
            0 => "Phrase 0 is empty, so there is only the token's own symbol.".into(),
            pointer => format!("Write phrase {pointer}, and then the token's own symbol."),
        };
        let prompt = format!("What phrase is {printed}?");
        let question = Question::new(symbols.start, prompt, part(trace, symbols), rule.clone());
        sheet.give(printed);
        let phrase = sheet.ask(question.of_symbols(trace, move |_| rule.clone()));
        sheet.then(number_of(token));
        add_phrase(sheet, &mut phrases, &phrase, token);
    }
}

/// Whether this is the code of the entry that the step before added.
fn is_unfinished(trace: &Solution, token: Token) -> bool {
    matches!(token, Token::Code { code, age: age @ 1.., .. } if code + 1 == trace.alphabet().size() + age)
}

/// Writes what both directions are given, and returns the first dictionary.
fn begin_lzw(trace: &Solution, sheet: &mut Sheet) -> Vec<String> {
    sheet.rules(&[
        "The encoder sends the code of the longest phrase in its dictionary.",
        "That phrase plus the next symbol becomes a new entry, with the next free code.",
    ]);
    let phrases = names(trace.alphabet());
    let entries = phrases.iter().enumerate().map(|(code, phrase)| format!("{code} = {phrase}"));
    sheet.givens.push(("Dictionary at the start", listed(entries)));
    sheet.draw(|| trie(&phrases, None, None));
    phrases
}

/// Asks for entry `code`: the phrase at `symbols`, and one symbol more.
fn ask_entry(
    trace: &Solution,
    sheet: &mut Sheet,
    code: usize,
    symbols: Range<usize>,
    at: usize,
    hint: &'static str,
) -> String {
    let (phrase, entry) =
        (part(trace, symbols.clone()), part(trace, symbols.start..symbols.end + 1));
    let reason = format!("It is “{phrase}” plus “{}”.", &entry[phrase.len()..]);
    let question = Question::new(at, format!("What phrase becomes entry {code}?"), entry, reason);
    sheet.then(code);
    sheet.ask(question.of_symbols(trace, |_| hint.into()))
}

fn lzw_encoding(trace: &Solution, sheet: &mut Sheet) {
    let mut phrases = begin_lzw(trace, sheet);
    sheet.table(&["code sent", "phrase", "new code", "new entry"]);
    for (symbols, token) in tokens(trace) {
        let Token::Code { code, growth, .. } = token else { continue };
        let (phrase, rest) =
            (part(trace, symbols.clone()), part(trace, symbols.start..trace.symbols().len()));
        let (reason, known) = (format!("“{phrase}” is the longest known phrase."), phrases.clone());
        let question = Question::new(symbols.start, "What code is sent next?".into(), code, reason);
        sheet.ask(question.judged("number", reading::whole_number, move |&typed| {
            (typed != i64::from(code)).then(|| wrong_phrase(&known, typed, &rest))
        }));
        sheet.then(&phrase);
        sheet.draw(|| trie(&phrases, Some(&phrase), None));
        if let Growth::Added(new) = growth {
            let hint = "Take the phrase just sent, and add the symbol that comes next in the text.";
            phrases.push(ask_entry(trace, sheet, new as usize, symbols.clone(), symbols.end, hint));
            sheet.draw(|| trie(&phrases, Some(&phrase), phrases.last().map(String::as_str)));
        } else {
            sheet.then("–");
            sheet.then("–");
        }
    }
}

fn lzw_decoding(trace: &Solution, sheet: &mut Sheet) {
    let mut phrases = begin_lzw(trace, sheet);
    sheet.rules(&[
        "The decoder learns that symbol only from the next code, so it is always one entry behind.",
    ]);
    sheet.table(&["code", "phrase", "new code", "new entry"]);
    let mut previous = None;
    for (symbols, token) in tokens(trace) {
        let code = token.numbers()[0];
        let rule = match is_unfinished(trace, token) {
            true => format!(
                "Entry {code} is not finished. It is the previous phrase plus its own first symbol, which is also the first of that phrase."
            ),
            false => format!("Entry {code} is in the dictionary already."),
        };
        let prompt = format!("What phrase is code {code}?");
        let question =
            Question::new(symbols.start, prompt, part(trace, symbols.clone()), rule.clone());
        sheet.give(code);
        let phrase = sheet.ask(question.of_symbols(trace, move |_| rule.clone()));
        sheet.draw(|| trie(&phrases, Some(&phrase), None));
        if let Some(previous) = previous.replace(symbols.clone()) {
            let hint = "Take the phrase before this one, and add the first symbol of this one.";
            phrases.push(ask_entry(trace, sheet, phrases.len(), previous, symbols.end, hint));
            sheet.draw(|| trie(&phrases, Some(&phrase), phrases.last().map(String::as_str)));
        } else {
            sheet.then("–");
            sheet.then("–");
        }
    }
}
