//! The step at the cursor, with the model as that step found it and as it left it.

use std::ops::Range;

use crate::app::format::cells::label;
use crate::app::format::words::{self, cost, quoted};
use crate::app::runtime::Snapshot;
use crate::compression::codec::Event;
use crate::compression::method::common::primer_text;
use crate::compression::model::{Fraction, Model, Probe};
use crate::compression::text::{Alphabet, Reading, Symbol, meaning, visible};

#[derive(Clone, Debug, PartialEq)]
pub struct ModelStep {
    pub snapshot: Snapshot,
    pub alphabet: Alphabet,
    /// The symbols that the step covered: one, or none for the end mark and before the start.
    pub covered: Range<usize>,
    /// What the step coded, which may be the end mark.
    pub symbol: Option<Symbol>,
    pub probability: Option<Fraction>,
}

impl ModelStep {
    pub fn at(snapshot: &Snapshot) -> Self {
        let (trace, step) = (snapshot.trace(), snapshot.step());
        let covered = step.as_ref().map_or(0..0, |step| step.symbols.clone());
        let (symbol, probability) = match step.map(|step| step.event) {
            Some(Event::Predicted { symbol, probability, .. }) => (Some(symbol), Some(probability)),
            _ => (trace.symbols().range(covered.clone()).next().copied(), None),
        };
        let alphabet = trace.alphabet().clone();
        Self { snapshot: snapshot.clone(), alphabet, covered, symbol, probability }
    }

    pub fn before<M: Model, T>(&self, probe: &mut Probe, read: impl FnOnce(&M) -> T) -> Option<T> {
        probe.seek(self.snapshot.trace().symbols().prefix(self.covered.start)).model_as().map(read)
    }

    pub fn after<M: Model, T>(&self, probe: &mut Probe, read: impl FnOnce(&M) -> T) -> Option<T> {
        probe.seek(self.snapshot.trace().symbols().prefix(self.covered.end)).model_as().map(read)
    }

    /// The symbol that the model learned. It does not learn the end mark.
    pub fn learned(&self) -> Option<Symbol> {
        self.symbol.filter(|_| !self.covered.is_empty())
    }

    /// The bytes of the step's symbol, and of the `order` symbols before it.
    pub fn span(&self, order: usize) -> Range<usize> {
        self.snapshot
            .trace()
            .reading
            .span(self.covered.start.saturating_sub(order)..self.covered.end)
    }

    /// Up to `order` symbols before the step. Near the start they come from the primer.
    pub fn context(&self, order: usize) -> Vec<Symbol> {
        const ENOUGH_BYTES: usize = 400;
        let (trace, end) = (self.snapshot.trace(), self.covered.start);
        if let Some(start) = end.checked_sub(order) {
            return trace.symbols().slice(start..end);
        }
        let primer = primer_text(trace.spec.values()).unwrap_or_default();
        let tail = (primer.len().saturating_sub(ENOUGH_BYTES)..).find_map(|at| primer.get(at..));
        let primed = Reading::of(self.alphabet.clone(), tail.unwrap_or_default());
        let mut read = [primed.symbols().to_vec(), trace.symbols().slice(0..end)].concat();
        read.split_off(read.len().saturating_sub(order))
    }

    /// A context as it is drawn. The empty one is ∅.
    pub fn show(&self, symbols: &[Symbol]) -> String {
        if symbols.is_empty() { "∅".into() } else { label(&self.alphabet, symbols) }
    }

    pub fn quote(&self, symbols: &[Symbol]) -> String {
        if symbols.is_empty() { self.show(symbols) } else { quoted(&self.show(symbols)) }
    }

    /// "p(“a”) = `working` = 3/8, so 1.42 bits".
    pub fn equation(&self, working: &str) -> Option<String> {
        let (symbol, probability) = (self.quote(&[self.symbol?]), self.probability?);
        let result = words::probability(probability);
        let is_needless = working.is_empty() || working == result;
        let working = if is_needless { String::new() } else { format!("{working} = ") };
        Some(format!(
            "p({symbol}) = {working}{result}, so {}",
            cost(probability.bits()).replace(' ', "\u{a0}")
        ))
    }

    /// The equation for a symbol seen `count` times out of `total`, with ε added to every count.
    pub fn smoothed(&self, count: u32, total: u32, epsilon: Fraction) -> Option<String> {
        let (epsilon, outcomes) = (epsilon.value(), self.alphabet.outcomes());
        self.equation(&format!("({count} + {epsilon}) / ({total} + {epsilon} × {outcomes})"))
    }
}

/// The symbols of what was typed in the search box.
pub fn searched(alphabet: &Alphabet, typed: &str) -> Vec<Symbol> {
    Reading::of(alphabet.clone(), &String::from_iter(typed.chars().map(meaning))).symbols().to_vec()
}

/// What to type to find `context`, unless it cuts through a character.
pub fn to_search(alphabet: &Alphabet, context: &[Symbol]) -> Option<String> {
    let drawn = |plain| if plain <= ' ' { visible(plain) } else { plain };
    Some(str::from_utf8(&alphabet.write(context)).ok()?.chars().map(drawn).collect())
}
