//! The course's terms and links, the glossary, and the picture of block sorting.

use std::collections::BTreeSet;
use std::fs;

use surprisal::app::geometry::Size;
use surprisal::app::state::Action;
use surprisal::app::views::dictionary::rotation_grid::RotationGrid;
use surprisal::app::views::list::VIEWS;
use surprisal::app::widgets::course::{chapter_title, place_of};
use surprisal::app::widgets::dictionary::rotations::Rotations;
use surprisal::app::widgets::glossary::{GLOSSARY, terms_in};
use surprisal::compression::method::registry::methods;

use crate::support::{at, open, snapshot, typed};

const CHAPTERS: [&str; 7] =
    ["guessing", "surprise", "codewords", "intervals", "learning", "dictionaries", "sorting"];

fn page(file: &str) -> String {
    fs::read_to_string(format!("{}/www/learn/{file}", env!("CARGO_MANIFEST_DIR")))
        .unwrap_or_else(|_| panic!("there is no {file}"))
}

/// What stands between each `start` and the next `end`.
fn between<'a>(html: &'a str, start: &'a str, end: &'a str) -> impl Iterator<Item = &'a str> {
    html.split(start).skip(1).map(move |rest| rest.split_once(end).unwrap().0)
}

#[track_caller]
fn assert_exists(place: &str) {
    let (file, id) = place.split_once('#').unwrap_or((place, ""));
    let count = page(file).matches(&format!(" id=\"{id}\"")).count();
    assert_eq!(count, usize::from(!id.is_empty()), "{place}");
}

#[test]
fn every_term_view_and_method_has_its_place_in_the_course() {
    let entries = include_str!("../../src/app/widgets/glossary.txt").split("\n\n").count();
    assert_eq!(GLOSSARY.len(), entries);
    for place in GLOSSARY.iter().map(|it| it.place).chain(methods().map(place_of)) {
        assert_exists(place);
        assert!(chapter_title(place).starts_with("Chapter"), "{place}");
    }
    VIEWS.iter().for_each(|view| assert_exists(view.chapter));
}

#[test]
fn every_link_in_the_course_has_its_target() {
    for name in CHAPTERS.iter().chain(&["index"]) {
        for address in between(&page(&format!("{name}.html")), "<a ", ">")
            .flat_map(|it| between(it, "href=\"", "\""))
        {
            match address.strip_prefix("../index.html") {
                Some(link) => assert_eq!(
                    open(&link.trim_start_matches('#').replace("&amp;", "&")).notes,
                    [""; 0],
                    "{address}"
                ),
                None => assert_exists(address),
            }
        }
    }
}

#[test]
fn each_term_is_defined_once_before_it_is_used_and_is_in_the_glossary() {
    // These are used in their everyday sense first.
    let everyday = ["run", "tree", "order", "code", "probability", "match"];
    let (mut read, mut defined) = (String::new(), BTreeSet::new());
    for name in CHAPTERS {
        let html = page(&format!("{name}.html"));
        let main = html.split_once("</h1>").unwrap().1;
        for (tag, words) in main.split('<').skip(1).map(|it| it.split_once('>').unwrap()) {
            let words = Vec::from_iter(words.split_whitespace()).join(" ").to_lowercase();
            if let Some(id) = between(tag, "dfn id=\"", "\"").next() {
                let place = format!("{name}.html#{id}");
                assert!(GLOSSARY.iter().any(|it| it.place == place), "{place} has no entry");
                assert!(defined.insert(words.clone()), "{words} is defined twice");
                let uses = [" ", "s ", ".", ",", "s.", "s,"].map(|end| format!(" {words}{end}"));
                let early = uses
                    .iter()
                    .find_map(|it| read.find(it))
                    .filter(|_| !everyday.contains(&&*words));
                assert_eq!(
                    early
                        .map(|at| &read[read.floor_char_boundary(at - 40)..][..])
                        .map(|it| String::from_iter(it.chars().take(80))),
                    None,
                    "{words}"
                );
            }
            // A heading may announce its subject.
            if tag != "h2" && !tag.starts_with("a rel") {
                read += &format!(" {words}");
            }
        }
    }
    assert!(defined.len() > 40);
}

#[test]
fn a_term_is_found_as_a_whole_word_and_an_everyday_one_only_in_its_special_sense() {
    let found = |words: &'static str| {
        Vec::from_iter(terms_in(words).into_iter().map(|(at, term)| (&words[at], term.name)))
    };
    assert_eq!(
        found("Cross-entropy, in bits"),
        [("Cross-entropy", "Cross-entropy"), ("bits", "Bit")]
    );
    assert_eq!(found("An orbit, in order to run"), []);
    assert_eq!(found("At order 2, “a␣”"), [("order", "Order"), ("␣", "␣")]);
    for word in ["primer", "order", "escape", "Kraft sum", "gamma", "␣"] {
        assert_eq!(found(word).len(), 1, "{word}");
    }
}

#[test]
fn a_paragraphs_setting_keeps_what_the_reader_typed() {
    let old = "figure=window&window=32&text=abab";
    let mut state = typed(open(old), "mine mine");
    state.apply(Action::Revise { old: old.into(), new: "figure=window&window=8&text=abab".into() });
    assert_eq!(
        (&*state.text.to_string(), state.leading_spec()),
        ("mine mine", open("figure=window&window=8&text=abab").leading_spec())
    );
}

fn grid(link: &str, stage: (bool, bool)) -> RotationGrid {
    let snapshot = snapshot(link);
    let rotations = at(&snapshot, Rotations::at).unwrap();
    RotationGrid::new(
        &rotations,
        snapshot.trace().alphabet(),
        stage,
        Size { width: 600.0, height: 400.0 },
    )
}

#[test]
fn rotations_keep_their_keys_as_they_are_sorted_and_the_runs_light_up() {
    let [before, after] = [false, true]
        .map(|is_sorted| grid("method=bwt&text=banana&step=1", (is_sorted, false)).rows);
    let turned = ["banana", "ananab", "nanaba", "anaban", "nabana", "abanan"];
    for rows in [&before, &after] {
        assert_eq!(Vec::from_iter(rows.iter().map(|it| it.start.concat() + &it.last)), turned);
    }
    assert!(before.is_sorted_by(|a, b| a.y < b.y) && before.iter().all(|it| !it.is_lit));
    let mut sorted = after.clone();
    sorted.sort_by(|a, b| a.y.total_cmp(&b.y));
    let column =
        sorted.iter().map(|it| if it.is_lit { it.last.to_uppercase() } else { it.last.clone() });
    assert_eq!(String::from_iter(column), "NNbAAA");
}

#[test]
fn the_decoders_hop_leads_from_a_first_symbol_to_the_same_one_in_the_last_column() {
    for step in 2..=7 {
        let grid = grid(&format!("method=bwt&text=tomato&mode=decode&step={step}"), (true, true));
        let row = |y: f64| grid.rows.iter().find(|it| it.y == y).unwrap();
        assert_eq!(grid.hops.len(), step - 1);
        grid.hops.iter().for_each(|hop| assert_eq!(row(hop.from).start[0], row(hop.to).last));
        let spelt = grid.hops.iter().rev().map(|hop| &row(hop.from).start[0][..1]);
        assert_eq!(String::from_iter(spelt), "tomato"[..step - 1]);
    }
}
