//! The two plots: the compression ratio along the text, and the size for each window.

use std::rc::Rc;

use super::descriptor::token_of;
use crate::app::widgets::axes::{Mark, Series};
use crate::compression::codec::{Step, Token};
use crate::compression::method::{Encoding, Spec, Trace};

const POINTS: usize = 150;

/// With a tiny dictionary there can be thousands. The last so many are marked.
const MOST_MARKS: usize = 400;

/// The windows are tried on no more of the text.
pub const SAMPLE: usize = 200_000;

/// The ratio so far at each place, then the places where codes widen and where they start again.
pub fn ratio(trace: &Trace) -> Vec<Series> {
    let plain = f64::from(trace.alphabet().width().max(1));
    let point = |step: &Step| {
        (step.symbols.end as f64, step.symbols.end as f64 * plain / step.bits.end.max(1) as f64)
    };
    let sampled = trace.steps.iter().rev().step_by(trace.steps.len() / POINTS + 1);
    let mut line = Vec::from_iter(sampled.filter(|step| step.symbols.end > 0).map(point));
    line.reverse();

    let code = |step: &Step| match token_of(step) {
        Some(Token::Code { age, width, .. }) => Some((age as usize, width)),
        _ => None,
    };
    let (mut wider, mut fresh, mut steps) = (Vec::new(), Vec::new(), &trace.steps[..]);
    while trace.spec.method().name != "lz78"
        && wider.len() + fresh.len() < MOST_MARKS
        && let Some((last, (age, _))) =
            steps.iter().enumerate().rev().find_map(|(at, it)| Some((at, code(it)?)))
    {
        // Widths only grow between two fresh starts, so each change can be found by halving.
        let mut life = &steps[last - age..=last];
        steps = &steps[..last - age];
        fresh.extend(steps.last().filter(|step| step.symbols.end > 0).map(point));
        let width = |step: &Step| code(step).map(|it| it.1);
        while let Some(first) = life.first() {
            life = &life[life.partition_point(|step| width(step) == width(first))..];
            wider.extend(life.first().map(point));
        }
    }
    let all = [
        ("ratio", line, Mark::Line),
        ("reset", fresh, Mark::Dots),
        ("wider codes", wider, Mark::Dots),
    ];
    let series = all.map(|(name, points, mark)| Series { name: name.into(), points, mark });
    let is_lzw = trace.spec.method().name != "lz78";
    series.into_iter().take(if is_lzw { 3 } else { 1 }).collect()
}

/// Compresses a text with windows of 1, 2, 4 and so on, a little at a time.
pub struct WindowSweep {
    spec: Spec,
    text: Rc<[u8]>,
    running: Option<Encoding>,
    /// Each window, and the size in bits.
    pub points: Vec<(f64, f64)>,
}

impl WindowSweep {
    pub fn new(spec: Spec, text: &[u8]) -> Self {
        let continues =
            |end: &usize| text.get(*end).is_some_and(|byte| (0x80..0xc0).contains(byte));
        let end = (SAMPLE - 3..=SAMPLE).rev().find(|end| !continues(end)).unwrap_or(SAMPLE);
        Self { spec, text: text[..end.min(text.len())].into(), running: None, points: Vec::new() }
    }

    /// True once the largest window that the method takes has been tried.
    pub fn work(&mut self) -> bool {
        let window = 1_u32 << self.points.len();
        let Ok(spec) = self.spec.clone().with("window", window) else { return true };
        let encoding = self.running.get_or_insert_with(|| {
            let mut encoding = Encoding::new(spec);
            encoding.set_bytes(self.text.clone());
            encoding
        });
        if encoding.work(256) {
            self.points.push((window.into(), encoding.trace.borrow().bits.len() as f64));
            self.running = None;
        }
        false
    }
}

/// The values that a slider stops at: every small one, then two to each doubling, and `current`.
pub fn stops(min: u32, max: u32, current: u32) -> Vec<u32> {
    let rounds =
        (4..=16).flat_map(|power| [2 << power >> 1, 3 << power >> 1]).filter(|&it| it > 20);
    let mut stops = Vec::from_iter((1..=20).chain(rounds).filter(|it| (min..=max).contains(it)));
    if let Err(place) = stops.binary_search(&current) {
        stops.insert(place, current);
    }
    stops
}
