//! The model that knows nothing: all symbols are alike, and each costs log₂ q bits.

use super::{Model, Table};
use crate::compression::text::Symbol;

#[derive(Clone)]
pub struct Uniform {
    pub outcomes: u32,
}

impl Model for Uniform {
    fn predict(&self, _: &[usize], table: &mut Table) {
        table.push_each(0..self.outcomes, 1);
    }

    fn learn(&mut self, _: Symbol) {}

    fn unlearn(&mut self, _: Symbol) {}
}
