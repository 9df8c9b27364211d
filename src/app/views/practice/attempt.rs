//! One student's way through a problem, and what may be shown at each point of it.

use std::rc::Rc;

use super::problem::Problem;
use super::reading::simplified;
use super::sheet::{Judgement, Miss, Question, Sheet, WorkingCell};
use crate::app::format::table::Table;
use crate::compression::method::Named;
use crate::compression::method::parameter::choices;

/// No answer is longer, and some readers try every way to split one.
const LONGEST_ANSWER: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Grade {
    FirstTry,
    AfterHint,
    Revealed,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Feedback {
    /// These two carry the working.
    Right(String),
    Revealed(String),
    Hint(String),
    Unreadable(String),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Score {
    /// Right at the first try.
    pub right: usize,
    /// Answered or revealed.
    pub asked: usize,
    pub total: usize,
}

/// The mark of the cell that is being asked for, and of those that are not yet earned.
pub const ASKED: &str = "asked";
pub const HIDDEN: &str = "hidden";

choices!(Grade { FirstTry = "first-try", AfterHint = "after-hint", Revealed = "revealed" });

/// A symbol of the text as the student sees it.
#[derive(Clone, Debug, PartialEq)]
pub struct Square {
    pub symbol: String,
    pub is_behind: bool,
}

/// What the student does. The state logs each as a line, and the attempt is those played again.
pub enum AttemptMove {
    Answer(String),
    Reveal,
    Restart,
}

impl AttemptMove {
    pub fn line(&self) -> String {
        match self {
            Self::Answer(typed) => format!(">{typed}"),
            Self::Reveal => "?".into(),
            Self::Restart => "!".into(),
        }
    }
}

pub struct Attempt {
    pub problem: Rc<Problem>,
    pub sheet: Sheet,
    /// One for each question so far.
    pub marks: Vec<Grade>,
    pub feedback: Option<Feedback>,
    /// The last answer as it was read, if that is not as it was typed.
    pub read_as: Option<String>,
    has_missed: bool,
    pub restarts: usize,
    /// How each question went when it was first met, which no new start changes.
    pub first_marks: Vec<Grade>,
    has_missed_new: bool,
    is_replaying: bool,
    /// The lines of its log that made a difference.
    pub telling_lines: Vec<String>,
    /// Whether a question keeps its first mark, as in an assignment.
    pub is_marked: bool,
}

impl std::fmt::Debug for Attempt {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        (self.problem.subject(), self.tables(), &self.feedback).fmt(formatter)
    }
}

impl Attempt {
    pub fn new(problem: Rc<Problem>) -> Self {
        let sheet = problem.sheet(&[]);
        Self {
            problem,
            sheet,
            marks: Vec::new(),
            feedback: None,
            read_as: None,
            has_missed: false,
            restarts: 0,
            first_marks: Vec::new(),
            has_missed_new: false,
            is_replaying: false,
            telling_lines: Vec::new(),
            is_marked: false,
        }
    }

    /// Plays lines that [`AttemptMove::line`] wrote.
    pub fn play(&mut self, log: &str) {
        self.is_replaying = true;
        log.lines().for_each(|line| self.play_line(line));
        self.is_replaying = false;
        self.sheet = self.problem.sheet(&self.sheet.answers[..self.marks.len()]);
    }

    fn play_line(&mut self, line: &str) {
        let state = |it: &Self| (it.marks.len(), it.has_missed, it.restarts);
        let before = state(self);
        match line.split_at_checked(1) {
            Some((">", typed)) => _ = self.answer(typed),
            // Earlier releases wrote these. An answer that they could not read was followed by another.
            Some(("=", typed)) => _ = self.judge(typed, Vec::new()),
            Some(("?", _)) => self.reveal(),
            _ => self.restart(),
        }
        let is_telling = state(self) != before;
        self.telling_lines.extend(is_telling.then(|| line.into()));
    }

    pub fn restart(&mut self) {
        (self.sheet, self.feedback, self.has_missed) = (self.problem.sheet(&[]), None, false);
        self.marks.clear();
        self.restarts += 1;
        self.read_as = None;
    }

    /// `None` once all are done.
    pub fn question(&self) -> Option<&Question> {
        self.sheet.questions.get(self.marks.len())
    }

    pub fn score(&self) -> Score {
        self.score_of(&self.marks)
    }

    /// The same for each question's first meeting.
    pub fn first_score(&self) -> Score {
        self.score_of(&self.first_marks)
    }

    fn score_of(&self, marks: &[Grade]) -> Score {
        let right = marks.iter().filter(|&&mark| mark == Grade::FirstTry).count();
        Score { right, asked: marks.len(), total: self.sheet.questions.len() }
    }

    /// True if it is right.
    pub fn answer(&mut self, typed: &str) -> bool {
        self.judge(
            typed,
            if typed.len() <= 4 * LONGEST_ANSWER { simplified(typed) } else { Vec::new() },
        )
    }

    /// `others` are tried in turn, if `typed` cannot be read.
    fn judge(&mut self, typed: &str, others: Vec<String>) -> bool {
        self.read_as = None;
        let Some(question) = self.question() else { return false };
        let judge = |typed: &str| match typed.chars().count() {
            ..=LONGEST_ANSWER => (question.judge)(typed),
            _ => Err(Miss::Unreadable("That is too long to be an answer.".into())),
        };
        let is_read = |judgement: &Judgement| !matches!(judgement, Err(Miss::Unreadable(_)));
        let first = judge(typed);
        let other = others
            .into_iter()
            .filter(|_| !is_read(&first))
            .map(|it| (judge(&it), Some(it)))
            .find(|it| is_read(&it.0));
        let judgement;
        (judgement, self.read_as) = other.unwrap_or((first, None));
        let is_right = judgement.is_ok();
        self.feedback = Some(match judgement {
            Ok(answer) => {
                let mark = if self.has_missed { Grade::AfterHint } else { Grade::FirstTry };
                Feedback::Right(self.settle(answer, mark))
            }
            Err(Miss::Wrong(hint)) => {
                self.has_missed = true;
                self.has_missed_new |= self.marks.len() == self.first_marks.len();
                Feedback::Hint(hint)
            }
            Err(Miss::Unreadable(expected)) => Feedback::Unreadable(expected),
        });
        is_right
    }

    pub fn reveal(&mut self) {
        let Some(answer) = self.question().map(|it| it.answer.clone()) else { return };
        self.read_as = None;
        let reason = self.settle(answer.clone(), Grade::Revealed);
        self.feedback = Some(Feedback::Revealed(format!("The answer is {answer}. {reason}")));
    }

    /// Moves on to the next question, and returns the working of this one.
    fn settle(&mut self, answer: String, mark: Grade) -> String {
        let index = self.marks.len();
        // After the codec's own answer only the picture changes, which a replay needs only at its end.
        if !self.is_replaying || answer != self.sheet.answers[index] {
            self.sheet = self.problem.sheet(&[&self.sheet.answers[..index], &[answer]].concat());
        }
        if index == self.first_marks.len() {
            let is_hinted = std::mem::take(&mut self.has_missed_new) && mark == Grade::FirstTry;
            self.first_marks.push(if is_hinted { Grade::AfterHint } else { mark });
        }
        self.marks.push(if self.is_marked { self.first_marks[index] } else { mark });
        self.has_missed = false;
        self.sheet.questions[index].reason.clone()
    }

    /// The tables as the student sees them. An answer is marked with its grade.
    pub fn tables(&self) -> Vec<Table> {
        self.sheet.tables(|cell| match *cell {
            WorkingCell::Text { ref text, after } if after <= self.marks.len() => {
                (text.clone(), "")
            }
            WorkingCell::Blank(index) if index < self.marks.len() => {
                (self.sheet.answers[index].clone(), self.marks[index].name())
            }
            WorkingCell::Blank(index) if index == self.marks.len() => ("?".into(), ASKED),
            _ => (String::new(), HIDDEN),
        })
    }

    /// An encoder's whole text, or as much as a decoder has found.
    pub fn tape(&self) -> Vec<Square> {
        let mut symbols = self.problem.symbols();
        let at = self.question().map_or(symbols.len(), |question| question.at);
        if self.problem.is_decoding {
            symbols.truncate(at);
        }
        let square = |(index, symbol)| Square { symbol, is_behind: index < at };
        symbols.into_iter().enumerate().map(square).collect()
    }
}
