//! Where a box lies, and from that where its relatives do.

use crate::compression::model::Slice;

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
