//! From pointers, keys and switches to motion, in each mode.

use super::clock::TICK_SECONDS;
use super::input::Input;
use super::settings::{Mode, Settings};
use super::switches::{Scan, SwitchChoice};
use super::writer::Writer;
use crate::app::geometry::steering::CROSSHAIR;
use crate::app::geometry::{AutoSpeed, Pointer};

/// A start takes this many seconds to reach full speed.
const EASE_SECONDS: f64 = 0.8;
pub const DWELL_SECONDS: f64 = 1.0;
const LEAP_TICKS: u32 = 200;

/// A click magnifies at most eightfold, and shrinks at most to a third.
const CLICK_REACH: [f64; 2] = [CROSSHAIR / 8.0, CROSSHAIR * 3.0];

/// The arrow keys' pointer covers all but 1/e of its way in this many seconds.
const KEY_LAG: f64 = 0.08;

/// With clicks or switches, a longer silence than this is a pause and not time spent writing.
const THINKING_SECONDS: f64 = 5.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Gear {
    #[default]
    Stopped,
    /// Follows the pointer until it is stopped.
    Pointing,
    /// Follows a finger until it lifts.
    Touching,
    Keys {
        at: Pointer,
        goal: Pointer,
    },
    Scanning,
}

#[derive(Default)]
pub struct Driver {
    gear: Gear,
    pointer: Option<Pointer>,
    seconds_in_gear: f64,
    /// How much longer the writer counts as busy, in the modes that stand still between presses.
    seconds_to_think: f64,
    is_on_crosshair: bool,
    /// How long the pointer has rested on the crosshair.
    dwelt: f64,
    /// A zoom under way, and its remaining ticks.
    leap: Option<(Pointer, u32)>,
    scan: Scan,
    steadiness: AutoSpeed,
    /// Whether a switch has asked for the menu.
    pub wants_menu: bool,
}

impl Driver {
    pub fn is_running(&self) -> bool {
        self.gear != Gear::Stopped || self.leap.is_some()
    }

    pub fn has_pointer(&self) -> bool {
        self.pointer.is_some()
    }

    /// Whether a finger is keeping it going.
    pub fn is_held(&self) -> bool {
        self.gear == Gear::Touching
    }

    /// Whether the writer is at work, even if only thinking about the next press.
    pub fn is_in_use(&self) -> bool {
        self.is_running() || self.seconds_to_think > 0.0
    }

    /// The pointer that is steering now.
    pub fn steering(&self) -> Option<Pointer> {
        match self.gear {
            Gear::Pointing | Gear::Touching => self.pointer,
            Gear::Keys { at, .. } => Some(at),
            Gear::Stopped | Gear::Scanning => None,
        }
    }

    /// The choice that a switch would take now.
    pub fn choice(&self, mode: Mode) -> Option<SwitchChoice> {
        let is_offered = mode == Mode::TwoSwitches || self.gear == Gear::Scanning;
        (is_offered && self.leap.is_none()).then(|| self.scan.choice())
    }

    /// How much of a dwell has passed, while one is under way.
    pub fn dwell(&self, settings: &Settings) -> Option<f64> {
        let is_dwelling = settings.dwells() && settings.mode.steers() && self.is_on_crosshair;
        (is_dwelling && self.dwelt < DWELL_SECONDS).then_some(self.dwelt / DWELL_SECONDS)
    }

    pub fn stop(&mut self) {
        // A pointer that is still on the crosshair must leave it before it can start us again.
        let Self { pointer, is_on_crosshair, .. } = *self;
        *self = Self { pointer, is_on_crosshair, dwelt: DWELL_SECONDS, ..Self::default() };
    }

    /// With two switches and a touch screen, a touch ahead of the crosshair is the second.
    pub fn as_switch(&self, input: Input, mode: Mode) -> Input {
        let is_ahead = self.pointer.is_some_and(|at| at.x < CROSSHAIR);
        if (input, mode) == (Input::Touch, Mode::TwoSwitches) && is_ahead {
            Input::SecondSwitch
        } else {
            input
        }
    }

    fn shift(&mut self, gear: Gear) {
        (self.gear, self.seconds_in_gear) = (gear, 0.0);
    }

    fn start_or_stop(&mut self, writer: &mut Writer) {
        if self.gear != Gear::Stopped {
            writer.accept();
        }
        self.shift(if self.gear == Gear::Stopped { Gear::Pointing } else { Gear::Stopped });
        self.dwelt = DWELL_SECONDS;
    }

