//! A model's tree of boxes, as far as its answers have come.

use std::rc::Rc;

use crate::app::geometry::Tree;
use crate::app::runtime::{Predictions, Query};
use crate::compression::chunked::Chunked;
use crate::compression::model::Prediction;
use crate::compression::model::Share;
use crate::compression::text::Symbol;

/// A box whose answer has not come is undivided, and so is the end mark's.
pub struct ModelTree<'a> {
    predictions: &'a Predictions,
    end_mark: Option<Symbol>,
    path: Chunked<Symbol>,
    /// What it has been asked, and could not say.
    pub unanswered: Vec<Query>,
}

impl<'a> ModelTree<'a> {
    pub fn new(predictions: &'a Predictions, end_mark: Option<Symbol>) -> Self {
        Self { predictions, end_mark, path: Chunked::default(), unanswered: Vec::new() }
    }

    /// The shares by which a coder narrows its interval from the parent to the current box.
    pub fn shares(&mut self) -> Option<Rc<[Share]>> {
        let shares = self.predictions.shares(&self.path);
        self.unanswered.extend(shares.is_none().then(|| Query::Shares(self.path.clone())));
        shares
    }

    /// Asks about a box and so many ancestors at once. A layout would stop at the first it lacks.
    pub fn ask_ancestors(&mut self, path: &Chunked<Symbol>, count: usize) {
        self.path = path.prefix(path.len().saturating_sub(count));
        self.children();
        for &symbol in path.range(self.path.len()..path.len()) {
            self.push(symbol);
            self.children();
        }
    }
}

impl Tree for ModelTree<'_> {
    fn path(&self) -> &Chunked<Symbol> {
        &self.path
    }

    fn push(&mut self, symbol: Symbol) {
        self.path.push(symbol);
    }

    fn pop(&mut self) -> Option<Symbol> {
        self.path.pop()
    }

    fn seek(&mut self, path: &Chunked<Symbol>) {
        self.path = path.clone();
    }

    fn children(&mut self) -> Rc<Prediction> {
        if self.end_mark.is_some() && self.path.last() == self.end_mark.as_ref() {
            return Rc::default();
        }
        self.predictions.after(&self.path).unwrap_or_else(|| {
            self.unanswered.push(Query::Prediction(self.path.clone()));
            Rc::default()
        })
    }
}
