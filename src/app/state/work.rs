//! What the user has made or chosen. Only an action on that very thing changes it.

use std::rc::Rc;

use by_address::ByAddress;
use litemap::LiteMap;

use super::choices::{Choices, Key};
use super::damage::CodeFile;
use super::settings::FLIP;
use super::texts::{MOST_RECENT, Texts};
use super::view::View;
use crate::compression::method::{Family, Method, Value};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct UserWork {
    pub texts: Texts,
    /// The method chosen in each family.
    pub methods: [Option<&'static Method>; 5],
    /// By the title of a view: the family chosen to lead there.
    pub leads: LiteMap<&'static str, Family>,
    pub choices: Choices,
    /// The latest last.
    pub discarded: Vec<Discarded>,
    /// A file that a method's decoder gets instead of the text's code.
    pub code_file: Option<(&'static Method, ByAddress<Rc<CodeFile>>)>,
}

/// What one action has overwritten, and where.
#[derive(Clone, Debug, PartialEq)]
pub struct Discarded {
    pub view: &'static View,
    pub method: &'static Method,
    /// `None` for a key that had no value.
    pub values: Vec<(Key, Option<Value>)>,
}

/// Whether it took more than a click to make.
pub fn is_made(key: &Key, value: &Value) -> bool {
    matches!(value, Value::Text(text) if !text.trim().is_empty()) && key.name != FLIP.name
}

impl UserWork {
    /// Keeps what has changed since `before`, if the user made any of it.
    pub fn keep_discarded(
        &mut self,
        before: &Choices,
        view: &'static View,
        method: &'static Method,
    ) {
        let added = self.choices.keys().filter(|key| !before.contains_key(key));
        let changed =
            before.keys().chain(added).filter(|key| before.get(key) != self.choices.get(key));
        let values = Vec::from_iter(changed.map(|key| (key.clone(), before.get(key).cloned())));
        if values.iter().any(|(key, old)| old.as_ref().is_some_and(|old| is_made(key, old))) {
            self.discarded.drain(..(self.discarded.len() + 1).saturating_sub(MOST_RECENT));
            self.discarded.push(Discarded { view, method, values });
        }
    }

    pub fn take_discarded(&mut self, view: &View) -> Option<Discarded> {
        let index = self.discarded.iter().rposition(|it| it.view == view)?;
        Some(self.discarded.remove(index))
    }
}
