use surprisal::app::geometry::Pointer;
use surprisal::app::views::dasher::input::Input;
use surprisal::app::views::dasher::language::Language;
use surprisal::app::views::dasher::settings::DasherSetting;
use surprisal::app::views::dasher::switches::SwitchChoice;

use crate::support::*;

const SENTENCE: &str = "Quiz me at 9, please.";

/// Lets `act` have turns until the sentence stands written, first with a mistake to undo.
fn write_with(mode: &str, mut act: impl FnMut(&mut Harness, &str)) {
    let mut harness = Harness::english();
    harness.set(DasherSetting::Input, mode);
    harness.set(DasherSetting::Speed, 4);
    for target in ["Quiz the dog", SENTENCE] {
        for _ in 0..3000 {
            if harness.text() != target {
                act(&mut harness, target);
            }
        }
        harness.dasher.stop();
        harness.wait(1.0);
        assert_eq!(harness.text(), target);
    }
}

/// Waits or presses `step` until the frame is where the writer wants it.
fn find_choice(harness: &mut Harness, target: &str, step: Option<Input>) {
    let wanted = harness.dasher.writer.aim(target).choice();
    let wanted = SwitchChoice::ALL.iter().position(|&it| it == wanted).unwrap();
    for _ in 0..100 {
        if harness.drawn(harness.dasher.screen(300.0, 60.0)).choice_boxes[wanted].is_offered {
            return;
        }
        step.into_iter().for_each(|it| harness.input(it));
        harness.wait(0.2);
    }
    panic!("the choice was never offered");
}

#[test]
fn clicks_write_a_sentence() {
    write_with("click", |harness, target| {
        let at = harness.dasher.writer.aim(target).click();
        harness.point(at);
        harness.input(Input::Click);
        harness.wait(0.5);
    });
}

#[test]
fn two_switches_write_a_sentence() {
    write_with("two-switches", |harness, target| {
        find_choice(harness, target, Some(Input::FirstSwitch));
        harness.input(Input::SecondSwitch);
        harness.wait(0.5);
    });
}

#[test]
fn one_switch_writes_a_sentence() {
    write_with("one-switch", |harness, target| {
        if !harness.dasher.status().is_running {
            harness.input(Input::FirstSwitch);
            harness.wait(0.1);
        }
        find_choice(harness, target, None);
        harness.input(Input::FirstSwitch);
        harness.wait(0.5);
    });
}

#[test]
fn arrow_keys_write_a_sentence() {
    write_with("steer", |harness, target| {
        let Pointer { x, y } = harness.dasher.writer.aim(target).pointer();
        let down = if y.abs() > 0.03 { y.signum() as i8 } else { 0 };
        let forward = if x > 0.52 { -1 } else { i8::from(y.abs() < 0.15) };
        harness.input(Input::Arrows { forward, down });
        harness.wait(0.06);
    });
}

#[test]
fn a_finger_steers_until_it_lifts_and_a_mouse_can_take_over() {
    let mut harness = Harness::english();
    for [start, stop] in [[Input::Touch, Input::Lift], [Input::Click, Input::Click]] {
        let before = harness.text().len();
        harness.point(Pointer { x: 0.1, y: 0.05 });
        harness.input(start);
        harness.wait(10.0);
        harness.input(stop);
        harness.wait(0.1);
        assert!(harness.text().len() > before && !harness.dasher.is_moving());
    }
}

#[test]
fn one_switch_gives_up_when_nobody_presses_it() {
    let mut harness = Harness::small(None, &FakeStore::default());
    harness.set(DasherSetting::Input, "one-switch");
    harness.input(Input::Click);
    harness.wait(5.0);
    assert!(harness.dasher.status().is_running);
    harness.wait(30.0);
    assert!(!harness.dasher.is_moving() && harness.text().is_empty());
}

#[test]
fn show_me_writes_its_sentence_in_half_a_minute_and_gives_the_page_back() {
    let (mut harness, sentence) = (Harness::english(), Language::default().sentence_after(None));
    harness.type_in("Mine");
    harness.dasher.practise(sentence, true);
    while harness.text() != sentence {
        harness.wait(0.1);
        assert!(harness.now < 30_000.0, "only {:?} so far", harness.text());
    }
    harness.wait(2.5);
    assert_eq!((harness.text(), harness.dasher.status().exercise), ("Mine", None));
}

#[test]
fn following_the_guide_writes_the_sentence_in_every_language() {
    for language in Language::all() {
        let mut harness = Harness::small(None, &FakeStore::default());
        harness.set(DasherSetting::Language, language.tag);
        harness.set(DasherSetting::Speed, 6);
        let (screen, size) = (
            harness.dasher.screen(360.0, 100.0),
            harness.dasher.writer.characters().listed().len(),
        );
        let sentences = Vec::from_iter(language.sentences());
        sentences.iter().for_each(|sentence| harness.dasher.practise(sentence, false));
        assert_eq!(
            harness.dasher.writer.characters().listed().len(),
            size,
            "{} lacks letters",
            language.name
        );
        harness.input(Input::Click);
        while let Some(guide) = harness.drawn(screen).guide {
            harness.point(screen.pointer_at(guide));
            harness.wait(0.1);
            assert!(harness.now < 120_000.0, "stuck at {:?}", harness.text());
        }
        harness.wait(1.0);
        assert_eq!(harness.text(), sentences[sentences.len() - 1]);
        assert!(harness.dasher.status().hint.starts_with("Well done"));
    }
}
