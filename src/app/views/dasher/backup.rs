//! The exported file: a heading, and then each record on a line, with a tab after its key.

use super::memory::{DRAFT, SETTINGS, SavedData, language_of, text_of};

const HEADING: &str = "Surprisal Dasher backup, version ";
const VERSION: &str = "1";

/// Shows that the file has not been cut short.
const LAST_LINE: &str = "end";

impl SavedData {
    /// The open page comes last.
    pub fn export(&self) -> String {
        let own = self.draft_keys();
        let others = self.keys().into_iter().filter(|key| !own.contains(key));
        let mut file = format!("{HEADING}{VERSION}\n");
        for key in others.chain(own.last().cloned()) {
            let value = self.get(&key).unwrap_or_default();
            let escaped = value.replace('\\', "\\\\").replace('\n', "\\n").replace('\r', "\\r");
            file += &format!("{key}\t{escaped}\n");
        }
        file + LAST_LINE + "\n"
    }

    /// Adds a backup's records to ours, all or none. Returns the key of its open page, if it had one.
    pub fn import(&mut self, file: &str) -> Result<Option<String>, String> {
        let records = read(file)?;
        let open = records.last().map(|(key, _)| *key).filter(|key| key.starts_with(DRAFT));
        records.into_iter().for_each(|(key, value)| _ = self.put(key, value));
        Ok(open.map(String::from))
    }
}

fn read(file: &str) -> Result<Vec<(&str, String)>, String> {
    let mut lines = file.trim_end().lines();
    match lines.next().and_then(|line| line.strip_prefix(HEADING)) {
        Some(VERSION) => {}
        Some(_) => {
            return Err(format!(
                "it is a backup of another version, and this page reads version {VERSION}"
            ));
        }
        None => {
            return Err(
                "it is not a backup made by Export. To learn from a text, use “Train from a file”"
                    .into(),
            );
        }
    }
    if lines.next_back() != Some(LAST_LINE) {
        return Err("its end is missing".into());
    }
    lines
        .zip(2..)
        .map(|(line, number): (_, usize)| {
            record(line).ok_or_else(|| format!("line {number} is damaged"))
        })
        .collect()
}

fn record(line: &str) -> Option<(&str, String)> {
    let (key, escaped) = line.split_once('\t')?;
    let parts = escaped.split("\\\\").map(|part| part.replace("\\n", "\n").replace("\\r", "\r"));
    let value = Vec::from_iter(parts).join("\\");
    let has_language = language_of(key).is_some();
    (key == SETTINGS || has_language && text_of(key, &value).is_some()).then_some((key, value))
}
