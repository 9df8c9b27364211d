//! Arithmetic coding in registers of m bits.

mod questions;
pub mod round;

use super::descriptor::Topic;
use super::exercise::{Exercise, Material, Solution, Task, Terms};
use super::pictures::registers::{Reached, registers};
use super::sheet::{Sheet, listed, uses_every_letter};
use super::weights::SymbolWeights;
use crate::app::format::words::counted;
use crate::app::views::intervals::descriptor::VIEW as INTERVALS_VIEW;
use crate::compression::coder::registers::Doubling;
use crate::compression::model::typed_table::NumberStyle;
use round::{Round, rounds};

pub const INTEGER: Exercise = Exercise {
    topic: Topic::Integer,
    title: "Integer arithmetic",
    view: &INTERVALS_VIEW,
    draw: |rng| {
        let total = if rng.is_wide { 9 + rng.below(7) } else { 10 };
        let [a, b, c] = rng.three_parts(total);
        let counts = format!("a:{a},b:{b},c:{c}");
        (format!("method=static&probabilities={counts}&precision=6"), rng.text("abc", 4))
    },
    terms: Terms::new("method=static", Material::TableAndRegisters, [1, 10]),
    task: Task::Coding { is_interesting, encoding, decoding },
};

/// Before the last symbol, where a decoder stops, each rescaling is used and a pending bit is sent.
fn is_interesting(trace: &Solution) -> bool {
    let mut rounds = rounds(trace);
    let is_short = rounds.iter().all(|round| round.rescalings.len() <= 3);
    rounds.pop();
    let all = Vec::from_iter(rounds.iter().flat_map(|round| &round.rescalings));
    let has = |doubling| all.iter().any(|it| it.doubling == doubling);
    is_short
        && uses_every_letter(trace)
        && [Doubling::E1, Doubling::E2].into_iter().all(has)
        && all.iter().any(|it| it.sent.len() > 1)
}

/// Writes what both directions are given.
fn begin(trace: &Solution, sheet: &mut Sheet, first: &Round) {
    let precision = first.before.precision;
    let (quarter, half) = (1 << (precision - 2), 1 << (precision - 1));
    sheet.rules(&[
        &format!(
            "Start with [l, u] = [0, {}]. Let r = u − l + 1. If the counts add up to C before a symbol and D with it, it gives [l + ⌊rC/T⌋, l + ⌊rD/T⌋ − 1].",
            2 * half - 1
        ),
        &format!(
            "While one applies, rescale: E1 if u < {half}; else E2 if l ≥ {half}; else E3 if l ≥ {quarter} and u < {}. Subtract 0, {half} or {quarter}; then l becomes 2l, and u becomes 2u + 1.",
            half + quarter
        ),
    ]);
    let weights = SymbolWeights { style: NumberStyle::Counts, ..SymbolWeights::of(trace) };
    let sizes = listed([format!("T = {}", weights.total()), format!("m = {precision}")]);
    sheet.givens.extend([weights.given(), ("Total, and bits", sizes)]);
    sheet.draw(|| registers(first, Reached::Nothing, None));
}

/// Asks for l and u, the rescalings, and l and u again. `tag` is a decoder's.
fn narrow_and_rescale(sheet: &mut Sheet, round: &Round, at: usize, tag: Option<u64>) {
    sheet.ask(questions::narrowed(round, at));
    sheet.draw(|| registers(round, Reached::Narrowed, tag));
    sheet.ask(questions::rescalings(round, at));
    sheet.draw(|| registers(round, Reached::Rescalings, tag));
    if round.rescalings.is_empty() {
        sheet.then("–");
    } else {
        sheet.ask(questions::rescaled(round, at));
        sheet.draw(|| registers(round, Reached::Rescaled, tag));
    }
}

fn encoding(trace: &Solution, sheet: &mut Sheet) {
    let rounds = rounds(trace);
    begin(trace, sheet, &rounds[0]);
    sheet.rules(&[
        "E3 leaves a bit pending. E1 sends 0 and E2 sends 1, then the opposite for each pending bit. End with l in m bits, with any pending bits after its first.",
    ]);
    sheet.table(&["symbol", "l, u", "rescale", "new l, u", "bits"]);
    for (at, round) in rounds.iter().enumerate() {
        sheet.give(round.name());
        narrow_and_rescale(sheet, round, at, None);
        if round.sent().is_empty() {
            sheet.then("–");
        } else {
            sheet.ask(questions::sent(round, at));
            sheet.draw(|| registers(round, Reached::Bits, None));
        }
    }
    sheet.table(&["last bits", "whole code"]);
    sheet.ask(questions::ending(rounds[rounds.len() - 1].after(), rounds.len()));
    sheet.then(trace.bits.show(0..trace.bits.len()));
}

fn decoding(trace: &Solution, sheet: &mut Sheet) {
    let (rounds, code) = (rounds(trace), trace.bits.show(0..trace.bits.len()));
    begin(trace, sheet, &rounds[0]);
    sheet.rules(&[
        "The tag t starts as the first m bits, and the next symbol is the one whose [l, u] would hold it. Rescale t like l, but add the code's next bit.",
    ]);
    sheet.givens.extend([("Code", code.clone()), ("Length", counted(rounds.len(), "symbol"))]);
    sheet.table(&["t", "symbol", "l, u", "rescale", "new l, u"]);
    let (first, mut unread) = code.split_at(rounds[0].before.precision as usize);
    let mut tag = u64::from_str_radix(first, 2).unwrap_or(0);
    sheet.ask(questions::first_tag(first, tag));
    for (at, round) in rounds.iter().enumerate() {
        sheet.draw(|| registers(round, Reached::Nothing, Some(tag)));
        sheet.ask(questions::symbol(trace, round, at, tag));
        sheet.draw(|| registers(round, Reached::Symbol, Some(tag)));
        if at + 1 == rounds.len() {
            (0..3).for_each(|_| sheet.then("–"));
            break;
        }
        narrow_and_rescale(sheet, round, at + 1, Some(tag));
        let read;
        (read, unread) = unread.split_at(round.rescalings.len());
        if read.is_empty() {
            sheet.then(tag);
        } else {
            sheet.ask(questions::next_tag(round, at + 1, tag, read));
            tag = round.tag_after(tag, read);
        }
    }
}
