//! All that the page remembers, and the one function that changes it.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::files::{Document, FileAction, Files};
use super::view::{Inputs, LASTING_SETTINGS, PRESENTATION, View};
use super::{examples, link};
use crate::app::views::dictionary::own_code::OwnCode;
use crate::compression::method::{Family, Method, Spec, registry};
use crate::compression::text::Alphabet;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cursor {
    /// After the last character.
    End,
    /// At a byte of the text, as the caret is.
    Offset(usize),
    /// After so many steps of the leading method.
    Step(usize),
}

impl Cursor {
    pub fn step(self) -> Option<usize> {
        if let Self::Step(step) = self { Some(step) } else { None }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub view: View,
    pub text: Rc<str>,
    pub files: Files,
    pub cursor: Cursor,
    /// The method chosen in each family.
    specs: [Spec; 4],
    /// The family whose method the cursor steps through and the sentence explains.
    pub lead: Family,
    /// The view's settings, where they differ from their defaults.
    pub settings: BTreeMap<&'static str, String>,
    /// Typed tokens or an opened file, which the decoder gets instead of the text's code.
    pub own_code: Option<Rc<OwnCode>>,
    /// What was wrong with the link.
    pub notes: Vec<String>,
    /// Counts the changes that Back should undo one by one.
    pub landmarks: u32,
}

#[derive(Clone, Debug)]
pub enum Action {
    /// The address has changed to this link.
    Load(String),
    /// Follow this link, as to an example, keeping the choices that it does not mention.
    Visit(String),
    /// An element's attributes, which are a link, have changed.
    Revise {
        old: String,
        new: String,
    },
    Show(View),
    Edit {
        text: Rc<str>,
        cursor: Cursor,
    },
    File(FileAction),
    /// Change the text from outside its box, where the box's own undo cannot reach.
    Write {
        text: Rc<str>,
        cursor: Cursor,
    },
    Move(Cursor),
    /// Choose the method of this name, keeping the parameters that it shares with the last.
    Switch(String),
    /// Choose a method or change its parameters.
    Choose(Spec),
    /// Let the method already chosen in this family lead.
    Lead(Family),
    /// Change one of the view's settings.
    Set(&'static str, String),
    /// Damage a bit of this family's code, or mend it.
    Flip(Family, usize),
    /// Step through a .Z or .gz file.
    OpenCode(Rc<Document>),
    /// Give the decoder the text's own code again.
    RestoreCode,
    DismissNotes,
}

/// The model on the opening screen.
const OPENING_MODEL: &str = "mix";

/// The model that a view turns to if it cannot show the one that was chosen.
const FALLBACK_MODEL: &str = "ppm";

impl Default for State {
    fn default() -> Self {
        let named = |name| Spec::new(name).expect("the opening methods are in the registry");
        let mut model = named(OPENING_MODEL);
        // The other methods send no end mark, and a primed model would pay dearly for one.
        model.set_all([("primer", "english"), ("end", "length")]);
        let guesser = model.carried_to(named("rank").method());
        Self {
            view: View::Overview,
            text: examples::OPENING_TEXT.into(),
            files: Files::default(),
            cursor: Cursor::End,
            specs: [model, guesser, named("huffman"), named("lzw")],
            lead: Family::Arithmetic,
            settings: BTreeMap::new(),
            own_code: None,
            notes: Vec::new(),
            landmarks: 0,
        }
    }
}

impl State {
    pub fn spec(&self, family: Family) -> &Spec {
        &self.specs[family as usize]
    }

    pub fn has_same_specs(&self, other: &Self) -> bool {
        self.specs == other.specs
    }

    pub fn leading_spec(&self) -> &Spec {
        self.spec(self.lead)
    }

    /// The value of one of the view's settings.
    pub fn setting(&self, name: &str) -> &str {
        let default = || self.view.setting(name).map_or("", |setting| setting.default);
        self.settings.get(name).map_or_else(default, String::as_str)
    }

    pub fn flag(&self, name: &str) -> bool {
        self.setting(name) == "true"
    }

    pub fn frame(&self) -> Inputs {
        (self.view.descriptor().frame)(self)
    }

