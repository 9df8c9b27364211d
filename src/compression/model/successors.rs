//! Guessing without counts: each context remembers which symbols followed it, the latest first.
//!
//! The guesses are that list, and then the unlisted symbols in alphabet order. The symbol that does
//! come moves to the front. A list with room for one is just "what followed last time".

use smallvec::SmallVec;

use super::slots::Slots;
use super::{FrequencyTable, Model};
use crate::text::Symbol;

pub type List = SmallVec<[Symbol; 4]>;

/// How to put a list back as it was.
#[derive(Clone, Copy)]
enum Change {
    MovedFrom(u32),
    Added,
    Replaced(Symbol),
}

#[derive(Clone)]
pub struct Successors {
    pub alphabet_size: u32,
    /// Whether a list holds only the last successor.
    pub keeps_one: bool,
    /// What every slot holds until its context has been followed by anything.
    pub default: Option<Symbol>,
    pub slots: Slots<List>,
    changes: Vec<Change>,
}

impl Successors {
    pub fn new(alphabet_size: u32, keeps_one: bool, slots: Slots<List>) -> Self {
        Self { alphabet_size, keeps_one, default: None, slots, changes: Vec::new() }
    }

    /// What has followed the current context.
    pub fn list(&self) -> &[Symbol] {
        match self.slots.current() {
            Some(list) => list,
            None if self.slots.context().is_some() => self.default.as_slice(),
            None => &[],
        }
    }

    /// How many guesses it takes to reach `symbol`.
    pub fn rank(&self, symbol: Symbol) -> u32 {
        let list = self.list();
        let unlisted_below = || symbol as usize - list.iter().filter(|&&it| it < symbol).count();
        let position = list.iter().position(|&listed| listed == symbol);
        position.unwrap_or_else(|| list.len() + unlisted_below()) as u32 + 1
    }

    /// Every symbol, in the order of guessing.
    pub fn guesses(&self) -> impl Iterator<Item = Symbol> {
        let mut is_listed = vec![false; self.alphabet_size as usize];
        self.list().iter().for_each(|&symbol| is_listed[symbol as usize] = true);
        let unlisted = (0..self.alphabet_size).filter(move |&it| !is_listed[it as usize]);
        self.list().iter().copied().chain(unlisted)
    }
}

impl Model for Successors {
    /// There are no probabilities here, so these are roughly the ones that the code's lengths imply.
    fn predict(&self, _: &[usize], table: &mut FrequencyTable) {
        const CERTAIN: u64 = 1 << 46;
        let size = u64::from(self.alphabet_size);
        table.push_each(0..self.alphabet_size, 1);
        if self.keeps_one {
            self.list().iter().for_each(|&last| table.add(last as usize, size));
        } else if self.slots.context().is_some() {
            // Gamma suits 1 / r(r + 1). The second term keeps the order strict after rounding.
            for (symbol, rank) in self.guesses().zip(1..) {
                table.add(symbol as usize, CERTAIN / (rank * (rank + 1)) + size - rank);
            }
        }
    }

    fn learn(&mut self, symbol: Symbol) {
        self.slots.advance(symbol, |list| {
            self.changes.push(match list.iter().position(|&listed| listed == symbol) {
                Some(position) => {
                    list.remove(position);
                    Change::MovedFrom(position as u32)
                }
                None if self.keeps_one => list.pop().map_or(Change::Added, Change::Replaced),
                None => Change::Added,
            });
            list.insert(0, symbol);
        });
    }

    fn unlearn(&mut self, symbol: Symbol) {
        self.slots.retreat(|list| {
            list.remove(0);
            match self.changes.pop() {
                Some(Change::MovedFrom(position)) => list.insert(position as usize, symbol),
                Some(Change::Replaced(earlier)) => list.push(earlier),
                _ => {}
            }
        });
    }
}
