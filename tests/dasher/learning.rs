use surprisal::app::geometry::Pointer;
use surprisal::app::views::dasher::draft::Draft;
use surprisal::app::views::dasher::input::Input;

use crate::support::*;

/// The share of `next` after `context`, which replaces the text.
pub fn share(harness: &mut Harness, context: &str, next: char) -> f64 {
    harness.type_in(context);
    harness
        .dasher
        .writer
        .likeliest(usize::MAX)
        .iter()
        .find(|it| it.0 == next)
        .map_or(0.0, |it| it.1)
}

/// Whether the last letter of `word` is expected after the others.
pub fn knows(harness: &mut Harness, word: &str) -> bool {
    let (offset, last) = word.char_indices().last().unwrap();
    share(harness, &word[..offset], last) > 0.15
}

fn harness() -> Harness {
    Harness::small(None, &FakeStore::default())
}

#[test]
fn it_learns_what_is_written_and_unlearns_what_is_unwritten() {
    let mut harness = harness();
    let before = share(&mut harness, "zyx", 'w');
    assert!(share(&mut harness, "zyxw zyxw zyxw zyx", 'w') > 10.0 * before);
    harness.point(Pointer { x: 2.0, y: 0.0 });
    harness.input(Input::Click);
    harness.wait(90.0);
    assert_eq!(harness.text(), "");
    assert_eq!(share(&mut harness, "zyx", 'w'), before);
}

#[test]
fn a_finished_page_stays_learned_but_practice_does_not() {
    let mut harness = harness();
    harness.dasher.practise("jump", false);
    harness.type_in("qjvk qjvk qjvk");
    harness.dasher.end_practice();
    harness.type_in("zyxw zyxw zyxw");
    harness.dasher.new_page();
    assert_eq!(harness.text(), "");
    assert!(knows(&mut harness, "zyxw") && !knows(&mut harness, "qjvk"));
}

#[test]
fn predictions_and_writing_follow_the_caret() {
    let mut harness = harness();
    harness.dasher.edit(Draft { text: "é the quic END".into(), caret: 11 });
    harness.learn();
    assert_eq!(harness.dasher.writer.likeliest(1)[0].0, 'k');
    harness.input(Input::Click);
    while !harness.text().contains("quick") {
        let at = harness.dasher.writer.aim("é the quick").pointer();
        harness.point(at);
        harness.wait(0.02);
    }
    assert_eq!(harness.dasher.writer.page(), &Draft { text: "é the quick END".into(), caret: 12 });
}

#[test]
fn a_typed_character_joins_the_alphabet_and_can_be_backed_out_of() {
    let mut harness = harness();
    harness.dasher.edit(Draft::of("a😀\t"));
    harness.point(Pointer { x: 2.0, y: 0.0 });
    harness.input(Input::Click);
    harness.wait(30.0);
    assert!(harness.text().is_empty() && share(&mut harness, "", '😀') > 0.0);
}

#[test]
fn a_file_is_learned_in_steps_and_its_characters_join() {
    let mut harness = harness();
    harness.dasher.train("saga.txt", "þú ert góður\u{7}\n".repeat(5000));
    let mut shown = Vec::new();
    while harness.dasher.is_learning() {
        shown.extend(harness.dasher.status().learned);
        harness.dasher.learn();
    }
    assert!(shown.is_sorted() && shown.contains(&50), "{shown:?}");
    assert_eq!(
        harness.dasher.status().notice.unwrap(),
        "Learned “saga.txt”. The alphabet has 100 characters."
    );
    assert!(knows(&mut harness, "ert góð"));
}

#[test]
fn a_cancelled_or_empty_file_teaches_nothing() {
    let (storage, tab) = Default::default();
    let mut harness = Harness::small(Some(&storage), &tab);
    harness.dasher.train("saga.txt", "þú ".repeat(20_000));
    (0..20).for_each(|_| _ = harness.dasher.learn());
    harness.dasher.cancel_training();
    assert!(share(&mut harness, "", 'þ') == 0.0 && storage.records.borrow().is_empty());
    harness.dasher.train("blank.txt", " \n".into());
    assert_eq!(harness.dasher.status().notice.unwrap(), "“blank.txt” has no text to learn.");
}

#[test]
fn a_new_model_moves_no_box_under_a_writer_s_pointer() {
    let mut harness = harness();
    harness.point(Pointer { x: 0.3, y: -0.2 });
    harness.input(Input::Click);
    harness.wait(5.0);
    let screen = harness.dasher.screen(1240.0, 460.0);
    let before = harness.drawn(screen).picture.shapes;
    harness.dasher.train("z.txt", "zz ".repeat(1000));
    harness.learn();
    assert_eq!(harness.drawn(screen).picture.shapes, before);
    assert!(knows(&mut harness, "zz zz"));
}

#[test]
fn a_file_can_be_taken_back_and_what_was_unreadable_is_never_learned() {
    let store = FakeStore::default();
    let mut harness = Harness::small(Some(&store), &FakeStore::default());
    let knows = |harness: &Harness, it| harness.dasher.writer.characters().place(it).is_some();
    for (name, text) in [("first", "señor"), ("second", "caf\u{fffd} ж")] {
        assert!(harness.dasher.train(name, text.into()));
        harness.learn();
    }
    assert_eq!(['ñ', 'ж', '\u{fffd}'].map(|it| knows(&harness, it)), [true, true, false]);
    harness.dasher.cancel_training();
    harness.learn();
    assert!(!harness.dasher.status().has_file);
    for harness in [harness, Harness::small(Some(&store), &FakeStore::default())] {
        assert_eq!(['ñ', 'ж'].map(|it| knows(&harness, it)), [true, false]);
    }
}
