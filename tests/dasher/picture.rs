use surprisal::app::geometry::Pointer;
use surprisal::app::views::dasher::characters::Group;
use surprisal::app::views::dasher::input::Input;
use surprisal::app::views::dasher::labels::{LEAST_KEPT, Label};
use surprisal::app::views::dasher::picture::Boxes;
use surprisal::app::views::dasher::predictor::FLOOR;
use surprisal::app::views::dasher::screen::Screen;
use surprisal::app::views::dasher::settings::DasherSetting;
use surprisal::{Spec, trace};

use crate::simulated::sentences;
use crate::support::*;

const WIDE: Screen = Screen { width: 1240.0, height: 460.0, is_mirrored: false };

#[test]
fn a_box_is_as_high_as_the_coder_s_probability_over_the_floor() {
    let (primer, text) = ("abracadabra, said the cab driver\n", "a cab, a Zebra");
    let mut harness = Harness::open(None, &FakeStore::default(), primer);
    let symbols = String::from_iter(harness.dasher.writer.characters().iter());
    let parameters =
        [("symbols", &*symbols), ("end", "length"), ("primer", "own"), ("training", primer)];
    let spec =
        parameters.iter().try_fold(Spec::new("mix").unwrap(), |spec, it| spec.with(it.0, it.1));
    let steps = trace(text.as_bytes(), &spec.unwrap()).unwrap().steps;
    for (step, (offset, character)) in steps.iter().zip(text.char_indices()) {
        harness.type_in(&text[..offset]);
        let expected = (1.0 - FLOOR) * (-step.cost).exp2() + FLOOR / symbols.len() as f64;
        let shares = harness.dasher.writer.likeliest(usize::MAX);
        assert!((shares.iter().find(|it| it.0 == character).unwrap().1 - expected).abs() < 1e-6);
        assert!(shares.len() == 96 && shares[95].1 > 0.0005);
    }
}

#[test]
fn labels_stay_apart_and_in_sight_at_any_size_and_a_box_in_sight_keeps_its_own() {
    let screens = [
        WIDE,
        Screen { width: 330.0, height: 300.0, is_mirrored: true },
        Screen { width: 3000.0, height: 1600.0, ..WIDE },
    ];
    let mut harness = Harness::english();
    harness.set(DasherSetting::Speed, 6);
    harness.input(Input::Click);
    let target = Vec::from_iter(sentences().take(3)).join(" ") + &"z".repeat(150);
    while harness.text().len() < target.len() - 20 {
        for _ in 0..8 {
            let at = harness.dasher.writer.aim(&target).pointer();
            harness.point(at);
            harness.wait(0.06);
        }
        for screen in screens {
            let Boxes { labels, shapes, .. } = harness.boxes(screen);
            assert!(!labels.is_empty());
            let boxes = shapes.iter().filter(|it| it.tone.is_some()).map(|it| it.place);
            for place in boxes.filter(|it| (2.0 * LEAST_KEPT..screen.height).contains(&it.height)) {
                let is_level = |it: &Label| (it.place.middle()[1] - place.middle()[1]).abs() < 1.0;
                // On a phone the end of a long likely phrase runs off the screen.
                assert!(labels.iter().any(is_level) || screen.width < 400.0, "{place:?}");
            }
            for (index, Label { place, .. }) in labels.iter().enumerate() {
                assert!(place.left >= 0.0 && place.left + place.width <= screen.width);
                assert!(place.top >= 0.0 && place.top + place.height <= screen.height);
                for Label { place: other, .. } in &labels[..index] {
                    let apart = |a: f64, b: f64, sizes: f64| (a - b).abs() >= sizes / 2.0 - 1e-9;
                    let ([x, y], [other_x, other_y]) = (place.middle(), other.middle());
                    assert!(
                        apart(x, other_x, place.width + other.width)
                            || apart(y, other_y, place.height + other.height)
                    );
                }
            }
        }
    }
}

#[test]
fn a_likely_word_reads_across_the_screen_in_the_script_s_direction() {
    let mut harness = Harness::open(None, &FakeStore::default(), &"see you tomorrow\n".repeat(50));
    harness.type_in("see you tom");
    for is_mirrored in [false, true] {
        let mut labels = harness.boxes(Screen { is_mirrored, ..WIDE }).labels;
        labels.retain(|label| label.size >= 24.0);
        labels.sort_by(|a, b| a.place.left.total_cmp(&b.place.left));
        let across = String::from_iter(labels.iter().map(|label| label.text.as_str()));
        assert!(across.contains(if is_mirrored { "worromot" } else { "tomorrow" }), "{across}");
    }
}

#[test]
fn groups_show_as_bands_even_when_their_boxes_are_too_small() {
    let mut harness = Harness::english();
    harness.type_in("I lik");
    let shapes = harness.boxes(WIDE).shapes;
    for group in [Group::Capital, Group::Digit, Group::Mark] {
        assert!(
            shapes.iter().any(|it| it.group == group && it.tone.is_none() && it.place.height > 1.0)
        );
    }
}

#[test]
fn an_undivided_picture_is_completed_by_later_frames() {
    let whole = Harness::english().boxes(WIDE);
    let mut harness = Harness::english();
    let mut frames = (0..200).map(|_| {
        harness.dasher.writer.predict();
        harness.dasher.writer.picture(WIDE, &[])
    });
    assert!(!frames.next().unwrap().is_complete);
    assert_eq!(frames.find(|it| it.is_complete).unwrap().shapes, whole.shapes);
}

#[test]
fn the_pointer_goes_through_the_inverse_of_the_drawing() {
    for screen in [WIDE, Screen { width: 330.0, is_mirrored: true, ..WIDE }] {
        for x in [0.0, 0.2, 0.5, 0.51, 1.5] {
            let back = screen.pointer_at(screen.pixel_of(Pointer { x, y: 0.2 }));
            assert!((back.x - x).abs() + (back.y - 0.2).abs() < 1e-9);
        }
    }
}

#[test]
fn the_last_words_stay_in_sight_behind_the_crosshair() {
    let mut harness = Harness::english();
    harness.type_in("My aunt keeps a jazz quartet");
    let crosshair = WIDE.pixel_of(Pointer::AT_REST)[0];
    let mut labels = harness.boxes(WIDE).labels;
    labels.retain(|it| {
        it.place.left < crosshair
            && (it.place.middle()[1] - WIDE.height / 2.0).abs() < WIDE.height / 4.0
    });
    labels.sort_by(|a, b| a.place.left.total_cmp(&b.place.left));
    let across = String::from_iter(labels.iter().map(|label| label.text.as_str()));
    assert!(across.contains("a␣jazz␣quartet"), "{across}");
}
