//! Between view heights and pixels. Heights are never distorted. Across the picture the scale is
//! logarithmic, so a pointer twice as far from the crosshair asks for twice the bits.

use crate::app::geometry::steering::{CROSSHAIR, FULL_SPEED_X};
use crate::app::geometry::{Extent, Pointer};

/// The share of the width that lies behind the crosshair.
const BEHIND: f64 = 0.33;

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

    /// Widened to hold another, with a margin.
    pub fn reaching(self, other: Self, margin: f64) -> Self {
        let left = self.left.min(other.left - margin);
        Self {
            left,
            width: (self.left + self.width).max(other.left + other.width + margin) - left,
            ..self
        }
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
    /// The least font size.
    pub letter: f64,
}

impl Screen {
    /// How far along the direction of writing the crosshair is.
    pub fn crosshair(self) -> f64 {
        self.width * BEHIND
    }

    /// How far ahead of it the next letters stand. On a wide screen, pointing at them is full speed.
    /// On a narrow one they stand short of that, where a finger does not hide them.
    pub fn column(self) -> f64 {
        (0.13 * self.width - 18.0).clamp(26.0, 150.0)
    }

    fn pixels_a_bit(self) -> f64 {
        let full_speed = self.column().max((0.29 * self.width).clamp(1.0, 130.0));
        full_speed / (CROSSHAIR / FULL_SPEED_X).log2()
    }

    /// How far along the direction of writing something is that reaches `x` from the edge.
    pub fn along(self, x: f64) -> f64 {
        self.crosshair() + self.pixels_a_bit() * (CROSSHAIR / x).log2()
    }

    fn mirrored(self, along: f64) -> f64 {
        if self.is_mirrored { self.width - along } else { along }
    }

    pub fn pixel_of(self, pointer: Pointer) -> [f64; 2] {
        [self.mirrored(self.along(pointer.x)), (pointer.y + 0.5) * self.height]
    }

    pub fn pointer_at(self, [left, top]: [f64; 2]) -> Pointer {
        let bits = (self.mirrored(left).max(0.0) - self.crosshair()) / self.pixels_a_bit();
        Pointer { x: CROSSHAIR / bits.exp2(), y: (top / self.height - 0.5).clamp(-0.5, 0.5) }
    }

    /// That of the circle around the crosshair in which a pointer dwells. An eye tracker needs more room.
    pub fn dwell_radius(self, is_gaze: bool) -> f64 {
        if is_gaze { (0.14 * self.height).max(30.0) } else { 30.0 }
    }

    pub fn is_on_crosshair(self, [left, top]: [f64; 2], is_gaze: bool) -> bool {
        let [x, y] = self.pixel_of(Pointer::AT_REST);
        (left - x).hypot(top - y) <= self.dwell_radius(is_gaze)
    }

    /// The place of something that starts `along` the direction of writing.
    pub fn rectangle(self, along: f64, width: f64, top: f64, height: f64) -> Rectangle {
        let left = self.mirrored(along).min(self.mirrored(along + width));
        Rectangle { left, top, width, height }
    }

    /// The part in sight of a box that starts `along` the direction of writing.
    pub fn box_from(self, along: f64, extent: Extent) -> Rectangle {
        let (along, seen) = (along.max(0.0), extent.clipped());
        self.rectangle(
            along,
            self.width - along,
            seen.top * self.height,
            seen.height() * self.height,
        )
    }
}
