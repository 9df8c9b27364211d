//! What a link does to the state: one that is opened, an example's, an element's attributes, or an
//! address that the page has written before.

use super::app_state::State;
use super::choices::{Choices, Key, TABLE, assign};
use super::files::Document;
use super::linked::{ExampleSetup, Linked, pairs};
use super::settings::{FLIP, MODE, OF_PAGE, PRESENTATION};
use super::text_actions::{file_entry, sample_entry};
use super::texts::{Origin, TextEntry, Texts};
use super::view::{Inputs, Views};
use super::work::is_made;
use crate::app::format::words::sentence;
use crate::compression::method::common::PROBABILITIES;
use crate::compression::method::{Family, Value, abridged};

impl State {
    /// Opens as much of a link as makes sense. The rest is named in the notes.
    pub fn at(views: Views, link: &str) -> Self {
        let mut state = Self::new(views);
        state.load(link);
        state.resolve();
        state
    }

    /// What an address does not say: which link it came after, and whose its text is.
    pub fn bookmark(&self) -> String {
        format!("{} {}", self.links, self.work.texts.open.as_ref().map_or(0, |it| it.id))
    }

    pub(super) fn load(&mut self, link: &str) {
        let linked = Linked::read(self.views, link);
        self.links += 1;
        self.notes.clone_from(&linked.notes);
        self.go_to(&linked);
        self.take_text(&linked);
        self.take_choices(&linked);
        if !linked.is_bare && (linked.cursor.step().is_some() || self.windowed_file().is_none()) {
            self.place.cursor = Some(linked.cursor);
        }
    }

    /// Back and Forward change the view, the methods and the text, and leave the work as it is. Only
    /// from one link to another do the parameters change too.
    pub(super) fn return_to(&mut self, link: &str, bookmark: &str) {
        let numbers = Vec::from_iter(bookmark.split(' ').filter_map(|it| it.parse::<u32>().ok()));
        let &[links, id] = &numbers[..] else { return self.load(link) };
        // The tab has kept no record.
        if self.links == 0 {
            return self.load(link);
        }
        let (linked, landmarks) = (Linked::read(self.views, link), self.landmarks);
        match &self.work.texts.open {
            Some(open) if open.id == id => {}
            // What was typed since follows the user back, as it would to any view.
            Some(open) if id == 0 && open.origin != Origin::Typed => self.change_text(Texts::close),
            _ if id == 0 => {}
            _ if self.work.texts.all().all(|it| it.id != id) => self.take_text(&linked),
            _ => self.change_text(|texts| _ = texts.recall(id)),
        }
        if self.view != linked.view {
            self.show(linked.view);
        }
        for spec in linked.shown_specs() {
            let family = spec.method().family();
            if self.spec(family).model_method() != spec.model_method() {
                self.go(|state| state.choose(spec.model_method()));
            }
            if self.spec(family).method() != spec.method()
                || family == linked.lead && family != self.lead
            {
                self.switch(spec.method());
            }
        }
        if std::mem::replace(&mut self.links, links) != links {
            self.take_choices(&linked);
        }
        if self.landmarks != landmarks && (id > 0 || self.entry().is_none()) {
            self.place.cursor = Some(linked.cursor);
        }
    }

    /// An example's parameters stay with its text, and are never the user's.
    pub(super) fn visit(&mut self, link: &str) {
        let (linked, landmarks) = (Linked::read(self.views, link), self.landmarks);
        let spec = linked.leading_spec();
        self.show(linked.view);
        if (linked.view.uses_method)(spec.method()) {
            self.choose(spec.model_method());
            self.switch(spec.method());
        }
        let text =
            || TextEntry::new(Origin::Example, linked.text.clone().unwrap_or_default().into());
        let entry = linked.sample.map_or_else(text, sample_entry);
        self.replace_text(TextEntry {
            example: Some(ExampleSetup::read(self.views, link)),
            ..entry
        });
        self.work.code_file = None;
        assign(&mut self.work.choices, Key::of_page(MODE), linked.settings.untyped(MODE).cloned());
        self.resolve();

        let parameters = spec.model_method().parameters.iter();
        self.place
            .overruled
            .extend(parameters.map(|&it| Key::of_parameter(it, spec.model_method())));
        self.place.overruled.extend(spec.method().takes(PROBABILITIES).then_some(TABLE));
        self.for_each_difference(&linked, |state, key, _| {
            state.place.overruled.extend(Some(key).filter(|it| !it.is_of_looks()));
        });
        self.place.overruled.retain(|key| self.work.choices.contains_key(key));
        self.place.cursor = self.place.cursor.or(Some(linked.cursor));
        self.landmarks = landmarks + 1;
    }

