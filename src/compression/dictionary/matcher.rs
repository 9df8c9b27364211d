//! Finds the longest earlier copy of what comes next, and the nearest on a tie.
//!
//! Positions whose next three symbols hash alike are chained together, newest first, so only
//! likely places are tried. Chains on two symbols and on one find the shorter matches. In a large
//! window the chain of "the" is long, so there a chain on five symbols is tried first.

use super::chains::{Chains, Search};

pub use super::chains::Match;
use crate::text::Symbol;

const LARGE_WINDOW: usize = 8192;

/// So much is remembered beyond the window, so that steps can be taken back after an edit.
const SPARE: usize = 20_000;

/// A place that a chain offered, and how much of it matched.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Candidate {
    /// How many symbols the chain is keyed on. A shorter match is a collision of the hash.
    pub key_length: usize,
    pub found: Match,
    /// Whether no match could be longer, so that the search ends here.
    pub is_unbeatable: bool,
}

pub struct Matcher {
    window: usize,
    /// The most candidates tried on one chain.
    effort: usize,
    /// The history, then as much of the text as has been looked at, less the first `dropped`.
    seen: Vec<Symbol>,
    dropped: usize,
    history_length: usize,
    fives: Option<Chains<5>>,
    triples: Chains<3>,
    pairs: Chains<2>,
    /// Only if a match of one symbol is of any use.
    singles: Option<Chains<1>>,
}

impl Matcher {
    /// Matches of one symbol are looked for only if `shortest` is 1.
    pub fn new(window: usize, effort: usize, shortest: usize, history: &[Symbol]) -> Self {
        Self {
            window,
            effort,
            seen: history.to_vec(),
            dropped: 0,
            history_length: history.len(),
            fives: (window >= LARGE_WINDOW).then(Chains::new),
            triples: Chains::new(),
            pairs: Chains::new(),
            singles: (shortest == 1).then(Chains::new),
        }
    }

    /// The best match for `text[at..]` of at most `longest` symbols. It may run on past `at`.
    pub fn find(&mut self, text: &[Symbol], at: usize, longest: usize) -> Option<Match> {
        self.search(text, at, longest, |_, _, _, _| {})
    }

    /// The places that [`find`](Self::find) tries, in order.
    pub fn candidates(&mut self, text: &[Symbol], at: usize, longest: usize) -> Vec<Candidate> {
        let mut tried = Vec::new();
        self.search(text, at, longest, |search, key_length, start, attainable| {
            let found = search.match_at(start);
            tried.push(Candidate { key_length, found, is_unbeatable: found.length >= attainable });
        });
        tried
    }

    fn search(
        &mut self,
        text: &[Symbol],
        at: usize,
        longest: usize,
        mut observe: impl FnMut(&Search, usize, usize, usize),
    ) -> Option<Match> {
        let longest = longest.min(text.len() - at);
        let (place, kept) = (self.history_length + at - self.dropped, self.window + SPARE);
        if place >= 2 * kept {
            self.drop_oldest(kept);
        }
        let known = self.dropped + self.seen.len() - self.history_length;
        self.seen.extend(text.get(known..at + longest).unwrap_or_default());
        let (seen, at) = (&self.seen, self.history_length + at - self.dropped);
        let wanted = &seen[at..at + longest];
        let search = Search { seen, at, wanted, window: self.window, effort: self.effort };
        // Each chain need only look for what the one before it cannot find.
        let below_fives = if self.fives.is_some() { 4 } else { longest };
        (self.fives.as_mut().and_then(|fives| fives.search(&search, longest, &mut observe)))
            .or_else(|| self.triples.search(&search, below_fives, &mut observe))
            .or_else(|| self.pairs.search(&search, 2, &mut observe))
            .or_else(|| self.singles.as_mut()?.search(&search, 1, &mut observe))
    }

    #[cold]
    fn drop_oldest(&mut self, count: usize) {
        self.fives.iter_mut().for_each(|chains| chains.drop_oldest(count));
        self.triples.drop_oldest(count);
        self.pairs.drop_oldest(count);
        self.singles.iter_mut().for_each(|chains| chains.drop_oldest(count));
        self.seen.drain(..count);
        self.dropped += count;
    }

    /// Forgets the text from `at` on. False if the window before that has been dropped.
    pub fn rewind(&mut self, at: usize) -> bool {
        if self.dropped > (self.history_length + at).saturating_sub(self.window) {
            return false;
        }
        let length = self.history_length + at - self.dropped;
        self.fives.iter_mut().for_each(|chains| chains.truncate(&self.seen, length));
        self.triples.truncate(&self.seen, length);
        self.pairs.truncate(&self.seen, length);
        self.singles.iter_mut().for_each(|chains| chains.truncate(&self.seen, length));
        self.seen.truncate(length);
        true
    }
}
