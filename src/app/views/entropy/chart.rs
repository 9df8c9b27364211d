//! A picture as plain shapes in its own pixels, and the parts of it that can be dragged.

use std::ops::Range;

use crate::app::format::cells::columns;
use crate::app::widgets::diagram::Align;
use crate::app::widgets::guesses::HUES;

#[derive(Clone, Debug, PartialEq)]
pub enum ChartShape {
    Path { class: String, path: String },
    Words { class: &'static str, x: f64, y: f64, align: Align, words: String },
}

/// What a handle changes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Grip {
    /// The border after this symbol, in the true table or in the believed one.
    Truth(usize),
    Belief(usize),
    /// This symbol's code length.
    Length(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Handle {
    pub grip: Grip,
    pub x: f64,
    pub y: f64,
    /// The places of the values 0 and 1, on the line along which it moves.
    pub scale: Range<f64>,
    pub value: f64,
    /// Its name and its value, for those who cannot see it.
    pub label: String,
    pub reading: String,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Chart {
    pub shapes: Vec<ChartShape>,
    pub handles: Vec<Handle>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Area {
    pub fn width(self) -> f64 {
        self.right - self.left
    }

    pub fn height(self) -> f64 {
        self.bottom - self.top
    }

    pub fn middle(self) -> (f64, f64) {
        ((self.left + self.right) / 2.0, (self.top + self.bottom) / 2.0)
    }

    /// The part between two shares of its width.
    pub fn across(self, shares: Range<f64>) -> Self {
        Self {
            left: self.left + shares.start * self.width(),
            right: self.left + shares.end * self.width(),
            ..self
        }
    }

    /// With a gap to its neighbours, if it can spare one.
    pub fn spaced(self) -> Self {
        let gap = (self.width() / 8.0).min(1.0);
        Self { left: self.left + gap, right: self.right - gap, ..self }
    }

    pub fn outline(self) -> String {
        format!(
            "M{:.1} {:.1}H{:.1}V{:.1}H{:.1}z",
            self.left, self.top, self.right, self.bottom, self.left
        )
    }

    /// Two parts, side by side if it is wide and otherwise one above the other. The first gets `share`.
    pub fn halves(self, share: f64) -> [Self; 2] {
        if self.width() > 1.15 * self.height() {
            let cut = self.left + share * self.width();
            [Self { right: cut - 14.0, ..self }, Self { left: cut + 14.0, ..self }]
        } else {
            let cut = self.top + share * self.height();
            [Self { bottom: cut - 6.0, ..self }, Self { top: cut + 6.0, ..self }]
        }
    }
}

/// In pixels, at the stylesheet's 13 px. It errs on the wide side.
pub fn text_width(words: &str) -> f64 {
    7.9 * columns(words)
}

/// The first few symbols have a hue each, and the rest share grey.
pub fn hue(index: usize) -> String {
    if index < HUES { format!("tone hue-{index}") } else { "tone".into() }
}

/// Where each share begins and ends, laid end to end from 0.
pub fn in_turn(shares: &[f64]) -> Vec<Range<f64>> {
    let place = |end: &mut f64, share: &f64| Some(std::mem::replace(end, *end + share)..*end);
    shares.iter().scan(0.0, place).collect()
}

impl Chart {
    /// Shapes of one class share a path, which keeps the picture quick however many there are.
    pub fn path(&mut self, class: impl Into<String>, more: &str) {
        let wanted = class.into();
        let same = self.shapes.iter_mut().find_map(|shape| match shape {
            ChartShape::Path { class, path } if *class == wanted => Some(path),
            _ => None,
        });
        match same {
            Some(path) => *path += more,
            None if wanted == "grid" => {
                self.shapes.insert(0, ChartShape::Path { class: wanted, path: more.into() })
            }
            None => self.shapes.push(ChartShape::Path { class: wanted, path: more.into() }),
        }
    }

    pub fn level(&mut self, class: &str, across: Range<f64>, y: f64) {
        self.path(class, &format!("M{:.1} {y:.1}H{:.1}", across.start, across.end));
    }

    pub fn disc(&mut self, class: impl Into<String>, (x, y): (f64, f64), radius: f64) {
        let half = |across: f64| format!("a{radius:.1} {radius:.1} 0 1 0 {across:.1} 0");
        self.path(
            class,
            &format!("M{:.1} {y:.1}{}{}", x - radius, half(2.0 * radius), half(-2.0 * radius)),
        );
    }

    /// `y` is at the middle of the letters.
    pub fn write(
        &mut self,
        class: &'static str,
        (x, y): (f64, f64),
        align: Align,
        words: impl Into<String>,
    ) {
        self.shapes.push(ChartShape::Words { class, x, y, align, words: words.into() });
    }

    /// Writes the first of the `choices` that fits in the middle of `area`. False if none does.
    pub fn fit(&mut self, class: &'static str, area: Area, choices: &[&str]) -> bool {
        let fitting =
            choices.iter().find(|it| area.height() >= 15.0 && text_width(it) + 2.0 <= area.width());
        fitting.map(|it| self.write(class, area.middle(), Align::Middle, *it)).is_some()
    }
}
