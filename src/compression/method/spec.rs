//! A method together with values for its parameters.

use std::collections::BTreeMap;
use std::fmt;

use super::{Kind, Method, Parameter, abridged, registry};
use crate::compression::error::{Error, Result};

/// A method and its parameters. Those that are not set take their defaults.
///
/// ```
/// let spec = surprisal::Spec::new("ppm")?.with("order", 2)?.with("escape", "a")?;
/// assert!(spec.with("order", 99).is_err());
/// # Ok::<(), surprisal::Error>(())
/// ```
#[derive(Clone)]
pub struct Spec {
    method: &'static Method,
    /// Checked, and only where they differ from the default.
    values: BTreeMap<&'static str, String>,
}

impl Spec {
    /// The method of this name, with all its defaults.
    pub fn new(method: &str) -> Result<Self> {
        registry::find(method).map(Self::of).ok_or_else(|| {
            let names = Vec::from_iter(registry::methods().map(|method| method.name)).join(", ");
            Error::Spec(format!("“method” must be one of {names}, not “{}”", abridged(method)))
        })
    }

    /// Sets a parameter. With `rank`, set `model` before that model's own parameters.
    pub fn with(mut self, name: &str, value: impl ToString) -> Result<Self> {
        self.set(name, &value.to_string()).map(|()| self)
    }
}

/// Not part of the stable interface.
#[doc(hidden)]
impl Spec {
    pub fn of(method: &'static Method) -> Self {
        Self { method, values: BTreeMap::new() }
    }

    pub fn method(&self) -> &'static Method {
        self.method
    }

    /// The method that supplies the predictions: the one named in `model`, or else this one.
    pub fn model_method(&self) -> &'static Method {
        let chooser = self.method.parameters().find(|parameter| parameter.kind == Kind::Model);
        let name = chooser.map(|it| self.values.get(it.name).map_or(it.default, String::as_str));
        name.and_then(registry::find).unwrap_or(self.method)
    }

    pub fn parameters(&self) -> impl Iterator<Item = &'static Parameter> + use<> {
        let model = Some(self.model_method()).filter(|model| model.name != self.method.name);
        self.method.parameters().chain(model.into_iter().flat_map(Method::parameters))
    }

    pub fn parameter(&self, name: &str) -> Option<&'static Parameter> {
        self.parameters().find(|parameter| parameter.name == name)
    }

    pub fn set(&mut self, name: &str, value: &str) -> Result<()> {
        let parameter = self.parameter(name).ok_or_else(|| {
            Error::Spec(format!("{} has no parameter “{}”", self.method.name, abridged(name)))
        })?;
        let value = parameter.check(value).map_err(Error::Spec)?;
        let others = (parameter.kind == Kind::Model).then(|| std::mem::take(&mut self.values));
        if value == parameter.default {
            self.values.remove(parameter.name);
        } else {
            self.values.insert(parameter.name, value);
        }
        // Another model keeps only those of the old one's values that it accepts.
        for (other, value) in others.into_iter().flatten().filter(|&(other, _)| other != name) {
            _ = self.set(other, &value);
        }
        Ok(())
    }

    /// Sets what it can, in any order, and returns what was wrong with the rest.
    pub fn set_all<'a>(
        &mut self,
        pairs: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Vec<Error> {
        let (models, rest): (Vec<_>, Vec<_>) = pairs
            .into_iter()
            .partition(|&(name, _)| self.parameter(name).is_some_and(|it| it.kind == Kind::Model));
        models
            .iter()
            .chain(&rest)
            .filter_map(|&(name, value)| self.set(name, value).err())
            .collect()
    }

    /// Another method, with those of these values that it accepts.
    pub fn carried_to(&self, method: &'static Method) -> Self {
        let mut spec = Self::of(method);
        spec.set_all(self.changed().chain([("model", self.model_method().name)]));
        spec
    }

    /// The values that differ from their defaults.
    pub fn changed(&self) -> impl Iterator<Item = (&str, &str)> {
        self.values.iter().map(|(&name, value)| (name, value.as_str()))
    }

    /// A parameter's value, or "" if the method has no such parameter.
    pub fn text(&self, name: &str) -> &str {
        let default = || self.parameter(name).map_or("", |parameter| parameter.default);
        self.values.get(name).map_or_else(default, String::as_str)
    }

    pub fn is(&self, name: &str, value: &str) -> bool {
        self.text(name) == value
    }

    pub fn flag(&self, name: &str) -> bool {
        self.is(name, "true")
    }

    pub fn integer(&self, name: &str) -> u32 {
        self.text(name).parse().unwrap_or(0)
    }

    pub fn thousandths(&self, name: &str) -> u64 {
        (self.text(name).parse().unwrap_or(0.0) * 1000.0_f64).round() as u64
    }
}

impl PartialEq for Spec {
    fn eq(&self, other: &Self) -> bool {
        self.method.name == other.method.name && self.values == other.values
    }
}

impl Eq for Spec {}

impl fmt::Debug for Spec {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} {:?}", self.method.name, self.values)
    }
}
