//! The chance behind the problems. Classes keep their links for years, so none of this may change.

use super::descriptor::LAST_SEED;
use crate::compression::rng::Rng;

pub struct ProblemRng {
    rng: Rng,
    /// The seeds of assignments lie past all that can be typed. They draw from finer tables, so that a class seldom has two alike.
    pub is_wide: bool,
}

impl ProblemRng {
    /// Each name has its own problems, so that decoding number 7 does not give away encoding it.
    pub fn new(name: &str, seed: u32) -> Self {
        let stir = |state: u64, byte: u8| Rng::new(state ^ u64::from(byte)).roll();
        Self { rng: Rng::new(name.bytes().fold(seed.into(), stir)), is_wide: seed > LAST_SEED }
    }

    pub fn below(&mut self, limit: usize) -> usize {
        (self.rng.roll() % limit as u64) as usize
    }

    /// Three whole numbers from 1 that add up to `total`.
    pub fn three_parts(&mut self, total: usize) -> [usize; 3] {
        let a = 1 + self.below(total - 4);
        let b = 1 + self.below(total - 1 - a);
        [a, b, total - a - b]
    }

    fn letter(&mut self, letters: &str) -> char {
        letters.as_bytes()[self.below(letters.len())].into()
    }

    /// A letter that is listed twice comes twice as often.
    pub fn text(&mut self, letters: &str, length: usize) -> String {
        (0..length).map(|_| self.letter(letters)).collect()
    }

    /// A text that often copies a stretch of itself.
    pub fn repetitive_text(&mut self, letters: &str, length: usize) -> String {
        let mut text = self.text(letters, 2);
        while text.len() < length {
            let from = text.len() - 1 - self.below(text.len().min(8));
            for at in from..from + self.below(5) {
                text.push(text.as_bytes()[at].into());
            }
            text.push(self.letter(letters));
        }
        text.truncate(length);
        text
    }
}
