//! Parameters, and the values that they have been given.
//!
//! Each parameter is a constant with a type, so the code cannot misspell one or take it for another
//! type. Names and values are strings only where links and the public API come in.

use std::fmt;
use std::marker::PhantomData;

use litemap::LiteMap;

use super::{Kind, Named, ParameterType, Value, abridged};

/// Without its type `T`, it serves in lists, links and controls.
pub struct Parameter<T = ()> {
    pub name: &'static str,
    pub label: &'static str,
    pub summary: &'static str,
    pub kind: Kind,
    /// As a link would spell it.
    pub default: &'static str,
    /// Whether its control is in plain sight, rather than folded away.
    pub is_main: bool,
    /// Whether its value is a text of several lines.
    pub is_long: bool,
    /// Whether it is a table of probabilities.
    pub is_table: bool,
    /// Whether it has any effect, given the other parameters.
    pub matters: fn(&Values) -> bool,
    value_type: PhantomData<fn() -> T>,
}

/// A parameter's name in links, its label and its summary.
type Wording = [&'static str; 3];

impl Parameter<u32> {
    pub const fn integer(wording: Wording, [min, max]: [u32; 2], default: &'static str) -> Self {
        let is_accepted =
            matches!(u32::from_str_radix(default, 10), Ok(it) if min <= it && it <= max);
        assert!(is_accepted, "the default is out of range");
        Self::new(wording, Kind::Integer { min, max }, default)
    }
}

impl Parameter<f64> {
    pub const fn decimal(wording: Wording, [min, max]: [f64; 2], default: &'static str) -> Self {
        Self::new(wording, Kind::Decimal { min, max }, default)
    }
}

impl Parameter<bool> {
    pub const fn flag(wording: Wording, default: bool) -> Self {
        Self::new(wording, Kind::Flag, if default { "true" } else { "false" })
    }
}

impl Parameter<String> {
    pub const fn text(wording: Wording, default: &'static str) -> Self {
        Self::new(wording, Kind::Text, default)
    }
}

impl Parameter<&'static str> {
    pub const fn model(
        wording: Wording,
        names: fn() -> Vec<&'static str>,
        default: &'static str,
    ) -> Self {
        Self::new(wording, Kind::Model(names), default)
    }
}

impl<T: Named> Parameter<T> {
    pub const fn choice(wording: Wording, default: &'static str) -> Self {
        // Running off the end of the names stops the build.
        let mut index = 0;
        while !T::NAMES[index].as_bytes().eq_ignore_ascii_case(default.as_bytes()) {
            index += 1;
        }
        Self::new(wording, Kind::Choice(T::NAMES), T::NAMES[index])
    }
}

impl<T> Parameter<T> {
    const fn new([name, label, summary]: Wording, kind: Kind, default: &'static str) -> Self {
        Self {
            name,
            label,
            summary,
            kind,
            default,
            is_main: false,
            is_long: false,
            is_table: false,
            matters: |_| true,
            value_type: PhantomData,
        }
    }

    pub const fn main(self) -> Self {
        Self { is_main: true, ..self }
    }

    pub const fn long(self) -> Self {
        Self { is_long: true, ..self }
    }

    pub const fn table(self) -> Self {
        Self { is_table: true, ..self }
    }

    pub const fn only_if(self, matters: fn(&Values) -> bool) -> Self {
        Self { matters, ..self }
    }

    pub const fn untyped(self) -> Parameter {
        let Self {
            name, label, summary, kind, default, is_main, is_long, is_table, matters, ..
        } = self;
        Parameter {
            is_main,
            is_long,
            is_table,
            matters,
            ..Parameter::new([name, label, summary], kind, default)
        }
    }
}

impl Parameter {
    /// Reads a value as it was typed or linked, or says why it is not accepted.
    pub fn read(&self, written: &str) -> Result<Value, String> {
        self.kind.read(written).ok_or_else(|| {
            format!("“{}” must be {}, not “{}”", self.name, self.kind.describe(), abridged(written))
        })
    }

