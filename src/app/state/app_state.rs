//! All that the page remembers. [`reducer`](super::reducer) has the one function that changes it.

use std::collections::BTreeMap;
use std::rc::Rc;

use by_address::ByAddress;

use super::cursor::Cursor;
use super::damage::{CodeFile, Damage, check_damage};
use super::examples::{DEFAULT_TEXT, Example};
use super::files::Files;
use super::settings::{BITS, Direction, FLIP, LASTING, MODE, TYPED};
use super::view::{Figure, Inputs, View, Views};
use crate::compression::method::common::{
    END, End, PRIMER, PROBABILITIES, Primer, has_no_probabilities,
};
use crate::compression::method::registry::arithmetic::{MIX, PPM};
use crate::compression::method::registry::dictionary::LZW;
use crate::compression::method::registry::guessing::RANK;
use crate::compression::method::registry::images::JBIG;
use crate::compression::method::registry::symbol_codes::HUFFMAN;
use crate::compression::method::{
    CONVENTION, Family, Method, Parameter, ParameterType, Spec, StepKind, Values, registry,
};
use crate::compression::text::Text;

#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub views: Views,
    pub view: &'static View,
    /// Shown in place of the whole view.
    pub figure: Option<&'static Figure>,
    /// What the views compress: the typed text, or as much of a file as they take.
    pub text: Text,
    pub files: Files,
    pub cursor: Cursor,
    /// The method chosen in each family.
    specs: [Spec; 5],
    /// The table that the user last gave, set aside while a method takes none. No link holds that.
    pub own_table: String,
    /// The family whose method the cursor steps through and the sentence explains.
    pub lead: Family,
    pub(super) settings: Values,
    /// What the decoder gets instead of the text's code.
    pub code_file: Option<ByAddress<Rc<CodeFile>>>,
    /// What views have noted down, by subject. It outlasts a view and a reload, but is in no link.
    pub logs: BTreeMap<String, Vec<String>>,
    /// Whether the user has stopped the measurements.
    pub is_paused: bool,
    /// The slow compressors that the user has asked for, since the last file was opened.
    pub asked_for: Vec<String>,
    /// Counts the times that the user has asked for a failed download again.
    pub retries: u32,
    /// The text on which the user has let GPT-2 spend a long time, and how many seconds.
    pub allowed: (Text, f64),
    /// What was wrong with the link.
    pub notes: Vec<String>,
    /// Counts the changes that Back should undo one by one.
    pub landmarks: u32,
}

impl State {
    /// The opening screen.
    pub fn new(views: Views) -> Self {
        // The other methods send no end mark, and a primed model would pay dearly for one.
        let model = Spec::of(&MIX).having(PRIMER, Primer::English).having(END, End::Length);
        let guesser = model.carried_to(&RANK);
        Self {
            views,
            view: views[0],
            figure: None,
            text: DEFAULT_TEXT.into(),
            files: Files::default(),
            cursor: Cursor::End,
            specs: [model, guesser, Spec::of(&HUFFMAN), Spec::of(&LZW), Spec::of(&JBIG)],
            own_table: String::new(),
            lead: views[0].family,
            settings: views[0].default_settings(),
            code_file: None,
            logs: BTreeMap::new(),
            is_paused: false,
            asked_for: Vec::new(),
            retries: 0,
            allowed: Default::default(),
            notes: Vec::new(),
            landmarks: 0,
        }
    }

    pub fn spec(&self, family: Family) -> &Spec {
        &self.specs[family as usize]
    }

    pub fn has_same_specs(&self, other: &Self) -> bool {
        self.specs == other.specs
    }

    pub fn leading_spec(&self) -> &Spec {
        self.spec(self.lead)
    }

    pub fn settings(&self) -> &Values {
        &self.settings
    }

    /// The value of one of the view's settings.
    pub fn setting<T: ParameterType>(&self, setting: Parameter<T>) -> T {
        self.settings.value(setting)
    }

    /// The same, as a link spells it.
    pub fn spelled<T>(&self, setting: Parameter<T>) -> &str {
        self.settings.spelled(setting)
    }

    pub fn inputs(&self) -> Inputs {
        (self.view.inputs)(&self.settings)
    }

    /// Whether what is coded is an image, which the text or the open file gives.
    pub fn shows_image(&self) -> bool {
        self.lead == Family::Image
    }

    pub fn is_decoding(&self) -> bool {
        self.setting(MODE) == Direction::Decode
    }

    pub fn damage(&self) -> Damage {
        Damage::of(&self.settings, self.code_file.as_ref())
    }

