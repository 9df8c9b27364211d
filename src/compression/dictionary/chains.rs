//! Hash chains: each position of the text links to the last one before it that began alike.

use crate::text::Symbol;

const HASH_BITS: u32 = 15;
const NONE: u32 = u32::MAX;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Match {
    /// How far back the copy starts: 1 is the previous symbol.
    pub offset: usize,
    pub length: usize,
}

/// What is being looked for: a copy of `wanted`, which stands at `at` in `seen`.
pub struct Search<'a> {
    pub seen: &'a [Symbol],
    pub at: usize,
    pub wanted: &'a [Symbol],
    pub window: usize,
    pub effort: usize,
}

impl Search<'_> {
    pub fn match_at(&self, start: usize) -> Match {
        let pairs = self.seen[start..].iter().zip(self.wanted);
        Match { offset: self.at - start, length: pairs.take_while(|(a, b)| a == b).count() }
    }
}

/// Chains of the positions that begin with the same `KEY` symbols.
pub struct Chains<const KEY: usize> {
    newest: Vec<u32>,
    /// For each position filed so far, the one before it on its chain.
    older: Vec<u32>,
}

impl<const KEY: usize> Chains<KEY> {
    pub fn new() -> Self {
        Self { newest: vec![NONE; 1 << HASH_BITS], older: Vec::new() }
    }

    fn hash(key: &[Symbol]) -> usize {
        let packed =
            key[..KEY].iter().fold(0, |packed: u32, symbol| packed.rotate_left(7) ^ symbol);
        (packed.wrapping_mul(0x9e37_79b1) >> (32 - HASH_BITS)) as usize
    }

    /// Files the positions before `at`.
    fn catch_up(&mut self, seen: &[Symbol], at: usize) {
        let filed = self.older.len();
        let keys = seen[filed..at + KEY - 1].windows(KEY).enumerate();
        self.older.extend(keys.map(|(index, key)| {
            std::mem::replace(&mut self.newest[Self::hash(key)], (filed + index) as u32)
        }));
    }

    /// The best match of `KEY` symbols or more. None can be longer than `attainable`.
    /// `observe` is told of each place tried: the key's length, the place, and that limit.
    pub fn search(
        &mut self,
        search: &Search,
        attainable: usize,
        observe: &mut impl FnMut(&Search, usize, usize, usize),
    ) -> Option<Match> {
        let &Search { seen, at, wanted, window, effort } = search;
        let attainable = attainable.min(wanted.len());
        if attainable < KEY {
            return None;
        }
        self.catch_up(seen, at);
        let oldest = at.saturating_sub(window);
        let older = &self.older[oldest..at];
        // Counted from the oldest place in the window, so that one test ends a chain either way.
        let in_window = |position: u32| (position as usize).wrapping_sub(oldest);
        let mut place = in_window(self.newest[Self::hash(wanted)]);

        let (mut best, mut to_beat) = (None, KEY - 1);
        for _ in 0..effort {
            let Some(&next) = older.get(place) else { break };
            let start = oldest + place;
            observe(search, KEY, start, attainable);
            // A longer match must agree around the end of the best so far, and few do.
            let differs = |index: usize| seen[start + index] ^ wanted[index];
            if differs(to_beat) | differs(to_beat.saturating_sub(1)) == 0 {
                let found = search.match_at(start);
                if found.length >= attainable {
                    return Some(found);
                } else if found.length > to_beat {
                    (best, to_beat) = (Some(found), found.length);
                }
            }
            place = in_window(next);
        }
        best
    }

    /// Forgets the first `count` positions, and numbers the rest from 0.
    pub fn drop_oldest(&mut self, count: usize) {
        self.older.drain(..count.min(self.older.len()));
        let renumber = |position: &mut u32| {
            *position =
                position.checked_sub(count as u32).filter(|_| *position != NONE).unwrap_or(NONE);
        };
        self.newest.iter_mut().for_each(renumber);
        self.older.iter_mut().for_each(renumber);
    }

    /// Unfiles the positions whose keys reach past `length`.
    pub fn truncate(&mut self, seen: &[Symbol], length: usize) {
        while self.older.len() + KEY > length + 1
            && let Some(older) = self.older.pop()
        {
            self.newest[Self::hash(&seen[self.older.len()..])] = older;
        }
    }
}
