use surprisal::app::geometry::Pointer;
use surprisal::app::views::dasher::driver::Input;
use surprisal::app::views::dasher::writer::Draft;

use crate::support::*;

/// The share of `next` after `context`, which replaces the text.
pub fn share(desk: &mut Desk, context: &str, next: char) -> f64 {
    desk.type_in(context);
    desk.dasher.writer.likeliest(usize::MAX).iter().find(|it| it.0 == next).map_or(0.0, |it| it.1)
}

/// Whether the last letter of `word` is expected after the others.
pub fn knows(desk: &mut Desk, word: &str) -> bool {
    let (offset, last) = word.char_indices().last().unwrap();
    share(desk, &word[..offset], last) > 0.15
}

fn desk() -> Desk {
    Desk::small(None, &Shelf::default())
}

#[test]
fn it_learns_what_is_written_and_unlearns_what_is_unwritten() {
    let mut desk = desk();
    let before = share(&mut desk, "zyx", 'w');
    assert!(share(&mut desk, "zyxw zyxw zyxw zyx", 'w') > 10.0 * before);
    desk.point(Pointer { x: 2.0, y: 0.0 });
    desk.input(Input::Click);
    desk.wait(90.0);
    assert_eq!(desk.text(), "");
    assert_eq!(share(&mut desk, "zyx", 'w'), before);
}

#[test]
fn a_finished_page_stays_learned_but_practice_does_not() {
    let mut desk = desk();
    desk.dasher.practise("jump", false);
    desk.type_in("qjvk qjvk qjvk");
    desk.dasher.end_practice();
    desk.type_in("zyxw zyxw zyxw");
    desk.dasher.new_page();
    assert_eq!(desk.text(), "");
    assert!(knows(&mut desk, "zyxw") && !knows(&mut desk, "qjvk"));
}

#[test]
fn predictions_and_writing_follow_the_caret() {
    let mut desk = desk();
    desk.dasher.edit(Draft { text: "é the quic END".into(), caret: 11 });
    desk.learn();
    assert_eq!(desk.dasher.writer.likeliest(1)[0].0, 'k');
    desk.input(Input::Click);
    while !desk.text().contains("quick") {
        let at = desk.dasher.writer.aim("é the quick").pointer();
        desk.point(at);
        desk.wait(0.02);
    }
    assert_eq!(desk.dasher.writer.page(), &Draft { text: "é the quick END".into(), caret: 12 });
}

#[test]
fn a_typed_character_joins_the_alphabet_and_can_be_backed_out_of() {
    let mut desk = desk();
    desk.dasher.edit(Draft::of("a😀\t"));
    desk.point(Pointer { x: 2.0, y: 0.0 });
    desk.input(Input::Click);
    desk.wait(30.0);
    assert!(desk.text().is_empty() && share(&mut desk, "", '😀') > 0.0);
}

#[test]
fn a_file_is_learned_in_steps_and_its_characters_join() {
    let mut desk = desk();
    desk.dasher.train("saga.txt", "þú ert góður\u{7}\n".repeat(5000));
    let mut shown = Vec::new();
    while desk.dasher.is_learning() {
        shown.extend(desk.dasher.status().learned);
        desk.dasher.learn(&|| false);
    }
    assert!(shown.is_sorted() && shown.contains(&50), "{shown:?}");
    assert!(knows(&mut desk, "ert góð"));
    assert_eq!(
        desk.dasher.status().notice.unwrap(),
        "Learned “saga.txt”. The alphabet has 100 characters."
    );
}

#[test]
fn a_cancelled_or_empty_file_teaches_nothing() {
    let (shelf, tab) = Default::default();
    let mut desk = Desk::small(Some(&shelf), &tab);
    desk.dasher.train("saga.txt", "þú ".repeat(20_000));
    (0..20).for_each(|_| _ = desk.dasher.learn(&|| false));
    desk.dasher.cancel_training();
    assert!(share(&mut desk, "", 'þ') == 0.0 && shelf.records.borrow().is_empty());
    desk.dasher.train("blank.txt", " \n".into());
    assert_eq!(desk.dasher.status().notice.unwrap(), "“blank.txt” has no text to learn.");
}

#[test]
fn a_new_model_moves_no_box_under_a_writer_s_pointer() {
    let mut desk = desk();
    desk.point(Pointer { x: 0.3, y: -0.2 });
    desk.input(Input::Click);
    desk.wait(5.0);
    let screen = desk.dasher.screen(1240.0, 460.0);
    let before = desk.dasher.frame(screen, NO_HURRY).picture.shapes;
    desk.dasher.train("z.txt", "zz ".repeat(1000));
    desk.learn();
    assert_eq!(desk.dasher.frame(screen, NO_HURRY).picture.shapes, before);
    assert!(knows(&mut desk, "zz zz"));
}
