//! The one function that changes the state. It knows views only by their descriptors.

use std::rc::Rc;

use by_address::ByAddress;

use super::action::Action;
use super::app_state::{State, TRUSTED, fingerprint};
use super::choices::{Choices, Key, TABLE, assign};
use super::cursor::Cursor;
use super::damage::CodeFile;
use super::examples::own_alphabet;
use super::files::Document;
use super::settings::{BITS, Direction, FLIP, LOCKED, MODE, OF_PAGE, TYPED};
use super::texts::Origin;
use super::view::{Figure, View};
use crate::app::format::words::quoted;
use crate::compression::dictionary::file::bits_of;
use crate::compression::method::common::{PROBABILITIES, has_no_probabilities};
use crate::compression::method::registry::guessing::{MODEL, RANK};
use crate::compression::method::registry::own::CODE;
use crate::compression::method::{
    CONVENTION, Family, Method, Parameter, ParameterType, Spec, Value, registry,
};

impl State {
    /// Whatever the action overwrites is kept for Undo, unless the user has typed over it.
    pub fn apply(&mut self, action: Action) {
        self.is_paused &= matches!(action, Action::Move(_) | Action::DismissNotes);
        let is_undo = matches!(action, Action::Undo);
        let mut before = self.work.choices.clone();
        self.reduce(action, &mut before);
        // A link sets the looks of the page, and Undo should leave them.
        for key in OF_PAGE.iter().map(|&it| Key::of_page(it)) {
            assign(&mut before, key.clone(), self.work.choices.get(&key).cloned());
        }
        let (view, method, count) =
            (self.view, self.leading_spec().method(), self.work.discarded.len());
        self.work.keep_discarded(&before, view, method);
        // What Undo overwrites waits behind the rest, so that each gets its turn.
        let added = if is_undo { self.work.discarded.len() - count } else { 0 };
        self.work.discarded.rotate_right(added);
    }

    /// An edit is made in `before` too, so that it does not count as discarding.
    fn reduce(&mut self, action: Action, before: &mut Choices) {
        match action {
            Action::Load(link) => self.load(&link),
            Action::Return { link, bookmark } => self.return_to(&link, &bookmark),
            Action::Revise { old, new } => self.revise(&old, &new, before),
            Action::Edit { .. } | Action::Write { .. } | Action::Visit(_)
                if self.setting(LOCKED) => {}
            Action::Visit(link) => self.visit(&link),
            Action::Show(view) if view == self.view => {}
            Action::Show(view) => self.show(view),
            Action::Edit { text, cursor } => self.edit(text, cursor),
            Action::Follow { text, cursor, is_given } => self.follow(text, cursor, is_given),
            Action::Write { over, .. } if over != self.text => {}
            Action::Write { text, cursor, .. } => self.write(text, cursor),
            Action::Text(action) => self.apply_to_texts(action),
            Action::Move(cursor) => self.place.cursor = Some(cursor),
            Action::Switch(method) => {
                self.bring_parameters(method);
                self.switch(method);
            }
            Action::Model(model) => self.go(|state| state.choose(model)),
            Action::Choose(spec) => {
                self.choose(spec.model_method());
                self.switch(spec.method());
                self.adjust_to(&spec);
            }
            Action::Adjust(family, parameter, value) => {
                self.adjust(family, parameter, value, before)
            }
            Action::Adopt(family, name) => {
                if let Ok(spec) = self.spec(family).clone().with(CONVENTION, name) {
                    self.adjust_to(&spec);
                }
            }
            Action::Lead(family) => self.lead_with(family),
            Action::Set(setting, value) => self.set(setting, value, before),
            Action::All(actions) => actions.into_iter().for_each(|it| self.reduce(it, before)),
            Action::Discard(action) => self.reduce(*action, &mut Choices::new()),
            Action::Undo => self.undo(),
            Action::Forget => _ = self.work.take_discarded(self.place.view),
            Action::Flip(family, bit) => {
                self.lead_with(family);
                self.set(FLIP.untyped(), self.damage.toggled(bit).into_value(), before);
                self.place.cursor = Some(Cursor::End);
            }
            Action::OpenCode(file) => self.open_code(&file),
            Action::RestoreCode => self.restore_code(),
            Action::Log { subject, line } => {
                let log = self.log(&subject);
                let log = Vec::from_iter(log.lines().chain([&*line])).join("\n");
                self.change(Key::of_log(&subject), log.into_value(), before);
            }
            Action::Note { subject, lines } => {
                self.change(Key::of_log(subject), lines.into_value(), before)
            }
            Action::Pause(is_paused) => self.is_paused = is_paused,
            Action::Measure(name) => self.asked_for.push(name),
            Action::Allow(seconds) => self.allowed = (self.text.clone(), seconds),
            Action::Trust => {
                self.trust(self.spec(Family::Arithmetic).values().string(CODE).into(), before)
            }
            Action::DismissNotes => self.notes.clear(),
        }
        self.resolve();
    }

