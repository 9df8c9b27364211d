//! Arithmetic coding under fixed probabilities. They are tenths, so every interval is a short decimal.

use std::fmt;

use super::descriptor::Topic;
use super::exercise::{Exercise, Solution};
use super::pictures::intervals::NestedIntervals;
use super::reading;
use super::sheet::{Question, Sheet, letters, listed, part, uses_every_letter};
use crate::app::views::intervals::descriptor::VIEW as INTERVALS_VIEW;
use crate::compression::codec::Event;
use crate::compression::model::{Fraction, Share, Table};

const LENGTH: usize = 4;
const LONGEST_CODE: usize = 10;

pub const ARITHMETIC: Exercise = Exercise {
    topic: Topic::Arithmetic,
    title: "Arithmetic",
    view: &INTERVALS_VIEW,
    draw: |rng| {
        let a = 1 + rng.below(6);
        let b = 1 + rng.below(9 - a);
        let probabilities = format!("a:0.{a},b:0.{b},c:0.{}", 10 - a - b);
        (format!("method=static&probabilities={probabilities}"), rng.text("abc", LENGTH))
    },
    is_interesting,
    encoding,
    decoding,
};

/// An interval lies across the middle, so that a bit is pending.
fn is_interesting(trace: &Solution) -> bool {
    let has_pending = trace
        .steps
        .iter()
        .any(|step| matches!(step.event, Event::Predicted { before, .. } if before.pending > 0));
    // The coder rounds in its 64th bit, which shows if an end is a binary fraction.
    let ends = intervals(trace)[LENGTH].ends();
    has_pending
        && trace.bits.len() <= LONGEST_CODE
        && uses_every_letter(trace)
        && !ends.iter().any(|end| end.reduced().denominator.is_power_of_two())
}

/// From `low / scale` to `(low + width) / scale`.
#[derive(Clone, Copy)]
struct ExactInterval {
    low: u64,
    width: u64,
    scale: u64,
}

impl ExactInterval {
    const UNIT: Self = Self { low: 0, width: 1, scale: 1 };

    fn narrowed(self, Share { below, count, total }: Share) -> Self {
        let low = self.low * total + self.width * below;
        Self { low, width: self.width * count, scale: self.scale * total }
    }

    /// The numbers that begin with these bits, if there are few enough to reckon with.
    fn of_bits(bits: &str) -> Option<Self> {
        let scale = 1_u32.checked_shl(bits.len() as u32)?.into();
        Some(Self { low: u64::from_str_radix(bits, 2).ok()?, width: 1, scale })
    }

    fn ends(self) -> [Fraction; 2] {
        [self.low, self.low + self.width].map(|end| Fraction::new(end, self.scale))
    }

    fn width(self) -> f64 {
        self.width as f64 / self.scale as f64
    }

    fn holds(self, other: Self) -> bool {
        self.ends()[0] <= other.ends()[0] && other.ends()[1] <= self.ends()[1]
    }
}

impl fmt::Display for ExactInterval {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let [low, high] = self.ends().map(Fraction::value);
        write!(formatter, "[{low}, {high})")
    }
}

/// Each letter's share, from the model's own table.
fn shares(trace: &Solution) -> Vec<(char, Share)> {
    let mut table = Table::default();
    if let Some(mut probe) = trace.probe_at(0) {
        probe.model().tabulate(&[], &mut table);
    }
    letters(trace).into_iter().zip(table.choices().map(|choice| choice.share)).collect()
}

/// The interval before each symbol, and after the last.
fn intervals(trace: &Solution) -> Vec<ExactInterval> {
    let (shares, mut intervals) = (shares(trace), vec![ExactInterval::UNIT]);
    for (at, &symbol) in trace.symbols().iter().enumerate() {
        intervals.push(intervals[at].narrowed(shares[symbol as usize].1));
    }
    intervals
}

/// Writes what both directions are given, and returns the code.
fn begin(trace: &Solution, sheet: &mut Sheet) -> String {
    sheet.rules(&[
        "Start from [0, 1). For each symbol, split the interval among a, b and c in that order, and keep that symbol's part.",
        "Bits stand for all the numbers that begin with them: 011 is [0.375, 0.5). The code is the fewest bits that lie wholly inside the last interval.",
    ]);
    let shares = shares(trace).into_iter();
    let odds = shares.map(|(letter, share)| format!("{letter} {}", share.probability().value()));
    sheet.givens.push(("Probabilities", listed(odds)));
    draw(trace, sheet, [0, 0], None);
    trace.bits.show(0..trace.bits.len())
}

/// The student has found so many symbols' parts, and so many intervals.
fn draw(trace: &Solution, sheet: &mut Sheet, [symbols, found]: [usize; 2], code: Option<&str>) {
    let ends = |interval: &ExactInterval| interval.ends().map(Fraction::value);
    sheet.draw(|| {
        let code = code.and_then(|bits| Some((bits, ends(&ExactInterval::of_bits(bits)?))));
        let ends = intervals(trace)[..=found].iter().map(ends).collect();
        NestedIntervals {
            shares: &shares(trace),
            ends,
            chosen: &part(trace, 0..symbols),
            length: LENGTH,
            code,
        }
        .picture()
    });
}

