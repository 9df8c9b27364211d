//! Giving the decoder something other than the code that was sent: flipped bits, or another code.

use std::rc::Rc;

use by_address::ByAddress;

use super::settings::{BITS, FLIP, TYPED};
use crate::compression::bits::Bits;
use crate::compression::method::{Parameter, Values};
use crate::compression::ranking::ranked;
use crate::compression::text::numbers::{items, plain, whole};

/// A .Z or .gz file that is being stepped through.
#[derive(Debug)]
pub struct CodeFile {
    pub name: String,
    pub bits: Bits,
}

/// A code that does not come from the text.
#[derive(Clone, Debug, PartialEq)]
pub enum OwnCode {
    Bits(Bits),
    /// As they were typed.
    Tokens(String),
    File(ByAddress<Rc<CodeFile>>),
}

/// How the code that a decoder gets differs from the one that was sent.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Damage {
    pub own: Option<OwnCode>,
    /// In increasing order.
    pub flips: Vec<usize>,
}

impl Damage {
    pub fn of(settings: &Values, file: Option<&ByAddress<Rc<CodeFile>>>) -> Self {
        let own = match (settings.string(TYPED), settings.string(BITS)) {
            ("", "") => file.cloned().map(OwnCode::File),
            ("", bits) => Some(OwnCode::Bits(
                plain(bits).chars().filter_map(|it| Some(it.to_digit(2)? == 1)).collect(),
            )),
            (tokens, _) => Some(OwnCode::Tokens(tokens.into())),
        };
        let flips = items(settings.string(FLIP)).filter_map(whole);
        let mut flips = Vec::from_iter(ranked(flips).into_iter().map(|(bit, _)| bit as usize));
        flips.dedup();
        Self { own, flips }
    }

    pub fn is_none(&self) -> bool {
        !self.is_another_code() && self.flips.is_empty()
    }

    pub fn is_another_code(&self) -> bool {
        self.own.is_some()
    }

    /// The value for `flip`, with one bit more or one less.
    pub fn toggled(&self, bit: usize) -> String {
        let mut flips = self.flips.clone();
        match flips.binary_search(&bit) {
            Ok(place) => _ = flips.remove(place),
            Err(place) => flips.insert(place, bit),
        }
        Vec::from_iter(flips.iter().map(usize::to_string)).join(",")
    }
}

/// The first character of typed bits that neither is one nor parts them.
pub fn stray_bit(typed: &str) -> Option<char> {
    items(&plain(typed)).flat_map(str::chars).find(|it| !matches!(it, '0' | '1'))
}

/// Checks the settings whose values are more than any text.
pub fn check_damage(setting: Parameter, value: &str) -> Result<(), String> {
    let is_whole = |number: &str| whole(number).is_some_and(|it| it <= u32::MAX.into());
    if setting == BITS && stray_bit(value).is_some() {
        Err("“bits” must be 0s and 1s".into())
    } else if setting == FLIP && !items(value).all(is_whole) {
        Err("“flip” must be whole numbers with commas between".into())
    } else {
        Ok(())
    }
}
