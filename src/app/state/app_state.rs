//! All that the page remembers. `reducer` has the one function that changes it.

use std::ops::Deref;

use super::choices::{Key, LOG, Owner, TABLE};
use super::place::Place;
use super::resolve::Resolver;
use super::shown::Shown;
use super::texts::{Origin, TextEntry};
use super::view::Views;
use super::work::{UserWork, is_made};
use crate::compression::cache::{EMPTY_HASH, extended_hash};
use crate::compression::method::common::PROBABILITIES;
use crate::compression::method::{Parameter, ParameterType, Value, registry};
use crate::compression::model::own::examples::NAMES;
use crate::compression::text::Text;

/// The log that names the source which may run. Being a log, it outlasts a reload and is in no link.
pub(super) const TRUSTED: &str = "trusted-source";

pub(super) fn fingerprint(source: &str) -> String {
    source.bytes().fold(EMPTY_HASH, |hash, byte| extended_hash(hash, byte.into())).to_string()
}

#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub(super) work: UserWork,
    pub(super) place: Place,
    shown: Shown,
    /// Whether the user has stopped the measurements.
    pub is_paused: bool,
    /// The measurements that the user has asked for by name, since the text was last replaced.
    pub asked_for: Vec<String>,
    /// The text on which the user has let GPT-2 spend a long time, and how many seconds.
    pub allowed: (Text, f64),
    /// What was wrong with a link or a file.
    pub notes: Vec<String>,
    /// Counts the changes that Back should undo one by one.
    pub landmarks: u32,
    /// Counts the links that have been opened.
    pub(super) links: u32,
}

/// Most readers want only what is shown, and none can change that.
impl Deref for State {
    type Target = Shown;

    fn deref(&self) -> &Shown {
        &self.shown
    }
}

/// What can be brought back with a click.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Kept {
    /// The id of the user's own text, while another is shown.
    pub own_text: Option<u32>,
    /// The ids and the titles of the other texts that they made or opened, the latest first.
    pub texts: Vec<(u32, String)>,
    /// Whether those are to be offered unasked.
    pub is_offered: bool,
    /// What was last discarded in this view, such as "drawing".
    pub discarded: Option<String>,
}

impl State {
    /// The opening screen.
    pub fn new(views: Views) -> Self {
        let (work, place) = (UserWork::default(), Place::new(views[0]));
        Self {
            shown: Resolver { views, work: &work, place: &place }.shown(),
            work,
            place,
            is_paused: false,
            asked_for: Vec::new(),
            allowed: Default::default(),
            notes: Vec::new(),
            landmarks: 0,
            links: 0,
        }
    }

    pub(super) fn resolver(&self) -> Resolver<'_> {
        Resolver { views: self.views, work: &self.work, place: &self.place }
    }

    /// Comes after each change to the work or the place.
    pub(super) fn resolve(&mut self) {
        self.shown = self.resolver().shown();
    }

    /// The text that is shown, unless that is the view's example.
    pub(super) fn entry(&self) -> Option<&TextEntry> {
        self.resolver().entry()
    }

    /// Whether somebody has given the text: the user, a link or a file.
    pub fn has_given_text(&self) -> bool {
        self.entry().is_some_and(|it| it.origin != Origin::StandIn)
    }

    /// Whether the leading method has the user's table.
    pub fn has_own_table(&self) -> bool {
        let table = self.resolver().own(&TABLE).filter(|table| is_made(&TABLE, table));
        table.is_some() && table == self.leading_spec().values().untyped(PROBABILITIES)
    }

    /// The lines that a view has noted down on some subject. They are in no link.
    pub fn log(&self, subject: &str) -> String {
        self.work
            .choices
            .get(&Key::of_log(subject))
            .and_then(String::from_value)
            .unwrap_or_default()
    }

    /// Whether a source may run: an example, or what the user has written or allowed.
    pub fn trusts(&self, source: &str) -> bool {
        NAMES.contains(&source.trim()) || self.log(TRUSTED) == fingerprint(source)
    }

    /// Each subject with its log.
    pub fn logs(&self) -> impl Iterator<Item = (&str, &str)> {
        self.work.choices.iter().filter_map(|(key, value)| match (&key.owner, value) {
            (Owner::Log(subject), Value::Text(lines)) => Some((&**subject, &**lines)),
            _ => None,
        })
    }

    /// Takes logs as they were stored.
    pub fn with_logs(mut self, logs: impl IntoIterator<Item = (String, String)>) -> Self {
        for (subject, lines) in logs {
            self.work.choices.insert(Key::of_log(&subject), lines.into_value());
        }
        self
    }

    /// The parameter or the setting that a key names, if there is one.
    pub(super) fn parameter(&self, owner: &Owner, name: &str) -> Option<Parameter> {
        let views = self
            .views
            .iter()
            .filter(|it| !matches!(owner, Owner::View(title) if *title != it.title));
        let mut settings = views.flat_map(|view| view.default_settings().parameters());
        match owner {
            Owner::Method(method) => {
                registry::find(method)?.parameters.iter().find(|it| it.name == name).copied()
            }
            Owner::Log(_) => Some(LOG.untyped()),
            _ if name == PROBABILITIES.name => Some(PROBABILITIES.untyped()),
            _ => settings.find(|it| it.name == name).copied(),
        }
    }

    pub fn kept(&self) -> Kept {
        let (texts, shown) = (&self.work.texts, self.entry().map(|it| it.id));
        let own_text = texts.own().map(|it| it.id).filter(|&id| Some(id) != shown);
        let is_other = |it: &&TextEntry| {
            it.origin >= Origin::File && !it.text.is_empty() && Some(it.id) != shown
        };
        let discarded =
            self.work.discarded.iter().rfind(|it| it.view == self.view).and_then(|it| {
                let (key, _) =
                    it.values.iter().find(|(key, old)| old.iter().any(|it| is_made(key, it)))?;
                Some(
                    self.parameter(&key.owner, key.name)?
                        .label
                        .to_ascii_lowercase()
                        .replace("your ", ""),
                )
            });
        Kept {
            own_text,
            texts: texts.all().filter(is_other).map(|it| (it.id, it.title())).collect(),
            is_offered: self.place.offers_recent,
            discarded,
        }
    }
}
