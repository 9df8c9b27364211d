//! A file's text, as [`Pieces`] that are made on demand, so that the page can draw between them.

pub type Pieces = Box<dyn Iterator<Item = String>>;

const MOST_WORDS_IN_A_NAME: usize = 6;

/// "Next guesses" and "csv" give "next-guesses.csv".
pub fn file_name(title: &str, extension: &str) -> String {
    let words = title.split(|it: char| !it.is_ascii_alphanumeric()).filter(|it| !it.is_empty());
    let stem = Vec::from_iter(words.take(MOST_WORDS_IN_A_NAME)).join("-").to_ascii_lowercase();
    format!("{}.{extension}", if stem.is_empty() { "surprisal" } else { &stem })
}
