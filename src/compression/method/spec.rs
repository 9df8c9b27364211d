//! A method together with values for its parameters.

use std::fmt;

use super::common::{PRIMER, Primer, chosen_alphabet};
use super::convention::Convention;
use super::registry::guessing::MODEL;
use super::{Method, Parameter, ParameterType, Value, Values, abridged, registry};
use crate::error::{Error, Result};
use crate::text::Alphabet;

/// Given like a parameter, it sets several.
pub const CONVENTION: &str = "convention";

/// A method and its parameters. Those that are not set take their defaults.
///
/// ```
/// # mod surprisal { pub use surprisal_compression::{error::Error, method::Spec}; }
/// let spec = surprisal::Spec::new("ppm")?.with("order", 2)?.with("escape", "a")?;
/// assert!(spec.with("order", 99).is_err());
/// # Ok::<(), surprisal::Error>(())
/// ```
#[derive(Clone)]
pub struct Spec {
    method: &'static Method,
    /// The method that supplies the predictions: the one named in `model`, or else the same.
    model: &'static Method,
    values: Values,
}

impl Spec {
    /// The method of this name, with all its defaults.
    pub fn new(method: &str) -> Result<Self> {
        registry::find(method).map(Self::of).ok_or_else(|| {
            let names = Vec::from_iter(registry::methods().map(|method| method.name)).join(", ");
            Error::Spec(format!("“method” must be one of {names}, not “{}”", abridged(method)))
        })
    }

    /// Sets a parameter. With `rank`, set `model` before that model's own parameters. `convention`
    /// sets all that a book's way of working needs, so set it before any that are to differ.
    pub fn with(mut self, name: &str, value: impl ToString) -> Result<Self> {
        self.set(name, &value.to_string()).map(|()| self)
    }
}

/// Not part of the stable interface.
#[doc(hidden)]
impl Spec {
    pub fn of(method: &'static Method) -> Self {
        let default = method.parameters.iter().find(|&&it| it == MODEL).map(|it| it.default);
        Self::over(method, default.and_then(registry::find).unwrap_or(method))
    }

    /// With `model`'s predictions, if the method takes another's.
    pub fn over(method: &'static Method, model: &'static Method) -> Self {
        let model = if method.takes(MODEL) && model.is_model() { model } else { method };
        let borrowed = if model == method { &[] } else { model.parameters };
        let mut values = Values::new([method.parameters, borrowed]);
        values.put(MODEL, Value::Choice(model.name));
        Self { method, model, values }
    }

    pub fn method(&self) -> &'static Method {
        self.method
    }

    pub fn model_method(&self) -> &'static Method {
        self.model
    }

    pub fn values(&self) -> &Values {
        &self.values
    }

    /// `None` if the method has no such parameter.
    pub fn get<T: ParameterType>(&self, parameter: Parameter<T>) -> Option<T> {
        self.values.get(parameter)
    }

    /// With this value, if the method has the parameter. A value that may be out of range is for `put`.
    pub fn having<T: ParameterType>(mut self, parameter: Parameter<T>, value: T) -> Self {
        let is_refused = !self.put(parameter, value.into_value());
        assert!(
            !is_refused || self.values.untyped(parameter).is_none(),
            "{parameter:?} is refused"
        );
        self
    }

    /// False, with nothing changed, if the method has no such parameter or refuses the value.
    pub fn put<T>(&mut self, parameter: Parameter<T>, value: Value) -> bool {
        let is_accepted = self.values.put(parameter, value);
        let model = self.get(MODEL).filter(|_| parameter == MODEL).and_then(registry::find);
        if let Some(model) = model {
            *self = Self::over(self.method, model).taking(&self.values);
        }
        is_accepted
    }

    /// Takes a name and a value as a link or a caller of the API gives them.
    pub fn set(&mut self, name: &str, value: &str) -> Result<()> {
        if name == CONVENTION {
            return self.follow(value);
        }
        let parameter = self.values.named(name).ok_or_else(|| {
            Error::Spec(format!("{} has no parameter “{}”", self.method.name, abridged(name)))
        })?;
        self.put(*parameter, parameter.read(value).map_err(Error::Spec)?);
        Ok(())
    }

    /// The convention of this name, or with `none` the defaults.
    fn follow(&mut self, name: &str) -> Result<()> {
        let (word, known) = (name.trim().to_ascii_lowercase(), Convention::all_for(self.model));
        match known.clone().find(|it| it.name == word) {
            Some(convention) => convention.apply(&mut self.values),
            None if word == "none" => Convention::clear(self.model, &mut self.values),
            None => {
                let names =
                    Vec::from_iter(["none"].into_iter().chain(known.map(|it| it.name))).join(", ");
                let (method, name) = (self.model.name, abridged(name));
                return Err(Error::Spec(format!(
                    "for {method}, “{CONVENTION}” must be one of {names}, not “{name}”"
                )));
            }
        }
        Ok(())
    }

    /// The one that its values follow, if any.
    pub fn convention(&self) -> Option<&'static Convention> {
        Convention::all_for(self.model).find(|it| it.holds(&self.values))
    }

    /// With those of another spec's values that it accepts, apart from the choice of model.
    fn taking(mut self, values: &Values) -> Self {
        for (parameter, value) in values.iter() {
            if *parameter != MODEL && *value != parameter.default_value() {
                self.values.put(*parameter, value.clone());
            }
        }
        self
    }

    /// Sets what it can, in any order, and returns what was wrong with the rest.
    pub fn set_all<'a>(
        &mut self,
        pairs: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Vec<Error> {
        let (models, rest): (Vec<_>, Vec<_>) = pairs.into_iter().partition(|it| it.0 == MODEL.name);
        let (conventions, rest): (Vec<_>, Vec<_>) =
            rest.into_iter().partition(|it| it.0 == CONVENTION);
        [models, conventions, rest]
            .concat()
            .iter()
            .filter_map(|&(name, value)| self.set(name, value).err())
            .collect()
    }

    /// Another method, with those of these values that it accepts.
    pub fn carried_to(&self, method: &'static Method) -> Self {
        let blank =
            if self.model.is_model() { Self::over(method, self.model) } else { Self::of(method) };
        blank.taking(&self.values)
    }

    /// Whether the model reads some text first.
    pub fn is_primed(&self) -> bool {
        self.get(PRIMER).is_some_and(|primer| primer != Primer::None)
    }

    /// The alphabet, unless it depends on the text.
    pub fn agreed_alphabet(&self) -> Result<Option<Alphabet>> {
        let own = self.model.alphabet.map_or(Ok(None), |own| own(&self.values))?;
        own.map_or_else(|| chosen_alphabet(&self.values), |own| Ok(Some(own)))
    }
}

impl PartialEq for Spec {
    fn eq(&self, other: &Self) -> bool {
        self.method == other.method && self.values == other.values
    }
}

impl Eq for Spec {}

impl fmt::Debug for Spec {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} {:?}", self.method.name, self.values)
    }
}
