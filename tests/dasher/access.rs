//! For those who depend on it: erasing, the undo key, switches that bounce, and speech.

use surprisal::app::geometry::Pointer;
use surprisal::app::views::dasher::draft::Draft;
use surprisal::app::views::dasher::input::{Input, is_z};
use surprisal::app::views::dasher::settings::{DasherSetting, Settings, Speaking};
use surprisal::app::views::dasher::speech::{Narrator, Voice, best_voice, speech_failure};

use surprisal::app::views::dasher::switches::SwitchChoice;

use crate::simulated::Simulated;
use crate::support::*;

fn small() -> Harness {
    Harness::small(None, &FakeStore::default())
}

#[test]
fn erasing_takes_a_whole_character_as_people_see_it() {
    let mut harness = small();
    for character in ["👍🏽", "👨‍👩‍👧‍👦", "e\u{301}", "🇫🇮", "한", "ש\u{5c1}\u{5b8}", "x"]
    {
        harness.dasher.edit(Draft { text: format!("a{character}b"), caret: 1 + character.len() });
        harness.input(Input::Erase);
        harness.wait(0.1);
        assert_eq!(*harness.dasher.writer.page(), Draft { text: "ab".into(), caret: 1 });
    }
}

#[test]
fn the_undo_key_is_found_on_any_layout() {
    // English, Caps Lock, German, Russian with and without Caps Lock, Greek, Hebrew and Arabic.
    let undoing = [
        ("z", "KeyZ"),
        ("Z", "KeyZ"),
        ("z", "KeyY"),
        ("я", "KeyZ"),
        ("Я", "KeyZ"),
        ("ζ", "KeyZ"),
        ("ז", "KeyZ"),
        ("ئ", "KeyZ"),
    ];
    assert!(undoing.iter().all(|it| is_z(it.0, it.1)));
    // German, French, Bépo, and another Russian key.
    assert!(
        ![("y", "KeyZ"), ("w", "KeyZ"), ("à", "KeyZ"), ("с", "KeyC")]
            .iter()
            .any(|it| is_z(it.0, it.1))
    );
}

#[test]
fn presses_within_the_set_time_count_once() {
    let steps = |debounce: Option<u32>, gap: f64| {
        let mut harness = small();
        harness.set(DasherSetting::Input, "two-switches");
        debounce.inspect(|it| harness.set(DasherSetting::Debounce, it));
        for _ in 0..3 {
            harness.input(Input::FirstSwitch);
            (0..10).for_each(|_| harness.frame(gap / 10.0));
        }
        harness.drawn(LAPTOP).choice_boxes.iter().position(|it| it.is_offered).unwrap()
    };
    assert_eq!(
        [steps(None, 30.0), steps(None, 120.0), steps(Some(200), 120.0), steps(Some(0), 30.0)],
        [1, 3, 1, 3]
    );

    let mut harness = small();
    for _ in 0..2 {
        harness.input(Input::Click);
        harness.frame(30.0);
    }
    assert!(harness.dasher.status().is_running);
}

#[test]
fn both_settings_are_kept_and_older_ones_open_with_the_defaults() {
    let kept = Settings::read(&Settings::read("debounce=250&speak=words").write());
    assert_eq!((kept.debounce, kept.speaking), (250, Speaking::Words));
    assert_eq!(
        Settings::read("language=en&input=steer&speed=1.50&automatic=false&dwell=false"),
        Settings::default()
    );
    assert_eq!(
        [Settings::read("debounce=99999").debounce, Settings::read("debounce=-1").debounce],
        [1000, 80]
    );
}

/// What is said when each text stands for so many milliseconds.
fn said(speaking: Speaking, texts: &[(&str, usize)]) -> Vec<String> {
    let (mut narrator, moments) =
        (Narrator::default(), texts.iter().flat_map(|&(text, time)| vec![text; time / 10]));
    (0..)
        .zip(moments)
        .filter_map(|(now, text)| narrator.follow(text, 0, speaking, f64::from(10 * now)))
        .collect()
}

