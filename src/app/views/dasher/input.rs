//! What the pointer, the keys and the switches can do.

use super::command::Command;
use super::screen::Screen;
use crate::app::geometry::Pointer;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Input {
    Point {
        at: Pointer,
        is_on_crosshair: bool,
    },
    /// Where an eye tracker puts the pointer, if that is in the picture.
    Look(Option<[f64; 2]>, Screen),
    /// The button in the picture that the pointer is on.
    Hover(Option<Command>),
    /// The pointer has left the picture.
    Leave,
    /// The mouse's main button.
    Click,
    /// A finger or pen has come down.
    Touch,
    Lift,
    /// The arrow keys now held. Each is −1, 0 or 1.
    Arrows {
        forward: i8,
        down: i8,
    },
    /// Space.
    FirstSwitch,
    /// Enter.
    SecondSwitch,
    Erase,
}

/// Whether a key is the Z of Ctrl+Z, given what it types and where it lies. A layout in another
/// script has no Z, and uses the key that has it in English.
pub fn is_z(key: &str, code: &str) -> bool {
    const LAST_LATIN: char = '\u{24f}';
    key.eq_ignore_ascii_case("z") || (code == "KeyZ" && key.chars().any(|it| it > LAST_LATIN))
}
