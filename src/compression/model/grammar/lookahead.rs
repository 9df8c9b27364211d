//! Which characters can follow each name.
//!
//! Without this, a parser finishes every open `List -> Item List` at every item, and takes quadratic
//! time. The sets may hold too much, which costs only speed, so each is folded into 128 bits.

use super::{Grammar, Name, RulePart};

type Set = u128;

/// `None` is the end of the text.
fn set_of(next: Option<char>) -> Set {
    1 << next.map_or(127, |character| u32::from(character) % 127)
}

pub struct Lookahead {
    follow: Vec<Set>,
}

impl Lookahead {
    pub fn of(grammar: &Grammar) -> Self {
        let names = grammar.names.len();
        let (mut can_vanish, mut first) = (vec![false; names], vec![0; names]);
        let mut follow = vec![0; names];
        follow[Grammar::START] = set_of(None);
        loop {
            let before = (can_vanish.clone(), first.clone(), follow.clone());
            for rule in &grammar.rules {
                // Going backward: what the rest of the rule can begin with, and whether it can be empty.
                let (mut begins, mut vanishes) = (0, true);
                for &part in rule.parts.iter().rev() {
                    (begins, vanishes) = match part {
                        RulePart::Character(character) => (set_of(Some(character)), false),
                        RulePart::Name(name) => {
                            follow[name] |= begins | if vanishes { follow[rule.name] } else { 0 };
                            if can_vanish[name] {
                                (first[name] | begins, vanishes)
                            } else {
                                (first[name], false)
                            }
                        }
                    };
                }
                first[rule.name] |= begins;
                can_vanish[rule.name] |= vanishes;
            }
            if (&before.0, &before.1, &before.2) == (&can_vanish, &first, &follow) {
                return Self { follow };
            }
        }
    }

    pub fn allows(&self, name: Name, next: Option<char>) -> bool {
        self.follow[name] & set_of(next) != 0
    }
}