#[test]
fn a_word_is_said_once_it_stands_and_again_only_if_it_changes() {
    let texts = [
        ("", 10),
        ("I a ", 100),
        ("I am", 900),
        ("I am ", 900),
        ("I am", 900),
        ("I am h", 900),
        ("I añ", 50),
        ("I año ", 900),
        ("I año ok.", 900),
    ];
    assert_eq!(said(Speaking::Words, &texts), ["I", "am", "año", "ok."]);
    assert_eq!(said(Speaking::Sentences, &texts), ["I año ok."]);
    assert_eq!(
        said(Speaking::Words, &[("", 10), ("be ", 100), ("bee ", 900), ("been ", 900)]),
        ["bee", "been"]
    );
    assert_eq!(said(Speaking::Never, &texts), [""; 0]);
    assert_eq!(
        said(
            Speaking::Words,
            &[("Old words, n", 900), ("Old words, new ", 900), ("", 10), ("... ", 900)]
        ),
        ["new"]
    );
}

#[test]
fn what_is_steered_is_said_and_what_is_typed_is_not() {
    let mut harness = small();
    harness.set(DasherSetting::Speak, "words");
    harness.type_in("Typed by hand. ");
    harness.point(Pointer::AT_REST);
    harness.input(Input::Click);
    Simulated::default().steer_to("Typed by hand. the dog is in.", &mut harness);
    harness.input(Input::Click);
    while harness.dasher.is_moving() {
        harness.frame(20.0);
    }
    assert_eq!(harness.dasher.utterances.join(" ").trim_end_matches('.'), "the dog is in");
}

#[test]
fn with_switches_the_words_that_are_passed_on_the_way_are_not_said() {
    let mut harness = Harness::english();
    harness.set(DasherSetting::Input, "two-switches");
    harness.set(DasherSetting::Speak, "words");
    let target = "Yes, water now please";
    for _ in 0..200 {
        if harness.text() == target {
            break;
        }
        let choice = harness.dasher.writer.aim(target).choice();
        let steps = SwitchChoice::ALL.iter().position(|&it| it == choice).unwrap();
        for input in vec![Input::FirstSwitch; steps].into_iter().chain([Input::SecondSwitch]) {
            harness.input(input);
            harness.wait(1.0);
        }
    }
    assert_eq!(harness.dasher.utterances.join(" "), "Yes, water now");
}

#[test]
fn a_switch_that_is_held_and_bounces_as_it_opens_is_one_press() {
    let mut harness = small();
    harness.set(DasherSetting::Input, "two-switches");
    harness.input(Input::FirstSwitch);
    harness.wait(0.5);
    harness.dasher.release(harness.now, false);
    harness.frame(20.0);
    harness.input(Input::FirstSwitch);
    harness.wait(0.1);
    assert_eq!(harness.drawn(LAPTOP).choice_boxes.iter().position(|it| it.is_offered), Some(1));
}

#[test]
fn the_voice_is_of_the_language_and_local_if_it_can_be() {
    let voices = [
        ("en-US", false, true),
        ("en_GB", true, false),
        ("de-DE", false, false),
        ("fil-PH", true, false),
    ];
    let voices = voices.map(|(language, is_local, is_default)| Voice {
        language: language.into(),
        is_local,
        is_default,
    });
    assert_eq!(["en", "de", "fi"].map(|tag| best_voice(&voices, tag)), [Some(1), Some(2), Some(1)]);
}

#[test]
fn each_failure_of_speech_has_its_own_words() {
    let errors = "not-allowed audio-busy audio-hardware network synthesis-unavailable synthesis-failed \
                  language-unavailable voice-unavailable text-too-long invalid-argument something-new";
    let causes = std::collections::BTreeSet::from_iter(
        errors.split(' ').map(|it| speech_failure(it).unwrap()),
    );
    assert_eq!(causes.len(), 11);
    assert_eq!(["canceled", "interrupted"].map(speech_failure), [None, None]);
}
