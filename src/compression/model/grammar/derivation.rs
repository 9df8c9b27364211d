//! A leftmost derivation in progress. The encoder and the decoder each keep one.

use super::{Grammar, Name, RulePart};

/// A few rules can double and redouble without writing anything, so a derivation has a limit.
const MAX_CHOICES: usize = 1_000_000;

pub struct Derivation {
    /// The rules that are not finished, outermost first, and how many parts of each are done.
    open: Vec<(usize, usize)>,
    /// The leftmost name, which is the next to be replaced. `None` once there is only text.
    pub next: Option<Name>,
    choices: usize,
}

impl Derivation {
    pub const START: Self = Self { open: Vec::new(), next: Some(Grammar::START), choices: 0 };

    /// How far below the root of the parse tree the next name is.
    pub fn depth(&self) -> usize {
        self.open.len()
    }

    /// Replaces the next name by `rule`.
    pub fn choose(&mut self, rule: usize) -> Result<(), String> {
        self.choices += 1;
        if self.choices > MAX_CHOICES {
            return Err(format!("the derivation takes over {MAX_CHOICES} rules"));
        }
        self.open.push((rule, 0));
        self.next = None;
        Ok(())
    }

    /// Moves past the next character, if one comes before the next name.
    pub fn character(&mut self, grammar: &Grammar) -> Option<char> {
        while self.next.is_none() {
            let (rule, done) = self.open.last_mut()?;
            let part = grammar.rules[*rule].parts.get(*done);
            *done += 1;
            match part {
                Some(&RulePart::Character(character)) => return Some(character),
                Some(&RulePart::Name(name)) => self.next = Some(name),
                None => _ = self.open.pop(),
            }
        }
        None
    }
}
