//! A switch that bounces, or a hand that trembles, presses several times for one.

use super::input::Input;
use super::settings::Settings;

/// When each switch was last pressed or let go, in milliseconds.
#[derive(Default)]
pub struct Debounce([Option<f64>; 2]);

impl Debounce {
    /// Contacts bounce as they open, too.
    pub fn release(&mut self, time: f64, is_second: bool) {
        self.0[usize::from(is_second)] = Some(time);
    }

    /// False for a press that comes too soon after the last of the same switch, counted or not.
    pub fn counts(&mut self, time: f64, input: Input, settings: &Settings) -> bool {
        let switch = match input {
            // This one steers for as long as it is down.
            Input::Touch if settings.mode.steers() => return true,
            Input::Click | Input::Touch | Input::FirstSwitch => 0,
            Input::SecondSwitch => 1,
            Input::Point { .. }
            | Input::Look(..)
            | Input::Hover(_)
            | Input::Leave
            | Input::Lift
            | Input::Arrows { .. }
            | Input::Erase => return true,
        };
        self.0[switch].replace(time).is_none_or(|last| time - last >= f64::from(settings.debounce))
    }
}
