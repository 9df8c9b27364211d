//! What a link says, read by the rules of its version, whatever the page has shown before.
//!
//! The leading method and its parameters are written plainly: `method=lzw&maxbits=9`. A choice in
//! another family has that family's name in front: `dictionary.method=lz77&dictionary.window=16`.

use std::rc::Rc;

use super::cursor::Cursor;
use super::damage::check_damage;
use super::examples::{DEFAULT_TEXT, Example, own_alphabet};
use super::files::Sample;
use super::packing::unpack;
use super::settings::{BITS, Direction, EMBED, FIT, FLIP, MODE, PRESENTATION, TYPED};
use super::view::{Figure, Inputs, View, Views};
use crate::compression::method::common::{END, End, PRIMER, Primer};
use crate::compression::method::convention::Convention;
use crate::compression::method::registry::arithmetic::{MIX, PPM};
use crate::compression::method::registry::dictionary::LZW;
use crate::compression::method::registry::guessing::{MODEL, RANK};
use crate::compression::method::registry::images::{IMAGE_WIDTH, JBIG};
use crate::compression::method::registry::symbol_codes::HUFFMAN;
use crate::compression::method::values::parameters;
use crate::compression::method::{
    CONVENTION, Family, Method, Parameter, ParameterType, Spec, Value, Values, abridged, registry,
};
use crate::compression::model::typed_table::TypedTable;
use crate::compression::text::numbers::whole;

/// The version of this format. A link without one is of version 1.
pub const VERSION: &str = "1";

/// A guesser comes first, so that the arithmetic coder has the last word on their model.
pub const FAMILIES: [(Family, &str); 5] = [
    (Family::Guessing, "guessing."),
    (Family::Arithmetic, "arithmetic."),
    (Family::SymbolCode, "codes."),
    (Family::Dictionary, "dictionary."),
    (Family::Image, "image."),
];

/// Each family's, where nothing names another.
pub static USUAL_METHODS: [&Method; 5] = [&MIX, &RANK, &HUFFMAN, &LZW, &JBIG];

/// An element's `width` is its size, so an image's has this name too.
pub const COLUMNS: &str = "columns";

/// A setting's name gives way to a parameter of the leading method.
pub fn setting_name(name: &str, method: &Method) -> String {
    let is_taken = method.parameters.iter().any(|it| it.name == name);
    if is_taken { format!("view.{name}") } else { name.into() }
}

pub fn pairs(link: &str) -> Vec<(String, String)> {
    form_urlencoded::parse(link.trim_start_matches('#').as_bytes()).into_owned().collect()
}

/// Whether a link asks for a view without the tabs.
pub fn stands_alone(link: &str) -> bool {
    let is_set = |value| EMBED.kind.read(value) == Some(Value::Flag(true));
    pairs(link).iter().any(|(name, value)| name == "figure" || name == EMBED.name && is_set(value))
}

/// The link that an element's attributes make. Frameworks add their own, with hyphens in them.
pub fn of_attributes(views: Views, attributes: &str) -> String {
    let is_setting = |name: &str| views.iter().flat_map(|it| it.settings).any(|it| it.name == name);
    let ours =
        pairs(attributes).into_iter().filter(|(name, _)| !name.contains('-') || is_setting(name));
    form_urlencoded::Serializer::new(String::new()).extend_pairs(ours).finish()
}

/// What an example gives besides its text.
#[derive(Debug, PartialEq)]
pub struct ExampleSetup {
    pub view: &'static View,
    pub spec: Spec,
    pub settings: Values,
    /// The same, as it is stored.
    pub link: String,
}

impl ExampleSetup {
    pub fn read(views: Views, link: &str) -> Rc<Self> {
        let link = Vec::from_iter(link.split('&').filter(|it| !it.starts_with("text="))).join("&");
        let Linked { view, lead, specs, settings, .. } = Linked::read(views, &link);
        Rc::new(Self { view, spec: specs[lead as usize].clone(), settings, link })
    }
}

pub struct Linked {
    pub view: &'static View,
    pub figure: Option<&'static Figure>,
    pub specs: [Spec; 5],
    pub lead: Family,
    /// The families that it names.
    named: Vec<Family>,
    pub settings: Values,
    pub cursor: Cursor,
    pub text: Option<String>,
    pub sample: Option<&'static Sample>,
    pub file: Option<String>,
    /// Whether it names only a view and its looks, and so leaves the rest to the work and the example.
    pub is_bare: bool,
    /// What is wrong with it.
    pub notes: Vec<String>,
}

impl Linked {
    /// One that names only this view.
    pub fn new(view: &'static View) -> Self {
        let mut linked = Self {
            view,
            figure: None,
            specs: USUAL_METHODS.map(Spec::of),
            lead: view.family,
            named: Vec::new(),
            settings: view.default_settings(),
            cursor: Cursor::End,
            text: None,
            sample: None,
            file: None,
            is_bare: false,
            notes: Vec::new(),
        };
        // The other methods send no end mark, and a primed model would pay dearly for one.
        linked.choose(Spec::of(&MIX).having(PRIMER, Primer::English).having(END, End::Length));
        linked
    }

