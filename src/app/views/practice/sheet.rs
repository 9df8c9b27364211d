//! A problem as a student would lay it out on paper: what is given, and tables with blanks.

use std::ops::Range;

use super::reading;
use crate::app::format::table::{Column, Row, Table};
use crate::app::widgets::diagram::Drawable;
use crate::compression::method::Trace;
use crate::compression::model::Fraction;
use crate::compression::text::{Alphabet, Symbol};

/// An exact number is written as a decimal only if this is a multiple of its denominator.
pub(super) const FINEST_DECIMAL: u64 = 1_000_000_000_000;

pub enum Miss {
    /// With a hint.
    Wrong(String),
    /// With what was expected. A slip of notation does not count as a try.
    Unreadable(String),
}

/// A right answer, in the spelling that the table shows.
pub type Judgement = Result<String, Miss>;

pub struct Question {
    pub prompt: String,
    /// The shape of an answer, such as "[low, high)".
    pub form: &'static str,
    /// One right answer.
    pub answer: String,
    /// How it is worked out.
    pub reason: String,
    /// How many symbols of the text are behind the student.
    pub at: usize,
    pub(super) judge: Box<dyn Fn(&str) -> Judgement>,
}

pub(super) enum WorkingCell {
    /// It can be shown once `after` questions have been answered.
    Text { text: String, after: usize },
    /// The answer to the question with this index.
    Blank(usize),
}

/// A table's headings and its cells, row after row.
type Layout = (&'static [&'static str], Vec<WorkingCell>);

#[derive(Default)]
pub struct Sheet {
    /// The conventions that settle the answers, which differ from book to book.
    pub rules: Vec<String>,
    /// Each with its name.
    pub givens: Vec<(&'static str, String)>,

    layouts: Vec<Layout>,
    pub questions: Vec<Question>,
    /// For each question, the student's answer if there is one yet, and otherwise the codec's.
    pub answers: Vec<String>,
    /// What the student's answers have built so far.
    pub picture: Drawable,
    answered: usize,
}

impl Sheet {
    pub(super) fn after(accepted: &[String]) -> Self {
        Self { answers: accepted.to_vec(), answered: accepted.len(), ..Self::default() }
    }

    pub(super) fn rules(&mut self, rules: &[&str]) {
        self.rules.extend(rules.iter().map(|&rule| rule.to_owned()));
    }

    pub(super) fn table(&mut self, headings: &'static [&'static str]) {
        self.layouts.push((headings, Vec::new()));
    }

    /// `shown` gives each cell's text and its mark.
    pub(super) fn tables(
        &self,
        shown: impl Fn(&WorkingCell) -> (String, &'static str),
    ) -> Vec<Table> {
        let table = |(headings, cells): &Layout| {
            let row = |cells: &[WorkingCell]| {
                let (cells, marks) = cells.iter().map(&shown).unzip();
                Row { cells, marks, ..Row::default() }
            };
            let columns = headings.iter().map(|&it| Column::new(it, "symbols")).collect();
            Table::of(columns, cells.chunks(headings.len()).map(row))
        };
        self.layouts.iter().map(table).collect()
    }

    /// Cells fill the last table from left to right, row after row.
    fn push(&mut self, cell: WorkingCell) {
        if let Some((_, cells)) = self.layouts.last_mut() {
            cells.push(cell);
        }
    }

    /// A cell that is known from the start.
    pub(super) fn give(&mut self, text: impl ToString) {
        self.push(WorkingCell::Text { text: text.to_string(), after: 0 });
    }

    /// A cell that follows from the answers so far, and would give them away.
    pub(super) fn then(&mut self, text: impl ToString) {
        self.push(WorkingCell::Text { text: text.to_string(), after: self.questions.len() });
    }

    /// Replaces the picture, unless it would get ahead of the student: some question is still open.
    pub(super) fn draw(&mut self, picture: impl FnOnce() -> Drawable) {
        if self.questions.len() <= self.answered {
            self.picture = picture();
        }
    }

    /// A blank. Returns the answer that stands in it.
    pub(super) fn ask(&mut self, question: Question) -> String {
        let index = self.questions.len();
        self.push(WorkingCell::Blank(index));
        if index == self.answers.len() {
            self.answers.push(question.answer.clone());
        }
        self.questions.push(question);
        self.answers[index].clone()
    }
}

impl Question {
    /// It must then be told how to judge.
    pub(super) fn new(at: usize, prompt: String, answer: impl ToString, reason: String) -> Self {
        let judge = Box::new(|_: &str| Err(Miss::Unreadable(String::new())));
        Self { prompt, form: "", answer: answer.to_string(), reason, at, judge }
    }

