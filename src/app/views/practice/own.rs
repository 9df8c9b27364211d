//! A lecturer's own problem: what was typed, and whether it can be worked by hand.

use std::collections::BTreeSet;

use super::descriptor::{
    OWN_BELIEVED, OWN_BITS, OWN_CHAIN, OWN_JOINT, OWN_LOOKAHEAD, OWN_SYMBOLS, OWN_TABLE, OWN_TEXT,
    OWN_WINDOW,
};
use super::exercise::{Material, Terms};
use crate::app::format::words::{counted, grouped};
use crate::app::views::entropy::descriptor::{BELIEVED, CHAIN, JOINT};
use crate::compression::coder::registers::least_precision;
use crate::compression::method::Values;
use crate::compression::method::abridged;
use crate::compression::method::common::PROBABILITIES;
use crate::compression::model::typed_table::TypedTable;
use crate::compression::text::{Alphabet, END_MARK, visible};

/// In bytes. Nothing longer is even read.
const LONGEST_ENTRY: usize = 2000;
const MOST_ROWS: usize = 12;
const LONGEST_NAME: usize = 10;
const LARGEST_TOTAL: u64 = 1_000_000;
const MOST_SYMBOLS: usize = 32;
const WIDEST_REGISTER: u32 = 16;

/// Why there can be no problem.
type Checked<T> = Result<T, String>;

#[derive(Clone, PartialEq)]
pub struct OwnProblem {
    text: String,
    table: String,
    symbols: String,
    bits: u32,
    window: [u32; 2],
    /// The believed table, the joint one or the chain, as a link to Entropy names it.
    other: Option<(&'static str, String)>,
}

impl OwnProblem {
    /// `None` if nothing that the exercise could use has been typed.
    pub fn of(settings: &Values, terms: &Terms) -> Option<Self> {
        // What was typed for another exercise is kept, but has no say here.
        let used = |setting, is_used| if is_used { settings.value(setting) } else { String::new() };
        let other = match terms.material {
            Material::Belief => Some((BELIEVED.name, OWN_BELIEVED)),
            Material::Joint => Some((JOINT.name, OWN_JOINT)),
            Material::Chain => Some((CHAIN.name, OWN_CHAIN)),
            _ => None,
        };
        let other = other
            .map(|(name, setting)| (name, settings.value(setting)))
            .filter(|it| !it.1.trim().is_empty());
        let is_matrix = matches!(terms.material, Material::Joint | Material::Chain);
        let own = Self {
            other,
            text: used(OWN_TEXT, !is_matrix).replace(visible(' '), " "),
            table: used(OWN_TABLE, terms.material.has_table()),
            symbols: used(OWN_SYMBOLS, terms.material == Material::Alphabet)
                .replace(visible(' '), " "),
            bits: settings.value(OWN_BITS),
            window: [OWN_WINDOW, OWN_LOOKAHEAD].map(|it| settings.value(it)),
        };
        (!own.table.trim().is_empty() || !own.text.is_empty() || is_matrix && own.other.is_some())
            .then_some(own)
    }

    /// A method as a link gives it, and a text: what a seed would otherwise draw.
    pub(super) fn posed(&self, terms: &Terms, is_decoding: bool) -> Checked<(String, String)> {
        let entries = [("text", &self.text), ("table", &self.table), ("alphabet", &self.symbols)];
        if let Some((name, _)) = entries.iter().find(|it| it.1.len() > LONGEST_ENTRY) {
            return Err(format!("the {name} is far too long to work by hand"));
        }
        let mut link = form_urlencoded::Serializer::new(terms.method.to_owned());
        if terms.lengths[1] == 0 {
            let table = terms.material.has_table().then(|| self.table()).transpose()?;
            link.extend_pairs(table.map(|it| (PROBABILITIES.name, it.1)))
                .extend_pairs(self.other.clone());
            return Ok((link.finish(), String::new()));
        }
        let alphabet = if terms.material.has_table() {
            let (table, typed) = self.table()?;
            link.append_pair("probabilities", &typed);
            if terms.material == Material::TableAndRegisters {
                link.append_pair("precision", &self.precision(table.total())?.to_string());
            }
            table.alphabet().map_err(|error| error.to_string())?
        } else {
            let symbols = self.characters()?;
            link.append_pair("symbols", &String::from_iter(&symbols));
            if terms.material == Material::Window {
                let [window, lookahead] = self.window.map(|it| it.to_string());
                link.extend_pairs([("window", window), ("lookahead", lookahead)]);
            }
            Alphabet::listed(symbols).map_err(|error| error.to_string())?
        };
        let text = self.text(&alphabet, terms, is_decoding)?;
        Ok((link.finish(), text))
    }

