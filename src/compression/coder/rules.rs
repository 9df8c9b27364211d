//! Coding a text by its grammar: the arithmetic code of the rules in its leftmost derivation.
//!
//! The encoder parses the text to find those rules. The decoder needs no parser: it always knows
//! which name is next, so it reads a rule for that name and writes down the text that this uncovers.
//! The code needs no end mark, because the derivation ends when no name is left.

use std::iter::from_fn;
use std::rc::Rc;

use super::interval::CodeValue;
use crate::bits::{BitReader, Bits};
use crate::codec::{Decoder, Encoder, Event, Interval, Preparation, Step};
use crate::error::{Error, Result};
use crate::model::Outcome;
use crate::model::grammar::{Derivation, Grammar, Parser};
use crate::pause::{SYMBOL, block_on, worked};
use crate::text::{Alphabet, MAX_LENGTH, Symbol};

pub struct RuleEncoder {
    grammar: Rc<Grammar>,
    parser: Option<Parser>,
    derivation: Derivation,
    interval: Interval,
}

impl RuleEncoder {
    pub fn new(grammar: Grammar) -> Self {
        let (derivation, interval) = (Derivation::START, Interval::START);
        Self { grammar: Rc::new(grammar), parser: None, derivation, interval }
    }

    async fn parse(&mut self, text: &[Symbol]) -> Result<()> {
        let text = String::from_utf8(Alphabet::bytes().write(text)).map_err(|error| {
            let place = error.utf8_error().valid_up_to() + 1;
            Error::Text(format!("byte {place} is not UTF-8, so no grammar gives it"))
        })?;
        let mut parser = Parser::new(self.grammar.clone(), &text);
        while !parser.advance()? {
            worked(SYMBOL / 4).await;
        }
        self.parser = Some(parser);
        Ok(())
    }
}

impl Encoder for RuleEncoder {
    fn prepare<'a>(&'a mut self, text: &'a [Symbol], _: usize) -> Option<Preparation<'a>> {
        self.parser.is_none().then(|| Box::pin(self.parse(text)) as Preparation)
    }

    fn step(
        &mut self,
        text: &[Symbol],
        _: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        self.prepare(text, 0).map(block_on).transpose()?;
        let Some(rule) = self.parser.as_mut().and_then(Parser::next_rule) else { return Ok(None) };
        let table = self.grammar.table(self.grammar.rules[rule].name);
        let choice = table.choice_for(rule as Symbol).expect("a rule is in its own name's table");
        self.interval.encode(choice.share, out);

        let event = derived(&self.grammar, rule, &self.derivation);
        self.derivation.choose(rule).map_err(Error::Text)?;
        let uncovered = from_fn(|| self.derivation.character(&self.grammar));
        let covered = uncovered.map(char::len_utf8).sum();
        if self.derivation.next.is_none() {
            self.interval.finish(out);
        }
        Ok(Some((covered, event)))
    }

    /// The last character can change the first rule.
    fn follows_edits(&self) -> bool {
        false
    }

    fn undo(&mut self, _: &[Symbol], _: &Step) -> bool {
        false
    }
}

pub struct RuleDecoder {
    grammar: Grammar,
    derivation: Derivation,
    code: CodeValue,
}

impl RuleDecoder {
    pub fn new(grammar: Grammar, input: &BitReader) -> Self {
        Self { grammar, derivation: Derivation::START, code: CodeValue::new(input) }
    }
}

impl Decoder for RuleDecoder {
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        _: Option<usize>,
    ) -> Result<Option<Event>> {
        let Some(name) = self.derivation.next else { return Ok(None) };
        let table = self.grammar.table(name);
        let choice = self.code.decode(input, |aim| table.choice_at(aim(table.total())))?;
        let Outcome::Symbol(rule) = choice.outcome else {
            unreachable!("a name's table lists only rules")
        };
        let event = derived(&self.grammar, rule as usize, &self.derivation);
        self.derivation.choose(rule as usize).map_err(|cause| input.error(cause))?;
        // One rule can finish many open ones, and each of those may have a long ending.
        while text.len() <= MAX_LENGTH
            && let Some(character) = self.derivation.character(&self.grammar)
        {
            text.extend(character.encode_utf8(&mut [0; 4]).bytes().map(Symbol::from));
        }
        Ok(Some(event))
    }
}

fn derived(grammar: &Grammar, rule: usize, derivation: &Derivation) -> Event {
    let probability = grammar.rules[rule].probability;
    Event::Derived { rule: rule as u32, depth: derivation.depth() as u32, probability }
}