    pub fn take(&mut self, input: Input, mode: Mode, writer: &mut Writer) {
        use Input::{Click, FirstSwitch, SecondSwitch, Touch};
        match (input, mode) {
            (Input::Point { at, is_on_crosshair }, _) => {
                self.dwelt = if self.is_on_crosshair { self.dwelt } else { 0.0 };
                (self.pointer, self.is_on_crosshair) = (Some(at), is_on_crosshair);
            }
            (Input::Leave, _) => {
                (self.pointer, self.is_on_crosshair) = (None, false);
                if matches!(self.gear, Gear::Pointing | Gear::Touching) {
                    self.shift(Gear::Stopped);
                }
            }
            (Input::Erase, _) => writer.erase(),
            (Input::Lift, _) if self.gear == Gear::Touching => self.start_or_stop(writer),
            (Input::Arrows { forward, down }, Mode::Steer | Mode::Click | Mode::Gaze) => {
                self.hold_arrows(forward, down)
            }
            (Input::Lift | Input::Arrows { .. } | Input::Hover(_) | Input::Look(..), _) => {}
            // With no pointer to follow, there is nothing else for a switch to do.
            (FirstSwitch | SecondSwitch, Mode::Steer | Mode::Click | Mode::Gaze)
                if self.pointer.is_none() =>
            {
                self.wants_menu = true
            }
            (Touch, Mode::Steer | Mode::Gaze) => {
                self.shift(Gear::Touching);
                self.dwelt = DWELL_SECONDS;
            }
            (Click | FirstSwitch | SecondSwitch, Mode::Steer | Mode::Gaze) => {
                self.start_or_stop(writer)
            }
            (_, Mode::Click) => {
                let within_reach =
                    |at: Pointer| Pointer { x: at.x.clamp(CLICK_REACH[0], CLICK_REACH[1]), ..at };
                self.leap_to(self.pointer.map(within_reach), writer);
            }

            (Click | Touch | FirstSwitch, Mode::TwoSwitches) => {
                self.scan.skip(1);
                self.seconds_to_think = THINKING_SECONDS;
            }
            (_, Mode::OneSwitch) if self.gear != Gear::Scanning => {
                self.scan.take();
                self.shift(Gear::Scanning);
            }
            (_, Mode::TwoSwitches | Mode::OneSwitch) => self.choose(writer),
        }
    }

    fn hold_arrows(&mut self, forward: i8, down: i8) {
        let x = [1.0, CROSSHAIR, 0.19][(forward + 1) as usize];
        let goal = Pointer { x, y: f64::from(down) * if forward > 0 { 0.25 } else { 0.4 } };
        match self.gear {
            Gear::Keys { .. } if goal == Pointer::AT_REST => self.shift(Gear::Stopped),
            Gear::Keys { at, .. } => self.gear = Gear::Keys { at, goal },
            _ if goal == Pointer::AT_REST => {}
            _ => self.shift(Gear::Keys { at: goal, goal }),
        }
    }

    fn choose(&mut self, writer: &mut Writer) {
        let choice = self.scan.take();
        self.leap_to(choice.pointer(), writer);
        self.wants_menu = choice == SwitchChoice::Menu;
        if choice == SwitchChoice::Erase {
            writer.erase();
        }
    }

    /// A press during a leap completes it first, so that quick presses and slow ones do the same.
    fn leap_to(&mut self, pointer: Option<Pointer>, writer: &mut Writer) {
        while self.leap.is_some() {
            self.continue_leap(writer);
        }
        self.leap = pointer.map(|pointer| (pointer, LEAP_TICKS));
        self.seconds_to_think = THINKING_SECONDS;
    }

    fn continue_leap(&mut self, writer: &mut Writer) {
        if let Some((pointer, ticks)) = self.leap {
            writer.fly(pointer.step(1.0 / f64::from(LEAP_TICKS)));
            self.leap = (ticks > 1).then_some((pointer, ticks - 1));
        }
    }

    /// Lets one tick pass. Automatic speed changes the settings.
    pub fn tick(&mut self, settings: &mut Settings, writer: &mut Writer) {
        if self.is_in_use() {
            writer.meter.pass(TICK_SECONDS);
        }
        self.seconds_in_gear += TICK_SECONDS;
        self.seconds_to_think -= TICK_SECONDS;
        if self.dwell(settings).is_some() {
            self.dwelt += TICK_SECONDS;
            if self.dwelt >= DWELL_SECONDS {
                self.start_or_stop(writer);
            }
        }
        match &mut self.gear {
            _ if self.leap.is_some() => return self.continue_leap(writer),
            Gear::Scanning
                if !self.scan.wait(TICK_SECONDS, settings.speed, SwitchChoice::ALL.len()) =>
            {
                self.shift(Gear::Stopped)
            }
            Gear::Keys { at, goal } => *at = at.towards(*goal, TICK_SECONDS / KEY_LAG),
            _ => {}
        }
        let Some(pointer) = self.steering() else { return };
        // It slows as a dwell fills, so that the text stays as it was when the writer chose to stop.
        let share = eased(self.seconds_in_gear) * (1.0 - self.dwell(settings).unwrap_or(0.0));
        writer.fly(pointer.steer(settings.speed, TICK_SECONDS * share));
        // Keys hold a direction perfectly, which says nothing of the writer's ease.
        if settings.has_automatic_speed && !matches!(self.gear, Gear::Keys { .. }) {
            settings.set_speed(settings.speed * self.steadiness.watch(pointer, TICK_SECONDS));
        }
    }
}

/// The share of full speed so long after a start.
pub fn eased(seconds: f64) -> f64 {
    (0.15 + 0.85 * seconds / EASE_SECONDS).min(1.0)
}