    /// With the way to type it. If none was typed, the text is counted.
    fn table(&self) -> Checked<(TypedTable, String)> {
        let is_counted = self.table.trim().is_empty();
        let table = match is_counted {
            true => TypedTable::of_text(&self.text),
            false => TypedTable::read(&self.table)
                .map_err(|mistake| format!("in the table, {}", mistake.cause))?,
        };
        table.names.iter().try_for_each(|name| check_name(name))?;
        check_symbols(&table.names, if is_counted { "text" } else { "table" }, MOST_ROWS)?;
        if table.total() > LARGEST_TOTAL {
            let total = grouped(LARGEST_TOTAL as usize);
            return Err(format!(
                "the table's numbers are too long to work by hand: as whole numbers they add up to over {total}"
            ));
        }
        let typed = if is_counted { table.written() } else { self.table.clone() };
        Ok((table, typed))
    }

    /// The alphabet of an exercise that has no table.
    fn characters(&self) -> Checked<Vec<char>> {
        let (place, characters) = match self.symbols.is_empty() {
            true => ("text", Vec::from_iter(BTreeSet::from_iter(self.text.chars()))),
            false => ("alphabet", self.symbols.chars().collect()),
        };
        let names = Vec::from_iter(characters.iter().map(char::to_string));
        names.iter().try_for_each(|name| check_name(name))?;
        check_symbols(&names, place, MOST_SYMBOLS)?;
        Ok(characters)
    }

    fn precision(&self, total: u64) -> Checked<u32> {
        let least = least_precision(total);
        match self.bits {
            _ if least > WIDEST_REGISTER => Err(format!(
                "a total count of {total} needs registers of {least} bits, which are too long to work by hand"
            )),
            0 => Ok(least),
            bits if bits < least => Err(format!(
                "registers of {} are too short for a total count of {total}: m must be at least {least}",
                counted(bits as usize, "bit")
            )),
            bits => Ok(bits),
        }
    }

    /// As a decoder would write it.
    fn text(&self, alphabet: &Alphabet, terms: &Terms, is_decoding: bool) -> Checked<String> {
        let has_table = terms.material.has_table();
        let symbols = alphabet.read(self.text.as_bytes()).map_err(|error| {
            let cause = error.to_string();
            let cause = if has_table { cause.replace("the alphabet", "the table") } else { cause };
            format!("in the text, {cause}")
        })?;
        let [shortest, longest] = terms.lengths;
        let (shortest, size) = (shortest.max(is_decoding.into()), counted(symbols.len(), "symbol"));
        match symbols.len() {
            0 if shortest > 0 => Err("this problem needs a text as well as a table".into()),
            length if length < shortest => {
                Err(format!("the text has {size}, and this exercise needs at least {shortest}"))
            }
            length if length > longest => Err(format!(
                "the text has {size}, which is too long to work by hand: this exercise takes at most {longest}"
            )),
            _ => Ok(String::from_utf8_lossy(&alphabet.write(&symbols)).into()),
        }
    }
}

/// A student must be able to see each symbol, and to type it in an answer.
fn check_name(name: &str) -> Checked<()> {
    let has_no_width = |it| matches!(it, '\u{ad}' | '\u{300}'..='\u{36f}' | '\u{200b}'..='\u{200f}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}');
    let is_hidden = |&it: &char| visible(it) != it || it == visible(' ') || has_no_width(it);
    match name.chars().find(is_hidden) {
        _ if name == " " => Ok(()),
        _ if name.contains(END_MARK) => Err(format!(
            "the exercises have no end mark {END_MARK}: use an ordinary symbol, such as “!”"
        )),
        Some(' ' | '␣') => Err(format!("the name “{}” has a space in it", abridged(name))),
        Some(hidden) => {
            Err(format!("a student could not type the character U+{:04X}", u32::from(hidden)))
        }
        None if name.chars().count() > LONGEST_NAME => {
            Err(format!("the name “{name}” is longer than {LONGEST_NAME} characters"))
        }
        None => Ok(()),
    }
}

/// `place` is where they came from.
fn check_symbols(names: &[String], place: &str, most: usize) -> Checked<()> {
    let has = |name: &str| names.iter().any(|it| it == name);
    match names.len() {
        ..2 => Err(format!("the {place} needs at least 2 different symbols")),
        count if count > most => Err(format!(
            "the {place} has {count} different symbols, and this exercise takes at most {most}"
        )),
        _ if has(" ") && has("_") => {
            Err(format!("students type a space as “_”, so the {place} cannot have both"))
        }
        _ => Ok(()),
    }
}
