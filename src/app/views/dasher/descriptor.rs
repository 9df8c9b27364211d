//! What the view tells the rest of the page, and what a link can ask of it.

use super::language::Language;
use super::session::Dasher;
use crate::app::format::words::quoted;
use crate::app::state::{Descriptor, Inputs};
use crate::compression::method::{Family, Kind, Parameter};

/// A sentence to practise is cut to this many characters.
const LONGEST_EXERCISE: usize = 200;

pub const DESCRIPTOR: Descriptor = Descriptor {
    title: "Dasher",
    family: Family::Arithmetic,
    shows: |_| true,
    frame: |_| Inputs::Bare,
    settings: &[
        Parameter::new(
            "language",
            "Language",
            Kind::Text,
            "",
            "The tag of the language to write in, such as `de`",
        ),
        Parameter::new(
            "practice",
            "Practice",
            Kind::Text,
            "",
            "A sentence to practise, with the guide",
        ),
    ],
    examples: &[],
};

impl Dasher {
    /// Empty values ask for nothing.
    pub fn follow_link(&mut self, language: &str, sentence: &str) {
        self.set("language", language);
        if !language.is_empty() && Language::tagged(language).is_none() {
            let tags = Vec::from_iter(Language::all().map(|it| it.tag)).join(", ");
            self.notice =
                Some(format!("There is no language {}. There are {tags}.", quoted(language)));
        }
        if !sentence.is_empty() {
            let writable = sentence.chars().filter(|it| !it.is_control()).take(LONGEST_EXERCISE);
            self.practise(&String::from_iter(writable), false);
        }
    }

    pub fn show_how(&mut self) {
        self.practise(self.settings.language.sentence_after(None), true);
    }

    pub fn practise_next(&mut self) {
        let last =
            self.practice.as_ref().filter(|_| !self.is_showing()).map(|it| it.target.as_str());
        self.practise(self.settings.language.sentence_after(last), false);
    }
}