    pub fn read(views: Views, link: &str) -> Self {
        let (mut pairs, mut problems) = (Pairs(pairs(link)), Vec::new());
        if pairs.take("v").is_some_and(|version| version != VERSION) {
            problems
                .push("“v” is from a newer version of this page, so parts may be missing".into());
        }
        let view = pairs.named("view", views.iter().map(|&it| (it.name(), it)), &mut problems);
        let figure =
            pairs.named("figure", Figure::all(views).map(|it| (it.name.into(), it)), &mut problems);
        let mut linked = Self::new(figure.map(|it| it.view).or(view).unwrap_or(views[0]));
        linked.figure = figure;
        linked.is_bare = pairs.fill_in(figure, linked.view);
        if let Some(step) = pairs.take("step") {
            match whole(&step).and_then(|it| it.try_into().ok()) {
                Some(step) => linked.cursor = Cursor::Step(step),
                None => problems
                    .push(format!("“step” must be a whole number, not “{}”", abridged(&step))),
            }
        }
        linked.read_settings(&mut pairs, &mut problems);

        let unpacked = pairs.take("textz").map(|packed| unpack(&packed));
        let unpacked = unpacked.and_then(|it| it.map_err(|problem| problems.push(problem)).ok());
        (linked.text, linked.file) = (pairs.take("text").or(unpacked), pairs.take("file"));
        linked.sample =
            pairs.named("sample", Sample::ALL.iter().map(|it| (it.name.into(), it)), &mut problems);

        linked.read_methods(pairs, &mut problems);
        let tables = linked.leading_spec().values().iter().chain(linked.settings.iter());
        problems
            .extend(tables.filter(|it| it.0.is_table).filter_map(|it| surprise(&it.1.to_string())));
        linked.notes =
            problems.into_iter().map(|problem| format!("In the link, {problem}.")).collect();
        linked
    }

    fn read_settings(&mut self, pairs: &mut Pairs, problems: &mut Vec<String>) {
        if let Some((setting, name)) = self.figure.and_then(|it| it.setting) {
            self.settings.put(setting, Value::Choice(name));
        }
        let method = pairs.method().unwrap_or(self.leading_spec().method());
        for &setting in self.settings.parameters() {
            let written = pairs.take(&setting_name(setting.name, method));
            problems.extend(written.and_then(|written| self.set(setting, &written).err()));
        }
        let columns = method.takes_images().then(|| pairs.take(COLUMNS)).flatten();
        pairs.0.extend(columns.map(|value| (IMAGE_WIDTH.name.into(), value)));
    }

    /// A code for the decoder asks for the decoder's side, and the last one named holds.
    fn set(&mut self, setting: Parameter, written: &str) -> Result<(), String> {
        check_damage(setting, written)?;
        self.settings.put(setting, setting.read(written)?);
        if (setting == BITS || setting == TYPED || setting == FLIP) && !written.is_empty() {
            self.settings.put(MODE, Direction::Decode.into_value());
        }
        if setting == TYPED && !written.is_empty() {
            self.settings.reset(BITS);
        }
        Ok(())
    }

    fn read_methods(&mut self, mut pairs: Pairs, problems: &mut Vec<String>) {
        let names_coder = pairs.0.iter().any(|(name, _)| name == "arithmetic.method");
        for (family, prefix) in FAMILIES {
            let own = pairs.take_prefixed(prefix);
            if !own.0.is_empty() {
                self.choose(own.into_spec(&self.specs[family as usize], problems));
                self.named.push(family);
            }
        }
        let names_method = pairs.method().is_some();
        let spec = pairs.into_spec(self.leading_spec(), problems);
        let (view, method) = (self.view, spec.method());
        if !view.shows(method) {
            let (view, method) = (view.title, method.name);
            problems.push(format!("“method” is {method}, which the {view} view does not show"));
        } else if let Some(figure) = self.figure.filter(|it| !it.shows(method)) {
            let (figure, method) = (figure.name, method.name);
            problems
                .push(format!("“method” is {method}, which the figure “{figure}” does not show"));
        }
        // A guesser gives the arithmetic coder its model, unless the link names a coder that has none.
        let coder = Some(self.specs[Family::Arithmetic as usize].clone()).filter(|it| {
            names_coder && it.method().model.is_none() && method.family() == Family::Guessing
        });
        [spec].into_iter().chain(coder).for_each(|spec| self.choose(spec));
        if view.shows(method) {
            self.lead = method.family();
            self.named.extend(names_method.then_some(self.lead));
        }
        // Of the models, PPM is the one to turn to.
        let methods = [self.leading_spec().method(), &PPM].into_iter().chain(registry::methods());
        if let Some(shown) = { methods }.find(|it| it.family() == self.lead && view.shows(it)) {
            self.specs[self.lead as usize] = self.leading_spec().carried_to(shown);
        }
    }

