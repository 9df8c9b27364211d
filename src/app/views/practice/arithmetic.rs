//! Arithmetic coding under fixed probabilities. Every number in it is exact.

use std::fmt;

use num_integer::Integer;

use super::descriptor::Topic;
use super::exercise::{Exercise, Material, Solution, Task, Terms};
use super::pictures::intervals::NestedIntervals;
use super::reading;
use super::sheet::{
    FINEST_DECIMAL, Question, Sheet, exactly, listed, names, part, uses_every_letter,
};
use super::weights::{SymbolWeights, shares};
use crate::app::format::words::counted;
use crate::app::views::intervals::descriptor::VIEW as INTERVALS_VIEW;
use crate::compression::codec::Event;
use crate::compression::model::typed_table::NumberStyle;
use crate::compression::model::{Fraction, Share};

const LENGTH: usize = 4;
const LONGEST_CODE: usize = 10;

/// The ends of an interval that is written in fractions have a common denominator below this.
const FINEST_FRACTION: u64 = 100_000_000;

pub const ARITHMETIC: Exercise = Exercise {
    topic: Topic::Arithmetic,
    title: "Arithmetic",
    view: &INTERVALS_VIEW,
    draw: |rng| {
        // Tenths and twentieths keep every interval a short decimal.
        let total = if rng.is_wide { 20 } else { 10 };
        let [a, b, c] = rng.three_parts(total).map(|it| it as f64 / total as f64);
        let probabilities = format!("a:{a},b:{b},c:{c}");
        (format!("method=static&probabilities={probabilities}"), rng.text("abc", LENGTH))
    },
    terms: Terms { fault: long_numbers, ..Terms::new("method=static", Material::Table, [1, 12]) },
    task: Task::Coding { is_interesting, encoding, decoding },
};

/// An interval lies across the middle, so that a bit is pending.
fn is_interesting(trace: &Solution) -> bool {
    let has_pending = trace
        .steps
        .iter()
        .any(|step| matches!(step.event, Event::Predicted { before, .. } if before.pending > 0));
    // The coder rounds in its 62nd bit, which shows if an end is a binary fraction.
    let ends = intervals(trace)[LENGTH].ends();
    has_pending
        && trace.bits.len() <= LONGEST_CODE
        && uses_every_letter(trace)
        && !ends.iter().any(|end| end.reduced().denominator.is_power_of_two())
}

fn long_numbers(trace: &Solution) -> Option<String> {
    let (shares, mut interval) = (shares(trace), ExactInterval::unit(trace));
    let at = trace.symbols().iter().position(|&symbol| {
        interval = interval.narrowed(shares[symbol as usize].1);
        match interval.is_decimal {
            true => !FINEST_DECIMAL.is_multiple_of(interval.scale),
            false => interval.scale >= FINEST_FRACTION,
        }
    })?;
    let size = if interval.is_decimal {
        "over 12 decimal places"
    } else {
        "a denominator of over 8 digits"
    };
    Some(format!(
        "after {} the interval needs {size}, which is too long to work by hand: shorten the text, or use rounder numbers",
        counted(at + 1, "symbol")
    ))
}

/// From `low / scale` to `(low + width) / scale`, in lowest terms and small enough to work by hand.
#[derive(Clone, Copy)]
struct ExactInterval {
    low: u64,
    width: u64,
    scale: u64,
    /// How it is written. If not, in fractions.
    is_decimal: bool,
}

impl ExactInterval {
    fn unit(trace: &Solution) -> Self {
        let weights = SymbolWeights::of(trace);
        let is_short = |&count: &u64| {
            FINEST_DECIMAL
                .is_multiple_of(Fraction::new(count, weights.total()).reduced().denominator)
        };
        let is_decimal =
            weights.style != NumberStyle::Fractions && weights.counts.iter().all(is_short);
        Self { low: 0, width: 1, scale: 1, is_decimal }
    }

