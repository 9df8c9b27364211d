//! Finishing a page, and going back to one. A page is learned once, in its own language, however often it is reopened.

use super::draft::Draft;
use super::language::Language;
use super::memory::{SHORT_LIVED, language_of};
use super::session::Dasher;
use super::settings::Settings;

pub struct EarlierPage {
    pub key: String,
    pub text: String,
    pub language: Language,
}

impl Dasher {
    /// Starts a blank page. What the old one taught is kept.
    pub fn new_page(&mut self) {
        self.end_practice();
        if let Some(key) = self.file_page() {
            self.writer.finish_page();
            (self.page_before, self.saved.0) = (Some(key), Draft::default());
            self.notice = self.memory.is_short_lived.then(|| SHORT_LIVED.into());
            if self.trainer.is_busy() {
                self.trainer.start_again();
            }
        }
    }

    fn file_page(&mut self) -> Option<String> {
        let text = &self.writer.page().text;
        (!text.is_empty()).then(|| self.memory.finish_page(text, self.settings.language))
    }

    /// All but the open one, the latest first.
    pub fn earlier_pages(&self) -> impl Iterator<Item = EarlierPage> {
        let others = self
            .memory
            .page_keys()
            .into_iter()
            .rev()
            .filter(|key| !self.memory.draft_keys().contains(key));
        others.filter_map(|key| {
            Some(EarlierPage {
                text: self.memory.page(&key)?.text,
                language: language_of(&key)?,
                key,
            })
        })
    }

    pub fn reopen(&mut self, key: &str) {
        self.end_practice();
        self.turn_back(key);
    }

    fn turn_back(&mut self, key: &str) {
        let before = self.file_page();
        self.saved.0 = self.writer.page().clone();
        self.change(Settings {
            language: language_of(key).unwrap_or(self.settings.language),
            ..self.settings
        });
        self.open_page(Some(key));
        self.page_before = before;
    }

    /// After the first page of this language, it comes round to the last.
    pub(super) fn reopen_earlier(&mut self) {
        self.leave_practice();
        self.save();
        let open = self.memory.draft_keys().last();
        let mut keys = self.memory.page_keys();
        keys.retain(|key| language_of(key) == Some(self.settings.language));
        let place = keys.iter().position(|key| Some(key) == open).unwrap_or(0);
        keys.rotate_left(place);
        match keys.last().filter(|&key| Some(key) != open) {
            Some(key) => self.turn_back(key),
            None => self.notice = Some("There is no earlier page.".into()),
        }
    }

    /// The model is trained again, since the open page is no lesson.
    pub(super) fn open_page(&mut self, key: Option<&str>) {
        self.saved.0 = self.memory.open_page(key);
        self.writer.turn_to(self.saved.0.clone());
        self.writer.undos.clear();
        self.page_before = None;
        self.trainer.start_again();
    }

    pub fn undo(&mut self) {
        self.stop();
        self.step_back();
    }

    pub(super) fn can_undo(&self) -> bool {
        self.writer.can_undo() || (self.page_before.is_some() && self.practice.is_none())
    }

    pub(super) fn step_back(&mut self) {
        self.notice = None;
        match self
            .page_before
            .clone()
            .filter(|_| !self.writer.can_undo() && self.practice.is_none())
        {
            Some(key) => self.turn_back(&key),
            None => self.writer.undo(),
        }
    }
}