    /// A text for a method that ordinary text does not suit, because its alphabet is its own. A typed
    /// table that no example fits stands alone.
    pub(super) fn needed_text(&self) -> Option<String> {
        let (spec, method) = (self.leading_spec(), self.leading_spec().model_method());
        let alphabet = (method.alphabet?)(spec.values()).ok()??;
        let example =
            self.views.iter().flat_map(|view| view.examples).find(|it| it.method() == Some(method));
        Some(
            example
                .map(Example::text)
                .filter(|it| alphabet.read(it.as_bytes()).is_ok())
                .unwrap_or_default(),
        )
    }

    /// Whether the user has given the leading method a table.
    pub fn has_own_table(&self) -> bool {
        let mut openings = self.views.iter().flat_map(|view| view.openings);
        let (spec, table) =
            (self.leading_spec(), self.leading_spec().values().spelled(PROBABILITIES));
        let is_example = self.has_opening_text()
            && openings.any(|it| it.settings.contains(&format!("={table}&")));
        !has_no_probabilities(spec.values()) && !is_example
    }

    /// A table follows the user to another view, as a text does, if that view can use one.
    pub(super) fn take_table(&mut self, table: &str) {
        let takes = |method: &&'static Method| {
            method.family() == self.lead
                && self.view.shows(method)
                && method.parameters.iter().any(|&it| it == PROBABILITIES)
        };
        let methods =
            [self.leading_spec().method(), &HUFFMAN].into_iter().chain(registry::methods());
        if let Some(method) = { methods }.find(takes) {
            self.choose(self.switched_to(method).having(PROBABILITIES, table.into()));
        }
    }

    pub(super) fn show(&mut self, view: &'static View) {
        let old = std::mem::replace(&mut self.settings, view.default_settings());
        LASTING.iter().for_each(|it| _ = self.settings.set(it, old.spelled(*it)));
        (self.view, self.lead, self.code_file) = (view, view.family, None);
        self.figure = self.figure.filter(|it| it.view == view);
        self.suit_method_to_view();
    }

    /// Replaces a leading method that the view cannot draw with another of its family.
    pub(super) fn suit_method_to_view(&mut self) {
        let view = self.view;
        if !view.shows(self.leading_spec().method()) {
            // Of the models, PPM is the one to turn to.
            let mut methods = [&PPM].into_iter().chain(registry::methods());
            if let Some(shown) = methods.find(|it| it.family() == self.lead && view.shows(it)) {
                self.choose(self.switched_to(shown));
            }
        }
    }

    /// The guessing game and the arithmetic coder share their model.
    pub(super) fn choose(&mut self, spec: Spec) {
        self.lead = spec.method().family();
        let model = spec.model_method();
        if model.is_model() {
            self.specs[Family::Arithmetic as usize] = spec.carried_to(model);
            let guesser = self.spec(Family::Guessing).method();
            if guesser.steps == StepKind::Ranks {
                self.specs[Family::Guessing as usize] = spec.carried_to(guesser);
            }
        }
        let table = spec.get(PROBABILITIES);
        self.specs[self.lead as usize] = spec;
        if let Some(table) = table {
            self.own_table = if self.has_own_table() { table } else { String::new() };
        }
    }

    /// The spec to use on switching to another method of some family.
    pub(super) fn switched_to(&self, method: &'static Method) -> Spec {
        let family =
            if method.steps == StepKind::Ranks { Family::Arithmetic } else { method.family() };
        let (old, mut spec) = (self.spec(family), self.spec(family).carried_to(method));
        if old.get(PROBABILITIES).is_none() {
            spec = spec.having(PROBABILITIES, self.own_table.clone());
        }
        old.convention()
            .into_iter()
            .for_each(|convention| _ = spec.set(CONVENTION, convention.name));
        spec
    }

    /// A setting that changes the decoder's code drops those that it overrules.
    pub(super) fn set(&mut self, setting: Parameter, value: &str) -> Result<(), String> {
        let own = self.settings.named(setting.name);
        let unknown = || format!("the {} view has no setting “{}”", self.view.title, setting.name);
        check_damage(setting, value)?;
        self.settings.set(own.ok_or_else(unknown)?, value)?;
        let is_another_code = setting == BITS || setting == TYPED;
        if is_another_code && !value.is_empty() {
            self.code_file = None;
            self.settings.reset(if setting == BITS { TYPED } else { BITS });
        }
        if (is_another_code || setting == FLIP) && !value.is_empty() {
            self.settings.put(MODE, Direction::Decode);
        } else if setting == MODE && !self.is_decoding() {
            self.mend_code();
        }
        Ok(())
    }

    pub(super) fn mend_code(&mut self) {
        self.code_file = None;
        [BITS, FLIP, TYPED].into_iter().for_each(|setting| self.settings.reset(setting));
    }
}
