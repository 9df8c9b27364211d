//! The boxes that wait to be split, which happens between frames and largest first.
//!
//! the adviser is asked about a box while it is still small. If the writer gets there before the answer,
//! the other model splits it, and it stays that way.

use super::adviser::ANCESTORS;
use super::predictor::Predictor;
use crate::app::geometry::Tree;
use crate::compression::chunked::Chunked;
use crate::compression::pause::Work;
use crate::compression::text::Symbol;

/// One steers by boxes this high, so while writing they wait only so many milliseconds for the adviser.
const STEERED_BY: f64 = 0.06;
const PATIENCE: f64 = 150.0;

pub struct WantedBox {
    string: Chunked<Symbol>,
    hash: u64,
    /// As a share of the picture's.
    height: f64,
    /// Whether it can be split now, or has to be.
    is_due: bool,
    /// When it began to hold up the writer.
    since: Option<f64>,
}

impl WantedBox {
    /// The one that `tree` is at.
    pub fn current(tree: &Predictor, height: f64) -> Self {
        Self {
            string: tree.path().clone(),
            hash: tree.hash(),
            height,
            is_due: !tree.is_waiting(),
            since: None,
        }
    }
}

/// The most wanted is last.
#[derive(Default)]
pub struct WantedBoxes(Vec<WantedBox>);

impl WantedBoxes {
    /// Those that wait for the adviser before a picture is first drawn, from the outermost in. `tree` stays at the caret.
    pub fn around_caret(tree: &mut Predictor) -> Self {
        let (caret, mut wanted) = (tree.path().clone(), Vec::new());
        for _ in 0..=caret.len().min(ANCESTORS) {
            if tree.adviser.is_some() && !tree.is_split() {
                wanted.push(WantedBox { is_due: false, ..WantedBox::current(tree, 1.0) });
            }
            tree.pop();
        }
        tree.seek(&caret);
        Self(wanted)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Takes those that a new picture has left undivided. `writing_at` is the time, if it is being steered.
    pub fn replace(&mut self, mut boxes: Vec<WantedBox>, writing_at: Option<f64>) {
        boxes.sort_unstable_by(|a, b| a.height.total_cmp(&b.height));
        if let Some(now) = writing_at {
            for wanted in boxes.iter_mut().filter(|it| !it.is_due && it.height >= STEERED_BY) {
                let before = self.0.iter().rfind(|it| it.hash == wanted.hash);
                let since = *wanted.since.insert(before.and_then(|it| it.since).unwrap_or(now));
                wanted.is_due = now - since >= PATIENCE;
            }
        }
        self.0 = boxes;
    }

    /// False if none can be split yet.
    pub fn split_one(&mut self, tree: &mut Predictor) -> bool {
        if let Some(largest) = self.0.last_mut() {
            tree.seek(&largest.string);
            largest.is_due |= !tree.is_waiting();
        }
        let Some(index) = self.0.iter().rposition(|it| it.is_due) else { return false };
        tree.seek(&self.0.remove(index).string);
        tree.children();
        true
    }

    pub fn ask_adviser(&mut self, tree: &mut Predictor) -> Option<Work<'static, ()>> {
        for wanted in self.0.iter_mut().rev().filter(|it| !it.is_due) {
            tree.seek(&wanted.string);
            wanted.is_due = !tree.is_waiting();
            if !wanted.is_due {
                return Some(tree.adviser.as_ref()?.fetch());
            }
        }
        None
    }
}
