//! What typing, opening files and going back to a text do to the state.

use std::rc::Rc;

use super::action::TextAction;
use super::app_state::State;
use super::choices::Key;
use super::cursor::Cursor;
use super::examples::Example;
use super::files::{Document, OpenFile, Sample};
use super::linked::ExampleSetup;
use super::reducer::method_of;
use super::settings::{FLIP, LOCKED, MODE, RATE};
use super::texts::{Origin, TextEntry, Texts};
use crate::compression::method::Family;
use crate::compression::text::Text;

impl State {
    /// If the view's example is shown, makes its text the open one. It keeps its parameters.
    pub(super) fn open_shown_text(&mut self, origin: Origin) {
        if self.entry().is_none() {
            let link = |it: &Example| format!("{}&view={}", it.settings, self.view.name());
            let example = self.opening.map(|it| ExampleSetup::read(self.views, &link(it)));
            self.work
                .texts
                .replace(TextEntry { example, ..TextEntry::new(origin, self.text.clone()) });
            (self.place.hides_text, self.place.cursor) = (false, Some(self.cursor));
        }
    }

    pub(super) fn edit(&mut self, text: Text, cursor: Cursor) {
        self.open_shown_text(Origin::Typed);
        self.work.texts.open.iter_mut().for_each(|entry| entry.edit(text.clone()));
        self.forget_facts_of_text();
        self.place.cursor = Some(cursor);
    }

    fn forget_facts_of_text(&mut self) {
        for setting in [FLIP, RATE] {
            self.work.choices.remove(&Key::of_page(setting));
        }
    }

    pub(super) fn follow(&mut self, text: Text, cursor: Cursor, is_given: bool) {
        if text != self.text {
            self.edit(text, cursor);
            let origin = if is_given { Origin::Typed } else { Origin::StandIn };
            self.work.texts.open.iter_mut().for_each(|entry| entry.origin = origin);
        }
        self.place.cursor = Some(cursor);
    }

    /// What only adds to the text is an edit. Anything else leaves the old text among the recent ones.
    pub(super) fn write(&mut self, text: Text, cursor: Cursor) {
        if text.common_prefix(&self.text) == self.text.len() {
            return self.edit(text, cursor);
        }
        self.open_shown_text(Origin::StandIn);
        let example = self.entry().and_then(|it| it.example.clone());
        let overruled = self.place.overruled.clone();
        self.replace_text(TextEntry { example, ..TextEntry::new(Origin::Written, text) });
        (self.place.cursor, self.place.overruled) = (Some(cursor), overruled);
    }

    pub(super) fn apply_to_texts(&mut self, action: TextAction) {
        match action {
            TextAction::Seek(offset) => self.seek(offset),
            TextAction::HideRecent => self.place.offers_recent = false,
            TextAction::OpenAwaited => self.work.texts.open.iter_mut().for_each(make_sample),
            _ if self.setting(LOCKED) => {}
            TextAction::Open(file) if self.view.opens_codes && method_of(&file).is_some() => {
                self.open_code(&file);
            }
            TextAction::Open(file) => self.open_file(file),
            TextAction::OpenSample(sample) => self.replace_text(sample_entry(sample)),
            TextAction::Receive(text) => self.replace_text(TextEntry::new(Origin::Written, text)),
            TextAction::Recall(id) => self.change_text(|texts| _ = texts.recall(id)),
            TextAction::Close => self.change_text(Texts::close),
        }
    }

    pub(super) fn replace_text(&mut self, entry: TextEntry) {
        self.change_text(|texts| texts.replace(entry));
    }

    pub(super) fn change_text(&mut self, change: impl FnOnce(&mut Texts)) {
        change(&mut self.work.texts);
        // A code of the user's own would keep the new text out of sight.
        if self.damage.is_another_code() {
            self.work.choices.remove(&Key::of_page(MODE));
        }
        self.forget_facts_of_text();
        self.place.overruled.clear();
        (self.place.hides_text, self.place.offers_recent, self.place.cursor) = (false, true, None);
        self.asked_for.clear();
        self.landmarks += 1;
        self.resolve();
        self.place.cursor =
            self.windowed_file().map(|it| Cursor::Offset(it.document.opening_offset()));
    }

    /// An image opens as one in a view that can show it.
    fn open_file(&mut self, document: Rc<Document>) {
        let method = self.spec(Family::Image).method();
        if document.image_kind().is_some() && self.view.shows(method) {
            self.switch(method);
        }
        self.replace_text(file_entry(document));
    }

    fn seek(&mut self, offset: usize) {
        let Some(OpenFile { document, part }) = self.file.clone() else { return };
        let wanted = document.part_around(offset);
        self.place.cursor = Some(Cursor::Offset(offset.saturating_sub(wanted.start)));
        if let Some(entry) = self.work.texts.open.as_mut().filter(|_| wanted != part) {
            entry.take_part(document, offset);
        }
    }
}

pub(super) fn file_entry(document: Rc<Document>) -> TextEntry {
    let mut entry = TextEntry::new(Origin::File, Text::default());
    entry.name.clone_from(&document.name);
    entry.take_part(document, 0);
    entry
}

pub(super) fn sample_entry(sample: &'static Sample) -> TextEntry {
    let mut entry =
        TextEntry { sample: Some(sample), ..TextEntry::new(Origin::Example, Text::default()) };
    make_sample(&mut entry);
    entry
}

/// Does nothing while what the sample is made from has yet to come.
fn make_sample(entry: &mut TextEntry) {
    if let Some(document) =
        entry.sample.filter(|_| entry.file.is_none()).and_then(Document::of_sample)
    {
        entry.take_part(Rc::new(document), 0);
    }
}
