use surprisal::app::geometry::{Motion, Pointer};
use surprisal::app::views::dasher::driver::Input;
use surprisal::app::views::dasher::screen::Screen;
use surprisal::app::views::dasher::writer::Draft;

use crate::simulated::sentences;
use crate::support::*;

const SCREEN: Screen = Screen { width: 1240.0, height: 460.0, is_mirrored: false };
const MOST_SHAPES: usize = 3000;

fn assert_bounded(desk: &mut Desk) {
    let shapes = desk.dasher.writer.picture(SCREEN, &[], NO_HURRY).shapes.len();
    assert!((1..MOST_SHAPES).contains(&shapes), "{shapes} shapes");
}

/// Steers to `target` in long strides, and returns the motions.
fn fly_to(target: &str, desk: &mut Desk) -> Vec<Motion> {
    let mut motions = Vec::new();
    while desk.text() != target {
        // A short way ahead is all that the eye needs.
        let ahead = &target[..target.len().min(desk.text().len() + 100)];
        let motion = desk
            .dasher
            .writer
            .aim(ahead)
            .pointer()
            .steer(if ahead == target { 1.0 } else { 4.0 }, 0.1);
        desk.dasher.writer.fly(motion);
        motions.push(motion);
        assert!(motions.len() < 200 * target.len(), "stuck after {} characters", desk.text().len());
        if motions.len() % 500 == 0 {
            assert_bounded(desk);
        }
    }
    motions
}

fn back_out_of(target: &str, desk: &mut Desk) {
    let back = Pointer { x: 1.5, y: 0.0 }.steer(3.0, 0.1);
    for stride in 0.. {
        desk.dasher.writer.fly(back);
        assert!(target.starts_with(desk.text()), "strayed at {}", desk.text().len());
        if stride % 500 == 0 {
            assert_bounded(desk);
        }
        if desk.text().is_empty() {
            return (0..50).for_each(|_| desk.dasher.writer.fly(back));
        }
    }
}

#[test]
fn ten_thousand_characters_in_and_out_again_leave_no_trace() {
    let words = Vec::from_iter(sentences().flat_map(|it| it.split(' ')));
    let shuffled = (0..).map(|index| words[(index + index / 7 * 31) % words.len()]);
    let target = &Vec::from_iter(shuffled.take(2500)).join(" ")[..10_000];
    let mut desk = Desk::english();
    let fresh = desk.dasher.writer.picture(SCREEN, &[], NO_HURRY);

    let motions = fly_to(target, &mut desk);
    let zoomed: f64 = motions.iter().map(|it| it.factor.log2()).sum();
    let cost = desk.dasher.writer.meter.total().bits;
    assert!(cost > 10_000.0 && (zoomed - cost).abs() < 1.0, "zoomed {zoomed} bits to write {cost}");

    back_out_of(target, &mut desk);
    assert!(desk.dasher.writer.meter.total().bits.abs() < 1e-6);
    let after = desk.dasher.writer.picture(SCREEN, &[], NO_HURRY);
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
        let mut desk = Desk::english();
        fly_to(&target, &mut desk);
        assert_bounded(&mut desk);
        back_out_of(&target, &mut desk);
    }
}

#[test]
fn scrolling_over_the_edge_of_a_long_run_does_not_swap_it_for_other_text() {
    let mut desk = Desk::english();
    let run = format!("N{}", "a".repeat(500));
    desk.dasher.edit(Draft::of(&run));
    desk.point(Pointer { x: 0.5, y: -0.5 });
    desk.input(Input::Click);
    desk.wait(20.0);
    assert!(desk.text().starts_with(&run), "{}", desk.text());
    assert_bounded(&mut desk);
}

#[test]
fn the_root_cannot_be_left() {
    for (x, y) in [(0.5, -0.5), (0.5, 0.5), (3.0, 0.5), (3.0, -0.5), (0.0, 0.5), (0.45, -0.5)] {
        let mut desk = Desk::small(None, &Shelf::default());
        desk.set("speed", 8);
        desk.point(Pointer { x, y });
        desk.input(Input::Click);
        desk.wait(10.0);
        let anchor = desk.dasher.writer.camera().anchor;
        assert!(
            anchor.contains(0.5) && anchor.height() >= 0.5,
            "{anchor:?} after pointing at {x}, {y}"
        );
    }
}