    /// Changes the view or a method. An example that was shown gives way to that of the new place.
    pub(super) fn go(&mut self, change: impl FnOnce(&mut Self)) {
        if self.setting(LOCKED) {
            self.open_shown_text(Origin::Link);
        }
        let (view, lead, methods) = (self.view, self.lead, self.methods());
        change(self);
        self.place.overruled.clear();
        self.resolve();
        if (view, lead, methods) == (self.view, self.lead, self.methods()) {
            return;
        }
        self.landmarks += 1;
        self.work.choices.remove(&Key::of_page(FLIP));
        self.suit_text_to_method();
        // Another family's steps are counted differently.
        let is_lost = view != self.view && lead != self.lead && self.cursor.step().is_some();
        if is_lost || self.entry().is_none() {
            self.place.cursor = None;
            self.resolve();
        }
    }

    fn methods(&self) -> [[&'static Method; 2]; 5] {
        self.specs.each_ref().map(|spec| [spec.method(), spec.model_method()])
    }

    pub(super) fn show(&mut self, view: &'static View) {
        self.go(|state| {
            state.place.figure.take_if(|figure| figure.view != view);
            state.place.view = view;
        });
    }

    /// From a whole view to one of its figures.
    pub fn show_figure(&mut self, figure: &'static Figure) {
        self.show(figure.view);
        self.place.figure = Some(figure);
        if let Some((setting, name)) = figure.setting {
            self.apply(Action::Set(setting, Value::Choice(name)));
        }
        self.resolve();
    }

    pub(super) fn choose(&mut self, method: &'static Method) {
        self.work.methods[method.family() as usize] = Some(method);
        if method.is_model() {
            self.work.choices.insert(Key::of_parameter(MODEL, &RANK), Value::Choice(method.name));
        }
    }

    pub(super) fn switch(&mut self, method: &'static Method) {
        self.go(|state| {
            state.choose(method);
            state.work.leads.insert(state.place.view.title, method.family());
        });
    }

    /// What the user has set for their own text goes with it to a method that has no value for that.
    fn bring_parameters(&mut self, method: &'static Method) {
        let old = self.spec(method.family()).clone();
        let new = old.carried_to(method);
        for (&parameter, value) in new.values().iter().filter(|it| *it.0 != PROBABILITIES) {
            let is_set = self.resolver().own(&Key::of_parameter(parameter, old.model_method()))
                == Some(value)
                && old.values().changed().any(|it| it.0 == parameter.name);
            let key = Key::of_parameter(parameter, new.model_method());
            if is_set && self.has_given_text() && !self.work.choices.contains_key(&key) {
                self.work.choices.insert(key, value.clone());
            }
        }
    }

    fn lead_with(&mut self, family: Family) {
        if family != self.lead {
            // The text and the cursor stay, since the other panels show them too.
            self.open_shown_text(Origin::StandIn);
            self.go(|state| _ = state.work.leads.insert(state.place.view.title, family));
        }
    }

    /// A method with an alphabet of its own would make nothing of most texts.
    fn suit_text_to_method(&mut self) {
        self.place.hides_text = false;
        self.resolve();
        let (Some(entry), spec) = (self.entry(), self.leading_spec()) else { return };
        // A table may be on its way to fitting the user's text.
        let is_wanted = !has_no_probabilities(spec.values()) && entry.origin != Origin::StandIn;
        let is_unreadable =
            || own_alphabet(spec).is_some_and(|it| it.read(&entry.text.to_vec()).is_err());
        self.place.hides_text = !self.setting(LOCKED) && !is_wanted && is_unreadable();
        self.place.offers_recent |= self.place.hides_text;
        self.resolve();
    }

    fn trust(&mut self, source: String, before: &mut Choices) {
        self.change(Key::of_log(TRUSTED), fingerprint(&source).into_value(), before);
    }

    /// The user has typed over the old value, unless an example kept that out of sight.
    fn change(&mut self, key: Key, value: Value, before: &mut Choices) {
        if !self.place.reinstate(&key) {
            before.insert(key.clone(), value.clone());
        }
        self.work.choices.insert(key, value);
    }

    fn adjust(&mut self, family: Family, parameter: Parameter, value: Value, before: &mut Choices) {
        self.lead_with(family);
        self.work.choices.remove(&Key::of_page(FLIP));
        let key = Key::of_parameter(parameter, self.spec(family).model_method());
        let old = self.spec(family);
        if parameter == CODE
            && old.model_method().runs_program()
            && self.trusts(old.values().string(CODE))
        {
            self.trust(value.to_string(), before);
        }
        if parameter != PROBABILITIES {
            return self.change(key, value, before);
        }
        // Only a link gives one method a table apart, and the common one is then out of sight.
        if self.work.choices.remove(&key).is_some() {
            before.remove(&key);
            self.place.overruled.push(TABLE);
        }
        self.change(TABLE, value, before);
        self.suit_text_to_method();
    }

    fn adjust_to(&mut self, spec: &Spec) {
        let family = spec.method().family();
        for (&parameter, value) in spec.values().iter() {
            if self.spec(family).values().untyped(parameter) != Some(value) {
                // Nobody has typed over these.
                self.adjust(family, parameter, value.clone(), &mut Choices::new());
            }
        }
    }

    pub(super) fn key_of<T>(&self, setting: Parameter<T>) -> Key {
        self.resolver().key_of(setting.untyped(), self.leading_spec().method())
    }

    /// The decoder gets one code, so a setting that gives it another drops those that it overrules.
    fn set(&mut self, setting: Parameter, value: Value, before: &mut Choices) {
        let is_given = value != Value::Text("".into());
        if (setting == BITS || setting == TYPED) && is_given {
            self.work.code_file = None;
            self.work.choices.insert(
                self.key_of(if setting == BITS { TYPED } else { BITS }),
                String::new().into_value(),
            );
        }
        if (setting == BITS || setting == TYPED || setting == FLIP) && is_given {
            self.work.choices.insert(Key::of_page(MODE), Direction::Decode.into_value());
        } else if setting == MODE {
            self.work.choices.remove(&Key::of_page(FLIP));
        }
        let (key, unseen) = (self.key_of(setting), &mut Choices::new());
        // What has no effect here is out of sight, and so has not been typed over.
        let is_in_sight = self.work.choices.get(&key) == self.settings.untyped(setting);
        let is_new = !self.work.choices.contains_key(&key);
        self.change(key, value, if is_in_sight || is_new { before } else { unseen });
    }

    fn restore_code(&mut self) {
        self.work.code_file = None;
        for setting in [BITS, FLIP, TYPED] {
            self.work.choices.insert(self.key_of(setting), String::new().into_value());
        }
    }

    fn undo(&mut self) {
        let Some(discarded) = self.work.take_discarded(self.place.view) else { return };
        if discarded.method != self.leading_spec().method() {
            self.switch(discarded.method);
        }
        for (key, value) in discarded.values {
            self.place.reinstate(&key);
            assign(&mut self.work.choices, key, value);
        }
    }

    /// Steps through a .Z or .gz file, in place of the text's code.
    pub(super) fn open_code(&mut self, file: &Document) {
        let Some(method) = method_of(file) else {
            let start = "does not begin with 1F 9D or 1F 8B, so it is not a .Z or .gz file";
            return self.notes.push(format!("{} {start}", quoted(&file.name)));
        };
        self.switch(method);
        self.restore_code();
        self.work.choices.insert(Key::of_page(MODE), Direction::Decode.into_value());
        let code = CodeFile { name: file.name.clone(), bits: bits_of(&file.original) };
        self.work.code_file = Some((method, ByAddress(Rc::new(code))));
        self.place.cursor = Some(Cursor::Step(1));
    }
}

/// The method whose files begin as this one does.
pub(super) fn method_of(file: &Document) -> Option<&'static Method> {
    registry::methods()
        .find(|it| it.file.is_some_and(|format| file.original.starts_with(format.magic)))
}