    /// In lowest terms.
    fn narrowed(self, Share { below, count, total }: Share) -> Self {
        let (low, width, scale) =
            (self.low * total + self.width * below, self.width * count, self.scale * total);
        let common = low.gcd(&width).gcd(&scale);
        Self { low: low / common, width: width / common, scale: scale / common, ..self }
    }

    /// The numbers that begin with these bits, if there are few enough to reckon with.
    fn of_bits(self, bits: &str) -> Option<Self> {
        let scale = 1_u64.checked_shl(bits.len() as u32)?;
        Some(Self { low: u64::from_str_radix(bits, 2).ok()?, width: 1, scale, ..self })
    }

    fn ends(self) -> [Fraction; 2] {
        [self.low, self.low + self.width].map(|end| Fraction::new(end, self.scale))
    }

    fn width(self) -> Fraction {
        Fraction::new(self.width, self.scale)
    }

    fn written(self, number: Fraction) -> String {
        exactly(number, self.is_decimal)
    }

    fn holds(self, other: Self) -> bool {
        self.ends()[0] <= other.ends()[0] && other.ends()[1] <= self.ends()[1]
    }

    /// The fewest bits that lie inside, and the lowest of those.
    fn shortest_code(self) -> String {
        let lowest = |length: usize| {
            let value = (u128::from(self.low) << length).div_ceil(self.scale.into());
            format!("{value:0length$b}")
        };
        let fits = |(bits, length): &(String, usize)| {
            bits.len() == *length && self.of_bits(bits).is_some_and(|it| self.holds(it))
        };
        (1..64).map(|length| (lowest(length), length)).find(fits).unwrap_or_default().0
    }
}

impl fmt::Display for ExactInterval {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let [low, high] = self.ends().map(|end| self.written(end));
        write!(formatter, "[{low}, {high})")
    }
}

/// The interval before each symbol, and after the last.
fn intervals(trace: &Solution) -> Vec<ExactInterval> {
    let (shares, mut intervals) = (shares(trace), vec![ExactInterval::unit(trace)]);
    for (at, &symbol) in trace.symbols().iter().enumerate() {
        intervals.push(intervals[at].narrowed(shares[symbol as usize].1));
    }
    intervals
}

/// Writes what both directions are given, and returns the code.
fn begin(trace: &Solution, sheet: &mut Sheet) -> String {
    let mut names = names(trace.alphabet());
    let last = names.pop().unwrap_or_default();
    sheet.rules(&[
        &format!("Start from [0, 1). For each symbol, split the interval among {} and {last} in that order, and keep that symbol's part.", listed(names)),
        "Each bit keeps a half, 0 the one nearer to 0 and 1 the other: 011 leaves [0.375, 0.5). The code is the fewest bits that lie wholly inside the last interval.",
    ]);
    sheet.givens.push(SymbolWeights::of(trace).given());
    draw(trace, sheet, [0, 0], None);
    // Where an end is a binary fraction, the coder's rounding can give it another code than this.
    intervals(trace)[trace.symbols().len()].shortest_code()
}

/// The student has found so many symbols' parts, and so many intervals.
fn draw(trace: &Solution, sheet: &mut Sheet, [symbols, found]: [usize; 2], code: Option<&str>) {
    sheet.draw(|| {
        let intervals = &intervals(trace)[..=found];
        let last = intervals[found];
        let within = |end: Fraction| (end.value() - last.ends()[0].value()) / last.width().value();
        NestedIntervals {
            shares: &shares(trace),
            ends: intervals.iter().map(|it| it.ends().map(|end| it.written(end))).collect(),
            chosen: &trace.symbols().slice(0..symbols),
            length: trace.symbols().len(),
            code: code.and_then(|bits| Some((bits, last.of_bits(bits)?.ends().map(within)))),
        }
        .picture()
    });
}

