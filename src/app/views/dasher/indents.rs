//! Where each box begins across the picture.
//!
//! Steering alone would begin a box the further ahead the thinner it is, and heap the letters on the far edge.
//! So the next letters begin no later than one column, and any other box no later than just after its parent's
//! letter. A box still reaches the crosshair at the very moment when it is written, and moves smoothly until then.

use super::characters::character;
use super::lettering::{advance, letter_size};
use super::screen::Screen;
use crate::app::geometry::Placed;

/// Around a letter, as a share of its size.
pub const PADDING: f64 = 0.2;

pub const CROSSHAIR_ARM: f64 = 13.0;

/// In pixels along the direction of writing.
#[derive(Clone, Copy, Default)]
pub struct Indent {
    pub edge: f64,
    /// Where its letter begins, before the padding, and that letter's size.
    pub letter: f64,
    pub size: f64,
    /// Where the letters of its children begin at the earliest.
    after: f64,
    /// Where it would begin if it were thin and its parent written.
    column: f64,
}

/// 0 up to `from`, 1 from `to`, and straight between.
pub fn ramp(value: f64, [from, to]: [f64; 2]) -> f64 {
    ((value - from) / (to - from)).clamp(0.0, 1.0)
}

/// Where a box's thin children begin, if the highest is so high. They draw back as that one is written, since they are
/// then only what might have stood in its place.
pub fn column(highest_child: f64, screen: Screen) -> f64 {
    screen.crosshair()
        + (screen.column() * (1.0 - 0.7 * ramp(highest_child, [0.4, 0.6]))).max(CROSSHAIR_ARM)
}

pub fn indents(boxes: &[Placed], screen: Screen) -> Vec<Indent> {
    // The root's comes last.
    let mut highest = vec![0.0; boxes.len() + 1];
    for one in boxes {
        let parent = &mut highest[one.parent.unwrap_or(boxes.len())];
        *parent = one.extent.height().max(*parent);
    }
    let mut indents = Vec::<Indent>::with_capacity(boxes.len());
    for one in boxes {
        let mut column = column(highest[one.parent.unwrap_or(boxes.len())], screen);
        let (mut latest, mut earliest) = (column, screen.crosshair() + CROSSHAIR_ARM);
        if let Some(parent) = one.parent.filter(|&it| !boxes[it].on_path) {
            // Second letters keep out of the column until their parent is about to be written.
            let farness = ramp(boxes[parent].extent.height(), [0.5, 0.35]);
            column += farness * (indents[parent].column - column);
            earliest = indents[parent].after;
            latest = earliest.max(column + farness * 1.2 * screen.letter);
        }
        let edge = screen.along(one.extent.height()).min(latest);
        let (letter, size) = (
            edge.max(earliest),
            letter_size(one.extent.clipped().height() * screen.height, screen),
        );
        // Where a box is large enough to be seen, its edge needs room between the letters.
        let is_first = one.parent.is_none_or(|it| boxes[it].on_path);
        let room = if is_first {
            1.0
        } else {
            ramp(one.extent.height() * screen.height, [screen.letter, 3.0 * screen.letter])
        };
        let gap = room * PADDING * (2.0 + 2.0 * ramp(screen.width, [500.0, 1200.0]));
        let after =
            letter + size * (one.slice.symbol.map_or(0.0, |it| advance(character(it))) + gap);
        indents.push(Indent { edge, letter, size, after, column });
    }
    indents
}
