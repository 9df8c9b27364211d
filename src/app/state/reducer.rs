//! The one function that changes the state. It knows views only by their descriptors.

use std::rc::Rc;

use by_address::ByAddress;

use super::action::{Action, FileAction};
use super::app_state::State;
use super::cursor::Cursor;
use super::damage::CodeFile;
use super::examples::DEFAULT_TEXT;
use super::files::Document;
use super::link;
use super::settings::{Direction, FLIP, LOCKED, MODE, NOISE, STROKES};
use crate::app::format::words::quoted;
use crate::compression::dictionary::file::bits_of;
use crate::compression::method::common::{PROBABILITIES, has_no_probabilities};
use crate::compression::method::registry::images::JBIG;
use crate::compression::method::{CONVENTION, Method, registry};
use crate::compression::text::Alphabet;

impl State {
    pub fn apply(&mut self, action: Action) {
        self.is_paused &= matches!(action, Action::Move(_) | Action::DismissNotes);
        match action {
            Action::Load(link) => {
                let old = std::mem::replace(self, Self::new(self.views));
                (self.landmarks, self.files, self.logs) = (old.landmarks, old.files, old.logs);
                link::read_into(self, &link);
            }
            Action::Revise { old, new } => link::revise(self, &old, &new),
            Action::Edit { .. }
            | Action::Write { .. }
            | Action::Visit(_)
            | Action::File(FileAction::Open(_))
                if self.setting(LOCKED) => {}
            Action::Visit(link) => {
                self.settings.reset(MODE);
                self.show(self.view);
                link::read_into(self, &link);
                self.landmarks += 1;
            }
            Action::Show(view) if view == self.view => {}
            Action::Show(view) if self.has_opening_text() && !self.has_own_table() => {
                self.show_opening(view);
                self.landmarks += 1;
            }
            Action::Show(view) => {
                let (lead, table) = (
                    self.lead,
                    self.leading_spec().get(PROBABILITIES).filter(|_| self.has_own_table()),
                );
                self.show(view);
                table.into_iter().for_each(|table| self.take_table(&table));
                // Another method's steps are counted differently.
                if lead != self.lead && matches!(self.cursor, Cursor::Step(_)) {
                    self.cursor = Cursor::End;
                }
                self.landmarks += 1;
            }
            Action::Follow { text, cursor } if text == self.text => self.cursor = cursor,
            Action::Edit { text, cursor } | Action::Follow { text, cursor } => {
                (self.text, self.cursor) = (text, cursor);
                self.files.close();
                self.mend_code();
            }
            Action::File(FileAction::Open(file))
                if self.view.opens_codes && method_of(&file).is_some() =>
            {
                self.open_code(&file);
            }
            Action::File(FileAction::Open(file))
                if self.view.shows(&JBIG) && file.image_kind().is_some() =>
            {
                self.open_image(file);
            }
            Action::File(action) => {
                self.apply_to_files(action);
                self.mend_code();
            }
            Action::Write { over, .. } if over != self.text => {}
            Action::Write { over, text, cursor } => {
                self.landmarks += u32::from(text.common_prefix(&over) < over.len());
                self.apply(Action::Edit { text, cursor });
            }
            Action::Move(cursor) => self.cursor = cursor,
            Action::Choose(spec) => {
                let is_another = spec.method() != self.leading_spec().method();
                self.landmarks += u32::from(is_another);
                self.settings.reset(FLIP);
                if is_another {
                    self.mend_code();
                }
                let is_another_table = !is_another
                    && spec.get(PROBABILITIES) != self.leading_spec().get(PROBABILITIES);
                self.choose(spec);
                if is_another_table {
                    self.suit_text_to_method();
                }
            }
            Action::Switch(method) => {
                self.apply(Action::Choose(self.switched_to(method)));
                if self.has_opening_text() && !self.has_own_table() {
                    self.open_method();
                }
                self.suit_text_to_method();
            }
            Action::Adopt(convention) => {
                let spec = self.leading_spec().clone().with(CONVENTION, convention);
                spec.into_iter().for_each(|spec| self.apply(Action::Choose(spec)));
            }
            Action::Lead(family) => self.apply(Action::Choose(self.spec(family).clone())),
            Action::Set(setting, value) => {
                let problem = self.set(setting, &value).err();
                self.notes.extend(problem);
            }
            Action::Flip(family, bit) => {
                if family != self.lead {
                    self.apply(Action::Lead(family));
                }
                self.apply(Action::set(FLIP, self.damage().toggled(bit)));
                self.cursor = Cursor::End;
            }
            Action::OpenCode(file) => self.open_code(&file),
            Action::RestoreCode => self.mend_code(),
            Action::Log { subject, line } => self.logs.entry(subject).or_default().push(line),
            Action::Pause(is_paused) => self.is_paused = is_paused,
            Action::Measure(name) => self.asked_for.push(name),
            Action::Allow(seconds) => self.allowed = (self.text.clone(), seconds),
            Action::Retry => self.retries += 1,
            Action::DismissNotes => self.notes.clear(),
        }
    }

    /// A method with an alphabet of its own would make nothing of most texts.
    pub(super) fn suit_text_to_method(&mut self) {
        let Some(suitable) = self.needed_text() else { return };
        let fits = |alphabet: Alphabet| alphabet.read(&self.text.to_vec()).is_ok();
        if self.setting(LOCKED)
            || self.leading_spec().agreed_alphabet().ok().flatten().is_some_and(fits)
        {
            return;
        }
        let is_users = self.files.open.is_none()
            && self.text != DEFAULT_TEXT.into()
            && !self.has_opening_text();
        // A table may be on its way to fitting the user's text.
        if is_users && !has_no_probabilities(self.leading_spec().values()) {
            return;
        }
        let replaced = std::mem::replace(&mut self.text, suitable.into());
        if is_users {
            self.files.set_aside = Some(replaced);
        }
        self.files.close();
        self.cursor = Cursor::End;
    }

    fn open_image(&mut self, file: Rc<Document>) {
        self.apply_to_files(FileAction::Open(file));
        self.mend_code();
        self.settings.reset(STROKES);
        self.settings.reset(NOISE);
        if !self.shows_image() {
            self.choose(self.switched_to(&JBIG));
        }
    }

    /// Steps through a .Z or .gz file, in place of the text's code.
    fn open_code(&mut self, file: &Document) {
        let Some(method) = method_of(file) else {
            let start = "does not begin with 1F 9D or 1F 8B, so it is not a .Z or .gz file";
            return self.notes.push(format!("{} {start}", quoted(&file.name)));
        };
        self.apply(Action::Switch(method));
        self.mend_code();
        self.settings.put(MODE, Direction::Decode);
        let code = CodeFile { name: file.name.clone(), bits: bits_of(&file.original) };
        (self.code_file, self.cursor) = (Some(ByAddress(Rc::new(code))), Cursor::Step(1));
    }
}

/// The method whose files begin as this one does.
fn method_of(file: &Document) -> Option<&'static Method> {
    registry::methods()
        .find(|it| it.file.is_some_and(|format| file.original.starts_with(format.magic)))
}
