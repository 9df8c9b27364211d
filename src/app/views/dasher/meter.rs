//! How fast the writing goes, over its last half minute. Pauses do not count; corrections do.

use std::collections::VecDeque;

use crate::app::geometry::Crossing;

const WINDOW_SECONDS: usize = 30;

/// A word is five characters, as typists count.
const WORD: f64 = 5.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct WritingRate {
    pub seconds: f64,
    pub characters: f64,
    pub bits: f64,
}

impl WritingRate {
    pub fn words_a_minute(self) -> f64 {
        self.characters / WORD / self.seconds * 60.0
    }

    pub fn bits_a_character(self) -> f64 {
        self.bits / self.characters
    }

    pub fn bits_a_second(self) -> f64 {
        self.bits / self.seconds
    }
}

#[derive(Default)]
pub struct Meter {
    total: WritingRate,
    /// The total as it stood at each of the last seconds.
    marks: VecDeque<WritingRate>,
}

impl Meter {
    pub fn pass(&mut self, seconds: f64) {
        if self.marks.back().is_none_or(|last| self.total.seconds >= last.seconds + 1.0) {
            self.marks.drain(..self.marks.len().saturating_sub(WINDOW_SECONDS));
            self.marks.push_back(self.total);
        }
        self.total.seconds += seconds;
    }

    pub fn count(&mut self, crossing: Crossing) {
        self.total.characters += crossing.written as f64 - crossing.unwritten as f64;
        self.total.bits += crossing.bits;
    }

    pub fn total(&self) -> WritingRate {
        self.total
    }

    /// `None` until there is progress to speak of. It changes once a second, so it can be read.
    pub fn recent(&self) -> Option<WritingRate> {
        let (first, last) = (self.marks.front()?, self.marks.back()?);
        let recent = WritingRate {
            seconds: last.seconds - first.seconds,
            characters: last.characters - first.characters,
            bits: last.bits - first.bits,
        };
        (recent.characters > 0.0 && recent.bits > 0.0).then_some(recent)
    }
}
