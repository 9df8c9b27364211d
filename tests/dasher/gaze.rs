//! A simulated writer by gaze. Its eye jumps, the tracker shakes and drifts, and it blinks. It never clicks.

use surprisal::app::geometry::Pointer;
use surprisal::app::views::dasher::command::Command;
use surprisal::app::views::dasher::input::Input;
use surprisal::app::views::dasher::settings::{DasherSetting, Mode};

use crate::simulated::{Simulated, sentences};
use crate::support::*;

/// In milliseconds.
const FRAME: f64 = 20.0;
const FIXATION: f64 = 200.0;
const BLINK: f64 = 200.0;
const BLINK_EVERY: f64 = 4000.0;
const DRIFT_TIME: f64 = 120_000.0;

/// In view heights.
const SHAKE: f64 = 0.02;

struct Eye {
    harness: Harness,
    random: Simulated,
    /// The tracker's error once it has grown.
    drift: f64,
    is_corrected: bool,
}

impl Eye {
    fn new(mut harness: Harness, drift: f64, is_corrected: bool) -> Self {
        harness.set(DasherSetting::Input, "gaze");
        harness.set(DasherSetting::Speed, 3);
        Self { harness, random: Simulated::default(), drift, is_corrected }
    }

    /// In a blink, the pointer dives and vanishes by turns.
    fn fixate(&mut self, [left, top]: [f64; 2]) {
        for _ in 0..(FIXATION / FRAME) as usize {
            let now = self.harness.now;
            let [across, down] = [(); 2].map(|()| SHAKE * self.random.noise() * LAPTOP.height);
            let seen = [
                left + across,
                top + down + self.drift * (now / DRIFT_TIME).min(1.0) * LAPTOP.height,
            ];
            let pixel = match now % (2.0 * BLINK_EVERY) {
                ..BLINK => None,
                time if (BLINK_EVERY..BLINK_EVERY + BLINK).contains(&time) => {
                    Some([left, LAPTOP.height])
                }
                _ => Some([seen[0], seen[1].clamp(0.0, LAPTOP.height)]),
            };
            self.harness.input(Input::Look(pixel, LAPTOP));
            self.harness.frame(FRAME);
            self.harness.dasher.gaze.drift *= f64::from(self.is_corrected);
        }
    }

    fn is_running(&self) -> bool {
        self.harness.dasher.status().is_running
    }

    fn start_or_stop(&mut self) {
        let was_running = self.is_running();
        self.fixate(LAPTOP.pixel_of(Pointer { x: 0.2, y: 0.0 }));
        let has_changed = (0..15).any(|_| {
            self.fixate(LAPTOP.pixel_of(Pointer::AT_REST));
            self.is_running() != was_running
        });
        assert!(has_changed);
    }

    /// Words a minute, or none if a sentence cannot be written.
    fn write(mut self) -> f64 {
        let mut characters = 0;
        for sentence in sentences().take(30) {
            let deadline = self.harness.now + 200_000.0;
            while !self.harness.text().starts_with(sentence) {
                if self.harness.now > deadline {
                    return 0.0;
                }
                if !self.is_running() {
                    self.start_or_stop();
                }
                // It looks at the letter itself, and not where a hand would point.
                let aim = self.harness.dasher.writer.aim(&format!("{sentence} ")).pointer();
                self.fixate(
                    LAPTOP.pixel_of(Pointer { x: if aim.x > 0.7 { aim.x } else { 0.16 }, ..aim }),
                );
            }
            characters += sentence.len();
            self.harness.dasher.new_page();
        }
        characters as f64 / 5.0 / (self.harness.now / 60_000.0)
    }
}

#[test]
fn with_correction_a_drifting_tracker_costs_under_a_tenth_of_the_speed() {
    let pace = |drift, is_corrected| Eye::new(Harness::english(), drift, is_corrected).write();
    let true_pace = pace(0.0, false);
    println!("no offset: {true_pace:.1} words a minute");
    for drift in [0.08, -0.08] {
        let [corrected, uncorrected] = [true, false].map(|it| pace(drift, it));
        println!("offset {drift}: {corrected:.1} with correction, {uncorrected:.1} without");
        assert!(corrected >= 0.9 * true_pace && corrected > uncorrected);
    }
}

#[test]
fn it_starts_and_stops_by_resting_goes_on_through_blinks_and_stops_when_the_eye_leaves() {
    let mut eye = Eye::new(Harness::small(None, &FakeStore::default()), 0.08, true);
    eye.harness.now = DRIFT_TIME;
    eye.start_or_stop();
    for _ in 0..50 {
        eye.fixate(LAPTOP.pixel_of(Pointer { x: 0.2, y: 0.0 }));
        assert!(eye.is_running());
    }
    eye.start_or_stop();
    eye.start_or_stop();
    eye.harness.input(Input::Look(None, LAPTOP));
    eye.harness.wait(0.1);
    let text = eye.harness.text().to_owned();
    eye.harness.wait(1.1);
    assert!(!eye.is_running() && text.len() > 2 && eye.harness.text() == text);
}

#[test]
fn an_input_that_the_eye_chooses_and_cannot_work_is_taken_back() {
    let mut eye = Eye::new(Harness::small(None, &FakeStore::default()), 0.08, true);
    eye.harness.now = DRIFT_TIME;
    for command in [Command::Menu, Command::Inputs, Command::Try(Mode::TwoSwitches)] {
        let place = |eye: &Eye| {
            eye.harness.dasher.command_places(LAPTOP).into_iter().find(|it| it.0 == command)
        };
        for _ in 0..15 {
            place(&eye).inspect(|it| eye.fixate(it.1.middle()));
        }
        assert_eq!(place(&eye), None);
    }
    assert_eq!(eye.harness.dasher.settings().mode, Mode::TwoSwitches);
    eye.harness.wait(21.0);
    assert_eq!(eye.harness.dasher.settings().mode, Mode::Gaze);
}
