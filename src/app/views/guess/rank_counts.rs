//! How often each rank came, and what that says about the text.
//!
//! The ranks are the text in another form, since a twin can turn them back. So their entropy is an
//! upper bound on the text's. Shannon (1951) also found a lower bound, which holds for an ideal
//! guesser: the least entropy that a source can have and still be guessed so badly.

use std::ops::RangeInclusive;

use crate::app::runtime::follow::{Change, follow};
use crate::app::runtime::{Job, Snapshot};
use crate::app::widgets::guesses::rank_of;
use crate::compression::bits::gamma_width;
use crate::compression::chunked::Chunked;
use crate::compression::codec::Step;

/// The first rank in each bar of the histogram. From 8 on, they are gamma's own classes.
const BAR_STARTS: [u32; 10] = [1, 2, 3, 4, 5, 6, 7, 8, 16, 32];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct RankCounts {
    /// The count of rank i is at i − 1. The last is never 0.
    counts: Vec<usize>,
}

#[derive(Debug, PartialEq)]
pub struct RankBar {
    pub ranks: RangeInclusive<u32>,
    pub count: usize,
}

impl RankCounts {
    pub fn of(ranks: &[u32]) -> Self {
        let mut counts = Self::default();
        ranks.iter().for_each(|&rank| counts.add(rank));
        counts
    }

    fn add(&mut self, rank: u32) {
        self.counts.resize(self.counts.len().max(rank as usize), 0);
        self.counts[rank as usize - 1] += 1;
    }

    fn remove(&mut self, rank: u32) {
        self.counts[rank as usize - 1] -= 1;
        while self.counts.pop_if(|count| *count == 0).is_some() {}
    }

    fn by_rank(&self) -> impl Iterator<Item = (u32, usize)> {
        (1..).zip(self.counts.iter().copied())
    }

    pub fn symbols(&self) -> usize {
        self.counts.iter().sum()
    }

    pub fn guesses(&self) -> usize {
        self.by_rank().map(|(rank, count)| rank as usize * count).sum()
    }

    pub fn gamma_bits(&self) -> usize {
        self.by_rank().map(|(rank, count)| gamma_width(rank.into()) as usize * count).sum()
    }

    /// qᵢ: the share of the symbols that took `rank` guesses.
    pub fn share(&self, rank: u32) -> f64 {
        self.counts.get(rank as usize - 1).map_or(0.0, |&it| it as f64 / self.symbols() as f64)
    }

    /// Σ i (qᵢ − qᵢ₊₁) log₂ i, in bits a symbol.
    pub fn lower_bound(&self) -> f64 {
        // Gathered by qᵢ, each term is positive, and ranks that never came drop out.
        let weight = |i: f64| i * i.max(1.0).log2();
        self.mean(|i, _| weight(i) - weight(i - 1.0))
    }

    /// −Σ qᵢ log₂ qᵢ, in bits a symbol.
    pub fn upper_bound(&self) -> f64 {
        self.mean(|_, share| share.recip().log2())
    }

    /// Σ qᵢ f(i, qᵢ).
    fn mean(&self, f: impl Fn(f64, f64) -> f64) -> f64 {
        let symbols = self.symbols() as f64;
        self.by_rank().filter(|&(_, count)| count > 0).fold(0.0, |sum, (rank, count)| {
            let share = count as f64 / symbols;
            sum + share * f(rank.into(), share)
        })
    }

    /// That can happen only if some rank is commoner than a lower one, unlike an ideal guesser's.
    pub fn bounds_cross(&self) -> bool {
        self.lower_bound() > self.upper_bound() + 1e-9
    }

    /// The bars that an alphabet of `size` can reach.
    pub fn histogram(&self, size: u32) -> Vec<RankBar> {
        let ends = BAR_STARTS[1..].iter().map(|next| next - 1).chain([u32::MAX]);
        let bar = |(start, end): (u32, u32)| {
            let ranks = start..=end.min(size);
            let count = self.by_rank().filter(|it| ranks.contains(&it.0)).map(|it| it.1).sum();
            RankBar { ranks, count }
        };
        BAR_STARTS.into_iter().zip(ends).filter(|&(start, _)| start <= size).map(bar).collect()
    }
}

impl RankBar {
    pub fn label(&self) -> String {
        match (self.ranks.start(), self.ranks.end()) {
            (start, end) if start == end => start.to_string(),
            (start, 32..) => format!("{start}+"),
            (start, end) => format!("{start}–{end}"),
        }
    }
}

/// The job that counts the ranks up to the cursor. Following a change costs only as much as the change.
#[derive(Clone, PartialEq)]
pub struct CountRanks(pub Snapshot);

impl Job for CountRanks {
    type Output = RankCounts;
    /// The steps that have been counted.
    type Cache = (Chunked<Step>, RankCounts);

    async fn run(self, (counted, counts): &mut Self::Cache, _: &dyn Fn(RankCounts)) -> RankCounts {
        let steps = self.0.trace().steps.prefix(self.0.steps);
        let count = |change: Change<Step>| {
            match change {
                Change::Pop(step) => rank_of(step).into_iter().for_each(|rank| counts.remove(rank)),
                Change::Push(step) => rank_of(step).into_iter().for_each(|rank| counts.add(rank)),
            }
            1
        };
        follow(counted, steps, "Counting the ranks", count).await;
        counts.clone()
    }
}
