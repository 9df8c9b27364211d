//! Giving the decoder something other than the code that was sent: flipped bits, or another code.

use std::rc::Rc;

use super::app_state::{Cursor, State};
use crate::app::views::dictionary::own_code::OwnCode;
use crate::compression::bits::Bits;
use crate::compression::ranking::ranked;

/// How the code that a decoder gets differs from the one that was sent.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Damage {
    /// Another code altogether.
    pub typed: Option<Bits>,
    /// Or one made of typed tokens, or read from a file.
    pub own: Option<Rc<OwnCode>>,
    /// In increasing order.
    pub flips: Vec<usize>,
}

impl Damage {
    pub fn is_none(&self) -> bool {
        !self.is_another_code() && self.flips.is_empty()
    }

    pub fn is_another_code(&self) -> bool {
        self.typed.is_some() || self.own.is_some()
    }
}

impl State {
    pub fn damage(&self) -> Damage {
        let typed = self.setting("bits").chars().filter_map(|it| Some(it.to_digit(2)? == 1));
        let flips = self.setting("flip").split(',').filter_map(|it| it.trim().parse().ok());
        let mut flips = Vec::from_iter(ranked(flips).into_iter().map(|(bit, _)| bit as usize));
        flips.dedup();
        Damage {
            own: self.own_code.clone(),
            typed: self.settings.contains_key("bits").then(|| typed.collect()),
            flips,
        }
    }

    /// Checks a setting that is about to change the decoder's code, and drops those that it overrules.
    pub fn prepare_damage(&mut self, name: &str, value: &str) -> Result<(), String> {
        let is_whole = |number: &str| number.trim().parse::<u32>().is_ok();
        match name {
            "bits" if value.chars().any(|it| !matches!(it, '0' | '1') && !it.is_whitespace()) => {
                return Err("“bits” must be 0s and 1s".into());
            }
            "flip" if !value.is_empty() && !value.split(',').all(is_whole) => {
                return Err("“flip” must be whole numbers with commas between".into());
            }
            "bits" | "typed" if !value.is_empty() => {
                self.own_code = None;
                self.settings.remove(if name == "bits" { "typed" } else { "bits" });
                self.settings.insert("mode", "decode".into());
            }
            "flip" if !value.is_empty() => _ = self.settings.insert("mode", "decode".into()),
            "mode" if value == "encode" => self.mend_code(),
            _ => {}
        }
        Ok(())
    }

    pub fn flip(&mut self, bit: usize) {
        let mut flips = self.damage().flips;
        match flips.binary_search(&bit) {
            Ok(place) => _ = flips.remove(place),
            Err(place) => flips.insert(place, bit),
        }
        _ = self.set("flip", &Vec::from_iter(flips.iter().map(usize::to_string)).join(","));
        self.cursor = Cursor::End;
    }

    pub fn mend_code(&mut self) {
        self.own_code = None;
        self.settings.retain(|&name, _| !matches!(name, "bits" | "flip" | "typed"));
    }
}