fn encoding(trace: &Solution, sheet: &mut Sheet) {
    let code = begin(trace, sheet);
    sheet.table(&["symbol", "interval"]);
    for at in 0..LENGTH {
        sheet.give(part(trace, at..at + 1));
        sheet.ask(next_interval(trace, at, at));
        draw(trace, sheet, [at + 1, at + 1], None);
    }
    let last = intervals(trace)[LENGTH];
    let stands_for =
        |bits: &str| ExactInterval::of_bits(bits).filter(|_| bits.len() <= 2 * LONGEST_CODE);
    let reason = format!("Its numbers lie inside {last}, and those of no shorter code do.");
    let question = Question::new(LENGTH, "What is the code?".into(), &code, reason);
    sheet.table(&["code"]);
    let code =
        sheet.ask(question.judged_freely(
            "0s and 1s",
            reading::bits,
            move |bits| match stands_for(&bits) {
                Some(theirs) if !last.holds(theirs) => Err(format!(
                    "{bits} stands for {theirs}, which does not lie wholly inside {last}."
                )),
                _ if bits.len() > code.len() => {
                    Err("A shorter code fits inside the interval.".into())
                }
                _ => Ok(bits),
            },
        ));
    draw(trace, sheet, [LENGTH, LENGTH], Some(&code));
}

fn decoding(trace: &Solution, sheet: &mut Sheet) {
    let code = begin(trace, sheet);
    let value = ExactInterval::of_bits(&code).unwrap_or(ExactInterval::UNIT).ends()[0];
    let Fraction { numerator, denominator } = value;
    sheet.givens.extend([("Code", code.clone()), ("Length", format!("{LENGTH} symbols"))]);
    sheet.table(&["code", "as a number"]);
    sheet.give(&code);
    let prompt = format!("What number is 0.{code} in binary?");
    let reason = format!("It is {numerator}/{denominator}.");
    let hint =
        "The bits after the point are worth 1/2, 1/4, 1/8 and so on. Add up those that are 1.";
    sheet.ask(Question::new(0, prompt, value.value(), reason).of_fraction(value, |_| hint.into()));

    sheet.table(&["symbol", "interval"]);
    for (at, &current) in intervals(trace)[..LENGTH].iter().enumerate() {
        let prompt = format!("Which symbol's part of {current} holds the code?");
        let letter = part(trace, at..at + 1);
        let reason = format!("{} lies in the part of “{letter}”.", value.value());
        let shares = shares(trace);
        sheet.ask(Question::new(at, prompt, letter, reason).of_letters(move |typed| {
            match shares.iter().find(|(letter, _)| typed == letter.to_string()) {
                Some(&(_, share)) => {
                    let theirs = current.narrowed(share);
                    format!(
                        "The part of “{typed}” is {theirs}, and {} is not in it.",
                        value.value()
                    )
                }
                None => "Give one symbol: a, b or c.".into(),
            }
        }));
        draw(trace, sheet, [at + 1, at], None);
        sheet.ask(next_interval(trace, at, at + 1));
        draw(trace, sheet, [at + 1, at + 1], Some(&code));
    }
}

/// Asks for the interval after symbol `index`, with `at` symbols behind.
fn next_interval(trace: &Solution, index: usize, at: usize) -> Question {
    let (shares, current) = (shares(trace), intervals(trace)[index]);
    let (letter, share) = shares[trace.symbols()[index] as usize];
    let (next, of_unit) = (current.narrowed(share), ExactInterval::UNIT.narrowed(share));
    let (start, width) = (current.ends()[0].value(), current.width());
    let [from, to] = of_unit.ends().map(Fraction::value);
    let prompt = format!("What is the interval after “{letter}”?");
    let reason = format!("It runs from {start} + {width} × {from} to {start} + {width} × {to}.");
    let question = Question::new(at, prompt, next, reason);
    question.judged("[low, high)", reading::interval, move |&typed| {
        let other = shares.iter().find(|other| current.narrowed(other.1).ends() == typed);
        let is_close = |end: usize| (typed[end].value() - next.ends()[end].value()).abs() < next.width() / 5.0;
        Some(match other {
            _ if typed == next.ends() => return None,
            Some((other, _)) => format!("That is the part of “{other}”. The order is a, b, c."),
            _ if typed == of_unit.ends() => {
                format!("That is the part of “{letter}” in [0, 1). Take the same part of {current}.")
            }
            _ if is_close(0) && is_close(1) => "Close. Give both ends exactly, without rounding.".into(),
            _ if typed[0] == next.ends()[0] => {
                format!("The lower end is right. The width is the old width, {width}, times the probability of “{letter}”.")
            }
            _ => format!(
                "Skip the parts of the symbols before “{letter}”, each its probability times the width of {current}. The next part is the one."
            ),
        })
    })
}
