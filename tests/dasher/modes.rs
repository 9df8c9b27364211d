use surprisal::app::geometry::Pointer;
use surprisal::app::views::dasher::driver::Input;
use surprisal::app::views::dasher::language::Language;
use surprisal::app::views::dasher::switches::SwitchChoice;

use crate::support::*;

const SENTENCE: &str = "Quiz me at 9, please.";

/// Lets `act` have turns until the sentence stands written, first with a mistake to undo.
fn write_with(mode: &str, mut act: impl FnMut(&mut Desk, &str)) {
    let mut desk = Desk::english();
    desk.set("input", mode);
    desk.set("speed", 4);
    for target in ["Quiz the dog", SENTENCE] {
        for _ in 0..3000 {
            if desk.text() != target {
                act(&mut desk, target);
            }
        }
        desk.dasher.stop();
        desk.wait(1.0);
        assert_eq!(desk.text(), target);
    }
}

/// Waits or presses `step` until the frame is where the writer wants it.
fn find_choice(desk: &mut Desk, target: &str, step: Option<Input>) {
    let wanted = desk.dasher.writer.aim(target).choice();
    let wanted = SwitchChoice::ALL.iter().position(|&it| it == wanted).unwrap();
    for _ in 0..100 {
        if desk.dasher.frame(desk.dasher.screen(300.0, 60.0), NO_HURRY).choice_boxes[wanted]
            .is_offered
        {
            return;
        }
        step.into_iter().for_each(|it| desk.input(it));
        desk.wait(0.2);
    }
    panic!("the choice was never offered");
}

#[test]
fn clicks_write_a_sentence() {
    write_with("click", |desk, target| {
        let at = desk.dasher.writer.aim(target).click();
        desk.point(at);
        desk.input(Input::Click);
        desk.wait(0.5);
    });
}

#[test]
fn two_switches_write_a_sentence() {
    write_with("two-switches", |desk, target| {
        find_choice(desk, target, Some(Input::FirstSwitch));
        desk.input(Input::SecondSwitch);
        desk.wait(0.5);
    });
}

#[test]
fn one_switch_writes_a_sentence() {
    write_with("one-switch", |desk, target| {
        if !desk.dasher.status().is_running {
            desk.input(Input::FirstSwitch);
            desk.wait(0.1);
        }
        find_choice(desk, target, None);
        desk.input(Input::FirstSwitch);
        desk.wait(0.5);
    });
}

#[test]
fn arrow_keys_write_a_sentence() {
    write_with("steer", |desk, target| {
        let Pointer { x, y } = desk.dasher.writer.aim(target).pointer();
        let down = if y.abs() > 0.03 { y.signum() as i8 } else { 0 };
        let forward = if x > 0.52 { -1 } else { i8::from(y.abs() < 0.15) };
        desk.input(Input::Arrows { forward, down });
        desk.wait(0.06);
    });
}

#[test]
fn a_finger_steers_until_it_lifts_and_a_mouse_can_take_over() {
    let mut desk = Desk::english();
    for [start, stop] in [[Input::Touch, Input::Lift], [Input::Click, Input::Click]] {
        let before = desk.text().len();
        desk.point(Pointer { x: 0.1, y: 0.05 });
        desk.input(start);
        desk.wait(10.0);
        desk.input(stop);
        desk.wait(0.1);
        assert!(desk.text().len() > before && !desk.dasher.is_moving());
    }
}

#[test]
fn one_switch_gives_up_when_nobody_presses_it() {
    let mut desk = Desk::small(None, &Shelf::default());
    desk.set("input", "one-switch");
    desk.input(Input::Click);
    desk.wait(5.0);
    assert!(desk.dasher.status().is_running);
    desk.wait(30.0);
    assert!(!desk.dasher.is_moving() && desk.text().is_empty());
}

#[test]
fn show_me_writes_its_sentence_in_half_a_minute_and_gives_the_page_back() {
    let (mut desk, sentence) = (Desk::english(), Language::default().sentence_after(None));
    desk.type_in("Mine");
    desk.dasher.practise(sentence, true);
    while desk.text() != sentence {
        desk.wait(0.1);
        assert!(desk.now < 30_000.0, "only {:?} so far", desk.text());
    }
    desk.wait(2.5);
    assert_eq!((desk.text(), desk.dasher.status().exercise), ("Mine", None));
}

#[test]
fn following_the_guide_writes_the_sentence_in_every_language() {
    for language in Language::all() {
        let mut desk = Desk::small(None, &Shelf::default());
        desk.set("language", language.tag);
        desk.set("speed", 6);
        let (screen, size) =
            (desk.dasher.screen(360.0, 100.0), desk.dasher.writer.characters().listed().len());
        let sentences = Vec::from_iter(language.sentences());
        sentences.iter().for_each(|sentence| desk.dasher.practise(sentence, false));
        assert_eq!(
            desk.dasher.writer.characters().listed().len(),
            size,
            "{} lacks letters",
            language.name
        );
        desk.input(Input::Click);
        while let Some(guide) = desk.dasher.frame(screen, NO_HURRY).guide {
            desk.point(screen.pointer_at(guide));
            desk.wait(0.1);
            assert!(desk.now < 120_000.0, "stuck at {:?}", desk.text());
        }
        desk.wait(1.0);
        assert_eq!(desk.text(), sentences[sentences.len() - 1]);
        assert!(desk.dasher.status().hint.starts_with("Well done"));
    }
}
