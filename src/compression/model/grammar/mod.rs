//! A context-free grammar whose rules have probabilities.
//!
//! It models a text as a derivation: begin with the first name, and again and again replace the
//! leftmost name by one of its rules. It predicts those choices, not symbols, so it is not a
//! [`Model`](super::Model).

mod bnf;
mod derivation;
mod earley;
mod lookahead;
mod read;

pub use derivation::Derivation;
pub use earley::Parser;
pub use read::PRESETS;

use std::ops::Range;

use super::{Fraction, FrequencyTable, Outcome};

/// An index into [`Grammar::names`].
pub type Name = usize;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RulePart {
    Character(char),
    Name(Name),
}

impl RulePart {
    pub fn character(self) -> Option<char> {
        if let Self::Character(character) = self { Some(character) } else { None }
    }
}

pub struct Rule {
    pub name: Name,
    pub parts: Vec<RulePart>,
    /// Not reduced: the rules for one name share a denominator.
    pub probability: Fraction,
}

pub struct Grammar {
    pub names: Vec<String>,
    /// Those for one name are together, in the order in which they were typed.
    pub rules: Vec<Rule>,
}

impl Grammar {
    pub const START: Name = 0;

    pub fn rules_for(&self, name: Name) -> Range<usize> {
        let start = |name| self.rules.partition_point(|rule| rule.name < name);
        start(name)..start(name + 1)
    }

    /// The choice among the rules for `name`. Its "symbols" are the rules' numbers.
    pub fn table(&self, name: Name) -> FrequencyTable {
        let mut table = FrequencyTable::default();
        for number in self.rules_for(name) {
            table.push(Outcome::Symbol(number as u32), self.rules[number].probability.numerator);
        }
        table
    }
}
