//! The words of a grammar in Backus–Naur form: `<list> := <item> [0.1] | <list> <item> [0.9]`.
//!
//! Names stand in angle brackets and probabilities in square ones, so all else is text, and needs
//! quotes only to be a space or to look like one of those.

use crate::model::notation::{Lexeme, quoted};

const ARROWS: [&str; 4] = ["::=", ":=", "->", "→"];

/// Whether the first rule begins with an angle bracket.
pub fn is_used_in(source: &str) -> bool {
    let mut lines = source.lines().map(str::trim_start);
    lines
        .find(|it| !it.is_empty() && !it.starts_with('#'))
        .is_some_and(|it| it.starts_with(['<', '⟨']))
}

pub fn items(line: &str) -> Result<Vec<Lexeme<'_>>, String> {
    let mut items = Vec::new();
    let mut rest = Some(line.trim_start()).filter(|it| !it.starts_with('#')).unwrap_or_default();
    while let Some(first) = rest.chars().next() {
        let follows_name = matches!(items[..], [Lexeme::Word(_)]);
        let arrow = ARROWS.iter().find(|&it| follows_name && rest.starts_with(it));
        let (item, length) = if let Some(arrow) = arrow {
            (Lexeme::Arrow, arrow.len())
        } else if let Some(name) = name(rest) {
            (Lexeme::Word(name), name.len())
        } else if let Some(inside) = probability(rest) {
            (Lexeme::Word(inside.trim()), inside.len() + "[]".len())
        } else {
            match first {
                '|' => (Lexeme::Bar, 1),
                '"' | '\'' => quoted(rest, first)?,
                'ε' => (Lexeme::Quoted(String::new()), first.len_utf8()),
                _ => (Lexeme::Quoted(first.into()), first.len_utf8()),
            }
        };
        items.push(item);
        rest = rest[length..].trim_start();
    }
    Ok(items)
}

/// The name at the start of `source`, with its brackets.
fn name(source: &str) -> Option<&str> {
    let inside =
        source.strip_prefix(['<', '⟨']).filter(|it| it.starts_with(char::is_alphanumeric))?;
    let after = inside.trim_start_matches(|it: char| it.is_alphanumeric() || " _-".contains(it));
    Some(&source[..source.len() - after.strip_prefix(['>', '⟩'])?.len()])
}

/// What stands in the square brackets at the start of `source`, if it begins as a number does.
fn probability(source: &str) -> Option<&str> {
    let (inside, _) = source.strip_prefix('[')?.split_once(']')?;
    inside.trim_start().starts_with(|it| matches!(it, '0'..='9' | '.' | '-')).then_some(inside)
}
