//! What a view tells the rest of the page about itself. This is all of it that is always loaded.

use std::fmt;

use super::examples::Example;
use super::settings::COMMON;
use crate::compression::method::{Family, Method, Parameter, Values};

/// The shared controls that stand above a view.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd)]
pub enum Inputs {
    Bare,
    /// The text box.
    Text,
    /// The text box, the costs, the transport bar and the sentence.
    Steps,
}

pub struct View {
    pub title: &'static str,
    /// Its place in the course, as an address in the folder `learn`.
    pub chapter: &'static str,
    /// The family that it opens with.
    pub family: Family,
    /// The methods that may lead in it.
    pub shows: fn(&Method) -> bool,
    /// The families whose methods it shows, whichever leads.
    pub families: &'static [Family],
    /// Whether the leading method has any part in what it shows, and so in its link.
    pub uses_method: fn(&Method) -> bool,
    /// Whether one of its settings has any effect under the leading method.
    pub has_use_for: fn(Parameter, &Method) -> bool,
    /// What it shows that no link can carry, as a sentence.
    pub left_behind: Option<&'static str>,
    /// Given its settings.
    pub inputs: fn(&Values) -> Inputs,
    /// What a link can set in it, besides the method, the text, the step and the common settings.
    pub settings: &'static [Parameter],
    pub examples: &'static [Example],
    /// What it shows until the user gives a text. The first is its own; the rest are for other methods.
    pub openings: &'static [Example],
    /// Settings that fill in until the user gives a text, as a link has them.
    pub opening_settings: &'static str,
    /// Its pictures that can stand alone. Some may be another view's.
    pub figures: &'static [&'static Figure],
    /// Whether it says why a method has failed, in a place of its own.
    pub shows_failure: fn(&Values, &Method) -> bool,
    /// Whether a compressed file is opened as a code to step through, and not as a text.
    pub opens_codes: bool,
    /// Whether the number under each character is the guesses that it took, and not its bits.
    pub shows_ranks: bool,
}

impl View {
    /// A view that steps through any method for text, and has no settings or examples.
    pub const fn new(title: &'static str, family: Family) -> Self {
        Self {
            title,
            chapter: "index.html",
            family,
            shows: |method| !method.takes_images(),
            families: &[],
            uses_method: |_| true,
            has_use_for: |_, _| true,
            left_behind: None,
            inputs: |_| Inputs::Steps,
            settings: &[],
            examples: &[],
            openings: &[],
            opening_settings: "",
            figures: &[],
            shows_failure: |_, _| false,
            opens_codes: false,
            shows_ranks: false,
        }
    }

    /// As it is written in links.
    pub fn name(&self) -> String {
        self.title.to_ascii_lowercase()
    }

    pub fn shows(&self, method: &Method) -> bool {
        (self.shows)(method)
    }

    /// All its settings, at their defaults.
    pub fn default_settings(&self) -> Values {
        Values::new([COMMON, self.settings])
    }

    /// The link to one of its examples.
    pub fn link_to(&self, example: &Example) -> String {
        let mut link = form_urlencoded::Serializer::for_suffix(example.settings.to_owned(), 0);
        link.append_pair("view", &self.name()).append_pair("text", &example.text()).finish()
    }
}

/// Each view is one static.
impl PartialEq for View {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl fmt::Debug for View {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.title)
    }
}

/// In the order of the tabs. The page opens with the first.
pub type Views = &'static [&'static View];

/// One picture of a view on its own, with only the text line and a small transport.
pub struct Figure {
    /// As it is written in links.
    pub name: &'static str,
    pub title: &'static str,
    pub view: &'static View,
    /// The view's setting that gives this picture, with its value.
    pub setting: Option<(Parameter, &'static str)>,
    /// Which of the view's methods it can draw.
    pub suits: fn(&Method) -> bool,
    /// It gives the method if a link names none, and the text and the step if a link names only looks.
    pub opening: &'static Example,
    /// Words by which the search for methods finds it too.
    pub keywords: &'static str,
}

impl Figure {
    pub const fn new(
        [name, title]: [&'static str; 2],
        view: &'static View,
        opening: &'static Example,
    ) -> Self {
        Self { name, title, view, setting: None, suits: |_| true, opening, keywords: "" }
    }

    /// Each once.
    pub fn all(views: Views) -> impl Iterator<Item = &'static Self> {
        views
            .iter()
            .flat_map(|&view| view.figures.iter().copied().filter(move |it| it.view == view))
    }

    pub fn shows(&self, method: &Method) -> bool {
        self.view.shows(method) && (self.suits)(method)
    }
}

impl PartialEq for Figure {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl fmt::Debug for Figure {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.name)
    }
}
