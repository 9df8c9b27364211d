//! The state as the part of an address after `#`, and back.
//!
//! The leading method and its parameters are written plainly: `method=lzw&maxbits=9`. A choice in
//! another family has that family's name in front: `dictionary.method=lz77&dictionary.window=16`.

use super::app_state::State;
use super::cursor::Cursor;

use super::packing::{pack, unpack};
use super::settings::{EMBED, FIT, PRESENTATION};
use super::view::{Figure, View, Views};
use crate::compression::method::convention::Convention;
use crate::compression::method::registry::images::IMAGE_WIDTH;
use crate::compression::method::values::parameters;
use crate::compression::method::{CONVENTION, Family, Method, Spec, abridged, registry};

/// The version of this format. A link without one is of version 1.
const VERSION: &str = "1";

const FAMILIES: [(Family, &str); 5] = [
    (Family::Guessing, "guessing."),
    (Family::Arithmetic, "arithmetic."),
    (Family::SymbolCode, "codes."),
    (Family::Dictionary, "dictionary."),
    (Family::Image, "image."),
];

/// An element's `width` is its size, so an image's has this name too.
pub const COLUMNS: &str = "columns";

/// A setting's name gives way to a parameter of the leading method.
fn setting_name(name: &str, method: &Method) -> String {
    let is_taken = method.parameters.iter().any(|it| it.name == name);
    if is_taken { format!("view.{name}") } else { name.into() }
}

/// `step` is where the cursor is in the leading method's steps, unless it just follows the end.
pub fn write(state: &State, step: Option<usize>) -> String {
    let mut link = form_urlencoded::Serializer::new(String::new());
    link.append_pair("v", VERSION).append_pair("view", &state.view.name());
    link.extend_pairs(state.figure.map(|figure| ("figure", figure.name)));
    let mut write_spec = |prefix: &str, spec: &Spec| {
        link.append_pair(&format!("{prefix}method"), spec.method().name);
        spec.values()
            .changed()
            .for_each(|(name, value)| _ = link.append_pair(&format!("{prefix}{name}"), value));
    };
    write_spec("", state.leading_spec());
    // Only what reading the link so far would not already give.
    let mut implied = State::new(state.views);
    implied.show(state.view);
    implied.choose(state.leading_spec().clone());
    for (family, prefix) in FAMILIES.into_iter().rev() {
        if state.spec(family) != implied.spec(family) {
            write_spec(prefix, state.spec(family));
            implied.choose(state.spec(family).clone());
        }
    }
    let (file, text) = state.linked_text();
    let named = |(name, value)| (setting_name(name, state.leading_spec().method()), value);
    link.extend_pairs(state.settings.changed().map(named))
        .extend_pairs(file)
        .append_pair("text", &text.to_string());
    link.extend_pairs(step.map(|step| ("step", step.to_string()))).finish()
}

pub fn pairs(link: &str) -> Vec<(String, String)> {
    form_urlencoded::parse(link.trim_start_matches('#').as_bytes()).into_owned().collect()
}

/// The same link, with a long text compressed.
pub fn packed(link: &str) -> String {
    let pairs = pairs(link).into_iter().map(|(name, value)| {
        let packed = (name == "text").then(|| pack(&value)).flatten();
        packed.map_or((name, value), |packed| ("textz".into(), packed))
    });
    form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish()
}

/// Follows a change from one link to another, keeping what it can of the user's own changes.
pub fn revise(state: &mut State, old: &str, new: &str) {
    let (old, pairs) = (pairs(old), pairs(new));
    let differing =
        old.iter().chain(&pairs).filter(|pair| !old.contains(pair) || !pairs.contains(pair));
    let changed = Vec::from_iter(differing.map(|(name, _)| name.as_str()));
    let mut revised = read(state.views, new);
    if changed.iter().all(|&name| PRESENTATION.iter().any(|it| it.name == name)) {
        PRESENTATION.iter().for_each(|&it| _ = state.set(it, revised.spelled(it)));
        state.notes = revised.notes;
        return;
    }
    if !changed.iter().any(|name| matches!(*name, "text" | "textz" | "sample"))
        && !state.has_opening_text()
    {
        // With a text of its own, a link takes no step or method from the view's opening example.
        if revised.has_opening_text() {
            revised = read(state.views, &format!("{new}&text="));
        }
        (revised.text, revised.files) = (state.text.clone(), state.files.clone());
    }
    revised.logs = std::mem::take(&mut state.logs);
    *state = revised;
}

/// Opens as much of a link as makes sense. The rest is named in the state's notes.
pub fn read(views: Views, link: &str) -> State {
    let mut state = State::new(views);
    read_into(&mut state, link);
    state
}

