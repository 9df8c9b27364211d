//! Places the labels: what is written on one line, the next letters down one column, and the likely
//! letters after each of those across the picture. No label touches another.

use super::characters::{Group, character};
use super::indents::{Indent, PADDING};
use super::lettering::{LabelText, shown};
use super::screen::{Rectangle, Screen};
use crate::app::geometry::Placed;
use crate::compression::ranking::ranked;

/// How many of a run of punctuation are shown, if there is room and if there is less.
const MOST_MARKS: [usize; 2] = [4, 2];

/// In pixels, between what is written and the crosshair.
const CLEARANCE: f64 = 16.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LabelRole {
    Written,
    /// A choice for the next character.
    Next,
    /// What could stand in place of a character that is written.
    Instead,
    /// What could follow either of those.
    Later,
    /// It only shows the way.
    Signpost,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    pub text: String,
    /// The text is centred in this, and squeezed if it is wider.
    pub place: Rectangle,
    /// The font's size.
    pub size: f64,
    pub role: LabelRole,
}

pub struct Typesetter<'a> {
    pub screen: Screen,
    pub obstacles: &'a [Rectangle],
    pub labels: Vec<Label>,
}

impl Typesetter<'_> {
    /// Keeps a label if it is wholly in sight and touches nothing.
    pub fn set(
        &mut self,
        lettering: LabelText,
        [along, middle]: [f64; 2],
        height: f64,
        role: LabelRole,
    ) -> bool {
        let LabelText { text, size, width } = lettering;
        let place = self.screen.rectangle(along, width - 0.01, middle - height / 2.0, height);
        let mut taken = self.labels.iter().map(|it| it.place).chain(self.obstacles.iter().copied());
        let fits = along >= 0.0
            && along + width <= self.screen.width
            && !taken.any(|it| it.overlaps(place));
        if fits {
            self.labels.push(Label { text, place, size, role });
        }
        fits
    }

    /// As much of its end as fits behind the crosshair.
    pub fn written(&mut self, text: &str) {
        let size = (self.screen.width / 19.0).clamp(self.screen.letter, 2.0 * self.screen.letter);
        let mut along = self.screen.crosshair() - CLEARANCE;
        for lettering in text.chars().rev().map(|it| LabelText::new(shown(it), size)) {
            along -= lettering.width;
            if !self.set(lettering, [along, self.screen.height / 2.0], size, LabelRole::Written) {
                break;
            }
        }
    }

    /// Names each group of a run, side by side, or else the run as a whole. Returns where that ends.
    pub fn run(
        &mut self,
        run: &[(char, Group)],
        [mut along, middle]: [f64; 2],
        size: f64,
        role: LabelRole,
    ) -> f64 {
        let screen = self.screen;
        let gap = screen.letter / 3.0;
        let groups = |marks| {
            Vec::from_iter(
                run.chunk_by(|a, b| a.1 == b.1)
                    .map(|it| LabelText::of_run(it, size, marks, screen)),
            )
        };
        let fits = |parts: &Vec<LabelText>| {
            run.len() == 1
                || along + parts.iter().map(|it| it.width + gap).sum::<f64>() < screen.width
        };
        let parts = MOST_MARKS
            .into_iter()
            .map(groups)
            .find(fits)
            .unwrap_or_else(|| vec![LabelText::of_range(run, screen)]);
        for part in parts {
            let next = along + part.width + gap;
            self.set(part, [along, middle], size, role);
            along = next;
        }
        along - gap
    }

    /// `middles` has the height of each label so far. The largest boxes choose first, and the children of a box without a label get none.
    pub fn later(
        &mut self,
        boxes: &[Placed],
        indents: &[Indent],
        is_in_word: &[bool],
        mut middles: Vec<Option<f64>>,
    ) {
        let screen = self.screen;
        for (_, index) in ranked(boxes.iter().map(|it| !it.extent.height().to_bits())) {
            let (one, Indent { letter, size, .. }) = (&boxes[index], indents[index]);
            let Some((parent, level)) = one.parent.and_then(|it| Some((&boxes[it], middles[it]?)))
            else {
                continue;
            };
            let Some(symbol) = one.slice.symbol.filter(|_| is_in_word[index]) else { continue };
            let [top, bottom] = [one.extent.clipped().top, one.extent.clipped().bottom]
                .map(|it| it * screen.height);
            if bottom - top < size && character(symbol).is_whitespace() {
                continue;
            }
            // It stays level with its parent's if it can, so that a word reads as a word.
            let room = ((bottom - top - size) / 2.0).max(0.0).min(size);
            let is_cramped = bottom - top < 0.8 * size
                || parent.extent.clipped().height() * screen.height < 1.8 * size;
            let middle = if is_cramped {
                level
            } else {
                level.clamp((top + bottom) / 2.0 - room, (top + bottom) / 2.0 + room)
            };
            let middle = middle.min(screen.height - size / 2.0).max(size / 2.0);
            let lettering = LabelText::new(shown(character(symbol)), size);
            middles[index] = self
                .set(lettering, [letter + PADDING * size, middle], size, LabelRole::Later)
                .then_some(middle);
        }
    }
}
