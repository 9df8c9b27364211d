//! What a link can ask of Dasher, and the sentences that it offers to practise.

use super::language::Language;
use super::session::Dasher;
use super::settings::DasherSetting;
use crate::app::format::words::quoted;

/// A sentence to practise is cut to this many characters.
const LONGEST_EXERCISE: usize = 200;

pub fn practicable(sentence: &str) -> String {
    sentence.chars().filter(|it| !it.is_control()).take(LONGEST_EXERCISE).collect()
}

impl Dasher {
    /// Empty values ask for nothing.
    pub fn follow_link(&mut self, language: &str, sentence: &str) {
        self.set(DasherSetting::Language, language);
        if !language.is_empty() && Language::tagged(language).is_none() {
            let tags = Vec::from_iter(Language::all().map(|it| it.tag)).join(", ");
            self.notice =
                Some(format!("There is no language {}. There are {tags}.", quoted(language)));
        }
        if !sentence.is_empty() {
            self.practise(&practicable(sentence), false);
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
