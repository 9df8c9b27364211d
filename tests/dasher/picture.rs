use surprisal::app::geometry::Pointer;
use surprisal::app::views::dasher::input::Input;
use surprisal::app::views::dasher::labels::{Label, LabelRole};
use surprisal::app::views::dasher::picture::{BoxFill, Boxes};
use surprisal::app::views::dasher::predictor::FLOOR;
use surprisal::app::views::dasher::screen::Screen;
use surprisal::app::views::dasher::settings::DasherSetting;
use surprisal::{Spec, trace};

use crate::newcomer::label_for;
use crate::simulated::sentences;
use crate::support::*;

const WIDE: Screen = Screen { width: 1240.0, height: 460.0, is_mirrored: false, letter: 16.0 };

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
        Screen { width: 330.0, height: 300.0, is_mirrored: true, letter: 16.0 },
        Screen { width: 3000.0, height: 1600.0, ..WIDE },
        Screen { width: 330.0, height: 230.0, letter: 32.0, ..WIDE },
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
            assert!(labels.iter().all(|it| it.size >= screen.letter));
            // The end of a long likely phrase may have no room.
            let runs_off = labels.iter().any(|it| {
                it.role == LabelRole::Later
                    && it.place.left.min(screen.width - it.place.left) < 3.0 * it.size
            });
            let is_high = |height| (3.0 * screen.letter..screen.height).contains(&height);
            let open = shapes
                .iter()
                .filter(|it| matches!(it.fill, BoxFill::Open { .. }))
                .map(|it| it.place);
            for place in open.filter(|it| is_high(it.height) && it.width > 4.0 * screen.letter) {
                let is_level = |it: &Label| {
                    (it.place.middle()[1] - place.middle()[1]).abs() < place.height / 2.0
                };
                assert!(labels.iter().any(is_level) || runs_off, "{place:?}");
            }
            for (index, Label { place, .. }) in labels.iter().enumerate() {
                assert!(place.left >= 0.0 && place.left + place.width <= screen.width);
                assert!(place.top >= -1e-9 && place.top + place.height <= screen.height + 1e-9);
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
fn the_next_letters_read_down_one_column_as_the_whole_alphabet_clear_of_a_finger() {
    let mut harness = Harness::english();
    let alphabet = String::from_iter(harness.dasher.writer.characters().iter());
    for text in ["", "hello ", "I lik", "It is q"] {
        harness.type_in(text);
        for screen in [
            WIDE,
            Screen { width: 360.0, height: 440.0, ..WIDE },
            Screen { width: 520.0, height: 230.0, ..WIDE },
        ] {
            let mut labels = harness.boxes(screen).labels;
            labels.retain(|it| it.role == LabelRole::Next);
            labels.sort_by(|a, b| a.place.middle()[1].total_cmp(&b.place.middle()[1]));
            let mut order = alphabet
                .chars()
                .map(|it| label_for(it, &labels, &alphabet).map(|it| it.place.middle()[1]));
            assert!(
                order.clone().all(|it| it.is_some()) && order.by_ref().is_sorted(),
                "after {text:?}: {labels:#?}"
            );

            let column = screen.crosshair() + screen.column();
            let finger = screen.pixel_of(Pointer { x: 0.12, y: 0.0 })[0] - 30.0;
            for row in
                labels.chunk_by(|a, b| (a.place.middle()[1] - b.place.middle()[1]).abs() < 1.0)
            {
                let place = row[0].place;
                assert!(
                    place.left > screen.crosshair()
                        && place.left < column + 10.0
                        && place.left + place.width < finger.max(column + 70.0)
                );
            }
        }
    }
}

#[test]
fn neighbours_in_the_alphabet_differ_in_hue() {
    let mut shapes = Harness::english().boxes(Screen { height: 4000.0, ..WIDE }).shapes;
    shapes.retain(|it| matches!(it.fill, BoxFill::Open { own: 1.0, .. }));
    shapes.sort_by(|a, b| a.place.top.total_cmp(&b.place.top));
    let touching = Vec::from_iter(
        shapes
            .windows(2)
            .filter(|it| (it[0].place.top + it[0].place.height - it[1].place.top).abs() < 0.01),
    );
    assert!(touching.len() > 20 && touching.iter().all(|it| it[0].fill != it[1].fill));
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
        for x in [0.01, 0.2, 0.5, 0.51, 1.2] {
            let back = screen.pointer_at(screen.pixel_of(Pointer { x, y: 0.2 }));
            assert!((back.x - x).abs() + (back.y - 0.2).abs() < 1e-9);
        }
    }
}

#[test]
fn the_last_words_stay_on_one_line_behind_the_crosshair() {
    let mut harness = Harness::english();
    harness.type_in("My aunt keeps a jazz quartet");
    let crosshair = WIDE.pixel_of(Pointer::AT_REST)[0];
    let mut labels = harness.boxes(WIDE).labels;
    labels.retain(|it| it.place.left < crosshair && it.place.middle()[1] == WIDE.height / 2.0);
    labels.sort_by(|a, b| a.place.left.total_cmp(&b.place.left));
    let across = String::from_iter(labels.iter().map(|label| label.text.as_str()));
    assert!(across.contains("a␣jazz␣quartet"), "{across}");
}
