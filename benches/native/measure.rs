//! Timing, and the printed table.

use std::hint::black_box;
use std::process::ExitCode;
use std::time::Instant;

use surprisal::Spec;

/// A spec written as in a link: `ppm&order=2`.
pub fn spec(query: &str) -> Spec {
    let mut parts = query.split('&');
    let method = Spec::new(parts.next().unwrap()).unwrap();
    parts
        .filter_map(|pair| pair.split_once('='))
        .fold(method, |spec, (name, value)| spec.with(name, value).unwrap())
}

pub fn seconds<T>(job: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    black_box(job());
    start.elapsed().as_secs_f64()
}

/// Each job's best time in seconds. They take turns, so that a busy machine slows both alike.
pub fn race<A, B>(
    rounds: usize,
    mut first: impl FnMut() -> A,
    mut second: impl FnMut() -> B,
) -> (f64, f64) {
    (0..rounds).fold((f64::MAX, f64::MAX), |best, _| {
        (best.0.min(seconds(&mut first)), best.1.min(seconds(&mut second)))
    })
}

pub fn megabytes_a_second(bytes: usize, seconds: f64) -> f64 {
    bytes as f64 / 1e6 / seconds
}

#[derive(Clone, Copy)]
pub enum Target {
    AtLeast(f64),
    AtMost(f64),
}

#[derive(Default)]
pub struct Report {
    missed: Vec<String>,
}

impl Report {
    /// Prints a row: what was measured, the figures, and the one `value` that must meet `target`.
    pub fn check(&mut self, label: &str, figures: &str, value: f64, target: Target) {
        let (holds, bound) = match target {
            Target::AtLeast(least) => (value >= least, format!("≥ {least}")),
            Target::AtMost(most) => (value <= most, format!("≤ {most}")),
        };
        let verdict = if holds { "ok" } else { "MISSED" };
        println!("  {label:<36} {figures:<52} {value:>8.3} {bound:<7} {verdict}");
        if !holds {
            self.missed.push(label.into());
        }
    }

    /// Prints both speeds on `bytes` bytes, from a [`race`]. Ours over the peer's must be `least`.
    pub fn speeds(&mut self, label: &str, peer: &str, bytes: usize, times: (f64, f64), least: f64) {
        let [ours, theirs] = [times.0, times.1].map(|time| megabytes_a_second(bytes, time));
        let figures = format!("{ours:.1} MB/s, {peer} {theirs:.1} MB/s");
        self.check(label, &figures, ours / theirs, Target::AtLeast(least));
    }

    pub fn finish(self) -> ExitCode {
        if self.missed.is_empty() {
            return ExitCode::SUCCESS;
        }
        println!("\nMissed: {}", self.missed.join("; "));
        ExitCode::FAILURE
    }
}
