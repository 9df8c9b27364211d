//! Where a student's work is kept from day to day: in the gradebook if there is one, and else in the browser.

use web_sys::Storage;

use super::scorm::Scorm;
use crate::app::browser::window::window;
use crate::app::views::practice::attempt::Score;
use crate::app::views::practice::homework::assignment::identity;

/// The number is the version of the keys' format.
const PREFIX: &str = "surprisal.homework.1.";

pub struct WorkStore {
    pub gradebook: Option<Scorm>,
    browser: Option<Storage>,
    assignment: u64,
}

impl WorkStore {
    pub fn new(assignment: u64, is_in_gradebook: bool, is_preview: bool) -> Self {
        let browser = window().local_storage().ok().flatten().filter(|_| !is_preview);
        Self {
            gradebook: (is_in_gradebook && !is_preview).then(Scorm::connect).flatten(),
            browser,
            assignment,
        }
    }

    /// With no student, that of the name which was last given.
    fn key(&self, student: &str) -> String {
        format!("{PREFIX}{:016x}.{}", self.assignment, identity(student))
    }

    fn get(&self, student: &str) -> Option<String> {
        self.browser.as_ref()?.get_item(&self.key(student)).ok()?
    }

    pub fn last_student(&self) -> Option<String> {
        self.gradebook
            .as_ref()
            .map(|it| it.student()[0].clone())
            .or_else(|| self.get(""))
            .filter(|it| !it.is_empty())
    }

    pub fn note_student(&self, name: &str) {
        self.browser.iter().for_each(|it| _ = it.set_item(&self.key(""), name));
    }

    pub fn work(&self, student: &str) -> Option<String> {
        self.gradebook.as_ref().map(Scorm::work).or_else(|| self.get(student))
    }

    /// False if it could not be kept.
    pub fn save(&self, student: &str, work: &str, score: Score) -> bool {
        match &self.gradebook {
            Some(gradebook) => gradebook.save(work, score),
            None => self
                .browser
                .as_ref()
                .is_some_and(|it| it.set_item(&self.key(student), work).is_ok()),
        }
    }
}
