//! Places the labels. Each is shoved past its parent's, so that likely words read across the screen.
//! The largest boxes choose first, and a label that would touch another is left out.

use unicode_normalization::char::is_combining_mark;

use super::band::Band;
use super::characters::Group;
use super::predictor::character;
use super::screen::{Rectangle, Screen};
use crate::app::geometry::{Extent, Placed};
use crate::compression::text::visible;

/// Each font size, after the least height of a box that has it. A few sizes keep the glyphs cached.
const SIZES: [(f64, f64); 5] =
    [(150.0, 30.0), (70.0, 24.0), (34.0, 20.0), (18.0, 16.0), (3.5, 13.0)];

/// Bands this many pixels high say what they hold.
const LEAST_NAMED_BAND: f64 = 13.0;

/// A box that could be written next chooses as if it were this much larger.
const NEXT_CHOICE_WEIGHT: f64 = 4.0;

pub const SIGNPOST_SIZE: f64 = 12.0;

const PADDING: f64 = 3.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    pub text: String,
    /// The text is centred in this, and squeezed if it is wider.
    pub place: Rectangle,
    /// The font's size.
    pub size: f64,
    /// Whether it only shows the way, and is no character to be written.
    pub is_signpost: bool,
}

struct Setter<'a> {
    screen: Screen,
    obstacles: &'a [Rectangle],
    labels: Vec<Label>,
}

pub fn place(
    boxes: &[Placed],
    bands: &[Band],
    screen: Screen,
    obstacles: &[Rectangle],
) -> Vec<Label> {
    let mut setter = Setter { screen, obstacles, labels: Vec::new() };
    // Where each box's label ends. The children of a box without one get none.
    let mut ends: Vec<Option<f64>> = vec![None; boxes.len()];
    let start = |extent: Extent| screen.along(extent.height()) + PADDING;

    // What is written is shoved backward instead, or a long likely phrase would crowd out the choices.
    let mut limit = f64::INFINITY;
    for (index, one) in boxes.iter().enumerate().rev().filter(|(_, one)| one.on_path) {
        let Some((text, size, width)) = lettering(one, screen) else { continue };
        limit = start(one.extent).min(limit - width);
        ends[index] = Some(limit + width);
        setter.set(Label {
            text,
            place: setter.placed(one.extent, limit, width, size),
            size,
            is_signpost: false,
        });
    }

    let mut others = Vec::from_iter((0..boxes.len()).filter(|&index| !boxes[index].on_path));
    let claim = |one: &Placed| {
        let is_next = one.parent.is_none_or(|parent| boxes[parent].on_path);
        one.extent.height() * if is_next { NEXT_CHOICE_WEIGHT } else { 1.0 }
    };
    others.sort_by(|&a, &b| claim(&boxes[b]).total_cmp(&claim(&boxes[a])));
    for index in others {
        let one = &boxes[index];
        let Some(after) = one.parent.map_or(Some(0.0), |parent| ends[parent]) else { continue };
        let Some((text, size, width)) = lettering(one, screen) else { continue };
        let along = start(one.extent).max(after).max(PADDING);
        if setter.set(Label {
            text,
            place: setter.placed(one.extent, along, width, size),
            size,
            is_signpost: false,
        }) {
            ends[index] = Some(along + width);
        }
    }

    for band in
        bands.iter().filter(|it| it.extent.clipped().height() * screen.height >= LEAST_NAMED_BAND)
    {
        let Some(after) = band.parent.map_or(Some(0.0), |parent| ends[parent]) else { continue };
        // Once the way leads through a band, the boxes inside it cover it.
        if boxes.iter().any(|it| it.on_path && it.parent == band.parent)
            && band.extent.contains(0.5)
        {
            continue;
        }
        let [first, last] = band.ends;
        let text = match Group::of(first) {
            Group::Mark => "#?.".into(),
            _ => format!("{first}–{last}"),
        };
        let along = (screen.along(band.reach()) + PADDING).max(after);
        let place = setter.placed(band.extent, along, 2.0 * SIGNPOST_SIZE, SIGNPOST_SIZE);
        setter.set(Label { text, place, size: SIGNPOST_SIZE, is_signpost: true });
    }
    setter.labels
}

/// A box's text, font size and width, if it is large enough to have them.
fn lettering(one: &Placed, screen: Screen) -> Option<(String, f64, f64)> {
    let seen = one.extent.clipped().height() * screen.height;
    let (_, size) = SIZES.into_iter().find(|&(least, _)| seen >= least)?;
    // A narrow screen needs smaller letters for a word to fit across it.
    let size = size.min((screen.width / 18.0).floor().max(13.0));
    let character = character(one.slice.symbol?);
    let carrier = is_combining_mark(character).then_some('◌');
    let ems = match character {
        '\u{2e80}'.. => 1.1,
        '\u{600}'.. => 0.85,
        _ => 0.64,
    };
    Some((carrier.into_iter().chain([visible(character)]).collect(), size, size * ems))
}

impl Setter<'_> {
    /// Level with the middle of what is in sight of a box.
    fn placed(&self, extent: Extent, along: f64, width: f64, size: f64) -> Rectangle {
        let top = extent.clipped().middle() * self.screen.height - size / 2.0;
        self.screen.rectangle(
            along,
            width - 0.01,
            top.min(self.screen.height - size).max(0.0),
            size,
        )
    }

    /// Keeps a label if it is wholly in sight and touches nothing.
    fn set(&mut self, label: Label) -> bool {
        let place = label.place;
        let mut taken = self.labels.iter().map(|it| it.place).chain(self.obstacles.iter().copied());
        let fits = place.left >= 0.0
            && place.left + place.width <= self.screen.width
            && !taken.any(|it| it.overlaps(place));
        if fits {
            self.labels.push(label);
        }
        fits
    }
}
