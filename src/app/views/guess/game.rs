//! A person's game: guess each letter of a hidden sentence until it is right.

use super::rank_counts::RankCounts;
use super::secret::letters;
use crate::app::format::words::{counted, ordinal};
use crate::compression::method::Spec;
use crate::compression::method::common::{ALPHABET, AlphabetKind, SYMBOLS};
use crate::compression::text::Alphabet;

/// The most guesses that a letter can take.
pub const KEYS: u32 = Alphabet::LETTERS.len() as u32;

#[derive(Clone, Debug, PartialEq)]
pub struct Game {
    /// In a to z and space.
    sentence: String,
    /// How many guesses each letter so far took.
    ranks: Vec<u32>,
    /// The guesses at the next one.
    wrong: Vec<char>,
}

impl Game {
    pub fn new(sentence: String) -> Self {
        Self { sentence, ranks: Vec::new(), wrong: Vec::new() }
    }

    /// The game as `record` wrote it. `None` if it cannot be one on this sentence.
    pub fn resume(sentence: &str, record: &str) -> Option<Self> {
        let numbers = record.trim_end_matches(|it: char| !it.is_ascii_digit());
        let rank = |word: &str| word.parse().ok().filter(|rank| (1..=KEYS).contains(rank));
        let ranks: Vec<u32> = numbers.split_whitespace().map(rank).collect::<Option<_>>()?;
        let found = ranks.len();
        let mut game = Self { ranks, ..Self::new(sentence.into()) };
        let wrong = record[numbers.len()..].trim().replace('_', " ");
        let all_count = wrong.chars().all(|key| game.guess(key));
        (all_count && game.ranks.len() == found && found <= sentence.len()).then_some(game)
    }

    /// For the link: the ranks, then the wrong guesses with `_` for a space.
    pub fn record(&self) -> String {
        let ranks = String::from_iter(self.ranks.iter().map(|rank| format!("{rank} ")));
        (ranks + &String::from_iter(&self.wrong).replace(' ', "_")).trim_end().to_owned()
    }

    /// False if it does not count: it is no key of the game, or was tried, or the game is over.
    pub fn guess(&mut self, key: char) -> bool {
        if self.is_over() || self.has_tried(key) || !Alphabet::LETTERS.contains(key) {
            return false;
        }
        if self.sentence[self.ranks.len()..].starts_with(key) {
            self.ranks.push(self.wrong.drain(..).len() as u32 + 1);
        } else {
            self.wrong.push(key);
        }
        true
    }

    /// As much of the sentence as has been guessed. Nothing else of it may be drawn.
    pub fn found(&self) -> &str {
        &self.sentence[..self.ranks.len()]
    }

    /// How many characters are still to be found.
    pub fn hidden(&self) -> usize {
        self.sentence.len() - self.ranks.len()
    }

    pub fn ranks(&self) -> &[u32] {
        &self.ranks
    }

    pub fn has_tried(&self, key: char) -> bool {
        self.wrong.contains(&key)
    }

    pub fn is_over(&self) -> bool {
        self.ranks.len() >= self.sentence.len()
    }

    /// What the last guess did.
    pub fn status(&self) -> String {
        let name = |key: char| if key == ' ' { "a space".into() } else { format!("“{key}”") };
        let place = format!("character {} of {}", self.ranks.len() + 1, self.sentence.len());
        match (self.wrong.last(), self.found().chars().last().zip(self.ranks.last())) {
            _ if self.is_over() => {
                let counts = RankCounts::of(&self.ranks);
                format!(
                    "That is the whole sentence: {} in {}.",
                    counted(counts.symbols(), "character"),
                    guesses(counts.guesses())
                )
            }
            (Some(&key), _) => {
                format!("Not {}. That is {} at {place}.", name(key), guesses(self.wrong.len()))
            }
            (None, Some((key, &rank))) => {
                format!("Yes, {}, at the {} guess. Now {place}.", name(key), ordinal(rank))
            }
            (None, None) => format!("Guess {place}."),
        }
    }
}

/// "1 guess", "2 guesses".
pub fn guesses(number: usize) -> String {
    if number == 1 { "1 guess".into() } else { format!("{number} guesses") }
}

/// The method with the same keys as the player has. `None` if its alphabet is its own.
pub fn opponent(spec: &Spec) -> Option<Spec> {
    let spec = spec.clone().having(ALPHABET, AlphabetKind::Letters).having(SYMBOLS, String::new());
    let alphabet = spec.agreed_alphabet().ok()??.with_end_mark(false);
    (alphabet == letters()).then_some(spec)
}
