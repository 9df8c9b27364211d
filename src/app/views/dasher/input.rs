//! What the pointer, the keys and the switches can do.

use crate::app::geometry::Pointer;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Input {
    Point {
        at: Pointer,
        is_on_crosshair: bool,
    },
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