fn encoding(trace: &Solution, sheet: &mut Sheet) {
    let (code, length) = (begin(trace, sheet), trace.symbols().len());
    sheet.table(&["symbol", "interval"]);
    for at in 0..length {
        sheet.give(part(trace, at..at + 1));
        sheet.ask(next_interval(trace, at, at));
        draw(trace, sheet, [at + 1, at + 1], None);
    }
    let last = intervals(trace)[length];
    let reason = format!("Its numbers lie inside {last}, and those of no shorter code do.");
    let question = Question::new(length, "What is the code?".into(), &code, reason);
    sheet.table(&["code"]);
    let code = sheet.ask(question.judged_freely("0s and 1s", reading::bits, move |bits| {
        match last.of_bits(&bits) {
            Some(theirs) if !last.holds(theirs) => {
                Err(format!("{bits} stands for {theirs}, which does not lie wholly inside {last}."))
            }
            _ if bits.len() > code.len() => Err("A shorter code fits inside the interval.".into()),
            _ => Ok(bits),
        }
    }));
    draw(trace, sheet, [length, length], Some(&code));
}

fn decoding(trace: &Solution, sheet: &mut Sheet) {
    let (code, length) = (begin(trace, sheet), trace.symbols().len());
    let unit = ExactInterval::unit(trace);
    let value = unit.of_bits(&code).unwrap_or(unit).ends()[0];
    let written = unit.written(value);
    let Fraction { numerator, denominator } = value;
    sheet.givens.extend([("Code", code.clone()), ("Length", counted(length, "symbol"))]);
    sheet.table(&["code", "as a number"]);
    sheet.give(&code);
    let prompt = format!("What number is 0.{code} in binary?");
    let reason = format!("It is {numerator}/{denominator}.");
    let hint =
        "The bits after the point are worth 1/2, 1/4, 1/8 and so on. Add up those that are 1.";
    sheet.ask(Question::new(0, prompt, &written, reason).of_fraction(value, |_| hint.into()));

    sheet.table(&["symbol", "interval"]);
    for (at, &current) in intervals(trace)[..length].iter().enumerate() {
        let prompt = format!("Which symbol's part of {current} holds the code?");
        let letter = part(trace, at..at + 1);
        let reason = format!("{written} lies in the part of “{letter}”.");
        let (shares, written) = (shares(trace), written.clone());
        sheet.ask(Question::new(at, prompt, letter, reason).of_symbols(trace, move |typed| {
            match *typed {
                [symbol] => {
                    let (name, share) = &shares[symbol as usize];
                    format!(
                        "The part of “{name}” is {}, and {written} is not in it.",
                        current.narrowed(*share)
                    )
                }
                _ => "Give one symbol.".into(),
            }
        }));
        draw(trace, sheet, [at + 1, at], None);
        sheet.ask(next_interval(trace, at, at + 1));
        draw(trace, sheet, [at + 1, at + 1], Some(&*code).filter(|_| at + 1 == length));
    }
}

/// Asks for the interval after symbol `index`, with `at` symbols behind.
fn next_interval(trace: &Solution, index: usize, at: usize) -> Question {
    let (shares, current) = (shares(trace), intervals(trace)[index]);
    let (letter, share) = shares[trace.symbols()[index] as usize].clone();
    let (next, of_unit) = (current.narrowed(share), ExactInterval::unit(trace).narrowed(share));
    let [start, width] = [current.ends()[0], current.width()].map(|it| current.written(it));
    let [from, to] = of_unit.ends().map(|it| current.written(it));
    let order = listed(names(trace.alphabet()));
    let prompt = format!("What is the interval after “{}”?", part(trace, 0..index + 1));
    let reason = format!("It goes from {start} + {width} × {from} to {start} + {width} × {to}.");
    let question = Question::new(at, prompt, next, reason);
    question.judged("[low, high)", reading::interval, move |&typed| {
        let other = shares.iter().find(|other| current.narrowed(other.1).ends() == typed);
        let is_close = |end: usize| (typed[end].value() - next.ends()[end].value()).abs() < next.width().value() / 5.0;
        Some(match other {
            _ if typed == next.ends() => return None,
            Some((other, _)) => format!("That is the part of “{other}”. The order is {order}."),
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
