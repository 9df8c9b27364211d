//! Steering: how a pointer moves the picture.
//!
//! A pointer at (x, y) asks for the interval [y − x, y + x] to fill the view. Each moment, the
//! picture goes a small part of the way there. So the pointer supplies the bits of a number, and the
//! boxes that it enters are that number's arithmetic decoding.

use super::extent::Extent;

/// How far the crosshair is from the edge that the boxes stand on, in view heights.
pub const CROSSHAIR: f64 = 0.5;

/// Pointing nearer the edge than this is no faster.
pub const FULL_SPEED_X: f64 = 0.195;

/// Backing out is never faster than this many bits a second, nor faster than writing.
const MOST_BACKING_SPEED: f64 = 3.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pointer {
    /// From the edge that the boxes stand on, in view heights.
    pub x: f64,
    /// Down from the crosshair.
    pub y: f64,
}

/// A magnification about the crosshair, and then a shift.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Motion {
    pub factor: f64,
    pub down: f64,
}

impl Motion {
    pub fn of(self, extent: Extent) -> Extent {
        let Extent { top, bottom } = extent.scaled(0.5, self.factor);
        Extent { top: top + self.down, bottom: bottom + self.down }
    }
}

impl Pointer {
    /// Where the picture stands still.
    pub const AT_REST: Self = Self { x: CROSSHAIR, y: 0.0 };

    /// The bits gained by going all the way. Negative behind the crosshair.
    fn bits(self) -> f64 {
        (CROSSHAIR / self.x.max(0.01)).log2()
    }

    /// Goes `fraction` of the way. Such steps add up: all have the same fixed point, y / (1 − 2x).
    pub fn step(self, fraction: f64) -> Motion {
        let factor = (self.bits() * fraction).exp2();
        let gap = 1.0 - (-self.bits()).exp2();
        // Above and below the crosshair, the fixed point is at infinity: a pure scroll.
        let scroll = if gap.abs() < 1e-6 { fraction } else { (factor - 1.0) / gap };
        Motion { factor, down: -self.y * scroll }
    }

    /// The motion in `seconds`, at a top speed in bits a second.
    pub fn steer(self, speed: f64, seconds: f64) -> Motion {
        let limit = if self.x > CROSSHAIR { speed.min(MOST_BACKING_SPEED) } else { speed };
        let unlimited = speed / Self { x: FULL_SPEED_X, ..self }.bits();
        self.step(seconds * unlimited.min(limit / self.bits().abs()))
    }

    /// Goes `fraction` of the way to another pointer's place.
    pub fn towards(self, goal: Self, fraction: f64) -> Self {
        Self { x: self.x + (goal.x - self.x) * fraction, y: self.y + (goal.y - self.y) * fraction }
    }
}

/// Automatic speed. A pointer that keeps its direction could go faster; one that swings is struggling.
#[derive(Default)]
pub struct AutoSpeed {
    cosines: f64,
    sines: f64,
    seconds: f64,
}

impl AutoSpeed {
    const VERDICT_SECONDS: f64 = 2.0;

    /// Watches the pointer for `seconds`. Returns what to multiply the speed by, which is mostly 1.
    pub fn watch(&mut self, pointer: Pointer, seconds: f64) -> f64 {
        let ahead = CROSSHAIR - pointer.x;
        if ahead > 0.0 {
            let distance = ahead.hypot(pointer.y);
            self.cosines += seconds * ahead / distance;
            self.sines += seconds * pointer.y / distance;
            self.seconds += seconds;
        }
        if self.seconds < Self::VERDICT_SECONDS {
            return 1.0;
        }
        let Self { cosines, sines, seconds } = std::mem::take(self);
        match -((cosines / seconds).powi(2) + (sines / seconds).powi(2)).ln() {
            ..0.0005 => 1.10,
            ..0.01 => 1.02,
            0.31.. => 0.94,
            0.2.. => 0.97,
            _ => 1.0,
        }
    }
}
