//! What the exercises on entropy share: answers in bits, and tables drawn as divided bars.

use std::f64::consts::{LN_2, LOG10_2};

use super::reading;
use super::rng::ProblemRng;
use super::sheet::{Question, Sheet};
use crate::app::format::weight::figure;
use crate::app::widgets::diagram::{BarRow, Drawable, NodeRole, Segment};
use crate::compression::information::surprisal;

pub const RULE: &str =
    "Logarithms are to base 2. Give two decimals or more: an answer within 0.01 counts.";
const TOLERANCE: f64 = 0.01;

/// Of a matrix's rows, and of its columns.
pub const LONGEST_SIDE: usize = 6;

/// `slips` are wrong values that a student might come to, each with its hint.
pub fn in_bits(
    prompt: String,
    exact: f64,
    working: String,
    slips: Vec<(f64, &'static str)>,
    hint: &'static str,
) -> Question {
    let other_bases = [
        (exact * LN_2, "That is in natural logarithms. Divide by ln 2."),
        (exact * LOG10_2, "That is in logarithms to base 10. Divide by log 2."),
    ];
    let question =
        Question::new(0, prompt, figure(exact), format!("{working} = {}.", figure(exact)));
    question.judged("number", reading::number, move |typed| {
        let is_near = |value: f64| (typed.value.value() - value).abs() <= TOLERANCE + 1e-9;
        let slip = || {
            slips.iter().chain(&other_bases).find(|it| is_near(it.0)).map_or(hint, |it| it.1).into()
        };
        (!is_near(exact)).then(slip)
    })
}

/// Σ p × log₂ 1/q, with its numbers.
pub fn mean_surprisal(weights: &[f64], beliefs: &[f64]) -> String {
    let possible = weights.iter().zip(beliefs).filter(|it| *it.0 > 0.0);
    Vec::from_iter(possible.map(|(&p, &q)| format!("{} × {}", figure(p), figure(surprisal(q)))))
        .join(" + ")
}

/// So many whole numbers from 1 that add up to `total`.
pub fn split(rng: &mut ProblemRng, total: usize, count: usize) -> Vec<usize> {
    let mut parts = vec![1; count];
    // The rich get richer, which makes them uneven.
    let mut owners = Vec::from_iter(0..count);
    while owners.len() < total {
        let owner = owners[rng.below(owners.len())];
        parts[owner] += 1;
        owners.push(owner);
    }
    parts
}

/// A bar with a part for each name.
pub fn divided(
    title: &str,
    names: &[String],
    shares: &[f64],
    note: impl Fn(usize) -> String,
) -> BarRow {
    let part = |(index, share): (usize, &f64)| {
        (
            (share * 1e9) as u64,
            Segment { note: note(index), ..Segment::new(0.0..0.0, &names[index], NodeRole::Plain) },
        )
    };
    BarRow {
        key: title.into(),
        title: [title.into(), String::new()],
        parts: Segment::in_turn(shares.iter().enumerate().map(part), 1_000_000_000),
        ..BarRow::default()
    }
}

/// A bar that is `bits` long, from `start`, where the whole width is `most`.
pub fn measured(title: &str, [start, bits, most]: [f64; 3]) -> BarRow {
    let range = start / most.max(1e-9)..(start + bits) / most.max(1e-9);
    BarRow {
        key: title.into(),
        title: [title.into(), String::new()],
        parts: vec![Segment::new(range, "", NodeRole::Used)],
        figure: figure(bits),
        ..BarRow::default()
    }
}

/// Asks, and then adds a bar to the picture.
pub fn ask_and_draw(sheet: &mut Sheet, question: Question, rows: &mut Vec<BarRow>, row: BarRow) {
    sheet.ask(question);
    rows.push(row);
    draw(sheet, rows);
}

pub fn draw(sheet: &mut Sheet, rows: &[BarRow]) {
    sheet.draw(|| {
        Drawable::Bars(rows.to_vec(), "The table, and what you have found so far.".into())
    });
}
