//! The tree of boxes that Dasher flies through. Its symbols are Unicode code points, so that the
//! alphabet can grow and the model be exchanged under a camera that stays where it is.
//!
//! The model reads the path. So it has learned exactly what is written, and unlearns the rest.
//! With the adviser, a box is split by a mixture of the two.

use std::rc::Rc;

use super::adviser::{Adviser, AdviserContext, USUAL_TRUST, trust_after};
use super::characters::{Characters, character, model_symbol};
use super::training::Trained;
use crate::app::geometry::Tree;
use crate::compression::cache::{EMPTY_HASH, RecentCache, extended_hash};
use crate::compression::chunked::Chunked;
use crate::compression::model::{Fraction, Prediction, Probe, Slice};
use crate::compression::text::{Alphabet, Symbol};

/// The share of every box that is spread evenly, so that each character can be reached.
pub const FLOOR: f64 = 0.05;

/// A probability of 1, as a count.
const CERTAIN: f64 = (1_u64 << 40) as f64;

/// How many boxes' splits are remembered before the unused ones are dropped.
const REMEMBERED: usize = 600;

/// How a box is divided. Once it has been, it stays so for as long as it is in sight.
struct Split {
    children: Rc<Prediction>,
    /// The adviser's part within each child. Empty if it had no say in this box.
    trust: Vec<f64>,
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
    splits: RecentCache<Rc<Split>>,
    pub(super) adviser: Option<AdviserContext>,
}

impl Predictor {
    pub fn new(characters: Characters, trained: Trained) -> Self {
        Self {
            characters,
            alphabet: trained.alphabet,
            probe: Probe::new(trained.model),
            path: Chunked::default(),
            hashes: Vec::new(),
            splits: RecentCache::new(REMEMBERED),
            adviser: None,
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

    /// The same holds here.
    pub fn use_adviser(&mut self, adviser: Option<Adviser>) {
        self.adviser = adviser.map(|it| AdviserContext::new(it, &self.path));
    }

    /// As `seek`, for the caret itself.
    pub fn move_caret(&mut self, path: &Chunked<Symbol>) {
        let unread = path.len() - path.common_prefix(&self.path);
        self.seek(path);
        self.adviser.iter_mut().for_each(|it| it.follow(path, unread));
    }

    pub fn forget_splits(&mut self) {
        self.splits = RecentCache::new(REMEMBERED);
    }

    /// Learns a finished page for good, and returns to the root.
    pub fn keep(&mut self, page: &str) {
        let caret = self.path.len();
        self.seek(&Chunked::default());
        self.adviser.iter_mut().for_each(|it| it.keep(page, caret));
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
        self.splits.peek(self.hash()).is_some()
    }

    /// Whether `children` would have to do without the adviser, whose answer is still to come.
    pub fn is_waiting(&self) -> bool {
        self.adviser.as_ref().is_some_and(|it| !self.is_split() && it.is_waiting())
    }

    pub fn hash(&self) -> u64 {
        self.hashes.last().copied().unwrap_or(EMPTY_HASH)
    }

    /// The adviser's part in this box, as its parent has left it.
    fn trust(&self) -> Option<f64> {
        let depth = self.path.len().checked_sub(1)?;
        let parent =
            self.splits.peek(depth.checked_sub(1).map_or(EMPTY_HASH, |it| self.hashes[it]))?;
        parent.trust.get(self.characters.place(character(self.path[depth]))?).copied()
    }

    /// The model's prediction, in our order and raised by the floor.
    fn split(&mut self) -> Split {
        let size = self.characters.listed().len();
        let mut chances = vec![0.0; size];
        for slice in Prediction::of(self.probe.model()).slices {
            let character = slice.symbol.and_then(|symbol| self.alphabet.character(symbol));
            if let Some(place) = character.and_then(|it| self.characters.place(it)) {
                chances[place] += slice.probability.value();
            }
        }
        let mut trust = Vec::new();
        if let Some(advice) =
            self.adviser.as_ref().and_then(|it| it.probabilities(&self.characters))
        {
            let is_own = self.adviser.as_ref().is_some_and(AdviserContext::is_own);
            let part = if is_own { 1.0 } else { self.trust().unwrap_or(USUAL_TRUST) };
            for (chance, advised) in chances.iter_mut().zip(advice) {
                *chance = part * advised + (1.0 - part) * *chance;
                trust.push(trust_after(part * advised, *chance));
            }
        }
        let floor = (CERTAIN * FLOOR / size as f64) as u64;
        let counts =
            Vec::from_iter(chances.iter().map(|it| floor + (CERTAIN * (1.0 - FLOOR) * it) as u64));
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
        Split { children: Prediction { slices: slices.collect() }.into(), trust }
    }
}

impl Tree for Predictor {
    fn path(&self) -> &Chunked<Symbol> {
        &self.path
    }

    fn push(&mut self, symbol: Symbol) {
        self.hashes.push(extended_hash(self.hash(), symbol));
        self.adviser.iter_mut().for_each(|it| it.push(symbol));
        self.path.push(symbol);
        self.probe.push(model_symbol(&self.alphabet, character(symbol)));
    }

    fn pop(&mut self) -> Option<Symbol> {
        self.hashes.pop()?;
        self.probe.pop();
        let symbol = self.path.pop()?;
        self.adviser.iter_mut().for_each(|it| it.pop(symbol));
        Some(symbol)
    }

    fn children(&mut self) -> Rc<Prediction> {
        let hash = self.hash();
        let split = self.splits.get(hash).unwrap_or_else(|| {
            let split = self.split().into();
            self.splits.insert(hash, split)
        });
        split.children.clone()
    }
}
