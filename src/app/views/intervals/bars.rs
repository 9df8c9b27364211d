//! The textbook's picture: a bar for each symbol, each the chosen part of the last one, enlarged.

use std::ops::Range;
use std::rc::Rc;

use super::numerals::Numerals;
use super::steps::Narrowings;
use crate::app::format::cells::label;
use crate::app::format::table::class_if;
use crate::app::format::words::shortened;
use crate::app::runtime::{Published, SharedModel, Snapshot};
use crate::app::widgets::guesses::HUES;
use crate::compression::chunked::common_prefix;
use crate::compression::method::typed_code::read_number;

#[derive(Debug)]
pub struct BarPart {
    /// From 0 at the top of the bar to 1 at the bottom.
    pub extent: Range<f64>,
    /// `None` for waste.
    pub label: Option<String>,
    /// As its table was written. Only a small alphabet's are shown.
    pub probability: Option<String>,
    /// Each symbol of a small alphabet has one, in every bar.
    pub hue: Option<u32>,
    /// Its cost, if it is the one that the text took.
    pub chosen: Option<f64>,
}

#[derive(Debug)]
pub struct Bar {
    /// The numbers at its top and bottom.
    pub ends: [String; 2],
    pub parts: Vec<BarPart>,
    /// The symbol taken, and its bytes in the text.
    pub taken: Option<(String, Range<usize>)>,
    /// Where the number that is being decoded lies in it, if one was typed.
    pub number: Option<f64>,
}

impl Bar {
    /// Its ends in about `room` characters each. Long decimals keep the digits in which they begin to differ.
    pub fn short_ends(&self, room: usize) -> [String; 2] {
        let [low, high] = &self.ends;
        let is_decimal = |end: &String| end.bytes().all(|it| it.is_ascii_digit() || it == b'.');
        let longest = low.len().max(high.len());
        if longest <= room + 1 || !is_decimal(low) || !is_decimal(high) {
            return [low, high].map(|end| shortened(end, room));
        }
        let padded = [low, high].map(|end| {
            format!(
                "{:0<longest$}",
                if end.contains('.') { end.clone() } else { format!("{end}.") }
            )
        });
        let shared = common_prefix(padded[0].as_bytes(), padded[1].as_bytes());
        let start = if shared + 2 <= room { 0 } else { shared - 1 };
        let end = (start + room - usize::from(start > 0)).min(longest);
        [0, 1].map(|side| {
            let is_cut = self.ends[side].len() > end;
            match start {
                0 if !is_cut => self.ends[side].clone(),
                _ => [class_if(start > 0, "…"), &padded[side][start..end], class_if(is_cut, "…")]
                    .concat(),
            }
        })
    }
}

/// More than fit any screen.
const MOST_BARS: usize = 32;

/// No screen could draw a thinner part, unless it is the chosen one.
const LEAST_PART: f64 = 0.002;

/// The last bars, ending with the one that the next symbol will split.
pub async fn bars(
    (snapshot, model, narrowings, typed): (Snapshot, SharedModel, Published<Narrowings>, String),
) -> Vec<Bar> {
    let trace = snapshot.trace();
    let done = snapshot.steps.saturating_sub(trace.body_start());
    let (mut bars, numerals) = (Vec::new(), Numerals::of(&trace.spec));
    let (number, is_small) = (read_number(&typed), trace.alphabet().size() as usize <= HUES);
    for index in (done + 1).saturating_sub(MOST_BARS)..=done {
        let taken = narrowings.get(index).zip(trace.body_step(index));
        let last = index.checked_sub(1).and_then(|last| narrowings.get(last));
        let [low, high, _] =
            last.map_or(["0", "1", "1"].map(String::from), |it| it.interval(numerals));
        let symbol = taken.and_then(|(_, step)| step.token().pop());
        // Nothing follows the end mark.
        let prediction = match index > snapshot.symbols() {
            true => Rc::default(),
            false => model.prediction(&trace.symbols().prefix(index)).await,
        };
        let parts = prediction.slices.iter().filter_map(|slice| {
            let chosen = (slice.symbol.is_some() && slice.symbol == symbol)
                .then(|| slice.probability.bits());
            (chosen.is_some() || slice.high - slice.low >= LEAST_PART).then(|| BarPart {
                extent: slice.low..slice.high,
                label: slice.symbol.map(|symbol| label(trace.alphabet(), &[symbol])),
                probability: slice
                    .symbol
                    .filter(|_| is_small)
                    .map(|_| numerals.probability(slice.probability)),
                hue: slice.symbol.filter(|_| is_small),
                chosen,
            })
        });
        bars.push(Bar {
            ends: [low, high],
            parts: parts.collect(),
            taken: taken.map(|(narrowing, step)| (narrowing.symbol.clone(), trace.span(step))),
            number: number
                .as_ref()
                .and_then(|it| narrowings.position(index, it)?.parse().ok())
                .filter(|&it| it <= 1.0),
        });
    }
    bars
}
