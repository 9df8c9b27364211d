//! The geometry of nested intervals: where each box is, to any depth. No browser types.
//!
//! Every string is a box, and its children tile it. The view runs from 0 at the top to 1 at the
//! bottom. Floating point could not place a box a thousand symbols deep within the whole, so we never
//! try: a [`Camera`] knows where one box near the view is, and the rest are found from that one.

use std::rc::Rc;

use crate::compression::model::{Prediction, Probe, Slice};
use crate::compression::text::{Symbol, common_prefix};

/// A tree of boxes, with a finger on one of them.
pub trait Tree {
    /// The symbols that lead to the current box.
    fn path(&self) -> &[Symbol];
    fn push(&mut self, symbol: Symbol);
    fn pop(&mut self) -> Option<Symbol>;
    /// How the current box is split.
    fn children(&mut self) -> Rc<Prediction>;

    fn seek(&mut self, path: &[Symbol]) {
        let shared = common_prefix(self.path(), path);
        while self.path().len() > shared {
            self.pop();
        }
        path[shared..].iter().for_each(|&symbol| self.push(symbol));
    }
}

/// A model's tree. Nothing follows the end mark.
pub struct ModelTree<'a> {
    pub probe: &'a mut Probe,
    pub end_mark: Option<Symbol>,
}

impl Tree for ModelTree<'_> {
    fn path(&self) -> &[Symbol] {
        self.probe.path()
    }

    fn push(&mut self, symbol: Symbol) {
        self.probe.push(symbol);
    }

    fn pop(&mut self) -> Option<Symbol> {
        self.probe.pop()
    }

    fn children(&mut self) -> Rc<Prediction> {
        let has_ended = self.end_mark.is_some() && self.path().last() == self.end_mark.as_ref();
        if has_ended { Rc::default() } else { self.probe.prediction() }
    }
}

/// Where a box lies, in view heights from the top.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Extent {
    pub top: f64,
    pub bottom: f64,
}

impl Extent {
    pub const VIEW: Self = Self { top: 0.0, bottom: 1.0 };

    pub fn around(middle: f64, height: f64) -> Self {
        Self { top: middle - height / 2.0, bottom: middle + height / 2.0 }
    }

    pub fn height(self) -> f64 {
        self.bottom - self.top
    }

    pub fn middle(self) -> f64 {
        (self.top + self.bottom) / 2.0
    }

    pub fn contains(self, y: f64) -> bool {
        self.top <= y && y < self.bottom
    }

    pub fn covers_view(self) -> bool {
        self.top <= 0.0 && self.bottom >= 1.0
    }

    /// The part that is in view. Its height is not positive if there is none.
    pub fn clipped(self) -> Self {
        Self { top: self.top.max(0.0), bottom: self.bottom.min(1.0) }
    }

    /// Magnified by `factor` about the point `y`.
    pub fn scaled(self, y: f64, factor: f64) -> Self {
        Self { top: y + (self.top - y) * factor, bottom: y + (self.bottom - y) * factor }
    }

    /// The box of a slice of this one.
    pub fn child(self, slice: &Slice) -> Self {
        // Measuring from the edge nearer the view keeps the precision when this box is huge.
        let at = |fraction: f64| {
            if self.top.abs() <= self.bottom.abs() {
                self.top + self.height() * fraction
            } else {
                self.bottom - self.height() * (1.0 - fraction)
            }
        };
        Self { top: at(slice.low), bottom: at(slice.high) }
    }

    /// The box of `other`, given that this is the box of its sibling `own`.
    pub fn sibling(self, own: &Slice, other: &Slice) -> Self {
        let parent_height = self.height() / own.probability.value();
        let at = |fraction: f64, is_above: bool| {
            if is_above {
                self.top - parent_height * (own.low - fraction)
            } else {
                self.bottom + parent_height * (fraction - own.high)
            }
        };
        Self {
            top: at(other.low, other.low <= own.low),
            bottom: at(other.high, other.high < own.high),
        }
    }

    /// The box of which this is the slice `own`.
    pub fn parent(self, own: &Slice) -> Self {
        self.sibling(own, &Slice { low: 0.0, high: 1.0, ..*own })
    }
}
