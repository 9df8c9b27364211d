//! Context mixing, after Mahoney's PAQ.
//!
//! A symbol is found by a few yes-or-no questions: is it in the upper part of what is left?
//! For each question, several contexts look up how it was answered when they last occurred, and
//! each gives its odds. The mixer adds their log-odds with weights, and after the answer moves each
//! weight the way that would have cost fewer bits. So it learns whom to trust, and when.
//!
//! The counts live in a table of 16 MB that never grows. Once it is full, new contexts push out
//! those that were seen least.

mod bit_counts;
mod explain;
mod history;
mod inputs;
mod logistic;
mod memory;
mod mixer;
mod questions;

use std::cell::RefCell;
use std::collections::VecDeque;
use std::hint::select_unpredictable;
use std::ops::Range;
use std::rc::Rc;

use super::{Aim, Choice, FrequencyTable, Model, Outcome, Share};
use crate::text::{Alphabet, Symbol};
use bit_counts::BitCounts;
use history::History;
use logistic::CERTAIN;
use memory::{Found, HashTable};
use mixer::{Evidence, Mixer};
use questions::Questions;

pub use explain::{InputPrediction, MixerStep};
pub use inputs::MixInput;
pub use questions::BinaryQuestion;

/// How many symbols can be unlearned. Their log comes to about 15 MB.
const UNDO_DEPTH: usize = 16_384;

#[derive(Clone)]
pub struct Mix {
    questions: Rc<Questions>,
    /// How often each question has been answered.
    asked: Vec<u32>,
    history: History,
    memory: HashTable,
    mixer: Mixer,
    /// The latest mixture at each depth for the next symbol, so that `learn` need not weigh again.
    estimates: RefCell<Vec<Estimate>>,
    log: Option<Log>,
}

/// A question, weighed.
#[derive(Clone, Copy)]
struct Estimate {
    found: Found,
    evidence: Evidence,
    /// The probability of a yes.
    yes: i32,
}

/// What it takes to unlearn the latest symbols.
#[derive(Clone, Default)]
struct Log {
    moves: VecDeque<history::Move>,
    estimates: VecDeque<Estimate>,
}

impl Estimate {
    fn error(&self, answer: bool) -> i32 {
        i32::from(answer) * CERTAIN - self.yes
    }
}

impl Mix {
    pub fn new(alphabet: &Alphabet) -> Self {
        let questions = Rc::new(Questions::new(alphabet));
        Self {
            asked: vec![0; questions.count()],
            history: History::new(alphabet),
            memory: HashTable::new(),
            mixer: Mixer::new(questions.count()),
            questions,
            estimates: RefCell::default(),
            log: None,
        }
    }

    /// The question after some answers. Where nothing is known of its symbols there is none, and one
    /// table in which they are all alike saves asking any further.
    #[inline]
    fn question(&self, answers: &[usize]) -> Option<&BinaryQuestion> {
        self.questions.after(answers).filter(|question| self.asked[question.number as usize] > 0)
    }

    /// What each input has seen. The match has a say for as long as its symbol is possible.
    #[inline]
    fn bit_counts(&self, question: &BinaryQuestion, found: &Found) -> BitCounts {
        let (expected, length) = self.history.matched();
        let length = length * u32::from(question.range().contains(&expected));
        found.bit_counts(self.history.keys()).with_match(question.answer(expected), length)
    }

    fn weigh(&self, question: &BinaryQuestion) -> Estimate {
        let found = self.memory.find(self.history.keys(), question.number);
        let evidence =
            Evidence::new(question.number, self.bit_counts(question, &found), &self.history);
        Estimate { found, evidence, yes: self.mixer.probability(&evidence) }
    }

    /// The probability of a yes to a question that comes after `depth` others.
    #[inline]
    fn consider(&self, question: &BinaryQuestion, depth: usize) -> i32 {
        let estimates = &mut *self.estimates.borrow_mut();
        match estimates.get(depth) {
            Some(known) if known.found.question() == question.number => known.yes,
            _ => {
                estimates.truncate(depth);
                estimates.push(self.weigh(question));
                estimates[estimates.len() - 1].yes
            }
        }
    }

