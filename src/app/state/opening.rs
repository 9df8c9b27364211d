//! Until the user gives a text, each view and each method shows an example that was made for it.

use super::app_state::State;
use super::cursor::Cursor;
use super::examples::Example;
use super::link;
use super::settings::LOCKED;
use super::view::View;
use crate::compression::text::Text;

impl State {
    /// Whether the text is only an example that a view opened on, so that another may take its place.
    pub fn has_opening_text(&self) -> bool {
        !self.setting(LOCKED) && self.files.open.is_none() && self.is_opening(&self.text)
    }

    /// Whether a text of the user's own has been set aside.
    pub fn keeps_other_text(&self) -> bool {
        self.files.set_aside.as_ref().is_some_and(|text| !self.is_opening(text))
    }

    fn is_opening(&self, text: &Text) -> bool {
        self.views.iter().flat_map(|view| view.openings).any(|it| *text == it.text().into())
    }

    fn opened_on(&self, opening: &Example) -> Self {
        link::read(self.views, &self.view.link_to(opening))
    }

    /// Shows another view, on its own example. A method that the user has chosen stays chosen.
    pub(super) fn show_opening(&mut self, view: &'static View) {
        let fresh = Self::new(self.views);
        let brought = self.view.openings.first().map(|it| self.opened_on(it));
        if brought.is_some_and(|it| it.leading_spec() == self.leading_spec()) {
            self.choose(fresh.spec(self.lead).clone());
        }
        self.show(view);
        let Some(own) = view.openings.first() else { return };
        let (chosen, is_default) =
            (self.leading_spec().clone(), self.leading_spec() == fresh.spec(self.lead));
        let opened =
            self.opened_on(self.opening_of_method().filter(|_| !is_default).unwrap_or(own));
        if is_default {
            self.choose(opened.leading_spec().clone());
        }
        // Another method's steps are counted differently.
        let has_same_steps = is_default || *opened.leading_spec() == chosen;
        (self.text, self.cursor) =
            (opened.text, if has_same_steps { opened.cursor } else { Cursor::End });
        self.suit_text_to_method();
    }

    fn opening_of_method(&self) -> Option<&'static Example> {
        self.view.openings.iter().find(|it| it.method() == Some(self.leading_spec().method()))
    }

    /// Takes the example of a method that has just been chosen, if the view has one.
    pub(super) fn open_method(&mut self) {
        if let Some(opened) = self.opening_of_method().map(|it| self.opened_on(it)) {
            self.choose(opened.leading_spec().clone());
            (self.text, self.cursor) = (opened.text, opened.cursor);
        }
    }
}
