//! The two plots: the compression ratio along the text, and the size for each window.

use crate::app::runtime::platform::sleep;
use crate::app::runtime::{Job, Priority};
use crate::app::widgets::axes::{Mark, Series};
use crate::compression::codec::{Step, Token};
use crate::compression::method::registry::dictionary::WINDOW;
use crate::compression::method::{Encoding, Spec, Trace};
use crate::compression::text::Text;

const POINTS: usize = 150;

/// With a tiny dictionary there can be thousands. The last so many are marked.
const MOST_MARKS: usize = 400;

/// The windows are tried on no more of the text.
pub const SAMPLE: usize = 200_000;

/// For LZW: the ratio so far at each place, then the places where codes widen and where they start again.
pub fn ratio(trace: &Trace) -> Vec<Series> {
    let plain = f64::from(trace.alphabet().width().max(1));
    let point = |step: &Step| {
        (step.symbols.end as f64, step.symbols.end as f64 * plain / step.bits.end.max(1) as f64)
    };
    let steps = &trace.steps;
    let sampled =
        (0..steps.len()).rev().step_by(steps.len() / POINTS + 1).map(|index| &steps[index]);
    let mut line = Vec::from_iter(sampled.filter(|step| step.symbols.end > 0).map(point));
    line.reverse();

    let code = |step: &Step| match step.dictionary_token() {
        Some(Token::Code { age, width, .. }) => Some((age as usize, width)),
        _ => None,
    };
    let (mut wider, mut fresh, mut end) = (Vec::new(), Vec::new(), steps.len());
    while wider.len() + fresh.len() < MOST_MARKS
        && let Some((last, (age, _))) = (0..end).rev().find_map(|at| Some((at, code(&steps[at])?)))
    {
        // Widths only grow between two fresh starts, so each change can be found by halving.
        let mut life = last - age..last + 1;
        end = life.start;
        fresh
            .extend(steps.range(0..end).next_back().filter(|step| step.symbols.end > 0).map(point));
        let width = |step: &Step| code(step).map(|it| it.1);
        while !life.is_empty() {
            let first = width(&steps[life.start]);
            life.start = steps.partition_point_in(life.clone(), &|step| width(step) == first);
            wider.extend(steps.range(life.clone()).next().map(point));
        }
    }
    let all = [
        ("ratio", line, Mark::Line),
        ("reset", fresh, Mark::Dots),
        ("wider codes", wider, Mark::Dots),
    ];
    all.map(|(name, points, mark)| Series { name: name.into(), points, mark }).into()
}

/// The job that compresses a text with windows of 1, 2, 4 and so on.
#[derive(Clone, PartialEq)]
pub struct WindowSweep {
    spec: Spec,
    pub text: Text,
}

impl WindowSweep {
    pub fn new(spec: &Spec, text: &Text) -> Self {
        Self { spec: spec.clone().having(WINDOW, 1), text: text.start(SAMPLE) }
    }
}

impl Job for WindowSweep {
    /// Each window, and the size in bits.
    type Output = Vec<(f64, f64)>;
    type Cache = ();
    const PRIORITY: Priority = Priority::Idle;

    async fn run(self, (): &mut (), _: &dyn Fn(Self::Output)) -> Self::Output {
        // It takes many runs, so it waits for a pause in the typing.
        sleep(std::time::Duration::from_millis(150)).await;
        let mut points = Vec::new();
        for window in (0..=16).map(|power| 1 << power) {
            let trace =
                Encoding::trace_of(self.spec.clone().having(WINDOW, window), &self.text).await;
            points.push((window.into(), trace.bits.len() as f64));
        }
        points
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