    /// Follows a change from one link to another, keeping what the user has typed unless the link's own has changed.
    pub(super) fn revise(&mut self, old_link: &str, link: &str, before: &mut Choices) {
        let (old, new) = (pairs(old_link), pairs(link));
        let differing = old.iter().chain(&new).filter(|it| !old.contains(it) || !new.contains(it));
        let changed = Vec::from_iter(differing.map(|(name, _)| name.as_str()));
        let logs = self.logs().map(|(subject, lines)| (subject.into(), lines.into()));
        let mut revised = Self::at(self.views, link).with_logs(logs);
        if changed.iter().all(|&name| PRESENTATION.iter().any(|it| it.name == name)) {
            for &setting in PRESENTATION {
                assign(
                    &mut self.work.choices,
                    Key::of_page(setting),
                    revised.settings.untyped(setting).cloned(),
                );
            }
            return self.notes = revised.notes;
        }
        if self.has_given_text()
            && !changed.iter().any(|it| matches!(*it, "text" | "textz" | "sample"))
        {
            revised.work.texts = std::mem::take(&mut self.work.texts);
        }
        // What the user has changed since the old link stays, unless the new one has its own word on that.
        let given = Self::at(self.views, old_link).work.choices;
        for (key, value) in self.work.choices.iter() {
            let is_made = is_made(key, value) && given.get(key) != Some(value);
            if is_made && !changed.contains(&key.name) {
                revised.work.choices.insert(key.clone(), value.clone());
            }
        }
        before.clone_from(&revised.work.choices);
        *self = revised;
    }

    fn go_to(&mut self, linked: &Linked) {
        self.work.choices.retain(|key, _| OF_PAGE.iter().all(|&it| *key != Key::of_page(it)));
        self.resolve();
        self.show(linked.view);
        (self.place.figure, self.work.code_file) = (linked.figure, None);
        if !linked.is_bare {
            for spec in linked.shown_specs() {
                self.choose(spec.model_method());
                self.choose(spec.method());
            }
            // A guesser gives the coder its model, unless the link names a coder that has none.
            let coder = linked.specs[Family::Arithmetic as usize].method();
            if !coder.is_model() {
                self.choose(coder);
            }
            self.work.leads.insert(linked.view.title, linked.lead);
        }
        self.resolve();
    }

    /// Only a file that is already open can be named.
    fn take_text(&mut self, linked: &Linked) {
        let names_source = linked.sample.is_some() || linked.file.is_some();
        let text = linked.text.as_deref().filter(|it| !it.is_empty() || !names_source);
        if let Some(document) = text.and_then(|it| Document::of_long_text("Linked text", it)) {
            self.replace_text(file_entry(document.into()));
        } else if let Some(text) = text {
            let entry = TextEntry::new(Origin::Link, text.into());
            let same =
                self.work.texts.all().find(|it| it.origin >= Origin::Link && it.text == entry.text);
            match same.map(|it| it.id) {
                Some(id) => self.change_text(|texts| _ = texts.recall(id)),
                None => self.replace_text(entry),
            }
        } else if !linked.is_bare && !names_source && linked.inputs() != Inputs::Bare {
            self.replace_text(TextEntry::new(Origin::StandIn, linked.stand_in(self.views).into()));
        }
        if let Some(sample) = linked.sample {
            self.replace_text(sample_entry(sample));
        } else if let Some(name) = &linked.file {
            let open = self.work.texts.all().find(|it| it.file.is_some() && it.name == *name);
            match open.map(|it| it.id) {
                Some(id) => self.change_text(|texts| _ = texts.recall(id)),
                None => self.notes.push(sentence(&format!(
                    "in the link, the file “{}” is only named: open it to see it",
                    abridged(name)
                ))),
            }
        }
    }

    /// Makes the parameters and the settings that a link shows the user's own.
    fn take_choices(&mut self, linked: &Linked) {
        let table =
            linked.leading_spec().values().untyped(PROBABILITIES).filter(|_| !linked.is_bare);
        if let Some(table) = table {
            self.work.choices.insert(TABLE, table.clone());
        }
        for spec in linked.shown_specs().filter(|_| !linked.is_bare) {
            for &parameter in spec.model_method().parameters {
                let (key, value) = (
                    Key::of_parameter(parameter, spec.model_method()),
                    spec.values().untyped(parameter),
                );
                let common =
                    self.work.choices.get(&TABLE).cloned().unwrap_or(Value::Text("".into()));
                let is_apart = |value: &&Value| parameter != PROBABILITIES || **value != common;
                assign(&mut self.work.choices, key, value.filter(is_apart).cloned());
            }
        }
        self.place.overruled.clear();
        self.work.choices.remove(&Key::of_page(FLIP));
        let figure_setting = linked.figure.and_then(|it| it.setting).map(|it| it.0.name);
        self.for_each_difference(linked, |state, key, value| {
            if !linked.is_bare || key.is_of_looks() || Some(key.name) == figure_setting {
                state.work.choices.insert(key, value.clone());
            }
        });
    }

    /// Goes through the settings in which what is shown differs from a link.
    fn for_each_difference(&mut self, linked: &Linked, mend: impl Fn(&mut Self, Key, &Value)) {
        // Mending one setting may bring others into sight.
        for _ in 0..2 {
            self.resolve();
            for (&setting, value) in linked.settings.iter() {
                if self.settings.untyped(setting) != Some(value) {
                    mend(self, self.key_of(setting), value);
                }
            }
        }
        self.resolve();
    }
}
