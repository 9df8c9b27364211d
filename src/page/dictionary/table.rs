//! The dictionary at the cursor, as rows that are made only when they are seen.
//!
//! Each step adds at most one entry, so the entries are read straight from the steps. The window
//! methods have no entries, and list their tokens instead.

use std::ops::Range;

use crate::codec::{Event, Growth, Token};
use crate::page::Look;
use crate::page::words::shortened;

pub struct Row {
    pub cells: [String; 3],
    /// The bytes of the text that it came from.
    pub span: Range<usize>,
}

#[derive(Clone, PartialEq)]
pub struct Table {
    look: Look,
    pub headings: [&'static str; 3],
    /// The steps that made the rows.
    steps: Range<usize>,
    /// The row that the current step used, and the one that it made.
    pub used: Option<usize>,
    pub made: Option<usize>,
}

impl Table {
    pub fn at(look: &Look) -> Self {
        let trace = look.trace();
        let first = trace.steps.len() - trace.body().len();
        let tokens = Self {
            look: look.clone(),
            headings: ["offset", "length", "text"],
            steps: first..look.steps.max(first),
            used: None,
            made: look.steps.checked_sub(first + 1),
        };
        let phrases = Self { headings: ["code", "phrase", "built from"], ..tokens.clone() };
        match look.step().map(|step| step.event) {
            Some(Event::Token(Token::Pair { pointer, added, .. })) => Self {
                steps: first..look.steps - usize::from(added.is_none()),
                used: (pointer as usize).checked_sub(1),
                made: added.map(|number| number as usize - 1),
                ..phrases
            },
            Some(Event::Token(Token::Code { code, age, growth })) => {
                let fresh = look.steps - 1 - age as usize;
                let adds = |step: &crate::codec::Step| {
                    matches!(step.event, Event::Token(Token::Code { growth: Growth::Added(_), .. }))
                };
                let entries = trace.steps[fresh..look.steps].partition_point(adds);
                Self {
                    steps: fresh..fresh + entries,
                    used: code.checked_sub(trace.alphabet().size()).map(|row| row as usize),
                    // The last phrase of a text adds nothing, so the entry before it is still the new one.
                    made: entries
                        .checked_sub(1)
                        .filter(|_| matches!(growth, Growth::Added(_) | Growth::Ended)),
                    ..phrases
                }
            }
            _ if trace.spec.parameter("window").is_some() => tokens,
            _ => phrases,
        }
    }

    pub fn rows(&self) -> usize {
        self.steps.len()
    }

    pub fn row(&self, index: usize) -> Option<Row> {
        let trace = self.look.trace();
        let step = trace.steps.get(self.steps.start + index)?;
        let Range { start, mut end } = step.symbols;
        let show = |symbols: Range<usize>| shortened(&trace.reading.show(symbols), 14);
        let phrase = |number: u32, end: usize| {
            let prefix = if end - 1 == start { "∅".into() } else { show(start..end - 1) };
            [number.to_string(), show(start..end), format!("{prefix} + {}", show(end - 1..end))]
        };
        let Event::Token(token) = step.event else { return None };
        let cells = match token {
            Token::Triple { length: 0, .. } | Token::Literal { .. } => {
                ["–".into(), "0".into(), show(start..end)]
            }
            Token::Triple { offset, length, .. } => [
                offset.to_string(),
                length.to_string(),
                format!("{} + {}", show(start..end - 1), show(end - 1..end)),
            ],
            Token::Match { offset, length } => {
                [offset.to_string(), length.to_string(), show(start..end)]
            }
            Token::Pair { added, .. } => phrase(added?, end),
            Token::Code { growth: Growth::Added(code), .. }
                if self.look.is_decoding && self.steps.start + index + 1 == self.look.steps =>
            {
                [code.to_string(), show(start..end) + "?", format!("{} + ?", show(start..end))]
            }
            Token::Code { growth: Growth::Added(code), .. } => {
                end += 1;
                phrase(code, end)
            }
            Token::Code { .. } => return None,
        };
        Some(Row { cells, span: trace.reading.span(start..end) })
    }
}
