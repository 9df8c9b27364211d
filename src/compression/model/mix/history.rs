//! The text so far, and the contexts that it sets for the next symbol.

use std::rc::Rc;

use prefetch_index::prefetch_index;

use super::MixInput;
use super::inputs::ORDERS;
use super::memory::Keys;
use crate::text::{Alphabet, Symbol};

const ORDER_LENGTHS: [usize; ORDERS] = [1, 2, 3, 4, 6];
/// A match starts when this many symbols recur.
const SHORTEST_MATCH: usize = 7;
/// A new match is checked this far back.
const CHECKED_MATCH: usize = 32;
const MATCH_SLOTS: usize = 1 << 18;

#[derive(Clone, Copy)]
enum Role {
    /// With the symbol for its small form.
    Letter(Symbol),
    /// Ends a clause, and counts as a word.
    Stop,
    Gap,
}

impl Role {
    /// Only ASCII is classified, so that no Unicode update can change a code.
    fn of(symbol: Symbol, alphabet: &Alphabet) -> Self {
        match alphabet.character(symbol).filter(char::is_ascii) {
            Some('.' | ',' | '?' | '!') => Self::Stop,
            Some(other) if !other.is_ascii_alphabetic() => Self::Gap,
            letter => {
                let small = letter.and_then(|it| alphabet.symbol(it.to_ascii_lowercase()));
                Self::Letter(small.unwrap_or(symbol))
            }
        }
    }
}

#[derive(Clone, Copy, Default)]
struct Word {
    hash: u64,
    start: u32,
    length: u32,
}

#[derive(Clone, Copy, Default)]
struct State {
    /// The word so far, which may be empty, and the one before it.
    word: Word,
    previous: Word,
    /// Where the symbol that the match expects is, and for how long it has been right.
    match_at: u32,
    match_length: u32,
}

/// What `push` and `follow_match` changed.
#[derive(Clone)]
pub struct Move {
    pub symbol: Symbol,
    before: State,
    last_end: u32,
}

#[derive(Clone)]
pub struct History {
    roles: Rc<[Role]>,
    symbols: Vec<Symbol>,
    state: State,
    /// Where each hash of `SHORTEST_MATCH` symbols last ended.
    last_ends: Vec<u32>,
    keys: Keys,
    match_slot: usize,
}

impl History {
    pub fn new(alphabet: &Alphabet) -> Self {
        let mut history = Self {
            roles: (0..alphabet.outcomes()).map(|symbol| Role::of(symbol, alphabet)).collect(),
            symbols: Vec::new(),
            state: State::default(),
            last_ends: vec![0; MATCH_SLOTS],
            keys: Keys::default(),
            match_slot: 0,
        };
        history.hash_contexts();
        history
    }

    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    #[inline]
    pub fn last(&self) -> Symbol {
        self.symbols.last().copied().unwrap_or(0)
    }

    pub fn word_length(&self) -> u32 {
        self.state.word.length
    }

    /// A hash of each context.
    pub fn keys(&self) -> &Keys {
        &self.keys
    }

    /// The symbol that the match expects, and the length of the match, which is 0 for none.
    #[inline]
    pub fn matched(&self) -> (Symbol, u32) {
        let State { match_at, match_length, .. } = self.state;
        (self.symbols.get(match_at as usize).copied().unwrap_or(0), match_length)
    }

    /// Moves the contexts past `symbol`. `follow_match` must come next.
    pub fn push(&mut self, symbol: Symbol) -> Move {
        let before = self.state;
        self.extend_words(symbol);
        self.symbols.push(symbol);
        self.hash_contexts();
        prefetch_index(&self.last_ends, self.match_slot);
        Move { symbol, before, last_end: 0 }
    }

    /// Lengthens the match if it was right, and otherwise looks for another.
    pub fn follow_match(&mut self, moved: &mut Move) {
        moved.last_end = self.last_ends[self.match_slot];
        (self.state.match_at, self.state.match_length) = match self.matched() {
            (expected, length @ 1..) if expected == moved.symbol => {
                (self.state.match_at + 1, length + 1)
            }
            _ => (moved.last_end, self.match_ending_at(moved.last_end as usize)),
        };
    }

    /// Lets later matches start from here.
    pub fn offer_match(&mut self) {
        self.last_ends[self.match_slot] = self.len() as u32;
    }

    pub fn pop(&mut self, moved: &Move) {
        self.last_ends[self.match_slot] = moved.last_end;
        self.symbols.pop();
        self.state = moved.before;
        self.hash_contexts();
    }

    fn extend_words(&mut self, symbol: Symbol) {
        let (role, at) = (self.roles[symbol as usize], self.len() as u32);
        let State { word, previous, .. } = &mut self.state;
        if let Role::Letter(small) = role {
            let (start, length) = (at - word.length, word.length + 1);
            *word = Word { hash: hash(word.hash, small.into()), start, length };
        } else if word.length > 0 {
            *previous = std::mem::take(word);
        }
        if let Role::Stop = role {
            *previous = Word { hash: symbol.into(), start: at, length: 1 };
        }
    }

    fn match_ending_at(&self, end: usize) -> u32 {
        let pairs = self.symbols[..end].iter().rev().zip(self.symbols.iter().rev());
        let length = pairs.take(CHECKED_MATCH).take_while(|(then, now)| then == now).count();
        if length < SHORTEST_MATCH { 0 } else { length as u32 }
    }

    fn hash_contexts(&mut self) {
        let mut by_order = [1; SHORTEST_MATCH + 1];
        let mut recent = self.symbols.iter().rev();
        for order in 1..by_order.len() {
            let symbol = recent.next().map_or(u64::MAX, |&symbol| symbol.into());
            by_order[order] = hash(by_order[order - 1], symbol);
        }
        self.match_slot = by_order[SHORTEST_MATCH] as usize % MATCH_SLOTS;

        let State { word, previous, .. } = self.state;
        // Between words, the last symbol stands in for the word so far.
        let word = hash(if word.length > 0 { word.hash } else { by_order[1] }, u64::MAX);
        let [a, b, c, d, e] = ORDER_LENGTHS.map(|order| by_order[order]);
        self.keys = Keys::new([a, b, c, d, e, word, hash(word, previous.hash)]);
    }

    /// The stretch of text that an input's context is taken from.
    pub fn context(&self, input: MixInput) -> &[Symbol] {
        let State { word, previous, match_length, .. } = self.state;
        let length = match input {
            MixInput::Word => word.length.max(1) as usize,
            MixInput::WordPair => self.len() - previous.start as usize,
            MixInput::Match => match_length as usize,
            order => ORDER_LENGTHS[order as usize],
        };
        &self.symbols[self.len().saturating_sub(length)..]
    }
}

fn hash(seed: u64, value: u64) -> u64 {
    let product = (seed.rotate_left(5) ^ value).wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    product ^ product >> 32
}
