use surprisal::app::views::dasher::memory::Store;
use surprisal::app::views::dasher::settings::{Mode, Settings};
use surprisal::app::views::dasher::writer::Draft;

use crate::learning::knows;
use crate::support::*;

fn new_tab(shelf: &Shelf) -> Desk {
    Desk::small(Some(shelf), &Shelf::default())
}

/// Leaves a file, a finished page, an open page and settings.
fn fill(desk: &mut Desk) -> Draft {
    desk.set("input", "click");
    desk.dasher.train("saga.txt", "þú ert góður ".repeat(4000));
    desk.type_in("zyxw zyxw zyxw");
    desk.dasher.new_page();
    let page = Draft { text: "one\\n\ttwo\\\nthree é\n".into(), caret: 3 };
    desk.dasher.edit(page.clone());
    desk.dasher.save();
    page
}

fn assert_filled(desk: &mut Desk, page: &Draft) {
    desk.learn();
    assert_eq!((desk.dasher.writer.page(), desk.dasher.settings().mode), (page, Mode::Click));
    assert!(knows(desk, "zyxw") && knows(desk, "ert góð"));
}

#[test]
fn text_learning_and_settings_survive_a_reload() {
    let shelf = Shelf::default();
    let page = fill(&mut new_tab(&shelf));
    assert!(shelf.keys().iter().all(|key| key.starts_with("surprisal.dasher.1.")));
    assert_filled(&mut new_tab(&shelf), &page);
}

#[test]
fn each_language_has_its_own_learning() {
    let shelf = Shelf::default();
    let mut desk = new_tab(&shelf);
    fill(&mut desk);
    desk.set("language", "de");
    desk.dasher.save();
    let mut german = new_tab(&shelf);
    assert_eq!(german.dasher.settings().language.name, "Deutsch");
    assert!(german.dasher.writer.characters().place('ß').is_some() && !knows(&mut german, "zyxw"));
}

#[test]
fn two_tabs_keep_each_other_s_learning_and_their_own_pages() {
    let shelf = Shelf::default();
    let mut first = new_tab(&shelf);
    first.type_in("Shared. ");
    first.dasher.save();
    let tabs = [Shelf::default(), Shelf::default()];
    let mut desks = tabs.each_ref().map(|tab| Desk::small(Some(&shelf), tab));
    let words = ["zyxw ", "qjvk "];
    for _ in 0..3 {
        for (desk, word) in desks.iter_mut().zip(words) {
            desk.type_in(&format!("{}{word}", desk.text()));
            desk.dasher.save();
        }
    }
    assert_eq!(shelf.keys().len(), 2);
    for (own, other) in [(0, 1), (1, 0)] {
        let mut reloaded = Desk::small(Some(&shelf), &tabs[own]);
        assert_eq!(reloaded.text(), format!("Shared. {}", words[own].repeat(3)));
        assert!(knows(&mut reloaded, words[other].trim()));
    }
}

/// The second tab opens the first one's page, and used to take it away by writing over it.
#[test]
fn a_tab_keeps_its_page_when_another_erases_its_copy() {
    let (shelf, tab) = Default::default();
    let mut first = Desk::small(Some(&shelf), &tab);
    first.type_in("first");
    first.dasher.save();
    let mut second = new_tab(&shelf);
    second.type_in("second");
    second.dasher.save();
    first.dasher.save();
    assert_eq!((Desk::small(Some(&shelf), &tab).text(), shelf.keys().len()), ("first", 2));
    assert_eq!(new_tab(&shelf).text(), "second", "the page last written is still the latest");
}

#[test]
fn a_backup_restores_everything_and_twice_is_as_once() {
    let mut homeless = Desk::small(None, &Shelf::default());
    let page = fill(&mut homeless);
    assert!(homeless.dasher.status().trouble.unwrap().contains("no storage"));
    let backup = homeless.dasher.export().replace('\n', "\r\n");

    let shelf = Shelf::default();
    let mut desk = new_tab(&shelf);
    desk.type_in("qjvk qjvk qjvk");
    desk.dasher.import("backup", &backup);
    let records = shelf.records.borrow().clone();
    desk.dasher.import("backup", &backup);
    assert_eq!(*shelf.records.borrow(), records);
    assert_filled(&mut desk, &page);
    assert!(knows(&mut desk, "qjvk"));
}

