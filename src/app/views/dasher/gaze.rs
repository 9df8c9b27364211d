//! Makes a steady pointer of an eye tracker's, which shakes, dives or vanishes in a blink, and sits a little off.

use super::clock::TICK_SECONDS;
use super::screen::Screen;
use crate::app::geometry::Pointer;
use crate::app::geometry::steering::CROSSHAIR;

/// The shake is smoothed over this many seconds.
const LAG: f64 = 0.04;

/// A leap by this share of the height is taken for a blink, until it has lasted so many seconds.
const BLINK_LEAP: f64 = 0.3;
const BLINK_SECONDS: f64 = 0.3;

/// After so many seconds outside the picture, the eye has left.
const ABSENCE_SECONDS: f64 = 1.0;

/// The tracker's error is learned over about this many seconds, and is at most this share of the height.
const DRIFT_SECONDS: f64 = 40.0;
const MOST_DRIFT: f64 = 0.15;

/// Places are in pixels.
#[derive(Default)]
pub struct Gaze {
    pub screen: Screen,
    reported: Option<[f64; 2]>,
    steady: Option<[f64; 2]>,
    /// For how many seconds the reports have not been believed.
    doubted: f64,
    /// How far too low the tracker reports, in view heights.
    pub drift: f64,
}

impl Gaze {
    /// `None` if it is outside the picture.
    pub fn report(&mut self, pixel: Option<[f64; 2]>, screen: Screen) {
        (self.reported, self.screen) = (pixel, screen);
    }

    pub fn is_present(&self) -> bool {
        self.reported.or(self.steady).is_some()
    }

    /// Nothing should move while the eye is shut.
    pub fn is_blinking(&self) -> bool {
        self.doubted > 0.0
    }

    /// Lets one tick pass, and says where the eye is.
    pub fn tick(&mut self) -> Option<[f64; 2]> {
        match (self.steady, self.reported) {
            (Some(old), Some(new)) if (new[1] - old[1]).abs() < BLINK_LEAP * self.screen.height => {
                self.steady =
                    Some([0, 1].map(|it| old[it] + (new[it] - old[it]) * TICK_SECONDS / LAG));
                self.doubted = 0.0;
            }
            (Some(_), new) if self.doubted < new.map_or(ABSENCE_SECONDS, |_| BLINK_SECONDS) => {
                self.doubted += TICK_SECONDS
            }
            (_, new) => (self.steady, self.doubted) = (new, 0.0),
        }
        self.steady.map(|[left, top]| [left, top - self.drift * self.screen.height])
    }

    /// In the long run a writer points as much above the crosshair as below, so a lasting mean is the tracker's doing.
    /// Its sign is the opposite of the error's: a tracker that reports too low scrolls the wanted letter upward, further
    /// than the error itself, and the eye follows the letter.
    pub fn learn_drift(&mut self, pointer: Pointer) {
        if pointer.x < CROSSHAIR {
            self.drift = (self.drift - pointer.y * TICK_SECONDS / DRIFT_SECONDS)
                .clamp(-MOST_DRIFT, MOST_DRIFT);
        }
    }
}

/// An eye that is far up or down is still searching. So it scrolls harder there, and does not zoom in.
pub fn searching(Pointer { x, y }: Pointer) -> Pointer {
    let t = 2.0 * y;
    Pointer { x: x.max((t * t).exp_m1() / 2.0), y: (t + t.powi(3) / 2.0) / 2.0 }
}
