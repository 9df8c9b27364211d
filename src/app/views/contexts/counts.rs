//! Symbols with their counts, cut down to what there is room for.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::app::format::cells::{columns, label};
use crate::app::format::words::grouped;
use crate::app::widgets::diagram::{NodeRole, Segment};
use crate::compression::model::counts::Counts;
use crate::compression::text::{Alphabet, Symbol};

/// The name of PPM's escape.
const ESCAPE: &str = "esc";

/// In pixels, for saying how many entries are left out.
const ROOM_FOR_REST: f64 = 24.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CountRole {
    Plain,
    /// It was coded.
    Chosen,
    /// Its count, or its place, has just changed.
    Changed,
    /// A longer context has ruled it out.
    Excluded,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CountEntry {
    /// `None` for the escape.
    pub symbol: Option<Symbol>,
    /// `None` in a list that has only an order.
    pub count: Option<u64>,
    pub role: CountRole,
}

impl CountEntry {
    pub fn label(&self, alphabet: &Alphabet) -> String {
        self.symbol.map_or(ESCAPE.into(), |symbol| label(alphabet, &[symbol]))
    }

    /// In pixels, as in the stylesheet.
    fn width(&self, alphabet: &Alphabet) -> f64 {
        let digits = self.count.map_or(0, |count| count.max(1).ilog10() + 1);
        10.0 + 8.5 * columns(&self.label(alphabet)) + 7.5 * f64::from(digits)
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct CountList(pub Vec<CountEntry>);

impl CountList {
    pub fn of(counts: impl Iterator<Item = (Symbol, Option<u64>)>) -> Self {
        let entry =
            |(symbol, count)| CountEntry { symbol: Some(symbol), count, role: CountRole::Plain };
        Self(counts.map(entry).collect())
    }

    pub fn of_counts(counts: &Counts) -> Self {
        Self::of(counts.seen().iter().map(|&(symbol, count)| (symbol, Some(count.into()))))
    }

    /// Gives `role` to `symbol`, if there is one and it is listed.
    pub fn marking(mut self, symbol: Option<Symbol>, role: CountRole) -> Self {
        let marked = self.0.iter_mut().filter(|entry| symbol.is_some() && entry.symbol == symbol);
        marked.for_each(|entry| entry.role = role);
        self
    }

    /// The entries that matter most, in their order, and how many are left out.
    /// They take about `room` pixels, but there is always one.
    pub fn fitted(&self, alphabet: &Alphabet, room: f64) -> (Vec<CountEntry>, usize) {
        let merit = |CountEntry { symbol, count, role }: CountEntry| {
            Reverse((
                matches!(role, CountRole::Chosen | CountRole::Changed),
                symbol.is_some(),
                count,
            ))
        };
        let mut order = BinaryHeap::from_iter(
            self.0.iter().zip(0..).map(|(&it, index)| Reverse((merit(it), index))),
        );
        let (mut kept, mut used) = (Vec::<usize>::new(), 0.0);
        while let Some(Reverse((_, index))) = order.pop() {
            used += self.0[index].width(alphabet);
            if !kept.is_empty() && used + if order.is_empty() { 0.0 } else { ROOM_FOR_REST } > room
            {
                break;
            }
            kept.push(index);
        }
        kept.sort_unstable();
        (kept.iter().map(|&index| self.0[index]).collect(), self.0.len() - kept.len())
    }

    /// As the parts of a bar that `total` would fill. An entry with no count has the width of one.
    pub fn bar(&self, alphabet: &Alphabet, total: u64) -> Vec<Segment> {
        let part = |entry: &CountEntry| {
            let role = match entry.role {
                CountRole::Excluded => return None,
                CountRole::Plain => NodeRole::Plain,
                CountRole::Chosen if entry.symbol.is_none() => NodeRole::Against,
                CountRole::Chosen | CountRole::Changed => NodeRole::Current,
            };
            let note = entry.count.map(|count| grouped(count as usize)).unwrap_or_default();
            Some((
                entry.count.unwrap_or(1),
                Segment { note, ..Segment::new(0.0..0.0, entry.label(alphabet), role) },
            ))
        };
        Segment::in_turn(self.0.iter().filter_map(part), total)
    }

    pub fn total(&self) -> u64 {
        self.0.iter().map(|entry| entry.count.unwrap_or(1)).sum()
    }

    /// As plain text: "a:2 b:1 …".
    pub fn text(&self, alphabet: &Alphabet, room: f64) -> String {
        let (entries, left_out) = self.fitted(alphabet, room);
        let word = |entry: &CountEntry| match entry.count {
            Some(count) => format!("{}:{count}", entry.label(alphabet)),
            None => entry.label(alphabet),
        };
        Vec::from_iter(entries.iter().map(word).chain((left_out > 0).then(|| "…".into()))).join(" ")
    }
}

/// How a model with one table for each symbol came to its answer.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Explanation {
    /// Which table it used, and why.
    pub source: String,
    /// That table, as the step found it.
    pub count_list: CountList,
    pub equation: Option<String>,
    /// What it changed.
    pub change: Option<String>,
}
