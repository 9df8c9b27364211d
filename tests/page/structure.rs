//! The rules of docs/developer/architecture.md that the compiler cannot keep, checked on the source itself.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use surprisal::app::views::list::VIEWS;
use surprisal::compression::method::registry;

use crate::source::Source;

/// Each may use only those before it.
const LAYERS: [&str; 26] = [
    "compression/cache",
    "compression/chunked",
    "compression/error",
    "compression/on_demand",
    "compression/pause",
    "compression/ranking",
    "compression/bits",
    "compression/rng",
    "compression/text",
    "compression/model",
    "compression/information",
    "compression/codec",
    "compression/coder",
    "compression/transform",
    "compression/dictionary",
    "compression/image",
    "compression/method",
    "api",
    "measure",
    "app/format",
    "app/geometry",
    "app/state",
    "app/runtime",
    "app/browser",
    "app/widgets",
    "app/views",
];

#[track_caller]
fn assert_none(faults: impl IntoIterator<Item = String>) {
    let faults = Vec::from_iter(faults);
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

/// Each place where a file that `is_chosen` has one of the `words`.
fn uses_of(words: &[impl AsRef<str>], is_chosen: impl Fn(&str) -> bool) -> Vec<String> {
    let files = Vec::from_iter(Source::read().code.into_iter().filter(|(file, _)| is_chosen(file)));
    assert!(!files.is_empty());
    let mut found = Vec::new();
    for (file, code) in files {
        let used = words.iter().map(AsRef::as_ref).filter(|word| code.contains(word));
        found.extend(used.map(|word| format!("{file} has {word}")));
    }
    found
}

fn view_of(file: &str) -> Option<&str> {
    Some(file.strip_prefix("app/views/")?.split_once('/')?.0)
}

#[test]
fn a_layer_uses_only_those_before_it_and_a_view_uses_only_the_descriptor_of_another() {
    let layer =
        |file: &str| LAYERS.iter().position(|it| file.starts_with(it)).unwrap_or(LAYERS.len());
    let imports = Source::read().imports();
    assert!(imports["compression/model/ppm.rs"].contains("compression/model/table.rs"));
    for (file, used) in &imports {
        // A descriptor is always loaded, and is what a link to its view is made from.
        let is_other_view = |it: &str| {
            !it.ends_with("/descriptor.rs")
                && view_of(file).zip(view_of(it)).is_some_and(|(a, b)| a != b)
        };
        let wrong = used.iter().filter(|it| layer(it) > layer(file) || is_other_view(it));
        assert_none(wrong.map(|it| format!("{file} uses {it}")));
    }
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let imports = Source::read().imports();
    let leads_to = |start: &'_ String, goal: &String| {
        let (mut open, mut seen) = (vec![start], BTreeSet::new());
        while let Some(file) = open.pop() {
            open.extend(imports[file].iter().filter(|it| seen.insert(*it)));
        }
        seen.contains(goal)
    };
    let all = imports.iter().flat_map(|(file, used)| used.iter().map(move |it| (file, it)));
    assert_none(
        all.filter(|(file, used)| leads_to(used, file))
            .map(|(file, used)| format!("{file} → {used}")),
    );
}

#[test]
fn files_that_render_only_read() {
    let source = Source::read();
    let is_component = |file: &str| {
        file.contains("/components/")
            || ["html!", "Html", "#[hook]"].iter().any(|it| source.code[file].contains(it))
    };
    let work = [
        "borrow_mut",
        "use_mut_ref",
        "Needs",
        "block_on",
        "Encoding::",
        "Encoder>",
        "Probe",
        "build_",
        "run_until",
    ];
    let exceptions = [
        // These pair what is needed with the component that draws it.
        "app/shell/page_data.rs has Needs",
        "app/shell/stand_in.rs has Needs",
        "app/views/list.rs has Needs",
        // Printing cannot wait for the scheduler's turns.
        "app/shell/root.rs has run_until",
        // The two canvases move between renders, and ask for predictions in each frame.
        "app/views/dasher/components/controller.rs has borrow_mut",
        "app/views/dasher/components/controller.rs has run_until",
        "app/views/dasher/components/listeners.rs has borrow_mut",
        "app/widgets/zoom/components/animation.rs has borrow_mut",
        "app/widgets/zoom/components/animation.rs has run_until",
        "app/widgets/zoom/components/gestures.rs has borrow_mut",
    ];
    assert_eq!(
        BTreeSet::from_iter(uses_of(&work, is_component)),
        exceptions.map(String::from).into()
    );
    // The root makes each component's data from the state.
    let is_of_view = |file: &str| is_component(file) && !file.starts_with("app/shell/");
    assert_none(uses_of(&["&State", "<State>", "needs.state", "Runtime"], |file| {
        is_of_view(file) && file != "app/views/list.rs"
    }));
}