#[test]
fn a_bad_backup_changes_nothing_and_says_why() {
    let mut source = new_tab(&Shelf::default());
    fill(&mut source);
    let good = source.dasher.export();
    let piece = good.find(|it| it >= '\u{5000}').unwrap();
    for (file, cause) in [
        (String::new(), "not a backup"),
        (good.replacen("version 1", "version 2", 1), "another version"),
        (good[..piece].to_owned(), "end is missing"),
        (format!("{}{}", &good[..piece + 30], &good[piece + 33..]), "line 2 is damaged"),
        (good.replace("page.en", "page.xx"), "is damaged"),
    ] {
        let shelf = Shelf::default();
        let mut desk = new_tab(&shelf);
        desk.dasher.import("backup", &file);
        let notice = desk.dasher.status().notice.unwrap();
        assert!(notice.contains(cause) && shelf.keys().is_empty(), "{notice}");
    }
}

#[test]
fn clearing_forgets_all_of_ours_and_nothing_else() {
    let shelf = Shelf::default();
    shelf.set("other", "kept");
    let mut desk = new_tab(&shelf);
    fill(&mut desk);
    desk.dasher.clear();
    desk.dasher.save();
    assert_eq!((desk.text(), desk.dasher.settings()), ("", Settings::default()));
    assert_eq!(shelf.keys(), ["other"]);
    assert!(!knows(&mut desk, "zyxw") && desk.dasher.writer.characters().place('þ').is_none());
}

#[test]
fn full_storage_is_reported_and_loses_nothing_that_it_held() {
    let shelf = Shelf { quota: Some(100), ..Shelf::default() };
    let mut desk = new_tab(&shelf);
    for (text, is_full) in
        [("short".into(), false), ("long ".repeat(30), true), ("long ".repeat(40), true)]
    {
        desk.type_in(&text);
        desk.dasher.save();
        assert_eq!(desk.dasher.status().trouble.is_some_and(|it| it.contains("full")), is_full);
        assert_eq!(new_tab(&shelf).text(), "short");
    }
    desk.type_in("short again");
    desk.dasher.save();
    assert_eq!((desk.dasher.status().trouble, shelf.keys().len()), (None, 1));
    desk.dasher.train("saga.txt", "þú ert góður ".repeat(4000));
    assert!(knows(&mut desk, "ert góð") && desk.dasher.status().trouble.is_some());
}

#[test]
fn damaged_records_are_passed_over() {
    let shelf = Shelf::default();
    for (key, value) in [
        ("settings", "speed=NaN&language=zz&input=%ff"),
        ("file.en.1", "junk"),
        ("draft.en.2", "1 é"),
        ("?", ""),
    ] {
        shelf.set(&format!("surprisal.dasher.1.{key}"), value);
    }
    let desk = new_tab(&shelf);
    assert_eq!(
        (desk.dasher.writer.page(), desk.dasher.settings()),
        (&Draft::of("é"), Settings::default())
    );
}

/// Both were left by [`fill`] in the first release, and must never be changed.
#[test]
fn records_and_backups_of_version_1_open() {
    let page = Draft { text: "one\\n\ttwo\\\nthree é\n".into(), caret: 3 };
    let shelf = Shelf::default();
    for (key, value) in form_urlencoded::parse(include_bytes!("../fixtures/dasher-1.records")) {
        shelf.set(&key, &value);
    }
    assert_filled(&mut new_tab(&shelf), &page);

    let mut desk = new_tab(&Shelf::default());
    desk.dasher.import("backup", include_str!("../fixtures/dasher-1.backup"));
    assert_filled(&mut desk, &page);
}
