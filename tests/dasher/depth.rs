use surprisal::app::geometry::{Motion, Pointer};
use surprisal::app::views::dasher::draft::Draft;
use surprisal::app::views::dasher::input::Input;
use surprisal::app::views::dasher::screen::Screen;
use surprisal::app::views::dasher::settings::DasherSetting;

use crate::simulated::sentences;
use crate::support::*;

const SCREEN: Screen = Screen { width: 1240.0, height: 460.0, is_mirrored: false, letter: 16.0 };
const MOST_SHAPES: usize = 3000;

fn assert_bounded(harness: &mut Harness) {
    let shapes = harness.boxes(SCREEN).shapes.len();
    assert!((1..MOST_SHAPES).contains(&shapes), "{shapes} shapes");
}

/// Steers to `target` in long strides, and returns the motions.
fn fly_to(target: &str, harness: &mut Harness) -> Vec<Motion> {
    let mut motions = Vec::new();
    while harness.text() != target {
        // A short way ahead is all that the eye needs.
        let ahead = &target[..target.len().min(harness.text().len() + 100)];
        let motion = harness
            .dasher
            .writer
            .aim(ahead)
            .pointer()
            .steer(if ahead == target { 1.0 } else { 4.0 }, 0.1);
        harness.dasher.writer.fly(motion);
        motions.push(motion);
        assert!(
            motions.len() < 200 * target.len(),
            "stuck after {} characters",
            harness.text().len()
        );
        if motions.len() % 500 == 0 {
            assert_bounded(harness);
        }
    }
    motions
}

fn back_out_of(target: &str, harness: &mut Harness) {
    let back = Pointer { x: 1.5, y: 0.0 }.steer(3.0, 0.1);
    for stride in 0.. {
        harness.dasher.writer.fly(back);
        assert!(target.starts_with(harness.text()), "strayed at {}", harness.text().len());
        if stride % 500 == 0 {
            assert_bounded(harness);
        }
        if harness.text().is_empty() {
            return (0..50).for_each(|_| harness.dasher.writer.fly(back));
        }
    }
}

#[test]
fn ten_thousand_characters_in_and_out_again_leave_no_trace() {
    let words = Vec::from_iter(sentences().flat_map(|it| it.split(' ')));
    let shuffled = (0..).map(|index| words[(index + index / 7 * 31) % words.len()]);
    let target = &Vec::from_iter(shuffled.take(2500)).join(" ")[..10_000];
    let mut harness = Harness::english();
    let fresh = harness.boxes(SCREEN);

    let motions = fly_to(target, &mut harness);
    let zoomed: f64 = motions.iter().map(|it| it.factor.log2()).sum();
    let cost = harness.dasher.writer.meter.total().bits;
    assert!(cost > 10_000.0 && (zoomed - cost).abs() < 1.0, "zoomed {zoomed} bits to write {cost}");

    back_out_of(target, &mut harness);
    assert!(harness.dasher.writer.meter.total().bits.abs() < 1e-6);
    let after = harness.boxes(SCREEN);
    assert_eq!(after.shapes.len(), fresh.shapes.len());
    for (after, fresh) in after.shapes.iter().zip(&fresh.shapes) {
        assert!(
            (after.place.top - fresh.place.top).abs()
                + (after.place.height - fresh.place.height).abs()
                < 1e-6
        );
    }
}

#[test]
fn a_run_of_five_hundred_of_one_letter_stays_itself() {
    // The first and last of the alphabet keep a neighbour in view all the way.
    for letter in ["a", "m", " "] {
        let target = format!("No{}!", letter.repeat(500));
        let mut harness = Harness::english();
        fly_to(&target, &mut harness);
        assert_bounded(&mut harness);
        back_out_of(&target, &mut harness);
    }
}

#[test]
fn scrolling_over_the_edge_of_a_long_run_does_not_swap_it_for_other_text() {
    let mut harness = Harness::english();
    let run = format!("N{}", "a".repeat(500));
    harness.dasher.edit(Draft::of(&run));
    harness.point(Pointer { x: 0.5, y: -0.5 });
    harness.input(Input::Click);
    harness.wait(20.0);
    assert!(harness.text().starts_with(&run), "{}", harness.text());
    assert_bounded(&mut harness);
}

#[test]
fn the_root_cannot_be_left() {
    for (x, y) in [(0.5, -0.5), (0.5, 0.5), (3.0, 0.5), (3.0, -0.5), (0.0, 0.5), (0.45, -0.5)] {
        let mut harness = Harness::small(None, &FakeStore::default());
        harness.set(DasherSetting::Speed, 8);
        harness.point(Pointer { x, y });
        harness.input(Input::Click);
        harness.wait(10.0);
        let anchor = harness.dasher.writer.camera().anchor;
        assert!(
            anchor.contains(0.5) && anchor.height() >= 0.5,
            "{anchor:?} after pointing at {x}, {y}"
        );
    }
}
