//! What users have stored must open in every later release. Add to these fixtures; never change them.
//! The number in a fixture's name is the release that added it.

use surprisal::app::state::{State, link, linked};
use surprisal::app::views::list::VIEWS;
use surprisal::app::views::summary::Summary;
use surprisal::compression::method::Family;
use surprisal::{Code, Spec, decode};

use crate::support::{open, runtime, settle};
use surprisal::compression::method::Status;

fn records<const FIELDS: usize>(fixture: &str) -> impl Iterator<Item = [&str; FIELDS]> {
    fixture.lines().map(|line| Vec::from_iter(line.split('\t')).try_into().unwrap())
}

fn described(state: &State) -> String {
    let text = format!("{:.60}", state.text);
    format!("{:?}", (state.view.name(), state.leading_spec(), text, state.cursor.step()))
}

/// Each line is a link, and then its view, method, text and step.
#[test]
fn released_links_open() {
    for [written, expected] in records(concat!(
        include_str!("../fixtures/links-1.tsv"),
        include_str!("../fixtures/links-2.tsv")
    )) {
        let state = open(written);
        assert_eq!(state.notes, [""; 0], "{written}");
        assert_eq!(described(&state), expected);
    }
}

/// Addresses that the second release wrote, each with the same, its code's length and its sentence.
#[test]
fn released_addresses_show_what_they_did() {
    for [written, expected @ ..] in records::<4>(include_str!("../fixtures/addresses-3.tsv")) {
        let state = open(written);
        let summary = settle(&mut runtime(), &state, Summary::of);
        let sent = summary.sent.filter(|it| it.status == Status::Done);
        let bits = format!("{:?}", sent.map(|it| it.bits.len()));
        let found = [described(&state), bits, summary.sentence.unwrap_or("-".into())];
        assert_eq!((found, &state.notes), (expected.map(String::from), &vec![]), "{written}");
    }
}

#[test]
fn a_released_record_of_work_opens_whole() {
    let record = include_str!("../fixtures/work-3.record");
    let state = State::resume(VIEWS, record, "view=codes&method=huffman", Some("1 3"));
    assert_eq!(state.record(), record);
    assert_eq!((state.text.to_string(), state.kept().texts.len()), ("a b a".into(), 2));
    assert!(state.has_own_table() && state.kept().discarded.is_some());
}

/// Each line is a spec, a text, and its code's length in bits and bytes in hexadecimal.
#[test]
fn released_codes_decode() {
    for [query, text, bits, hex] in records(concat!(
        include_str!("../fixtures/codes-1.tsv"),
        include_str!("../fixtures/codes-2.tsv"),
        include_str!("../fixtures/codes-3.tsv")
    )) {
        let (method, parameters) = query.split_once('&').unwrap_or((query, ""));
        let pairs = form_urlencoded::parse(parameters.as_bytes());
        let spec = pairs.fold(Spec::new(method).unwrap(), |spec, (name, value)| {
            spec.with(&name, value).unwrap()
        });
        let bytes = (0..hex.len())
            .step_by(2)
            .map(|at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap())
            .collect();
        let length = spec
            .agreed_alphabet()
            .unwrap()
            .filter(|it| it.words().is_some())
            .map_or(text.len(), |it| it.read(text.as_bytes()).unwrap().len());
        let code = Code { bytes, bits: bits.parse().unwrap(), length };
        assert_eq!(decode(&code, &spec).unwrap(), text.as_bytes(), "{query}");
    }
}

#[test]
fn every_method_has_a_pinned_code() {
    let pinned = [
        include_str!("../fixtures/codes-1.tsv"),
        include_str!("../fixtures/codes-2.tsv"),
        include_str!("../fixtures/codes-3.tsv"),
        include_str!("../fixtures/gpt2-codes-1.tsv"),
        include_str!("../fixtures/own-codes-1.tsv"),
    ]
    .concat();
    let names = Vec::from_iter(pinned.lines().filter_map(|line| line.split(['&', '\t']).next()));
    let unpinned = surprisal::compression::method::registry::methods()
        .map(|it| it.name)
        .filter(|it| !names.contains(it));
    assert_eq!(Vec::from_iter(unpinned), [""; 0]);
}

#[test]
fn the_settings_in_released_links_are_kept() {
    for [written, _] in records(include_str!("../fixtures/links-2.tsv")) {
        let kept = linked::pairs(&link::write(&open(written), open(written).cursor.step()));
        // The Overview shows no image and Practice no text, so their links leave these out.
        let (state, image) = (open(written), open(written).spec(Family::Image).clone());
        let is_unshown = |(name, value): &(String, String)| match name.strip_prefix("image.") {
            Some("method") => image.method().name == value,
            Some(name) => image.values().changed().any(|it| it == (name, value.clone())),
            None => name == "text" && state.text.to_string() == *value,
        };
        let is_lost = |pair: &(String, String)| {
            !kept.contains(pair)
                && !is_unshown(pair)
                && !["convention", "columns"].contains(&&*pair.0)
        };
        assert_eq!(linked::pairs(written).into_iter().find(is_lost), None, "{written}");
    }
}
