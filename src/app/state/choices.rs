//! The values that the user has given to parameters and settings, each under whatever it belongs to.

use litemap::LiteMap;

use super::settings::{OF_CODE, OF_IMAGE, OF_PAGE};
use super::view::View;
use crate::compression::method::common::PROBABILITIES;
use crate::compression::method::{Method, Parameter, Value};

/// Views and methods go by their titles and names.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Owner {
    Page,
    View(&'static str),
    Method(&'static str),
    /// The code that is given to this method's decoder.
    Code(&'static str),
    /// The image in the file of this name, or without a name the text in type.
    Image(String),
    /// The log on this subject.
    Log(String),
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Key {
    pub owner: Owner,
    pub name: &'static str,
}

pub type Choices = LiteMap<Key, Value>;

/// Without a value, the key is removed.
pub fn assign(choices: &mut Choices, key: Key, value: Option<Value>) {
    match value {
        Some(value) => choices.insert(key, value),
        None => choices.remove(&key),
    };
}

/// The one table, which serves every method and every view that takes one.
pub const TABLE: Key = Key::of_page(PROBABILITIES);

/// A log's lines, with line feeds between.
pub const LOG: Parameter<String> = Parameter::text(["log", "Working", ""], "");

impl Key {
    pub const fn of_page<T>(setting: Parameter<T>) -> Self {
        Self { owner: Owner::Page, name: setting.name }
    }

    pub fn of_parameter<T>(parameter: Parameter<T>, method: &Method) -> Self {
        Self { owner: Owner::Method(method.name), name: parameter.name }
    }

    pub fn of_log(subject: &str) -> Self {
        Self { owner: Owner::Log(subject.into()), name: LOG.name }
    }

    /// Whether it is one of the page's looks, which any link sets and no example does.
    pub fn is_of_looks(&self) -> bool {
        self.owner == Owner::Page && *self != TABLE
    }

    /// For a view that shows `method`, and the image of this name if it shows one.
    pub fn of_setting(setting: Parameter, view: &View, method: &Method, image: &str) -> Self {
        let owner = match setting {
            _ if OF_PAGE.contains(&setting) || setting == PROBABILITIES => Owner::Page,
            _ if OF_CODE.contains(&setting) => Owner::Code(method.name),
            _ if OF_IMAGE.contains(&setting) => Owner::Image(image.into()),
            _ => Owner::View(view.title),
        };
        Self { owner, name: setting.name }
    }
}
