//! A model that can be moved to any point of any text, to ask what it thinks there.
//!
//! Moving only changes the probe's path. The model catches up, by unlearning and learning, when it
//! is asked something that the cache of recent predictions cannot answer.

use std::any::Any;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Model, Prediction};
use crate::compression::text::{Symbol, common_prefix};

/// The cache is emptied when it holds this many slices, about 20 MB.
const CACHED_SLICES: usize = 500_000;

/// Views look this far back from where they have brought the model.
const UNDO_MARGIN: usize = 4096;

pub struct Probe {
    origin: Rc<dyn Model>,
    model: Box<dyn Model>,
    /// What `model` has learned. Its first `agreed` symbols are also those of `path`.
    learned: Vec<Symbol>,
    agreed: usize,
    path: Vec<Symbol>,
    /// A hash of each non-empty prefix of `path`.
    hashes: Vec<u64>,
    cache: FxHashMap<u64, Rc<Prediction>>,
    cached_slices: usize,
}

impl Probe {
    /// `origin` is the model as it stands before the text.
    pub fn new(origin: Rc<dyn Model>) -> Self {
        Self {
            model: editable_copy(&*origin),
            origin,
            learned: Vec::new(),
            agreed: 0,
            path: Vec::new(),
            hashes: Vec::new(),
            cache: FxHashMap::default(),
            cached_slices: 0,
        }
    }

    pub fn path(&self) -> &[Symbol] {
        &self.path
    }

    pub fn push(&mut self, symbol: Symbol) {
        let depth = self.path.len();
        if self.agreed == depth && self.learned.get(depth) == Some(&symbol) {
            self.agreed += 1;
        }
        let mixed = (self.hash() ^ u64::from(symbol)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        self.hashes.push((mixed ^ mixed >> 29).wrapping_add(1));
        self.path.push(symbol);
    }

    pub fn truncate(&mut self, depth: usize) {
        self.path.truncate(depth);
        self.hashes.truncate(depth);
        self.agreed = self.agreed.min(depth);
    }

    pub fn pop(&mut self) -> Option<Symbol> {
        let last = *self.path.last()?;
        self.truncate(self.path.len() - 1);
        Some(last)
    }

    pub fn seek(&mut self, path: &[Symbol]) {
        let shared = common_prefix(&self.path, path);
        self.truncate(shared);
        path[shared..].iter().for_each(|&symbol| self.push(symbol));
    }

    fn hash(&self) -> u64 {
        self.hashes.last().copied().unwrap_or(0x5851_f42d_4c95_7f2d)
    }

    /// Moves the model at most `budget` symbols towards the path's end. True once it is there.
    pub fn catch_up(&mut self, budget: usize) -> bool {
        // Starting again is slow, so it is better done now in slices than soon after all at once.
        let margin =
            if budget < usize::MAX && self.learned.len() > self.agreed { UNDO_MARGIN } else { 0 };
        if self.learned.len() - self.agreed.saturating_sub(margin) > self.model.undo_depth() {
            self.model = editable_copy(&*self.origin);
            self.learned.clear();
            self.agreed = 0;
        }
        for _ in 0..budget {
            if let Some(&wrong) = self.learned[self.agreed..].last() {
                self.model.unlearn(wrong);
                self.learned.pop();
            } else if let Some(&next) = self.path.get(self.agreed) {
                self.model.learn(next);
                self.learned.push(next);
                self.agreed += 1;
            } else {
                return true;
            }
        }
        false
    }

    /// The model, having read the path.
    pub fn model(&mut self) -> &dyn Model {
        self.catch_up(usize::MAX);
        &*self.model
    }

    /// The model as its own type, for views of its insides.
    pub fn model_as<M: Model>(&mut self) -> Option<&M> {
        (self.model() as &dyn Any).downcast_ref()
    }

    /// What the model expects after the path.
    pub fn prediction(&mut self) -> Rc<Prediction> {
        if let Some(known) = self.cache.get(&self.hash()) {
            return known.clone();
        }
        if self.cached_slices > CACHED_SLICES {
            self.cache.clear();
            self.cached_slices = 0;
        }
        let prediction = Rc::new(Prediction::of(self.model()));
        self.cached_slices += prediction.slices.len();
        self.cache.insert(self.hash(), prediction.clone());
        prediction
    }
}

fn editable_copy(origin: &dyn Model) -> Box<dyn Model> {
    let mut model = origin.clone_model();
    model.expect_edits();
    model
}
