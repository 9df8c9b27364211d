//! Keeps the state's logs for as long as the browser's tab is open, so that they outlast a reload.

use std::collections::BTreeMap;

use super::window::window;

/// A log's key is this and its subject. The number is the format's version.
const PREFIX: &str = "surprisal.log.1.";

/// A sandbox has no storage, and then there are none.
pub fn read() -> BTreeMap<String, Vec<String>> {
    let Ok(Some(storage)) = window().session_storage() else { return BTreeMap::new() };
    let log = |index| {
        let key = storage.key(index).ok()??;
        let (subject, stored) = (key.strip_prefix(PREFIX)?, storage.get_item(&key).ok()??);
        Some((subject.to_owned(), stored.lines().map(String::from).collect()))
    };
    (0..storage.length().unwrap_or(0)).filter_map(log).collect()
}

pub fn write(subject: &str, lines: &[String]) {
    if let Ok(Some(storage)) = window().session_storage() {
        _ = storage.set_item(&format!("{PREFIX}{subject}"), &lines.join("\n"));
    }
}
