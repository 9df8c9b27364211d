//! A finite-state model: a machine reads the text, and each of its states keeps its own counts.
//!
//! A state can remember what no context of fixed length can, such as a bracket that was opened a
//! page ago. Each gives (count + ε) / (total + εq). Memory is at most 256 states' counts, and a
//! byte for each symbol read.

use std::rc::Rc;

use super::counts::Counts;
use super::machine::{Machine, StateId};
use super::{Aim, Choice, Fraction, FrequencyTable, Model};
use crate::text::Symbol;

#[derive(Clone)]
pub struct FiniteState {
    outcomes: u32,
    pub epsilon: Fraction,
    pub machine: Rc<Machine>,
    /// For each state.
    pub counts: Vec<Counts>,
    pub state: StateId,
    /// What `state` was before each symbol.
    trail: Vec<StateId>,
}

impl FiniteState {
    pub fn new(outcomes: u32, epsilon: Fraction, machine: Machine) -> Self {
        let counts = vec![Counts::default(); machine.states.len()];
        let (machine, state) = (Rc::new(machine), Machine::START);
        Self { outcomes, epsilon, machine, counts, state, trail: Vec::new() }
    }
}

impl Model for FiniteState {
    fn predict(&self, _: &[usize], table: &mut FrequencyTable) {
        self.counts[usize::from(self.state)].predict(self.outcomes, self.epsilon, table);
    }

    fn choice_for(&self, _: &[usize], symbol: Symbol, _: &mut FrequencyTable) -> Option<Choice> {
        self.counts[usize::from(self.state)].sparse(self.outcomes, self.epsilon).choice_for(symbol)
    }

    fn choice_at(&self, _: &[usize], aim: &mut Aim, _: &mut FrequencyTable) -> Option<Choice> {
        self.counts[usize::from(self.state)].sparse(self.outcomes, self.epsilon).choice_at(aim)
    }

    fn learn(&mut self, symbol: Symbol) {
        self.counts[usize::from(self.state)].add(symbol);
        self.trail.push(self.state);
        if let Some(transition) = self.machine.transition(self.state, symbol) {
            self.state = transition.to;
        }
    }

    fn unlearn(&mut self, symbol: Symbol) {
        self.state = self.trail.pop().unwrap_or(Machine::START);
        self.counts[usize::from(self.state)].remove(symbol);
    }
}
