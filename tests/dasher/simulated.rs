//! A simulated writer. It sees the picture 200 ms late, its hand shakes, now and then it heads for
//! the wrong word, and all it can do is move the pointer.

use std::collections::VecDeque;

use surprisal::app::geometry::Pointer;
use surprisal::app::views::dasher::draft::Draft;
use surprisal::app::views::dasher::input::Input;
use surprisal::app::views::dasher::settings::DasherSetting;

use crate::support::Harness;

const FRAME: f64 = 20.0;
const DELAY_FRAMES: usize = 10;

/// Like anyone who tracks a moving thing, it aims ahead: by what it saw move in so many frames.
const LEAD_FRAMES: usize = 5;

/// The standard deviation of the hand's error in view heights, and how much of it outlasts a frame.
const SHAKE: f64 = 0.02;
const SHAKE_MEMORY: f64 = 0.85;

/// In one sentence of so many, it writes a wrong word before it notices.
const SLIP_EVERY: usize = 10;

const PATIENCE_SECONDS: f64 = 600.0;

pub fn sentences() -> impl Iterator<Item = &'static str> {
    include_str!("sentences.txt").lines().filter(|line| !line.starts_with('#'))
}

#[derive(Default)]
pub struct Simulated {
    random: u64,
    shake: [f64; 2],
    /// What it has seen and not yet acted on: where to point, and whether the text was right.
    seen: VecDeque<(Pointer, bool)>,
    /// How many characters it has unwritten while pointing behind the crosshair.
    pub backed_out: usize,
}

impl Simulated {
    /// Roughly normal, with variance 1.
    pub fn noise(&mut self) -> f64 {
        let uniform = |_| {
            self.random =
                self.random.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
            (self.random >> 40) as f64 / f64::from(1 << 23) - 1.0
        };
        (0..3).map(uniform).sum()
    }

    /// Steers until it has seen `target` stand written. Returns the pointer's path, a place a frame.
    pub fn steer_to(&mut self, target: &str, harness: &mut Harness) -> Vec<Pointer> {
        let mut path = Vec::new();
        self.seen.iter_mut().for_each(|seen| seen.1 = false);
        self.seen.resize(LEAD_FRAMES + DELAY_FRAMES, (Pointer::AT_REST, false));
        loop {
            let is_right = harness.text() == target;
            self.seen.push_back((harness.dasher.writer.aim(target).pointer(), is_right));
            let (mut aim, was_right) = self.seen[LEAD_FRAMES];
            aim.y += aim.y - self.seen.pop_front().unwrap().0.y;
            if was_right && is_right {
                return path;
            }
            let fresh = SHAKE * (1.0 - SHAKE_MEMORY.powi(2)).sqrt();
            self.shake = self.shake.map(|old| old * SHAKE_MEMORY + fresh * self.noise());
            let at =
                Pointer { x: aim.x + self.shake[0], y: (aim.y + self.shake[1]).clamp(-0.5, 0.5) };
            let length = harness.text().len();
            harness.point(at);
            harness.frame(FRAME);
            self.backed_out +=
                if at.x > 0.5 { length.saturating_sub(harness.text().len()) } else { 0 };
            path.push(at);
            assert!(
                path.len() as f64 * FRAME < PATIENCE_SECONDS * 1000.0,
                "stuck at {:?} on the way to {target:?}",
                harness.text()
            );
        }
    }

    /// Writes each sentence on a page of its own. Returns the pages, and the words a minute.
    pub fn write_all(
        &mut self,
        sentences: impl Iterator<Item = &'static str>,
        mut harness: Harness,
        speed: f64,
    ) -> (Vec<Draft>, f64) {
        harness.set(DasherSetting::Speed, speed);
        let mut pages = Vec::new();
        for (number, sentence) in sentences.enumerate() {
            self.seen.clear();
            harness.point(Pointer::AT_REST);
            harness.input(Input::Click);
            if number % SLIP_EVERY == 0 {
                self.steer_to(
                    &format!("{} other", sentence.split(' ').next().unwrap()),
                    &mut harness,
                );
            }
            self.steer_to(sentence, &mut harness);
            pages.push(harness.dasher.writer.page().clone());
            harness.dasher.new_page();
        }
        let words = pages.iter().map(|page| page.text.len()).sum::<usize>() as f64 / 5.0;
        (pages, words / (harness.now / 60_000.0))
    }
}
