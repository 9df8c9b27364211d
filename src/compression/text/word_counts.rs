//! A primer made from a list of words with their counts. Shuffled, the words teach a model how the
//! language is spelled and which of them are common, and the list is a third the size of that text.
//!
//! The file has a heading, lines of a count and the words that have it, an empty line, and then some
//! running text, which teaches what follows what. Codes depend on every byte that comes of it.
//! Its credit may follow, and is not read.

use crate::error::{Error, Result};
use crate::rng::Rng;

/// The number is the version of the format.
const HEADING: &str = "surprisal primer 1";

const CREDIT: &str = "\n\nCredit: ";

/// Of so many words one ends a sentence, and one has a comma.
const SENTENCE_LENGTH: u64 = 9;

/// The text that a language's file stands for. The heading gives its tag and the length up to the credit.
pub fn primer_from(tag: &str, file: &str) -> Result<String> {
    let damaged = || Error::Spec(format!("the file of the primer “{tag}” is damaged"));
    let (heading, rest) = file.split_once('\n').ok_or_else(damaged)?;
    let rest = rest.rsplit_once(CREDIT).map_or(rest, |(primer, _)| primer);
    let is_whole = heading == format!("{HEADING} {tag} {}", rest.len());
    let (list, running) = rest.split_once("\n\n").filter(|_| is_whole).ok_or_else(damaged)?;
    let mut words = Vec::new();
    for line in list.lines() {
        let (count, listed) = line.split_once(' ').ok_or_else(damaged)?;
        let count: u16 = count.parse().map_err(|_| damaged())?;
        words.extend(listed.split(' ').flat_map(|word| std::iter::repeat_n(word, count.into())));
    }

    let (mut text, mut rng, mut starts_sentence) = (String::new(), Rng::new(1), true);
    while !words.is_empty() {
        let mut letters = words.swap_remove((rng.roll() % words.len() as u64) as usize).chars();
        if starts_sentence {
            text.extend(letters.next().into_iter().flat_map(char::to_uppercase));
        }
        let ending = match rng.roll() % SENTENCE_LENGTH {
            0 => [". ", ".\n"][(rng.roll() % 2) as usize],
            1 if tag == "ar" => "، ",
            1 => ", ",
            _ => " ",
        };
        text.extend([letters.as_str(), ending]);
        starts_sentence = ending.starts_with('.');
    }
    Ok(text + "\n" + running)
}
