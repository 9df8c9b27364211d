//! Writing while GPT-2's answers come late, or never.

use std::collections::HashMap;
use std::rc::Rc;

use surprisal::app::geometry::Pointer;
use surprisal::app::views::dasher::draft::Draft;
use surprisal::app::views::dasher::input::Input;
use surprisal::app::views::dasher::settings::{DasherSetting, Settings};

use crate::forecasters::{Arbitrary, Delayed};
use crate::simulated::Simulated;
use crate::support::*;

fn delayed(milliseconds: f64) -> (Harness, Rc<Delayed>) {
    let gpt2 = Delayed::new(Rc::new(Arbitrary), milliseconds);
    let mut harness = Harness::open(None, &FakeStore::default(), "etaoin").with_gpt2(gpt2.clone());
    harness.set(DasherSetting::Speed, 4);
    harness.wait(1.0);
    (harness, gpt2)
}

/// Whether the caret's box is split in another way than without GPT-2.
fn is_gpt2_s(harness: &mut Harness) -> bool {
    let mut alone = Harness::open(None, &FakeStore::default(), "etaoin");
    alone.type_in(harness.text());
    alone.dasher.writer.likeliest(5) != harness.dasher.writer.likeliest(5)
}

#[test]
fn a_box_keeps_its_split_however_late_the_answers_are() {
    for delay in [5.0, 60.0, 400.0] {
        let (mut harness, _) = delayed(delay);
        harness.input(Input::Click);
        let (mut seen, mut revisits) = (HashMap::new(), 0);
        // In and out again, so that answers come for boxes that had to do without.
        for x in [0.1, 0.9, 0.1, 0.9, 0.1] {
            harness.point(Pointer { x, y: 0.0 });
            for _ in 0..50 {
                harness.frame(20.0);
                let split = harness.dasher.writer.likeliest(usize::MAX);
                if let Some(before) = seen.insert(harness.text().to_owned(), split.clone()) {
                    assert_eq!(before, split, "{delay} ms, at {:?}", harness.text());
                    revisits += 1;
                }
            }
        }
        assert!(seen.len() > 1 && revisits > 100);
    }
}

#[test]
fn the_largest_boxes_are_asked_about_first_and_at_rest_none_does_without() {
    let (mut harness, gpt2) = delayed(300.0);
    let root = harness.dasher.writer.likeliest(usize::MAX);

    harness.wait(20.0);
    let place = |it: &(char, f64)| {
        gpt2.asked.borrow().iter().position(|text| text.ends_with(format!("\n{}", it.0).as_bytes()))
    };
    assert_eq!(place(&root[0]), Some(1));
    assert!(
        place(&root[0]) < place(&root[1])
            && place(&root[1]) < place(&root[2])
            && place(&root[95]).is_none()
    );
    harness.type_in(&root[0].0.to_string());
    harness.wait(1.0);
    assert!(is_gpt2_s(&mut harness));
}

#[test]
fn writing_goes_on_when_gpt2_stops_answering() {
    let (mut harness, gpt2) = delayed(5.0);
    gpt2.delay.set(1e9);
    harness.point(Pointer::AT_REST);
    harness.input(Input::Click);
    Simulated::default().steer_to("the dog is in the garden", &mut harness);
    // Boxes ahead are still drawn to steer by.
    harness.wait(1.0);
    assert!(harness.dasher.writer.picture(LAPTOP, &[]).labels.len() > 10);
}

#[test]
fn a_long_page_is_read_only_near_the_caret_and_backing_up_reads_earlier_text() {
    let (mut harness, gpt2) = delayed(1.0);
    let page = "ząb and so on ".repeat(500);
    for end in [page.len(), page.len() - 15 * 20, 15] {
        harness.type_in(&page[..end]);
        harness.wait(1.0);
        assert!(is_gpt2_s(&mut harness), "{end}");
        assert!(gpt2.asked.borrow().iter().all(|it| it.len() < 500 && str::from_utf8(it).is_ok()));
    }
    harness.dasher.new_page();
    harness.wait(1.0);
    assert!(gpt2.asked.borrow().iter().any(|it| it.ends_with("ząb and so on \n".as_bytes())));
}

#[test]
fn a_new_page_does_not_wait_for_a_long_text_past_the_caret_to_be_read() {
    let (mut harness, gpt2) = delayed(1.0);
    harness.dasher.edit(Draft { text: "and so on ".repeat(500), caret: 4 });
    harness.dasher.new_page();
    harness.wait(1.0);
    assert!(gpt2.asked.borrow().iter().any(|it| it.ends_with(b"so on \n")));
    assert!(gpt2.asked.borrow().iter().all(|it| it.len() < 500));
}

#[test]
fn it_can_be_put_aside_again() {
    let (mut harness, _) = delayed(1.0);
    assert!(is_gpt2_s(&mut harness));
    harness.dasher.use_adviser(None);
    harness.wait(0.1);
    assert!(!is_gpt2_s(&mut harness));
}

#[test]
fn the_choice_is_stored_and_holds_only_for_english() {
    let settings = Settings::read("gpt2=true");
    assert!(Settings::read(&settings.write()).wants_gpt2(false));
    assert!(
        !Settings::read("language=de&gpt2=true").wants_gpt2(false)
            && !Settings::default().wants_gpt2(false)
    );
}