    pub fn default_value(&self) -> Value {
        self.kind.read(self.default).expect("a parameter accepts its default")
    }
}

impl<T> Clone for Parameter<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Parameter<T> {}

/// Within one method or view, a name means one parameter.
impl<T, U> PartialEq<Parameter<U>> for Parameter<T> {
    fn eq(&self, other: &Parameter<U>) -> bool {
        self.name == other.name
    }
}

impl<T> fmt::Debug for Parameter<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.name)
    }
}

/// A list of parameters of any types.
#[macro_export]
macro_rules! parameters {
    ($($parameter:expr),* $(,)?) => {
        &[$($parameter.untyped()),*]
    };
}

pub use parameters;

/// The values of a method's parameters, or of a view's settings.
#[derive(Clone)]
pub struct Values {
    /// A method's own and its model's, or every view's and one view's.
    lists: [&'static [Parameter]; 2],
    /// One for each parameter, which accepts it.
    values: LiteMap<&'static str, Value>,
}

impl Values {
    pub fn new(lists: [&'static [Parameter]; 2]) -> Self {
        let mut values = Self { lists, values: LiteMap::new() };
        values.parameters().for_each(|parameter| values.reset(*parameter));
        values
    }

    pub fn parameters(&self) -> impl Iterator<Item = &'static Parameter> + use<> {
        self.lists.into_iter().flatten()
    }

    /// For a name that a link or a caller of the API has given.
    pub fn named(&self, name: &str) -> Option<&'static Parameter> {
        self.parameters().find(|parameter| parameter.name == name)
    }

    /// Whether these are the values of a method that borrows another's model.
    pub fn has_model(&self) -> bool {
        self.parameters().any(|parameter| matches!(parameter.kind, Kind::Model(_)))
    }

    /// `None` if there is no such parameter here, as for the next.
    pub fn untyped<T>(&self, parameter: Parameter<T>) -> Option<&Value> {
        self.values.get(parameter.name)
    }

    pub fn get<T: ParameterType>(&self, parameter: Parameter<T>) -> Option<T> {
        T::from_value(self.untyped(parameter)?)
    }

    /// A text, without a copy. Empty if there is no such parameter here, as for the next.
    pub fn string(&self, parameter: Parameter<String>) -> &str {
        if let Some(Value::Text(text)) = self.untyped(parameter) { text } else { "" }
    }

    /// A value as a link or a control spells it.
    pub fn spelled<T>(&self, parameter: Parameter<T>) -> String {
        self.untyped(parameter).map(Value::to_string).unwrap_or_default()
    }

    /// For a parameter that is known to be here.
    pub fn value<T: ParameterType>(&self, parameter: Parameter<T>) -> T {
        self.get(parameter).expect("a method or view reads only the parameters that it lists")
    }

    pub fn iter(&self) -> impl Iterator<Item = (&'static Parameter, &Value)> {
        self.values.iter().filter_map(|(name, value)| Some((self.named(name)?, value)))
    }

    /// Those that differ from their defaults, as a link spells them.
    pub fn changed(&self) -> impl Iterator<Item = (&'static str, String)> {
        let changed = self.iter().filter(|(parameter, value)| **value != parameter.default_value());
        changed.map(|(parameter, value)| (parameter.name, value.to_string()))
    }

    /// False, with nothing changed, if there is no such parameter here or it refuses the value.
    pub fn put<T>(&mut self, parameter: Parameter<T>, value: Value) -> bool {
        let own = self.named(parameter.name).filter(|own| own.kind.accepts(&value));
        own.map(|own| self.values.insert(own.name, value)).is_some()
    }

    pub fn reset<T>(&mut self, parameter: Parameter<T>) {
        if let Some(own) = self.named(parameter.name) {
            self.values.insert(own.name, own.default_value());
        }
    }
}

impl PartialEq for Values {
    fn eq(&self, other: &Self) -> bool {
        self.values == other.values
    }
}

impl fmt::Debug for Values {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_map().entries(self.changed()).finish()
    }
}
