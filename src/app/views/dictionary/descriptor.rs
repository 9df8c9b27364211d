//! What the Dictionary view tells the rest of the page.

use super::examples::{EXAMPLES, OPENINGS};
use crate::app::state::View;
use crate::app::state::settings::TYPED;
use crate::compression::method::parameter::choices;
use crate::compression::method::values::parameters;
use crate::compression::method::{Family, Parameter};

pub static VIEW: View = View {
    shows: |method| method.tokens().is_some(),
    settings: parameters![TYPED, FIND, SHAPE],
    examples: EXAMPLES,
    openings: OPENINGS,
    opens_codes: true,
    ..View::new("Dictionary", Family::Dictionary)
};

choices! {
    pub enum DictionaryShape { Table = "table", Trie = "trie" }
}

pub const FIND: Parameter<String> =
    Parameter::text(["find", "Find", "Show only the rows with this text or this code"], "");

pub const SHAPE: Parameter<DictionaryShape> = Parameter::choice(
    ["shape", "Dictionary as", "Accepted, and not needed: LZW's table and trie are both shown"],
    "table",
);