    /// `read` makes a value of what was typed. `fault` has a hint for each value that is wrong.
    pub(super) fn judged<T>(
        self,
        form: &'static str,
        read: impl Fn(&str) -> Result<T, String> + 'static,
        fault: impl Fn(&T) -> Option<String> + 'static,
    ) -> Self {
        let answer = self.answer.clone();
        self.judged_freely(form, read, move |value| fault(&value).map_or(Ok(answer.clone()), Err))
    }

    /// For a question with several right answers: `verdict` spells a right one, or gives a hint.
    pub(super) fn judged_freely<T>(
        self,
        form: &'static str,
        read: impl Fn(&str) -> Result<T, String> + 'static,
        verdict: impl Fn(T) -> Result<String, String> + 'static,
    ) -> Self {
        let judge =
            move |typed: &str| verdict(read(typed).map_err(Miss::Unreadable)?).map_err(Miss::Wrong);
        Self { form, judge: Box::new(judge), ..self }
    }

    /// The answer is some of the problem's symbols.
    pub(super) fn of_symbols(
        self,
        trace: &Trace,
        hint: impl Fn(&[Symbol]) -> String + 'static,
    ) -> Self {
        let alphabet = trace.alphabet().clone();
        let right = reading::symbols(&self.answer, &alphabet).unwrap_or_default();
        let wanted = right.clone();
        // A typed space may be a symbol, or may only keep symbols apart.
        let read = move |typed: &str| {
            let spaced = reading::symbols(&typed.replace(' ', "␣"), &alphabet);
            spaced
                .ok()
                .filter(|it| *it == wanted)
                .map_or_else(|| reading::symbols(typed, &alphabet), Ok)
        };
        self.judged("symbols", read, move |typed| (*typed != right).then(|| hint(typed)))
    }

    /// The answer is `exact`, which may be rounded to three significant figures or more.
    pub(super) fn of_fraction(
        self,
        exact: Fraction,
        hint: impl Fn(&reading::NumberAnswer) -> String + 'static,
    ) -> Self {
        self.judged("fraction or decimal", reading::number, move |typed| match typed {
            _ if typed.stands_for(exact) => None,
            _ if typed.is_near(exact) => {
                Some("Close. Give a fraction, or at least three significant figures.".into())
            }
            _ => Some(hint(typed)),
        })
    }
}

/// Some of a problem's text.
pub(super) fn part(trace: &Trace, symbols: Range<usize>) -> String {
    trace.reading.show(symbols)
}

/// Each symbol as it is drawn, in order.
pub(super) fn names(alphabet: &Alphabet) -> Vec<String> {
    (0..alphabet.size()).map(|symbol| alphabet.show(&[symbol])).collect()
}

/// As a decimal if that is preferred and short, and otherwise as a fraction.
pub(super) fn exactly(number: Fraction, prefers_decimal: bool) -> String {
    match number.reduced() {
        Fraction { numerator, denominator: 1 } => numerator.to_string(),
        it if prefers_decimal && FINEST_DECIMAL.is_multiple_of(it.denominator) => {
            it.value().to_string()
        }
        Fraction { numerator, denominator } => format!("{numerator}/{denominator}"),
    }
}

pub(super) fn uses_every_letter(trace: &Trace) -> bool {
    (0..trace.alphabet().size()).all(|symbol| trace.symbols().iter().any(|&it| it == symbol))
}

/// Items with commas between.
pub(super) fn listed(items: impl IntoIterator<Item = String>) -> String {
    Vec::from_iter(items).join(", ")
}
