//! Finds the longest earlier copy of what comes next, and the nearest on a tie.
//!
//! Positions whose next three symbols hash alike are chained together, newest first, so only
//! likely places are tried. Chains on two symbols and on one find the shorter matches.

use crate::text::Symbol;

const HASH_BITS: u32 = 15;
const NONE: u32 = u32::MAX;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Match {
    /// How far back the copy starts: 1 is the previous symbol.
    pub offset: usize,
    pub length: usize,
}

/// Chains of the positions that begin with the same `key_length` symbols.
struct Chains {
    key_length: usize,
    newest: Vec<u32>,
    /// For each position filed so far, the one before it on its chain.
    older: Vec<u32>,
}

impl Chains {
    fn new(key_length: usize) -> Self {
        Self { key_length, newest: vec![NONE; 1 << HASH_BITS], older: Vec::new() }
    }

    fn hash(&self, text: &[Symbol], at: usize) -> usize {
        let mix =
            |hash: u32, &symbol: &Symbol| (hash.rotate_left(8) ^ symbol).wrapping_mul(0x9e37_79b1);
        (text[at..at + self.key_length].iter().fold(0, mix) >> (32 - HASH_BITS)) as usize
    }

    /// The earlier positions that may match at `at`, nearest first.
    fn candidates(&mut self, text: &[Symbol], at: usize) -> impl Iterator<Item = usize> {
        for position in self.older.len()..at {
            let hash = self.hash(text, position);
            self.older.push(std::mem::replace(&mut self.newest[hash], position as u32));
        }
        let link = |position: u32| (position != NONE).then_some(position as usize);
        let newest = link(self.newest[self.hash(text, at)]);
        std::iter::successors(newest, move |&position| link(self.older[position]))
    }

    /// Unfiles the positions whose keys reach past `length`.
    fn truncate(&mut self, text: &[Symbol], length: usize) {
        while self.older.len() + self.key_length > length + 1
            && let Some(older) = self.older.pop()
        {
            let hash = self.hash(text, self.older.len());
            self.newest[hash] = older;
        }
    }
}

pub struct Matcher {
    window: usize,
    /// The most candidates tried on one chain.
    effort: usize,
    /// The history, then as much of the text as has been looked at.
    seen: Vec<Symbol>,
    history_length: usize,
    chains: [Chains; 3],
}

impl Matcher {
    pub fn new(window: usize, effort: usize, history: &[Symbol]) -> Self {
        let (seen, history_length) = (history.to_vec(), history.len());
        Self { window, effort, seen, history_length, chains: [3, 2, 1].map(Chains::new) }
    }

    /// The best match for `text[at..]` of at most `longest` symbols. It may run on past `at`.
    pub fn find(&mut self, text: &[Symbol], at: usize, longest: usize) -> Match {
        let longest = longest.min(text.len() - at);
        let known = self.seen.len() - self.history_length;
        self.seen.extend(text.get(known..at + longest).unwrap_or_default());
        let at = at + self.history_length;
        let wanted = &self.seen[at..at + longest];

        let mut best = Match::default();
        let mut attainable = longest;
        for chains in self.chains.iter_mut().filter(|chains| chains.key_length <= longest) {
            let key_length = chains.key_length;
            let in_window =
                chains.candidates(&self.seen, at).take_while(|&it| at - it <= self.window);
            for start in in_window.take(self.effort) {
                let length =
                    self.seen[start..].iter().zip(wanted).take_while(|(a, b)| a == b).count();
                if length >= key_length && length > best.length {
                    best = Match { offset: at - start, length };
                    if length >= attainable {
                        break;
                    }
                }
            }
            if best.length > 0 {
                break;
            }
            attainable = key_length - 1;
        }
        best
    }

    /// Forgets the text from `at` on.
    pub fn rewind(&mut self, at: usize) {
        let length = self.history_length + at;
        self.chains.iter_mut().for_each(|chains| chains.truncate(&self.seen, length));
        self.seen.truncate(length);
    }
}