#[test]
fn only_the_scheduler_runs_work_that_can_pause() {
    let is_in_app = |file: &str| file.starts_with("app/") && file != "app/runtime/scheduler.rs";
    assert_none(uses_of(&["run_slice", ".poll("], is_in_app));
}

#[test]
fn no_method_is_told_by_its_name() {
    let compared = |name| {
        ["== \"N\"", "!= \"N\"", "\"N\" =>", "\"N\" |", "| \"N\"", "Spec::new(\"N\"", "find(\"N\""]
            .map(|it| it.replace('N', name))
    };
    assert_none(uses_of(
        &Vec::from_iter(registry::methods().flat_map(|it| compared(it.name))),
        |_| true,
    ));
}

#[test]
fn only_the_list_of_views_and_the_views_themselves_name_a_view() {
    let names = VIEWS.iter().flat_map(|view| {
        [
            format!("views::{}", view.name()),
            format!("\"{}\"", view.title),
            format!("view={}", view.name()),
        ]
    });
    let is_shared = |file: &str| file.starts_with("app/") && !file.starts_with("app/views/");
    assert_none(uses_of(&Vec::from_iter(names), is_shared));
}

#[test]
fn a_view_is_one_folder() {
    for view in VIEWS {
        for part in ["descriptor.rs", "needs.rs", "components/body.rs", "style.css"] {
            let path = format!("src/app/views/{}/{part}", view.name());
            assert!(fs::exists(&path).unwrap(), "{path} is missing");
        }
    }
}

#[test]
fn no_two_types_have_one_name() {
    let source = Source::read();
    let mut homes: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    // The public API has its own plain forms of some.
    for (file, code) in source.code.iter().filter(|(file, _)| *file != "api.rs") {
        for line in code.lines() {
            let rest = ["pub struct ", "pub enum ", "pub trait ", "pub type "]
                .iter()
                .find_map(|it| line.strip_prefix(it));
            if let Some(name) =
                rest.and_then(|it| it.split(|it: char| !it.is_alphanumeric()).next())
            {
                homes.entry(name).or_default().push(file);
            }
        }
    }
    // Yew's own names for what each component takes.
    homes.retain(|name, _| !["Props", "Message"].contains(name));
    assert_none(
        homes.iter().filter(|it| it.1.len() > 1).map(|(name, files)| format!("{name}: {files:?}")),
    );
}

/// The compiler takes all that one crate offers another to be used.
#[test]
fn the_codecs_offer_nothing_that_the_site_does_not_use() {
    let source = Source::read();
    let words = |code| str::split(code, |it: char| !it.is_alphanumeric() && it != '_');
    let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
    for word in source.code.values().flat_map(|code| words(code.as_str())) {
        *counts.entry(word).or_default() += 1;
    }
    let offered = source.code.iter().filter(|(file, _)| file.starts_with("compression/"));
    let lines =
        offered.flat_map(|(_, code)| code.lines().filter_map(|it| it.trim().strip_prefix("pub ")));
    let keywords = ["", "async", "const", "enum", "fn", "static", "struct", "trait", "type"];
    let names = lines.filter_map(|line| words(line).find(|it| !keywords.contains(it)));
    // The tests hold the tuned codecs to these.
    let references = ["decode_messages"];
    assert_eq!(Vec::from_iter(names.filter(|name| counts[name] == 1)), references);
}
