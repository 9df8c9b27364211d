//! The kinds of value that a parameter can have. A value is read once, where a link, a control or
//! the API gives it, and is kept as what it is.

use crate::text::numbers::{number, plain, whole};
use std::fmt;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Flag(bool),
    Integer(u32),
    Decimal(f64),
    /// The name of an enum's variant.
    Choice(&'static str),
    Text(Arc<str>),
}

/// As a link spells it.
impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Flag(flag) => flag.fmt(formatter),
            Self::Integer(number) => number.fmt(formatter),
            Self::Decimal(number) => number.fmt(formatter),
            Self::Choice(name) => name.fmt(formatter),
            Self::Text(text) => text.fmt(formatter),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Kind {
    Choice(&'static [&'static str]),
    Integer {
        min: u32,
        max: u32,
    },
    /// Kept to three decimal places, so that it is an exact fraction.
    Decimal {
        min: f64,
        max: f64,
    },
    Flag,
    Text,
    /// One of these methods, which can serve as a model. Its parameters then apply too.
    Model(fn() -> Vec<&'static str>),
}

impl Kind {
    /// `None` if it is not accepted.
    pub fn read(self, written: &str) -> Option<Value> {
        let word = || plain(written).trim().to_ascii_lowercase();
        let value = match self {
            Self::Text => Value::Text(written.into()),
            Self::Integer { .. } => Value::Integer(whole(written)?.try_into().ok()?),
            Self::Decimal { .. } => {
                Value::Decimal(number(&word()).filter(|_| !written.contains('%'))?.value())
            }
            // As in HTML, a flag that is only named is set.
            Self::Flag => match &*word() {
                "" | "1" | "true" => Value::Flag(true),
                "0" | "false" => Value::Flag(false),
                _ => return None,
            },
            Self::Choice(_) | Self::Model(_) => {
                let word = word();
                Value::Choice(self.choices().into_iter().find(|it| *it == word)?)
            }
        };
        self.accepts(&value).then_some(value)
    }

    pub fn accepts(self, value: &Value) -> bool {
        match (self, value) {
            (Self::Flag, Value::Flag(_)) | (Self::Text, Value::Text(_)) => true,
            (Self::Integer { min, max }, Value::Integer(number)) => (min..=max).contains(number),
            (Self::Decimal { min, max }, &Value::Decimal(number)) => {
                (min..=max).contains(&number) && (number * 1000.0).round() / 1000.0 == number
            }
            (Self::Choice(_) | Self::Model(_), Value::Choice(name)) => {
                self.choices().contains(name)
            }
            _ => false,
        }
    }

    /// The values to choose from, where they can be listed.
    pub fn choices(self) -> Vec<&'static str> {
        match self {
            Self::Choice(choices) => choices.to_vec(),
            Self::Flag => vec!["true", "false"],
            Self::Model(names) => names(),
            Self::Integer { .. } | Self::Decimal { .. } | Self::Text => vec![],
        }
    }

    pub fn describe(self) -> String {
        match self {
            Self::Integer { min, max } => format!("a whole number from {min} to {max}"),
            Self::Decimal { min, max } => {
                format!("a number from {min} to {max} with at most 3 decimals")
            }
            Self::Text => "any text".into(),
            _ => format!("one of {}", self.choices().join(", ")),
        }
    }
}

/// A type that a parameter can have.
pub trait ParameterType: Sized {
    fn from_value(value: &Value) -> Option<Self>;
    fn into_value(self) -> Value;
}

macro_rules! held_by {
    ($($variant:ident($type:ty)),*) => {$(
        impl ParameterType for $type {
            fn from_value(value: &Value) -> Option<Self> {
                if let Value::$variant(held) = *value { Some(held) } else { None }
            }

            fn into_value(self) -> Value {
                Value::$variant(self)
            }
        }
    )*};
}
held_by!(Flag(bool), Integer(u32), Decimal(f64), Choice(&'static str));

impl ParameterType for String {
    fn from_value(value: &Value) -> Option<Self> {
        if let Value::Text(text) = value { Some(text.to_string()) } else { None }
    }

    fn into_value(self) -> Value {
        Value::Text(self.into())
    }
}

/// An enum whose variants have names in links. [`choices!`] implements it.
pub trait Named: Sized {
    const NAMES: &[&str];

    fn named(name: &str) -> Option<Self>;
    fn name(&self) -> &'static str;
}

impl<T: Named> ParameterType for T {
    fn from_value(value: &Value) -> Option<Self> {
        Self::named(<&str>::from_value(value)?)
    }

    fn into_value(self) -> Value {
        Value::Choice(self.name())
    }
}

/// Names the variants of an enum: `choices!(Escape { A = "a", C = "c" })`.
#[macro_export]
macro_rules! choices {
    ($type:ident { $($variant:ident = $name:literal),* $(,)? }) => {
        impl $crate::method::Named for $type {
            const NAMES: &[&str] = &[$($name),*];

            fn named(name: &str) -> Option<Self> {
                match name {
                    $($name => Some(Self::$variant),)*
                    _ => None,
                }
            }

            fn name(&self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }
    };
    ($(#[$doc:meta])* pub enum $type:ident { $($variant:ident = $name:literal),* $(,)? }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum $type {
            $($variant,)*
        }
        choices!($type { $($variant = $name),* });
    };
}
pub use choices;

/// Enough of a user's value to recognise it in a message.
pub fn abridged(value: &str) -> String {
    match value.char_indices().nth(40) {
        Some((cut, _)) => format!("{}…", &value[..cut]),
        None => value.to_owned(),
    }
}
