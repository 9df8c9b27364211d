//! What users have stored must open in every later release. Add to these fixtures; never change them.

use surprisal::{Code, Spec, decode};

use crate::support::open;

fn records<const FIELDS: usize>(fixture: &str) -> impl Iterator<Item = [&str; FIELDS]> {
    fixture.lines().map(|line| Vec::from_iter(line.split('\t')).try_into().unwrap())
}

/// Each line is a link, and then its view, method, text and step.
#[test]
fn links_of_version_1_open() {
    for [written, expected] in records(include_str!("../fixtures/links-1.tsv")) {
        let state = open(written);
        assert_eq!(state.notes, [""; 0], "{written}");
        let found = (
            state.view.name(),
            state.leading_spec(),
            format!("{:.60}", state.text),
            state.cursor.step(),
        );
        assert_eq!(format!("{found:?}"), expected);
    }
}

/// Each line is a spec, a text, and its code's length in bits and bytes in hexadecimal.
#[test]
fn codes_of_version_1_decode() {
    for [query, text, bits, hex] in records(include_str!("../fixtures/codes-1.tsv")) {
        let (method, parameters) = query.split_once('&').unwrap_or((query, ""));
        let pairs = form_urlencoded::parse(parameters.as_bytes());
        let spec = pairs.fold(Spec::new(method).unwrap(), |spec, (name, value)| {
            spec.with(&name, value).unwrap()
        });
        let bytes = (0..hex.len())
            .step_by(2)
            .map(|at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap())
            .collect();
        let code = Code { bytes, bits: bits.parse().unwrap(), length: text.len() };
        assert_eq!(decode(&code, &spec).unwrap(), text.as_bytes(), "{query}");
    }
}