    /// The guessing game and the arithmetic coder share their model.
    pub fn choose(&mut self, spec: Spec) {
        let (model, guesser) =
            (spec.model_method(), self.specs[Family::Guessing as usize].method());
        if model.is_model() {
            self.specs[Family::Arithmetic as usize] = spec.carried_to(model);
            if guesser.takes(MODEL) {
                self.specs[Family::Guessing as usize] = spec.carried_to(guesser);
            }
        }
        let family = spec.method().family();
        self.specs[family as usize] = spec;
    }

    pub fn leading_spec(&self) -> &Spec {
        &self.specs[self.lead as usize]
    }

    /// Those that it names or that its view shows, the leading one last.
    pub fn shown_specs(&self) -> impl Iterator<Item = &Spec> {
        let is_shown = |it: &Family| self.named.contains(it) || self.view.families.contains(it);
        let others =
            FAMILIES.map(|it| it.0).into_iter().filter(move |it| *it != self.lead && is_shown(it));
        let lead = Some(self.lead).filter(|it| {
            self.named.contains(it) || (self.view.uses_method)(self.leading_spec().method())
        });
        others.chain(lead).map(|family| &self.specs[family as usize])
    }

    pub fn inputs(&self) -> Inputs {
        (self.view.inputs)(&self.settings)
    }

    /// The text for a link that names none. A typed table that no example fits stands alone.
    pub fn stand_in(&self, views: Views) -> String {
        let spec = self.leading_spec();
        let Some(alphabet) = own_alphabet(spec) else { return DEFAULT_TEXT.into() };
        let mut examples = views.iter().flat_map(|view| view.examples);
        let text = examples.find(|it| it.method() == Some(spec.model_method())).map(Example::text);
        text.filter(|it| alphabet.read(it.as_bytes()).is_ok()).unwrap_or_default()
    }
}

struct Pairs(Vec<(String, String)>);

impl Pairs {
    /// Whether they name only looks. A figure gets its usual method, unless they name another.
    fn fill_in(&mut self, figure: Option<&Figure>, view: &View) -> bool {
        let is_of_looks = |name: &str| {
            PRESENTATION.iter().chain(parameters![EMBED, FIT]).any(|it| it.name == name)
        };
        let is_bare = !view.openings.is_empty() && self.0.iter().all(|(name, _)| is_of_looks(name));
        if let Some(opening) =
            figure.map(|it| it.opening).filter(|_| self.0.iter().all(|it| it.0 != "method"))
        {
            let is_named = |it: &&Convention| self.0.contains(&(CONVENTION.into(), it.name.into()));
            let conventions = opening.method().into_iter().flat_map(Convention::all_for);
            let overruled = Vec::from_iter(conventions.filter(is_named).flat_map(|it| it.values));
            let mut own = pairs(opening.settings);
            own.retain(|(name, _)| name != "step" && overruled.iter().all(|it| it.0.name != name));
            // What the link itself says comes last, and so holds.
            self.0.splice(..0, own);
        }
        is_bare
    }

    /// The one of `choices` that a parameter names.
    fn named<T>(
        &mut self,
        parameter: &str,
        choices: impl Iterator<Item = (String, T)>,
        problems: &mut Vec<String>,
    ) -> Option<T> {
        let (name, (names, choices)): (_, (Vec<_>, Vec<_>)) =
            (self.take(parameter)?, choices.unzip());
        let found = names.iter().zip(choices).find(|it| *it.0 == name).map(|it| it.1);
        if found.is_none() {
            let (names, name) = (names.join(", "), abridged(&name));
            problems.push(format!("“{parameter}” must be one of {names}, not “{name}”"));
        }
        found
    }

    fn method(&self) -> Option<&'static Method> {
        registry::find(&self.0.iter().rfind(|(name, _)| name == "method")?.1)
    }

    fn take(&mut self, name: &str) -> Option<String> {
        self.0.extract_if(.., |(found, _)| found == name).last().map(|(_, value)| value)
    }

    fn take_prefixed(&mut self, prefix: &str) -> Self {
        let own = self.0.extract_if(.., |(name, _)| name.starts_with(prefix));
        Self(own.map(|(name, value)| (name[prefix.len()..].to_owned(), value)).collect())
    }

    /// A named method starts from its defaults. Without a name, the values change `current`.
    fn into_spec(mut self, current: &Spec, problems: &mut Vec<String>) -> Spec {
        let named = self.take("method").map(|name| Spec::new(&name));
        let mut spec = match named {
            Some(Ok(spec)) => spec,
            Some(Err(error)) => {
                problems.push(error.to_string());
                current.clone()
            }
            None => current.clone(),
        };
        let refused =
            spec.set_all(self.0.iter().map(|(name, value)| (name.as_str(), value.as_str())));
        problems.extend(refused.iter().map(ToString::to_string));
        spec
    }
}

/// How a link's table is read, if that is not how the same would be in the editor.
fn surprise(table: &str) -> Option<String> {
    let (read, meant) =
        (TypedTable::read(table).ok()?, TypedTable::readings(table).ok()?.remove(0));
    (read != meant.table).then(|| {
        let read = abridged(&read.written());
        format!("the table is read with one character to a symbol, as {read}. Its editor offers the other reading")
    })
}
