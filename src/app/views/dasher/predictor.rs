//! The tree of boxes that Dasher flies through. Its symbols are Unicode code points, so that the
//! alphabet can grow and the model be exchanged under a camera that stays where it is.
//!
//! The model reads the path. So it has learned exactly what is written, and unlearns the rest.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::characters::{Characters, model_symbol};
use super::training::Trained;
use crate::app::geometry::Tree;
use crate::compression::chunked::Chunked;
use crate::compression::model::{Fraction, Prediction, Probe, Slice};
use crate::compression::text::{Alphabet, Symbol};

/// The share of every box that is spread evenly, so that each character can be reached.
pub const FLOOR: f64 = 0.05;

/// A probability of 1, as a count.
const CERTAIN: f64 = (1_u64 << 40) as f64;

/// How many boxes' splits are remembered before the unused ones are dropped.
const REMEMBERED: usize = 400;

pub fn character(symbol: Symbol) -> char {
    char::from_u32(symbol).unwrap_or(char::REPLACEMENT_CHARACTER)
}

pub struct Predictor {
    characters: Characters,
    /// The model's own numbering, which lacks characters that joined after it was trained.
    alphabet: Alphabet,
    /// Its path is the pages finished since it was trained, and then ours.
    probe: Probe,
    path: Chunked<Symbol>,
    /// A hash of each non-empty prefix of `path`.
    hashes: Vec<u64>,
    /// The splits used lately, and those used before that.
    splits: [FxHashMap<u64, Rc<Prediction>>; 2],
}

impl Predictor {
    pub fn new(characters: Characters, trained: Trained) -> Self {
        Self {
            characters,
            alphabet: trained.alphabet,
            probe: Probe::new(trained.model),
            path: Chunked::default(),
            hashes: Vec::new(),
            splits: Default::default(),
        }
    }

    pub fn characters(&self) -> &Characters {
        &self.characters
    }

    /// Makes room for every character of a text. True if any was new.
    pub fn admit(&mut self, text: impl IntoIterator<Item = char>) -> bool {
        let has_grown = self.characters.admit(text, usize::MAX);
        if has_grown {
            self.forget_splits();
        }
        has_grown
    }

    /// Boxes that are split already stay as they are, until `forget_splits`.
    pub fn exchange_model(&mut self, trained: Trained) {
        self.admit((0..trained.alphabet.size()).filter_map(|it| trained.alphabet.character(it)));
        (self.alphabet, self.probe) = (trained.alphabet, Probe::new(trained.model));
        for &symbol in self.path.iter() {
            self.probe.push(model_symbol(&self.alphabet, character(symbol)));
        }
    }

    pub fn forget_splits(&mut self) {
        self.splits = Default::default();
    }

    /// Learns a finished page for good, and returns to the root.
    pub fn keep(&mut self, page: &str) {
        self.seek(&Chunked::default());
        for character in page.chars().chain(['\n']) {
            self.probe.push(model_symbol(&self.alphabet, character));
        }
        self.forget_splits();
    }

    /// Lets the model read a little more of the path. True once it has read it all.
    pub fn catch_up(&mut self) -> bool {
        (0..64).any(|_| !self.probe.advance())
    }

    /// Whether `children` can answer without asking the model.
    pub fn is_split(&self) -> bool {
        self.splits.iter().any(|splits| splits.contains_key(&self.hash()))
    }

    fn hash(&self) -> u64 {
        self.hashes.last().copied().unwrap_or(0)
    }

    /// The model's prediction, in our order and raised by the floor.
    fn split(&mut self) -> Prediction {
        let size = self.characters.listed().len();
        let mut counts = vec![(CERTAIN * FLOOR / size as f64) as u64; size];
        for slice in Prediction::of(self.probe.model()).slices {
            let character = slice.symbol.and_then(|symbol| self.alphabet.character(symbol));
            if let Some(place) = character.and_then(|it| self.characters.place(it)) {
                counts[place] += (CERTAIN * (1.0 - FLOOR) * slice.probability.value()) as u64;
            }
        }
        let (total, mut below) = (counts.iter().sum(), 0);
        let slices = self.characters.iter().zip(counts).map(|(character, count)| {
            let [low, high] = [below, below + count].map(|edge| edge as f64 / total as f64);
            below += count;
            Slice {
                symbol: Some(character.into()),
                probability: Fraction::new(count, total),
                low,
                high,
            }
        });
        Prediction { slices: slices.collect() }
    }
}

impl Tree for Predictor {
    fn path(&self) -> &Chunked<Symbol> {
        &self.path
    }

    fn push(&mut self, symbol: Symbol) {
        let hasher = BuildHasherDefault::<DefaultHasher>::new();
        self.hashes.push(hasher.hash_one((self.hash(), symbol)));
        self.path.push(symbol);
        self.probe.push(model_symbol(&self.alphabet, character(symbol)));
    }

    fn pop(&mut self) -> Option<Symbol> {
        self.hashes.pop()?;
        self.probe.pop();
        self.path.pop()
    }

    fn children(&mut self) -> Rc<Prediction> {
        let hash = self.hash();
        if let Some(known) = self.splits[0].get(&hash) {
            return known.clone();
        }
        let split = self.splits[1].remove(&hash).unwrap_or_else(|| Rc::new(self.split()));
        if self.splits[0].len() >= REMEMBERED {
            self.splits[1] = std::mem::take(&mut self.splits[0]);
        }
        self.splits[0].insert(hash, split.clone());
        split
    }
}
