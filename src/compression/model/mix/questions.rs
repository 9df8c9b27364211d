//! The yes-or-no questions that lead to a symbol.
//!
//! Each cuts a run of the alphabet in two, so the symbols' intervals stay in alphabet order.
//! The cuts favour the space and small letters: English takes about five questions a byte, not eight.

use std::collections::BinaryHeap;
use std::iter::successors;
use std::ops::Range;

use crate::text::{Alphabet, Symbol};

/// Of the symbols `start..end`, is it `middle` or a later one?
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BinaryQuestion {
    /// Common questions have low numbers, which keeps their counts together in memory.
    pub(super) number: u32,
    start: Symbol,
    middle: Symbol,
    end: Symbol,
    /// The number of the question after each answer, unless one symbol is left.
    next: [Option<u32>; 2],
}

impl BinaryQuestion {
    pub fn range(&self) -> Range<Symbol> {
        self.start..self.end
    }

    pub fn answer(&self, symbol: Symbol) -> bool {
        symbol >= self.middle
    }

    /// The symbols that have this answer.
    pub fn part(&self, answer: bool) -> Range<Symbol> {
        if answer { self.middle..self.end } else { self.start..self.middle }
    }
}

pub struct Questions {
    all: Vec<BinaryQuestion>,
    outcomes: u32,
}

impl Questions {
    pub fn new(alphabet: &Alphabet) -> Self {
        let outcomes = alphabet.outcomes();
        let mut below = vec![0];
        for symbol in 0..outcomes {
            below.push(below[symbol as usize] + rough_frequency(alphabet.character(symbol)));
        }
        let weight = |start: Symbol, end: Symbol| below[end as usize] - below[start as usize];

        let mut all: Vec<BinaryQuestion> = Vec::new();
        let mut runs = BinaryHeap::from([(0, 0, outcomes, None::<(usize, bool)>)]);
        while let Some((_, start, end, asker)) = runs.pop() {
            let imbalance = |&cut: &Symbol| weight(start, cut).abs_diff(weight(cut, end));
            let Some(middle) = (start + 1..end).min_by_key(imbalance) else { continue };
            let number = all.len();
            if let Some((asker, answer)) = asker {
                all[asker].next[usize::from(answer)] = Some(number as u32);
            }
            all.push(BinaryQuestion { number: number as u32, start, middle, end, next: [None; 2] });
            runs.push((weight(start, middle), start, middle, Some((number, false))));
            runs.push((weight(middle, end), middle, end, Some((number, true))));
        }
        Self { all, outcomes }
    }

    pub fn count(&self) -> usize {
        self.all.len()
    }

    pub fn outcomes(&self) -> u32 {
        self.outcomes
    }

    #[inline]
    fn next(&self, question: &BinaryQuestion, answer: bool) -> Option<&BinaryQuestion> {
        question.next[usize::from(answer)].map(|number| &self.all[number as usize])
    }

    /// The question that follows some answers, given as 0 or 1.
    #[inline]
    pub fn after(&self, answers: &[usize]) -> Option<&BinaryQuestion> {
        answers.iter().try_fold(self.all.first()?, |asked, &answer| self.next(asked, answer == 1))
    }

    /// The questions that lead to `symbol`, with their answers.
    #[inline]
    pub fn path(&self, symbol: Symbol) -> impl Iterator<Item = (&BinaryQuestion, bool)> + Clone {
        successors(self.all.first(), move |asked| self.next(asked, asked.answer(symbol)))
            .map(move |question| (question, question.answer(symbol)))
    }
}

/// This only shapes the questions. Probabilities are all learned.
fn rough_frequency(character: Option<char>) -> u64 {
    match character {
        Some(' ') => 1000,
        Some('a' | 'e' | 'i' | 'o' | 'u') => 400,
        // The scripts from Latin to Arabic, listed here so that no Unicode update can change a code.
        Some('a'..='z' | 'α'..='ω' | 'а'..='я' | 'א'..='ת' | 'ا'..='ي') => 130,
        Some('\n' | '!'..='~') => 10,
        _ => 1,
    }
}
