//! The ways in which books print tokens. None of them changes a bit.

use super::scanner::{is_bracket, is_gap, written};
use crate::codec::{Framing, Token};
use crate::text::{Alphabet, Symbol};

/// How the symbol in a token is written.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum SymbolStyle {
    /// `⟨0, _⟩`
    #[default]
    Plain,
    /// `(0,95)`: its number in the alphabet, from 0.
    Number,
    /// `(0,ASCII('_'))`
    Ascii,
    /// `⟨0,C(_)⟩`
    Codeword,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Notation {
    pub symbols: SymbolStyle,
    /// If a match names its position and not its offset: the position of the text's first symbol,
    /// which is 0 unless a history comes before it.
    pub origin: Option<usize>,
    /// Whether LZ78's pointers are written as the bits that are sent.
    pub has_binary_pointers: bool,
}

impl Notation {
    /// The position that a match at `at` copies from, if that is how matches are told.
    pub fn position(self, offset: u32, at: usize) -> Option<usize> {
        self.origin.map(|origin| (origin + at).saturating_sub(offset as usize))
    }

    /// What stands between printed tokens. Among bare symbols a space would be taken for one.
    pub fn separator(self, token: Token) -> &'static str {
        let is_in_text = matches!(token, Token::Literal { .. } | Token::Match { .. });
        if is_in_text && self.origin.is_some() { "" } else { " " }
    }

    /// The token at `at` as a student would write it, if it is one that a student would write.
    pub fn print(self, token: Token, at: usize, alphabet: &Alphabet) -> Option<String> {
        let symbol = |symbol| self.symbol(symbol, alphabet);
        let source = |offset| self.position(offset, at).unwrap_or(offset as usize).to_string();
        let (is_ours, is_plain) = (self == Self::default(), self.symbols == SymbolStyle::Plain);
        let is_angled = self.symbols == SymbolStyle::Codeword
            || is_ours && matches!(token, Token::Literal { .. } | Token::Match { .. });
        let tuple = |fields: &[String]| {
            let fields = fields.join(if is_ours { ", " } else { "," });
            if is_angled { format!("⟨{fields}⟩") } else { format!("({fields})") }
        };
        Some(match token {
            Token::Triple { length: 0, next, .. } => {
                let blank = if is_plain || self.origin.is_some() { "–" } else { "0" };
                tuple(&[blank.into(), "0".into(), symbol(next)])
            }
            Token::Triple { offset, length, next, .. } => {
                tuple(&[source(offset), length.to_string(), symbol(next)])
            }
            // Position 0 is a real place, so it cannot also mark a literal.
            Token::Literal { symbol, .. } if self.origin.is_some() => bare(symbol, alphabet),
            Token::Literal { symbol: it, .. } => tuple(&["0".into(), symbol(it)]),
            Token::Match { offset, length, .. } => tuple(&[source(offset), length.to_string()]),
            Token::Pair { pointer, symbol: it, lean, fields, .. } => {
                let pair = match fields.sizes[0] as usize {
                    _ if !self.has_binary_pointers => tuple(&[pointer.to_string(), symbol(it)]),
                    0 if is_plain => bare(it, alphabet),
                    0 => symbol(it),
                    width => tuple(&[format!("{pointer:0width$b}"), symbol(it)]),
                };
                match lean.map_or(0, |it| it.surplus) {
                    0 => pair,
                    surplus => format!("{pair} cut {surplus}"),
                }
            }
            Token::Run { count, symbol, .. } => match written(symbol, alphabet) {
                digit if digit.starts_with(|it: char| it.is_ascii_digit()) => {
                    format!("{count}×{digit}")
                }
                times if times == "×" => format!("{count}××"),
                symbol => format!("{count}{symbol}"),
            },
            Token::Rank { rank: number, .. }
            | Token::Code { code: number, .. }
            | Token::Framing(
                Framing::Clear { code: number, .. } | Framing::EndCode { code: number, .. },
            ) => number.to_string(),
            _ => return None,
        })
    }

    fn symbol(self, symbol: Symbol, alphabet: &Alphabet) -> String {
        let plain = written(symbol, alphabet);
        match self.symbols {
            SymbolStyle::Plain => plain,
            SymbolStyle::Number => symbol.to_string(),
            SymbolStyle::Ascii if plain.chars().count() == 1 => format!("ASCII('{plain}')"),
            SymbolStyle::Ascii => format!("ASCII({plain})"),
            SymbolStyle::Codeword => format!("C({plain})"),
        }
    }
}

/// A symbol outside any brackets. One that could be taken for punctuation is quoted.
fn bare(symbol: Symbol, alphabet: &Alphabet) -> String {
    let plain = written(symbol, alphabet);
    if plain.starts_with(|it| is_bracket(it) || is_gap(it)) {
        format!("“{plain}”")
    } else {
        plain
    }
}
