//! A named setting, and the values that it accepts.

use super::Spec;
use super::registry::models;

#[derive(Clone, Copy, Debug, PartialEq)]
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
    /// The name of a method that can serve as a model. Its parameters then apply too.
    Model,
}

pub struct Parameter {
    pub name: &'static str,
    pub label: &'static str,
    pub summary: &'static str,
    pub kind: Kind,
    pub default: &'static str,
    /// Whether its control is in plain sight, rather than folded away.
    pub is_main: bool,
    /// Whether its value is a text of several lines.
    pub is_long: bool,
    /// Whether it has any effect, given the other parameters.
    pub matters: fn(&Spec) -> bool,
}

impl Parameter {
    pub const fn new(
        name: &'static str,
        label: &'static str,
        kind: Kind,
        default: &'static str,
        summary: &'static str,
    ) -> Self {
        Self {
            name,
            label,
            summary,
            kind,
            default,
            is_main: false,
            is_long: false,
            matters: |_| true,
        }
    }

    pub const fn main(self) -> Self {
        Self { is_main: true, ..self }
    }

    pub const fn long(self) -> Self {
        Self { is_long: true, ..self }
    }

    pub const fn only_if(self, matters: fn(&Spec) -> bool) -> Self {
        Self { matters, ..self }
    }

    /// The one spelling of `value`, or why it is not accepted.
    pub fn check(&self, value: &str) -> Result<String, String> {
        let word = value.trim().to_lowercase();
        let accepted = match self.kind {
            Kind::Text => Some(value.to_owned()),
            Kind::Integer { min, max } => word
                .parse()
                .ok()
                .filter(|it| (min..=max).contains(it))
                .map(|it: u32| it.to_string()),
            Kind::Decimal { min, max } => {
                let number = word.parse().ok().filter(|it: &f64| (min..=max).contains(it));
                number.filter(|&it| (it * 1000.0).round() / 1000.0 == it).map(|it| it.to_string())
            }
            // As in HTML, a flag that is only named is set.
            Kind::Flag if matches!(&*word, "" | "1" | "0") => Some((word != "0").to_string()),
            _ => self.kind.choices().contains(&word.as_str()).then_some(word),
        };
        accepted.ok_or_else(|| {
            format!("“{}” must be {}, not “{}”", self.name, self.kind.describe(), abridged(value))
        })
    }
}

impl Kind {
    /// The values to choose from, where they can be listed.
    pub fn choices(self) -> Vec<&'static str> {
        match self {
            Self::Choice(choices) => choices.to_vec(),
            Self::Flag => vec!["true", "false"],
            Self::Model => models().map(|method| method.name).collect(),
            _ => vec![],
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

/// Enough of a user's value to recognise it in a message.
pub fn abridged(value: &str) -> String {
    match value.char_indices().nth(40) {
        Some((cut, _)) => format!("{}…", &value[..cut]),
        None => value.to_owned(),
    }
}

/// Parameters are constants, so the same name and label mean the same one.
impl PartialEq for Parameter {
    fn eq(&self, other: &Self) -> bool {
        (self.name, self.label, self.kind) == (other.name, other.label, other.kind)
    }
}