    /// Moves past `symbol` without learning from it, as a model that does not adapt would.
    pub fn skip(&mut self, symbol: Symbol) {
        self.estimates.get_mut().clear();
        let mut moved = self.history.push(symbol);
        self.history.follow_match(&mut moved);
        self.log = None;
    }
}

impl Model for Mix {
    fn predict(&self, answers: &[usize], table: &mut FrequencyTable) {
        let Some(question) = self.question(answers) else {
            let all = 0..self.questions.outcomes();
            return table
                .push_each(self.questions.after(answers).map_or(all, BinaryQuestion::range), 1);
        };
        let yes = self.consider(question, answers.len());
        for answer in [false, true] {
            let Choice { outcome, share, .. } = choice(question, yes, answer);
            table.push(outcome, share.count);
        }
    }

    #[inline(always)]
    fn choice_for(
        &self,
        answers: &[usize],
        symbol: Symbol,
        table: &mut FrequencyTable,
    ) -> Option<Choice> {
        let Some(question) = self.question(answers) else {
            self.tabulate(answers, table);
            return table.choice_for(symbol);
        };
        let yes = self.consider(question, answers.len());
        Some(choice(question, yes, question.answer(symbol)))
    }

    #[inline(always)]
    fn choice_at(
        &self,
        answers: &[usize],
        aim: &mut Aim,
        table: &mut FrequencyTable,
    ) -> Option<Choice> {
        let Some(question) = self.question(answers) else {
            self.tabulate(answers, table);
            return table.choice_at(aim(table.total()));
        };
        let count = aim(CERTAIN as u64);
        let yes = self.consider(question, answers.len());
        Some(choice(question, yes, count >= (CERTAIN - yes) as u64))
    }

    fn learn(&mut self, symbol: Symbol) {
        let path = self.questions.path(symbol);
        let mut depth = 0;
        for (question, _) in path.clone() {
            self.consider(question, depth);
            depth += 1;
        }
        let estimates = self.estimates.get_mut();
        estimates.truncate(depth);

        // Moving on first lets the next contexts come from memory while the lessons are learned.
        let (keys, rate) = (*self.history.keys(), mixer::rate(self.history.len()));
        let mut moved = self.history.push(symbol);
        self.memory.fetch(self.history.keys());
        for ((question, answer), estimate) in path.zip(&*estimates) {
            self.mixer.learn(&estimate.evidence, estimate.error(answer), rate);
            self.memory.count(&keys, &estimate.found, answer);
            self.asked[question.number as usize] += 1;
        }

        self.history.follow_match(&mut moved);
        self.history.offer_match();

        if let Some(log) = &mut self.log {
            log.estimates.extend(&*estimates);
            log.moves.push_back(moved);
            if log.moves.len() > UNDO_DEPTH
                && let Some(oldest) = log.moves.pop_front()
            {
                log.estimates.drain(..self.questions.path(oldest.symbol).count());
            }
        }
        estimates.clear();
    }

    fn unlearn(&mut self, symbol: Symbol) {
        let Some(log) = &mut self.log else { return };
        let Some(moved) = log.moves.pop_back() else { return };
        self.estimates.get_mut().clear();
        self.history.pop(&moved);
        let (path, rate) = (self.questions.path(symbol), mixer::rate(self.history.len()));
        let first = log.estimates.len() - path.clone().count();
        for ((question, answer), estimate) in path.zip(log.estimates.drain(first..)) {
            self.mixer.learn(&estimate.evidence, -estimate.error(answer), rate);
            self.memory.store(self.history.keys(), &estimate.found);
            self.asked[question.number as usize] -= 1;
        }
    }

    fn expect_edits(&mut self) {
        self.log.get_or_insert_default();
    }

    fn undo_depth(&self) -> usize {
        self.log.as_ref().map_or(0, |log| log.moves.len())
    }
}

/// An answer's row in the table of a question whose probability of a yes is `yes`.
#[inline]
fn choice(question: &BinaryQuestion, yes: i32, answer: bool) -> Choice {
    let Range { start, end } = question.part(answer);
    let outcome =
        if end - start == 1 { Outcome::Symbol(start) } else { Outcome::Among { start, end } };
    let (no, total) = ((CERTAIN - yes) as u64, CERTAIN as u64);
    let (below, count) = select_unpredictable(answer, (no, total - no), (0, no));
    Choice { row: answer.into(), outcome, share: Share { below, count, total } }
}
