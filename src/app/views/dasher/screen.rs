//! Between view heights and pixels. Heights are never distorted, but widths are. Ahead of the crosshair
//! small boxes are widened, to make room for their words. Behind it the scale is logarithmic, to keep
//! more of the written boxes in sight.

use crate::app::geometry::steering::CROSSHAIR;
use crate::app::geometry::{Extent, Pointer};

/// The share of the width that lies behind the crosshair.
const BEHIND: f64 = 0.33;

/// Room beyond the edge that the boxes stand on, for the labels of the smallest.
const MARGIN: f64 = 10.0;

/// Ahead of the crosshair, a box's width goes as this power of its height.
const POWER: f64 = 0.65;

/// How many factors of e fit behind the crosshair.
const SQUEEZE: f64 = 2.2;

/// The radius of the circle around the crosshair in which the pointer dwells.
pub const DWELL_RADIUS: f64 = 30.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rectangle {
    pub left: f64,
    pub top: f64,
    pub width: f64,
    pub height: f64,
}

impl Rectangle {
    pub fn middle(self) -> [f64; 2] {
        [self.left + self.width / 2.0, self.top + self.height / 2.0]
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.top < other.top + other.height
            && other.top < self.top + self.height
            && self.left < other.left + other.width
            && other.left < self.left + self.width
    }
}

/// Sizes are in CSS pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Screen {
    pub width: f64,
    pub height: f64,
    /// For scripts that run from right to left.
    pub is_mirrored: bool,
}

impl Screen {
    /// The pixels behind the crosshair, those ahead of it, and those for a factor of e behind it.
    fn scales(self) -> [f64; 3] {
        let behind = self.width * BEHIND;
        [behind, (self.width - behind - MARGIN).max(1.0), behind / SQUEEZE]
    }

    /// How far along the direction of writing something is that reaches `x` from the edge.
    pub fn along(self, x: f64) -> f64 {
        let [behind, ahead, squeezed] = self.scales();
        let reach = x / CROSSHAIR;
        if reach <= 1.0 {
            behind + ahead * (1.0 - reach.max(0.0).powf(POWER))
        } else {
            // The slopes agree at the crosshair, so boxes cross it smoothly.
            behind - squeezed * ((reach - 1.0) * POWER * ahead / squeezed).ln_1p()
        }
    }

    fn mirrored(self, along: f64) -> f64 {
        if self.is_mirrored { self.width - along } else { along }
    }

    pub fn pixel_of(self, pointer: Pointer) -> [f64; 2] {
        [self.mirrored(self.along(pointer.x)), (pointer.y + 0.5) * self.height]
    }

    pub fn pointer_at(self, [left, top]: [f64; 2]) -> Pointer {
        let [behind, ahead, squeezed] = self.scales();
        let back = behind - self.mirrored(left).max(0.0);
        let reach = if back <= 0.0 {
            (1.0 + back / ahead).max(0.0).powf(1.0 / POWER)
        } else {
            1.0 + (back / squeezed).exp_m1() * squeezed / (POWER * ahead)
        };
        Pointer { x: CROSSHAIR * reach, y: (top / self.height - 0.5).clamp(-0.5, 0.5) }
    }

    pub fn is_on_crosshair(self, [left, top]: [f64; 2]) -> bool {
        let [x, y] = self.pixel_of(Pointer::AT_REST);
        (left - x).hypot(top - y) <= DWELL_RADIUS
    }

    /// The place of something that starts `along` the direction of writing.
    pub fn rectangle(self, along: f64, width: f64, top: f64, height: f64) -> Rectangle {
        let left = self.mirrored(along).min(self.mirrored(along + width));
        Rectangle { left, top, width, height }
    }

    /// The part of a box that is in sight.
    pub fn box_of(self, extent: Extent) -> Rectangle {
        self.box_reaching(extent.height(), extent)
    }

    pub fn box_reaching(self, x: f64, extent: Extent) -> Rectangle {
        let (along, seen) = (self.along(x).max(0.0), extent.clipped());
        self.rectangle(
            along,
            self.width - along,
            seen.top * self.height,
            seen.height() * self.height,
        )
    }
}
