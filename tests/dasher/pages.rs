//! Pages: each stays with its language, can be reopened, and is learned once.

use surprisal::app::views::dasher::memory::Store;
use surprisal::app::views::dasher::settings::{DasherSetting, Mode};

use crate::learning::knows;
use crate::support::*;

fn earlier(harness: &Harness) -> Vec<String> {
    harness.dasher.earlier_pages().map(|it| format!("{}: {}", it.language.tag, it.text)).collect()
}

fn chances(harness: &mut Harness) -> Vec<(char, f64)> {
    harness.learn();
    harness.dasher.writer.likeliest(5)
}

#[test]
fn a_page_stays_with_its_language() {
    let (storage, tab) = Default::default();
    let mut harness = Harness::small(Some(&storage), &tab);
    harness.set(DasherSetting::Language, "de");
    harness.type_in("Grüße an Zorbi");
    harness.set(DasherSetting::Language, "ru");
    assert_eq!(harness.text(), "");
    harness.type_in("Привет");
    harness.dasher.new_page();
    harness.dasher.save();

    let mut harness = Harness::small(Some(&storage), &tab);
    assert_eq!(earlier(&harness), ["ru: Привет", "de: Grüße an Zorbi"]);
    assert_eq!(harness.dasher.writer.characters().place('Z'), None);
    harness.set(DasherSetting::Language, "de");
    assert_eq!(harness.text(), "Grüße an Zorbi");
}

#[test]
fn a_page_that_is_finished_and_brought_back_is_learned_once() {
    let (storage, tab): (FakeStore, _) = Default::default();
    let mut harness = Harness::small(Some(&storage), &tab);
    harness.type_in("zyxw zy");
    let before = chances(&mut harness);
    for _ in 0..2 {
        harness.dasher.new_page();
        harness.dasher.undo();
        harness.dasher.save();
        assert_eq!((chances(&mut harness), storage.keys().len()), (before.clone(), 1));
    }
    assert_eq!(Harness::small(Some(&storage), &tab).text(), "zyxw zy");
}

#[test]
fn finished_pages_reopen_after_a_reload_and_the_open_one_is_kept() {
    let (storage, tab) = Default::default();
    let mut harness = Harness::small(Some(&storage), &tab);
    for text in ["one", "zyxw zyxw"] {
        harness.type_in(text);
        harness.dasher.new_page();
    }
    let mut harness = Harness::small(Some(&storage), &tab);
    harness.type_in("three");
    let key = harness.dasher.earlier_pages().last().unwrap().key;
    harness.dasher.reopen(&key);
    assert_eq!(
        (harness.text(), earlier(&harness).join(", ")),
        ("one", "en: three, en: zyxw zyxw".into())
    );
    harness.dasher.undo();
    assert_eq!(harness.text(), "three");
    assert!(knows(&mut harness, "zyxw"));
}

#[test]
fn what_is_written_on_after_practice_is_kept_and_the_practice_itself_is_not() {
    for (scrap, page) in [("I am.", "Mine"), ("I am. Hungry.", "Mine\nI am. Hungry.")] {
        let (storage, tab) = Default::default();
        let mut harness = Harness::small(Some(&storage), &tab);
        harness.type_in("Mine");
        harness.dasher.practise("I am.", false);
        for text in ["I am.", scrap] {
            harness.type_in(text);
            harness.wait(0.1);
        }
        harness.dasher.save();
        assert_eq!(Harness::small(Some(&storage), &tab).text(), page);
        harness.dasher.end_practice();
        assert_eq!(harness.text(), page);
    }
}

#[test]
fn a_setting_changed_in_one_tab_leaves_those_of_another() {
    let storage = FakeStore::default();
    let open = || Harness::small(Some(&storage), &FakeStore::default());
    for (mut tab, (setting, value)) in [open(), open()]
        .into_iter()
        .zip([(DasherSetting::Input, "one-switch"), (DasherSetting::Speed, "3")])
    {
        tab.set(setting, value);
        tab.dasher.save();
    }
    let settings = open().dasher.settings();
    assert_eq!((settings.mode, settings.speed), (Mode::OneSwitch, 3.0));
}
