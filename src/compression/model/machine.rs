//! A finite-state machine, read from lines like `outside "([" -> inside`.
//!
//! It starts in the first state named. `any` in place of the quotes stands for all the symbols that
//! the state has no other line for. Without it, they leave the state as it is.

use rustc_hash::FxHashMap;

use super::notation::{self, Lexeme, Presets, SourceLine, TextPosition};
use crate::error::Result;
use crate::text::{Alphabet, Symbol, visible};

/// So that a state fits a byte.
const MAX_STATES: usize = 256;

pub const PRESETS: Presets = &[
    (
        "brackets",
        r#"# How deep inside brackets?
depth0 "([{" -> depth1
depth1 "([{" -> depth2
depth2 "([{" -> depth3
depth3 ")]}" -> depth2
depth2 ")]}" -> depth1
depth1 ")]}" -> depth0
"#,
    ),
    (
        "quotes",
        r#"# Inside quotes, or outside?
outside '"' -> inside
inside  '"' -> outside
"#,
    ),
    (
        "columns",
        r#"# Which column of a record?
first  ",\t" -> second
second ",\t" -> third
third  ",\t" -> rest
second "\n"  -> first
third  "\n"  -> first
rest   "\n"  -> first
"#,
    ),
];

pub type StateId = u8;

pub struct Transition {
    pub from: StateId,
    /// `None` for any other symbol.
    pub characters: Option<String>,
    pub to: StateId,
}

#[derive(Default)]
pub struct Machine {
    pub states: Vec<String>,
    pub transitions: Vec<Transition>,
    /// The transition for a state and a symbol, or for a state and any other symbol.
    index: FxHashMap<(StateId, Option<Symbol>), usize>,
}

impl Machine {
    pub const START: StateId = 0;

    pub fn read(source: &str, alphabet: &Alphabet) -> Result<Self> {
        let mut machine = Self::default();
        let mut claimed = FxHashMap::default();
        for SourceLine { place, items } in notation::lines("machine", source, PRESETS)? {
            let transition = machine.read_transition(&items, place)?;
            let listed = transition.characters.iter().flat_map(|it| it.chars()).map(Some);
            for character in listed.chain(transition.characters.is_none().then_some(None)) {
                let shown = character.map_or("any".into(), |it| visible(it).to_string());
                let first = *claimed.entry((transition.from, character)).or_insert(place.line);
                if first != place.line {
                    return Err(place.error(format!(
                        "line {first} already says where “{shown}” leads from this state"
                    )));
                }
                match character.map(|it| alphabet.symbol(it)) {
                    Some(None) if alphabet.is_bytes() => {
                        return Err(place.error(format!(
                            "“{shown}” is several bytes, so the alphabet must be “characters”"
                        )));
                    }
                    // Outside the alphabet, so it never comes.
                    Some(None) => {}
                    symbol => {
                        _ = machine
                            .index
                            .insert((transition.from, symbol.flatten()), machine.transitions.len())
                    }
                }
            }
            machine.transitions.push(transition);
        }
        Ok(machine)
    }

    fn read_transition(&mut self, items: &[Lexeme], place: TextPosition) -> Result<Transition> {
        let [Lexeme::Word(from), symbols, Lexeme::Arrow, Lexeme::Word(to)] = items else {
            return Err(place.error(r#"a transition is written: from "characters" -> to"#));
        };
        let characters = match symbols {
            Lexeme::Quoted(characters) if !characters.is_empty() => Some(characters.clone()),
            Lexeme::Word("any") => None,
            _ => {
                return Err(
                    place.error("before the arrow must come characters in quotes, or the word any")
                );
            }
        };
        Ok(Transition { from: self.state(from, place)?, characters, to: self.state(to, place)? })
    }

    /// The state of this name, which is added if it is new.
    fn state(&mut self, name: &str, place: TextPosition) -> Result<StateId> {
        let index = self.states.iter().position(|known| known == name).unwrap_or_else(|| {
            self.states.push(name.to_owned());
            self.states.len() - 1
        });
        StateId::try_from(index)
            .map_err(|_| place.error(format!("there are over {MAX_STATES} states")))
    }

    /// The transition that `symbol` sets off, if any.
    pub fn transition(&self, state: StateId, symbol: Symbol) -> Option<&Transition> {
        let index =
            self.index.get(&(state, Some(symbol))).or_else(|| self.index.get(&(state, None)));
        index.map(|&index| &self.transitions[index])
    }
}
