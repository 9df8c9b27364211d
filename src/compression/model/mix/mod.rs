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
mod logistic;
mod memory;
mod mixer;
mod questions;

use std::cell::RefCell;
use std::collections::VecDeque;
use std::hint::select_unpredictable;
use std::ops::Range;
use std::rc::Rc;

use super::{Aim, Choice, Model, Outcome, Share, Table};
use crate::compression::text::{Alphabet, Symbol};
use bit_counts::BitCounts;
use history::History;
use logistic::CERTAIN;
use memory::{Found, HashTable};
use mixer::{Evidence, Mixer};
use questions::Questions;

pub use explain::{InputPrediction, MixerStep};
pub use history::MixInput;
pub use questions::Question;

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
    /// The latest verdict at each depth for the next symbol, so that `learn` need not weigh again.
    verdicts: RefCell<Vec<Verdict>>,
    log: Option<Log>,
}

/// A question, weighed.
#[derive(Clone, Copy)]
struct Verdict {
    found: Found,
    evidence: Evidence,
    /// The probability of a yes.
    yes: i32,
}

/// What it takes to unlearn the latest symbols.
#[derive(Clone, Default)]
struct Log {
    moves: VecDeque<history::Move>,
    verdicts: VecDeque<Verdict>,
}

impl Verdict {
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
            verdicts: RefCell::default(),
            log: None,
        }
    }

    /// The question after some answers. Where nothing is known of its symbols there is none, and one
    /// table in which they are all alike saves asking any further.
    #[inline]
    fn question(&self, answers: &[usize]) -> Option<&Question> {
        self.questions.after(answers).filter(|question| self.asked[question.number as usize] > 0)
    }

    /// What each input has seen. The match has a say for as long as its symbol is possible.
    #[inline]
    fn bit_counts(&self, question: &Question, found: &Found) -> BitCounts {
        let (expected, length) = self.history.matched();
        let length = length * u32::from(question.range().contains(&expected));
        found.bit_counts(self.history.keys()).with_match(question.answer(expected), length)
    }

    fn weigh(&self, question: &Question) -> Verdict {
        let found = self.memory.find(self.history.keys(), question.number);
        let evidence =
            Evidence::new(question.number, self.bit_counts(question, &found), &self.history);
        Verdict { found, evidence, yes: self.mixer.probability(&evidence) }
    }

    /// The probability of a yes to a question that comes after `depth` others.
    #[inline]
    fn consider(&self, question: &Question, depth: usize) -> i32 {
        let verdicts = &mut *self.verdicts.borrow_mut();
        match verdicts.get(depth) {
            Some(known) if known.found.question() == question.number => known.yes,
            _ => {
                verdicts.truncate(depth);
                verdicts.push(self.weigh(question));
                verdicts[verdicts.len() - 1].yes
            }
        }
    }

    /// Moves past `symbol` without learning from it, as a model that does not adapt would.
    #[cfg(feature = "internals")]
    pub fn skip(&mut self, symbol: Symbol) {
        self.verdicts.get_mut().clear();
        let mut moved = self.history.push(symbol);
        self.history.follow_match(&mut moved);
        self.log = None;
    }
}

impl Model for Mix {
    fn predict(&self, answers: &[usize], table: &mut Table) {
        let Some(question) = self.question(answers) else {
            let all = 0..self.questions.outcomes();
            return table.push_each(self.questions.after(answers).map_or(all, Question::range), 1);
        };
        let yes = self.consider(question, answers.len());
        for answer in [false, true] {
            let Choice { outcome, share, .. } = choice(question, yes, answer);
            table.push(outcome, share.count);
        }
    }

    #[inline(always)]
    fn choice_for(&self, answers: &[usize], symbol: Symbol, table: &mut Table) -> Option<Choice> {
        let Some(question) = self.question(answers) else {
            table.fill(self, answers);
            return table.choice_for(symbol);
        };
        let yes = self.consider(question, answers.len());
        Some(choice(question, yes, question.answer(symbol)))
    }

    #[inline(always)]
    fn choice_at(&self, answers: &[usize], aim: &mut Aim, table: &mut Table) -> Option<Choice> {
        let Some(question) = self.question(answers) else {
            table.fill(self, answers);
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
        let verdicts = self.verdicts.get_mut();
        verdicts.truncate(depth);

        // Moving on first lets the next contexts come from memory while the lessons are learned.
        let (keys, rate) = (*self.history.keys(), mixer::rate(self.history.len()));
        let mut moved = self.history.push(symbol);
        self.memory.fetch(self.history.keys());
        for ((question, answer), verdict) in path.zip(&*verdicts) {
            self.mixer.learn(&verdict.evidence, verdict.error(answer), rate);
            self.memory.count(&keys, &verdict.found, answer);
            self.asked[question.number as usize] += 1;
        }

        self.history.follow_match(&mut moved);
        self.history.offer_match();

        if let Some(log) = &mut self.log {
            log.verdicts.extend(&*verdicts);
            log.moves.push_back(moved);
            if log.moves.len() > UNDO_DEPTH
                && let Some(oldest) = log.moves.pop_front()
            {
                log.verdicts.drain(..self.questions.path(oldest.symbol).count());
            }
        }
        verdicts.clear();
    }

    fn unlearn(&mut self, symbol: Symbol) {
        let Some(log) = &mut self.log else { return };
        let Some(moved) = log.moves.pop_back() else { return };
        self.verdicts.get_mut().clear();
        self.history.pop(&moved);
        let (path, rate) = (self.questions.path(symbol), mixer::rate(self.history.len()));
        let first = log.verdicts.len() - path.clone().count();
        for ((question, answer), verdict) in path.zip(log.verdicts.drain(first..)) {
            self.mixer.learn(&verdict.evidence, -verdict.error(answer), rate);
            self.memory.store(self.history.keys(), &verdict.found);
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
fn choice(question: &Question, yes: i32, answer: bool) -> Choice {
    let Range { start, end } = question.part(answer);
    let outcome =
        if end - start == 1 { Outcome::Symbol(start) } else { Outcome::Among { start, end } };
    let (no, total) = ((CERTAIN - yes) as u64, CERTAIN as u64);
    let (below, count) = select_unpredictable(answer, (no, total - no), (0, no));
    Choice { row: answer.into(), outcome, share: Share { below, count, total } }
}
