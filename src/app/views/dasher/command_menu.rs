//! The menu inside the picture. It is worked in the same way as the writing, so that whoever can
//! write can also speak, copy and start again.

use super::clock::TICK_SECONDS;
use super::command::Command;
use super::driver::DWELL_SECONDS;
use super::input::Input;
use super::settings::{Mode, Settings};
use super::switches::Scan;

/// However fast the writing has been made, the menu can still be read, and Slower be caught.
const MOST_SCAN_SPEED: f64 = 2.0;

/// However few the commands, the frame goes round as long as for so many, since a question must be read first.
const LEAST_WAITED_FOR: usize = 8;

/// What moves the frame through the open menu.
#[derive(Clone, Copy, PartialEq)]
enum Mover {
    Time,
    Keys,
    Pointer,
}

#[derive(Default)]
pub struct CommandMenu {
    /// `None` while it is closed.
    mover: Option<Mover>,
    pub commands: Vec<Command>,
    scan: Scan,
    /// The button under the pointer, and for how many seconds it has been.
    hovered: Option<Command>,
    dwelt: f64,
}

impl CommandMenu {
    pub fn is_open(&self) -> bool {
        self.mover.is_some()
    }

    pub fn open(&mut self, commands: Vec<Command>, mode: Mode, has_pointer: bool) {
        (self.commands, self.scan) = (commands, Scan::default());
        self.mover = Some(match mode {
            Mode::TwoSwitches => Mover::Keys,
            Mode::Steer | Mode::Click | Mode::Gaze if has_pointer => Mover::Pointer,
            Mode::Steer | Mode::Click | Mode::Gaze | Mode::OneSwitch => Mover::Time,
        });
    }

    pub fn close(&mut self) {
        *self = Self::default();
    }

    /// What a press would do now.
    pub fn offered(&self) -> Option<Command> {
        match self.mover {
            None => self.hovered.filter(|&it| it == Command::Menu),
            Some(Mover::Pointer) => self.hovered.filter(|&it| it != Command::Menu),
            Some(Mover::Time | Mover::Keys) => Some(self.scan.among(&self.commands)),
        }
    }

    /// How much of a dwell on a button has passed, while one is under way.
    pub fn dwell(&self, settings: &Settings) -> Option<f64> {
        let is_pointed_at = self.hovered.is_some() && self.hovered == self.offered();
        let is_dwelling = settings.dwells() && is_pointed_at && self.dwelt < DWELL_SECONDS;
        is_dwelling.then_some(self.dwelt / DWELL_SECONDS)
    }

    pub fn is_moving(&self, settings: &Settings) -> bool {
        self.mover == Some(Mover::Time) || self.dwell(settings).is_some()
    }

    pub fn hover(&mut self, button: Option<Command>) {
        if self.hovered != button {
            (self.hovered, self.dwelt) = (button, 0.0);
            self.mover = self.mover.map(|_| Mover::Pointer);
        }
    }

    /// Takes an input while it is open, and gives the command that this chooses.
    pub fn take(&mut self, input: Input, mode: Mode) -> Option<Command> {
        let (count, is_switched) = (self.commands.len(), mode == Mode::TwoSwitches);
        match input {
            Input::Arrows { forward: 0, down: down @ (-1 | 1) } => {
                self.mover = Some(Mover::Keys);
                self.scan.skip(if down > 0 { 1 } else { count - 1 });
                None
            }
            Input::Arrows { forward: -1, .. } | Input::Erase => self.choose(Some(Command::Close)),
            Input::Click | Input::Touch | Input::FirstSwitch if is_switched => {
                self.scan.skip(1);
                None
            }
            // A click beside the buttons closes it.
            Input::Click | Input::Touch if !mode.uses_switches() => {
                self.choose(self.hovered.or(Some(Command::Close)))
            }
            Input::Click
            | Input::Touch
            | Input::FirstSwitch
            | Input::SecondSwitch
            | Input::Arrows { forward: 1, .. } => {
                self.choose(self.offered().or(Some(Command::Close)))
            }
            Input::Point { .. }
            | Input::Look(..)
            | Input::Hover(_)
            | Input::Leave
            | Input::Lift
            | Input::Arrows { .. } => None,
        }
    }

    fn choose(&mut self, command: Option<Command>) -> Option<Command> {
        self.scan.skip(0);
        // The pointer must leave a button before it can dwell on it again.
        self.dwelt = DWELL_SECONDS;
        if command.is_some_and(|it| !it.repeats() && it != Command::Menu) {
            self.close();
        }
        command
    }

    /// Lets one tick pass, and gives the command that a dwell has chosen.
    pub fn tick(&mut self, settings: &Settings) -> Option<Command> {
        let (speed, count) =
            (settings.speed.min(MOST_SCAN_SPEED), self.commands.len().max(LEAST_WAITED_FOR));
        if self.mover == Some(Mover::Time) && !self.scan.wait(TICK_SECONDS, speed, count) {
            self.close();
        }
        self.dwell(settings)?;
        self.dwelt += TICK_SECONDS;
        (self.dwelt >= DWELL_SECONDS).then(|| self.choose(self.hovered))?
    }
}
