//! The parts that views are built from.

mod caret;
mod code_strip;
mod entry;
mod field;
mod guesses;
mod menu;
mod method_controls;
mod palette;
mod panel;
mod plot;
mod ribbon;
mod rows;
mod select;
mod size;
mod snippet;
mod switch;
mod transfer;

pub use caret::{caret, caret_offset};
pub use code_strip::CodeStrip;
pub use entry::Entry;
pub use entry::Shape;
pub use field::field;
pub use guesses::next_guesses;
pub use menu::Menu;
pub use method_controls::MethodControls;
pub use palette::{Palette, prepare_canvas};
pub use panel::{Panel, Steady};
pub use plot::Plot;
pub use ribbon::{Note, Ribbon};
pub use rows::{Column, Row, RowSource, Rows};
pub use select::Select;
pub use size::use_size;
pub use snippet::Snippet;
pub use switch::Switch;
pub use transfer::{copy_text, download};

use yew::prelude::*;

/// A horizontal bar filled to `share`, from 0 to 1. Its number must be written beside it.
pub fn bar(share: f64) -> Html {
    let width = format!("{:.2}%", 100.0 * if share > 0.0 { share.min(1.0) } else { 0.0 });
    html!(<svg class="bar" aria-hidden="true"><rect {width} height="100%" rx="2" /></svg>)
}