    pub fn is_decoding(&self) -> bool {
        self.setting("mode") == "decode"
    }

    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Load(link) => {
                let (landmarks, files) = (self.landmarks, self.files.clone());
                *self = Self { landmarks, files, ..Self::default() };
                link::read_into(self, &link);
            }
            Action::Revise { old, new } => link::revise(self, &old, &new),
            Action::Edit { .. }
            | Action::Write { .. }
            | Action::Visit(_)
            | Action::File(FileAction::Open(_))
                if self.flag("locked") => {}
            Action::Visit(link) => {
                self.settings.remove("mode");
                self.show(self.view);
                link::read_into(self, &link);
                self.landmarks += 1;
            }
            Action::Show(view) if view == self.view => {}
            Action::Show(view) => {
                let lead = self.lead;
                self.show(view);
                // Another method's steps are counted differently.
                if lead != self.lead && matches!(self.cursor, Cursor::Step(_)) {
                    self.cursor = Cursor::End;
                }
                self.landmarks += 1;
            }
            Action::Edit { text, cursor } => {
                (self.text, self.cursor) = (text, cursor);
                self.files.close();
                self.mend_code();
            }
            Action::File(FileAction::Open(file))
                if self.view == View::Dictionary
                    && OwnCode::method_of(&file.original).is_some() =>
            {
                self.apply(Action::OpenCode(file));
            }
            Action::File(action) => {
                self.apply_to_files(action);
                self.mend_code();
            }
            Action::Write { text, cursor } => {
                self.landmarks += u32::from(!text.starts_with(&*self.text));
                self.apply(Action::Edit { text, cursor });
            }
            Action::Move(cursor) => self.cursor = cursor,
            Action::Choose(spec) => {
                let is_another = spec.method().name != self.leading_spec().method().name;
                self.landmarks += u32::from(is_another);
                self.settings.remove("flip");
                if is_another {
                    self.mend_code();
                }
                self.choose(spec);
            }
            Action::Switch(name) => {
                let Some(method) = registry::find(&name) else { return };
                self.apply(Action::Choose(self.switched_to(method)));
                self.suit_text_to_method();
            }
            Action::Lead(family) => self.apply(Action::Choose(self.spec(family).clone())),
            Action::Set(name, value) => {
                let problem = self.set(name, &value).err();
                self.notes.extend(problem);
            }
            Action::Flip(family, bit) => {
                if family != self.lead {
                    self.apply(Action::Lead(family));
                }
                self.flip(bit);
            }
            Action::OpenCode(file) => self.open_code(file.name.clone(), &file.original),
            Action::RestoreCode => self.mend_code(),
            Action::DismissNotes => self.notes.clear(),
        }
    }

    pub fn show(&mut self, view: View) {
        self.view = view;
        self.settings.retain(|&name, _| {
            LASTING_SETTINGS.iter().chain(PRESENTATION).any(|it| it.name == name)
        });
        self.own_code = None;
        self.lead = view.descriptor().family;
        if !view.shows(self.leading_spec().method()) {
            let mut methods = registry::find(FALLBACK_MODEL).into_iter().chain(registry::methods());
            if let Some(shown) = methods.find(|it| it.family == self.lead && view.shows(it)) {
                self.choose(self.switched_to(shown));
            }
        }
    }

    /// The guessing game and the arithmetic coder share their model.
    pub fn choose(&mut self, spec: Spec) {
        self.lead = spec.method().family;
        let model = spec.model_method();
        if registry::models().any(|it| it.name == model.name) {
            self.specs[Family::Arithmetic as usize] = spec.carried_to(model);
            let guesser = self.spec(Family::Guessing).method();
            if guesser.name == "rank" {
                self.specs[Family::Guessing as usize] = spec.carried_to(guesser);
            }
        }
        self.specs[self.lead as usize] = spec;
        self.assemble_typed();
    }

    /// A method with an alphabet of its own would make nothing of most texts.
    fn suit_text_to_method(&mut self) {
        let spec = self.leading_spec();
        let Some(example) = examples::needed_by(spec) else { return };
        let fits = |alphabet: Alphabet| alphabet.read(self.text.as_bytes()).is_ok();
        if self.flag("locked") || spec.agreed_alphabet().ok().flatten().is_some_and(fits) {
            return;
        }
        let replaced = std::mem::replace(&mut self.text, example.text().into());
        if self.files.open.is_none() && *replaced != *examples::OPENING_TEXT {
            self.files.set_aside = Some(replaced);
        }
        self.files.close();
        self.cursor = Cursor::End;
    }

    /// The spec to use on switching to another method of some family.
    fn switched_to(&self, method: &'static Method) -> Spec {
        let takes_a_model = method.parameters().any(|it| it.name == "model");
        let family = if takes_a_model { Family::Arithmetic } else { method.family };
        self.spec(family).carried_to(method)
    }

    pub fn set(&mut self, name: &str, value: &str) -> Result<(), String> {
        let unknown = || format!("the {} view has no setting “{name}”", self.view.title());
        let setting = self.view.setting(name).ok_or_else(unknown)?;
        let value = setting.check(value)?;
        self.prepare_damage(name, &value)?;
        if value == setting.default {
            self.settings.remove(name);
        } else {
            self.settings.insert(setting.name, value);
        }
        if name == "typed" {
            self.assemble_typed();
        }
        Ok(())
    }
}
