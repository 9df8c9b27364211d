//! The encoder's dictionary in LZ78 and LZW. Every phrase is an older one plus a symbol, so the
//! phrases form a trie, whose edges are kept in one hash table.
//!
//! A phrase is hashed by its symbols and not by its prefix's number. A walk then knows where to
//! look next before the last look has been answered, and the processor overlaps the two.

use crate::text::Symbol;

/// No added phrase has the number 0.
const EMPTY: u32 = 0;

/// A sparse table seldom needs a second look.
const SLOTS_PER_PHRASE: usize = 4;

struct Entry {
    prefix: u32,
    symbol: Symbol,
    hash: u32,
}

pub struct Phrases {
    /// The number of the first phrase to be added. Those below it are there from the start.
    first: u32,
    entries: Vec<Entry>,
    /// Phrase numbers, each in the first free slot from its hash on.
    slots: Vec<u32>,
}

fn extend(hash: u32, symbol: Symbol) -> u32 {
    (hash.rotate_left(9) ^ (symbol + 1)).wrapping_mul(0x9e37_79b1)
}

impl Phrases {
    pub fn new(first: u32) -> Self {
        Self { first, entries: Vec::new(), slots: vec![EMPTY; 1 << 15] }
    }

    /// The number that the next phrase will get.
    pub fn next_number(&self) -> u32 {
        self.first + self.entries.len() as u32
    }

    /// Walks from `phrase` along `text`. Returns the phrase reached, and the symbols it took.
    #[inline]
    pub fn walk(&self, mut phrase: u32, text: &[Symbol]) -> (u32, usize) {
        let mut hash = self.hash(phrase);
        for (taken, &symbol) in text.iter().enumerate() {
            hash = extend(hash, symbol);
            match self.find(phrase, symbol, hash) {
                Some(longer) => phrase = longer,
                None => return (phrase, taken),
            }
        }
        (phrase, text.len())
    }

    /// If the phrase is there already, a walk still finds the older one.
    #[inline]
    pub fn add(&mut self, prefix: u32, symbol: Symbol) {
        if self.entries.len() * SLOTS_PER_PHRASE >= self.slots.len() {
            self.grow();
        }
        let hash = extend(self.hash(prefix), symbol);
        self.replace(hash, EMPTY, self.next_number());
        self.entries.push(Entry { prefix, symbol, hash });
    }

    /// Takes back the latest phrase. No other has had to step over it, so its slot can be emptied.
    pub fn pop(&mut self) {
        if let Some(entry) = self.entries.pop() {
            self.replace(entry.hash, self.next_number(), EMPTY);
        }
    }

    pub fn clear(&mut self) {
        self.entries.clear();
        self.slots.fill(EMPTY);
    }

    #[inline]
    fn hash(&self, phrase: u32) -> u32 {
        match phrase.checked_sub(self.first) {
            Some(index) => self.entries[index as usize].hash,
            None => extend(0, phrase),
        }
    }

    #[inline]
    fn home(&self, hash: u32) -> usize {
        ((u64::from(hash) * self.slots.len() as u64) >> 32) as usize
    }

    #[inline]
    fn find(&self, prefix: u32, symbol: Symbol, hash: u32) -> Option<u32> {
        let mut slot = self.home(hash);
        while self.slots[slot] != EMPTY {
            let entry = &self.entries[(self.slots[slot] - self.first) as usize];
            if entry.prefix == prefix && entry.symbol == symbol {
                return Some(self.slots[slot]);
            }
            slot = (slot + 1) & (self.slots.len() - 1);
        }
        None
    }

    #[inline]
    fn replace(&mut self, hash: u32, old: u32, new: u32) {
        let mut slot = self.home(hash);
        while self.slots[slot] != old {
            slot = (slot + 1) & (self.slots.len() - 1);
        }
        self.slots[slot] = new;
    }

    #[cold]
    fn grow(&mut self) {
        self.slots = vec![EMPTY; 2 * self.slots.len()];
        for index in 0..self.entries.len() {
            self.replace(self.entries[index].hash, EMPTY, self.first + index as u32);
        }
    }
}