pub fn read_into(state: &mut State, link: &str) {
    let mut pairs = Pairs(pairs(link));
    let mut problems = Vec::new();

    if pairs.take("v").is_some_and(|version| version != VERSION) {
        problems.push("“v” is from a newer version of this page, so parts may be missing".into());
    }
    let view = pairs.take("view").and_then(|name| {
        let views = state.views.iter().map(|&view| (view.name(), view));
        named("view", &name, views).map_err(|problem| problems.push(problem)).ok()
    });
    view.into_iter().for_each(|view| state.show(view));
    let figure = pairs.take("figure").and_then(|name| {
        let figures = Figure::all(state.views).map(|figure| (figure.name.to_owned(), figure));
        named("figure", &name, figures).map_err(|problem| problems.push(problem)).ok()
    });
    figure.into_iter().for_each(|figure| state.show_figure(figure));
    pairs.fill_in(figure, state.view);
    state.cursor = pairs.take("step").map_or(Cursor::End, |step| {
        step.parse().map(Cursor::Step).unwrap_or_else(|_| {
            problems.push(format!("“step” must be a whole number, not “{}”", abridged(&step)));
            Cursor::End
        })
    });
    let method = pairs.method().unwrap_or(state.leading_spec().method());
    for &setting in state.settings.parameters() {
        let value = pairs.take(&setting_name(setting.name, method));
        problems.extend(value.and_then(|value| state.set(setting, &value).err()));
    }
    let columns = method.takes_images().then(|| pairs.take(COLUMNS)).flatten();
    pairs.0.extend(columns.map(|value| (IMAGE_WIDTH.name.into(), value)));
    let [text, sample, file] = ["text", "sample", "file"].map(|name| pairs.take(name));
    let unpacked = pairs.take("textz").map(|packed| unpack(&packed));
    if unpacked == Some(None) {
        problems.push("“textz”, the packed text, is damaged or cut off".into());
    }
    let text = text.or(unpacked.flatten());

    let lead = state.lead;
    let names_coder = pairs.0.iter().any(|(name, _)| name == "arithmetic.method");
    for (family, prefix) in FAMILIES {
        let own = pairs.take_prefixed(prefix);
        if !own.0.is_empty() {
            state.choose(own.into_spec(state.spec(family), &mut problems));
        }
    }
    let spec = pairs.into_spec(state.spec(lead), &mut problems);
    if !state.view.shows(spec.method()) {
        let (view, method) = (state.view.title, spec.method().name);
        problems.push(format!("“method” is {method}, which the {view} view does not show"));
    } else if let Some(figure) = figure.filter(|it| !it.shows(spec.method())) {
        let (figure, method) = (figure.name, spec.method().name);
        problems.push(format!("“method” is {method}, which the figure “{figure}” does not show"));
    }
    let shown = Some(spec.method()).filter(|method| state.view.shows(method));
    // A guesser gives the arithmetic coder its model, unless the link names a coder that has none.
    let coder = Some(state.spec(Family::Arithmetic).clone())
        .filter(|it| names_coder && it.method().model.is_none())
        .filter(|_| spec.method().family() == Family::Guessing);
    state.choose(spec);
    coder.into_iter().for_each(|coder| state.choose(coder));
    state.lead = shown.map_or(lead, |method| method.family());
    state.suit_method_to_view();

    let text = text.or_else(|| state.needed_text());
    problems.extend(state.read_linked_text(text, sample, file).err());

    state.notes = problems.into_iter().map(|problem| format!("In the link, {problem}.")).collect();
}

/// The choice that has this name, or what is wrong with the parameter.
fn named<T>(
    parameter: &str,
    name: &str,
    choices: impl Iterator<Item = (String, T)>,
) -> Result<T, String> {
    let (names, choices): (Vec<_>, Vec<_>) = choices.unzip();
    let found = names.iter().zip(choices).find(|it| it.0 == name);
    let problem =
        || format!("“{parameter}” must be one of {}, not “{}”", names.join(", "), abridged(name));
    found.map(|it| it.1).ok_or_else(problem)
}

struct Pairs(Vec<(String, String)>);

impl Pairs {
    /// A link that names only looks gets the opening example. A figure also gets its usual method.
    fn fill_in(&mut self, figure: Option<&Figure>, view: &View) {
        let Some(opening) = figure.map(|it| it.opening).or(view.openings.first()) else { return };
        let is_of_looks = |name: &str| {
            PRESENTATION.iter().chain(parameters![EMBED, FIT]).any(|it| it.name == name)
        };
        let mut own = pairs(opening.settings);
        if self.0.iter().all(|(name, _)| is_of_looks(name)) {
            own.push(("text".into(), opening.text()));
        } else if figure.is_some() && self.0.iter().all(|(name, _)| name != "method") {
            let is_named = |it: &&Convention| self.0.contains(&(CONVENTION.into(), it.name.into()));
            let conventions = opening.method().into_iter().flat_map(Convention::all_for);
            let overruled = Vec::from_iter(conventions.filter(is_named).flat_map(|it| it.values));
            own.retain(|(name, _)| name != "step" && overruled.iter().all(|it| it.0.name != name));
        } else {
            return;
        }
        // What the link itself says comes last, and so holds.
        self.0.splice(..0, own);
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
