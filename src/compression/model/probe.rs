//! A model that can be moved to any point of any text, to ask what it thinks there.
//!
//! Moving only changes the probe's path. The model catches up, by unlearning and learning, when it
//! is asked something.

use std::any::Any;
use std::rc::Rc;

use super::{Model, Prediction};
use crate::chunked::Chunked;
use crate::pause::{SYMBOL, announce, report, worked};
use crate::text::Symbol;

/// Views look this far back from where they have brought the model.
const UNDO_MARGIN: usize = 4096;

pub struct Probe {
    origin: Rc<dyn Model>,
    model: Box<dyn Model>,
    /// What `model` has learned. Its first `agreed` symbols are also those of `path`.
    learned: Vec<Symbol>,
    agreed: usize,
    path: Chunked<Symbol>,
}

impl Probe {
    /// `origin` is the model as it stands before the text.
    pub fn new(origin: Rc<dyn Model>) -> Self {
        let model = editable_copy(&*origin);
        Self { model, origin, learned: Vec::new(), agreed: 0, path: Chunked::default() }
    }

    pub fn push(&mut self, symbol: Symbol) {
        self.path.push(symbol);
    }

    pub fn pop(&mut self) -> Option<Symbol> {
        let last = self.path.pop();
        self.agreed = self.agreed.min(self.path.len());
        last
    }

    pub fn seek(&mut self, path: Chunked<Symbol>) -> &mut Self {
        self.agreed = self.agreed.min(self.path.common_prefix(&path));
        self.path = path;
        self
    }

    /// How many symbols the model must unlearn and learn to reach the path's end.
    pub fn distance(&mut self) -> usize {
        while self.learned.get(self.agreed).is_some_and(|it| self.path.get(self.agreed) == Some(it))
        {
            self.agreed += 1;
        }
        self.learned.len() + self.path.len() - 2 * self.agreed
    }

    /// Brings the model to the path's end, with pauses.
    pub async fn catch_up(&mut self) {
        const READING: &str = "Reading the text";
        let whole = self.distance();
        announce(READING, whole).await;
        while self.advance() {
            let left = self.distance();
            report(READING, whole.saturating_sub(left), whole.max(left));
            worked(SYMBOL / 4).await;
        }
    }

    /// Moves the model one symbol on its way. False if it was there already.
    pub fn advance(&mut self) -> bool {
        // Starting again is slow, so it is better done now with pauses than soon after without.
        self.advance_keeping(UNDO_MARGIN)
    }

    /// The same, but it starts again unless `margin` more symbols could be unlearned.
    fn advance_keeping(&mut self, margin: usize) -> bool {
        if self.distance() == 0 {
            return false;
        }
        match self.learned[self.agreed..].last() {
            None => {
                self.model.learn(self.path[self.agreed]);
                self.learned.push(self.path[self.agreed]);
            }
            Some(&wrong)
                if self.learned.len() - self.agreed.saturating_sub(margin)
                    <= self.model.undo_depth() =>
            {
                self.model.unlearn(wrong);
                self.learned.pop();
            }
            Some(_) => {
                self.model = editable_copy(&*self.origin);
                self.learned.clear();
                self.agreed = 0;
            }
        }
        true
    }

    /// The model, having read the path.
    pub fn model(&mut self) -> &dyn Model {
        while self.advance_keeping(0) {}
        &*self.model
    }

    /// The model as its own type, for views of its insides.
    pub fn model_as<M: Model>(&mut self) -> Option<&M> {
        (self.model() as &dyn Any).downcast_ref()
    }

    /// What the model expects after the path.
    pub fn prediction(&mut self) -> Prediction {
        Prediction::of(self.model())
    }
}

fn editable_copy(origin: &dyn Model) -> Box<dyn Model> {
    let mut model = origin.clone_model();
    model.expect_edits();
    model
}
