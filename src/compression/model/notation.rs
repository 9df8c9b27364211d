//! The notation in which machines and grammars are typed: lines of words, quoted text and arrows.

use crate::error::{Error, Result};
use crate::text::visible;

/// The most bytes in a machine or a grammar, so that reading one is instant.
const MAX_SOURCE: usize = 16_000;

/// Descriptions by name. The name can be given instead of the description.
pub type Presets = &'static [(&'static str, &'static str)];

#[derive(Clone, Debug, PartialEq)]
pub enum Lexeme<'a> {
    Word(&'a str),
    Quoted(String),
    Arrow,
    Bar,
}

pub struct SourceLine<'a> {
    pub place: TextPosition,
    pub items: Vec<Lexeme<'a>>,
}

#[derive(Clone, Copy)]
pub struct TextPosition {
    /// "machine" or "grammar".
    subject: &'static str,
    pub line: usize,
}

impl TextPosition {
    pub fn error(self, cause: impl AsRef<str>) -> Error {
        Error::Spec(format!("line {} of the {}: {}", self.line, self.subject, cause.as_ref()))
    }
}

/// The description that `source` names, or else `source` itself.
pub fn expanded(source: &str, presets: Presets) -> &str {
    presets.iter().find(|(name, _)| *name == source.trim()).map_or(source, |(_, text)| text)
}

/// The lines that hold more than a comment. There is at least one.
pub fn lines<'a>(
    subject: &'static str,
    source: &'a str,
    presets: Presets,
) -> Result<Vec<SourceLine<'a>>> {
    lines_by(items, subject, source, presets)
}

/// The same, with another way to cut a line into its items.
pub fn lines_by<'a>(
    items: fn(&str) -> std::result::Result<Vec<Lexeme<'_>>, String>,
    subject: &'static str,
    source: &'a str,
    presets: Presets,
) -> Result<Vec<SourceLine<'a>>> {
    if source.len() > MAX_SOURCE {
        return Err(Error::Spec(format!("the {subject} is longer than {MAX_SOURCE} bytes")));
    }
    let mut lines = Vec::new();
    for (text, line) in expanded(source, presets).lines().zip(1..) {
        let place = TextPosition { subject, line };
        let items = items(text).map_err(|cause| place.error(cause))?;
        lines.extend((!items.is_empty()).then_some(SourceLine { place, items }));
    }
    let names = Vec::from_iter(presets.iter().map(|(name, _)| *name)).join(", ");
    match &lines[..] {
        [] => Err(TextPosition { subject, line: 1 }
            .error(format!("it is empty; the presets are {names}"))),
        [SourceLine { place, items }] if matches!(items[..], [Lexeme::Word(_)]) => {
            Err(place.error(format!("a word alone must be a preset: {names}")))
        }
        _ => Ok(lines),
    }
}

fn items(line: &str) -> std::result::Result<Vec<Lexeme<'_>>, String> {
    let is_in_word = |it: char| it.is_alphanumeric() || "_-./%".contains(it);
    let mut items = Vec::new();
    let mut rest = line.trim_start();
    while let Some(first) = rest.chars().next().filter(|&first| first != '#') {
        let (item, length) = match first {
            '-' if rest.starts_with("->") => (Lexeme::Arrow, 2),
            '→' => (Lexeme::Arrow, first.len_utf8()),
            '|' => (Lexeme::Bar, 1),
            '"' | '\'' => quoted(rest, first)?,
            _ if is_in_word(first) => {
                let length = rest.find(|it| !is_in_word(it)).unwrap_or(rest.len());
                let length = length
                    - usize::from(rest[..length].ends_with('-') && rest[length..].starts_with('>'));
                (Lexeme::Word(&rest[..length]), length)
            }
            _ => return Err(format!("“{}” must be inside straight quotes", visible(first))),
        };
        items.push(item);
        rest = rest[length..].trim_start();
    }
    Ok(items)
}

/// The quoted text at the start of `source`, and how many bytes it takes there.
pub fn quoted(source: &str, quote: char) -> std::result::Result<(Lexeme<'static>, usize), String> {
    let mut text = String::new();
    let mut characters = source.char_indices().skip(1);
    while let Some((at, character)) = characters.next() {
        text.push(match character {
            _ if character == quote => return Ok((Lexeme::Quoted(text), at + 1)),
            '\\' => match characters.next().map(|(_, escaped)| escaped) {
                Some('n') => '\n',
                Some('r') => '\r',
                Some('t') => '\t',
                Some(escaped @ ('\\' | '"' | '\'')) => escaped,
                _ => return Err(r#"after \ must come n, r, t, a quote or another \"#.into()),
            },
            _ => character,
        });
    }
    Err("a quote is never closed".into())
}
