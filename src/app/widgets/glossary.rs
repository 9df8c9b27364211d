//! The one glossary, and the search for its terms in what is on the screen.
//!
//! An entry of `glossary.txt` has three lines: the term and its other forms, its place in the course, and
//! what it means. A form that ends in # is also an everyday word, and counts only alone or before a number.

use std::ops::Range;
use std::sync::LazyLock;

#[derive(Debug, PartialEq)]
pub struct Term {
    pub name: &'static str,
    /// In lower case.
    forms: Vec<String>,
    pub place: &'static str,
    pub meaning: &'static str,
}

/// A term comes before any that is a part of it.
pub static GLOSSARY: LazyLock<Vec<Term>> = LazyLock::new(|| {
    let term = |entry: &'static str| {
        let mut lines = entry.lines();
        let (forms, place, meaning) = (lines.next()?.split(" / "), lines.next()?, lines.next()?);
        let name = forms.clone().next()?.trim_end_matches('#');
        Some(Term { name, forms: forms.map(str::to_ascii_lowercase).collect(), place, meaning })
    };
    include_str!("glossary.txt").split("\n\n").filter_map(term).collect()
});

impl Term {
    /// Whether it is a sign, which may stand among a text's own symbols.
    pub fn is_sign(&self) -> bool {
        !self.name.starts_with(char::is_alphabetic)
    }

    fn first_in(
        &self,
        text: &str,
        is_free: impl Fn(&Range<usize>) -> bool,
    ) -> Option<Range<usize>> {
        let places = self.forms.iter().flat_map(|form| {
            let (word, is_everyday) = (form.trim_end_matches('#'), form.ends_with('#'));
            text.match_indices(word).filter_map(move |(start, _)| {
                let end = start + word.len();
                let end = end + usize::from(text[end..].starts_with('s') && !self.is_sign());
                let (before, after) = (&text[..start], &text[end..]);
                let is_whole = self.is_sign()
                    || !before.ends_with(char::is_alphanumeric)
                        && !after.starts_with(char::is_alphanumeric);
                let has_number = after
                    .trim_start_matches([' ', '-', '−', ':'])
                    .starts_with(|it: char| it.is_ascii_digit());
                let is_meant = !is_everyday
                    || has_number
                    || before.trim().is_empty() && after.trim().is_empty();
                (is_whole && is_meant).then_some(start..end)
            })
        });
        places.filter(is_free).min_by_key(|it| it.start)
    }
}

/// The bytes at which each term first stands in some words.
pub fn terms_in(words: &str) -> Vec<(Range<usize>, &'static Term)> {
    let (text, mut found) = (words.to_ascii_lowercase(), Vec::<(Range<usize>, _)>::new());
    for term in GLOSSARY.iter() {
        let is_free = |place: &Range<usize>| {
            found.iter().all(|it| it.0.end <= place.start || place.end <= it.0.start)
        };
        found.extend(term.first_in(&text, is_free).map(|place| (place, term)));
    }
    found
}
