//! PPM as the textbook gives it. `ppm.rs` is the same model, tuned, and gives the same bits.
//!
//! After `abracadabra`, the longest context is `ra`, which has been followed only by `c`. So a `d`
//! escapes from it. In `a`, which is next, `c` is ruled out, and `b` has 2, `d` 1 and the escape 3.
//!
//! ```
//! use surprisal_compression::model::contexts::Update;
//! use surprisal_compression::model::plain_ppm::PlainPpm;
//! use surprisal_compression::model::ppm::Escape;
//!
//! let mut ppm = PlainPpm::new(256, 2, Escape::C, true, Update::All);
//! "abracadabra".chars().for_each(|letter| ppm.learn(letter.into()));
//! let shares = Vec::from_iter(ppm.shares('d'.into()).iter().map(|it| (it.count, it.total)));
//! assert_eq!(shares, [(1, 2), (1, 6)]);
//! ```

use std::collections::{BTreeMap, BTreeSet};

use super::Share;
use super::contexts::Update;
use super::ppm::Escape;
use crate::text::Symbol;

pub struct PlainPpm {
    outcomes: u32,
    order: usize,
    escape: Escape,
    exclusion: bool,
    update: Update,
    text: Vec<Symbol>,
    /// How often each symbol has followed each context.
    counts: BTreeMap<Vec<Symbol>, BTreeMap<Symbol, u32>>,
}

impl PlainPpm {
    /// The parts of the interval that code `symbol`: one for each escape, and then its own.
    pub fn shares(&self, symbol: Symbol) -> Vec<Share> {
        let (mut shares, mut ruled_out) = (Vec::new(), BTreeSet::new());
        for seen in self.contexts().iter().filter_map(|context| self.counts.get(context)) {
            let offered = seen.iter().filter(|(other, _)| !ruled_out.contains(*other));
            let weights = offered.map(|(&other, &count)| (other, self.escape.symbol_weight(count)));
            let share = share_of(symbol, weights, self.escape.weight(seen.len()));
            shares.push(share);
            if seen.contains_key(&symbol) {
                return shares;
            }
            if self.exclusion {
                ruled_out.extend(seen.keys().copied());
            }
        }
        // Order −1: all that are left are alike.
        let left = (0..self.outcomes).filter(|other| !ruled_out.contains(other));
        shares.push(share_of(symbol, left.map(|other| (other, 1)), 0));
        shares
    }

    pub fn learn(&mut self, symbol: Symbol) {
        for context in self.contexts() {
            let count = self.counts.entry(context).or_default().entry(symbol).or_default();
            *count += 1;
            if *count > 1 && self.update == Update::Exclusive {
                break;
            }
        }
        self.text.push(symbol);
    }

    /// The endings of the text, from the longest down to the empty one.
    fn contexts(&self) -> Vec<Vec<Symbol>> {
        let end = self.text.len();
        (end.saturating_sub(self.order)..=end).map(|start| self.text[start..].to_vec()).collect()
    }

    pub fn new(
        outcomes: u32,
        order: usize,
        escape: Escape,
        exclusion: bool,
        update: Update,
    ) -> Self {
        Self {
            outcomes,
            order,
            escape,
            exclusion,
            update,
            text: Vec::new(),
            counts: BTreeMap::new(),
        }
    }
}

/// The symbols lie in order, with the escape last. Gives the share of `symbol`, or else the escape's.
fn share_of(symbol: Symbol, weights: impl Iterator<Item = (Symbol, u64)>, escape: u64) -> Share {
    let (mut found, mut sum) = (None, 0);
    for (other, weight) in weights {
        if other == symbol {
            found = Some((sum, weight));
        }
        sum += weight;
    }
    let (below, count) = found.unwrap_or((sum, escape));
    Share { below, count, total: sum + escape }
}
