//! What the Practice view tells the rest of the page.

use crate::app::state::{Inputs, View};
use crate::compression::method::parameter::choices;
use crate::compression::method::values::parameters;
use crate::compression::method::{Family, Parameter};

pub const LAST_SEED: u32 = 999_999;

pub static VIEW: View = View {
    // The text box and the sentence would give answers away.
    inputs: |_| Inputs::Bare,
    uses_method: |_| false,
    left_behind: Some("The problem is shared, and your answers are not."),
    settings: parameters![
        PANEL,
        ASSIGNMENT,
        EXERCISE,
        SEED,
        OWN_TEXT,
        OWN_TABLE,
        OWN_SYMBOLS,
        OWN_BITS,
        OWN_WINDOW,
        OWN_LOOKAHEAD,
        OWN_BELIEVED,
        OWN_JOINT,
        OWN_CHAIN
    ],
    ..View::new("Practice", Family::Arithmetic)
};

choices! {
    pub enum Topic {
        Arithmetic = "arithmetic", Integer = "integer", Huffman = "huffman", ShannonFano = "shannon-fano", Ppm = "ppm",
        Lz77 = "lz77", Lzss = "lzss", Lz78 = "lz78", Lzw = "lzw", Mtf = "mtf", Bwt = "bwt",
        Entropy = "entropy", Pairs = "pairs", Chain = "chain", Rans = "rans",
    }
}

pub const EXERCISE: Parameter<Topic> =
    Parameter::choice(["exercise", "Exercise", "What to practise"], "arithmetic");

choices! {
    pub enum PracticePanel { Exercise = "exercise", Set = "set", Homework = "homework", Gradebook = "gradebook" }
}

pub const PANEL: Parameter<PracticePanel> = Parameter::choice(
    [
        "panel",
        "Show",
        "One exercise; setting and marking an assignment; doing it; or doing it in a SCORM gradebook",
    ],
    "exercise",
);

pub const ASSIGNMENT: Parameter<String> = Parameter::text(
    ["assignment", "Assignment", "A title and its problems, as the page packs them"],
    "",
)
.only_if(|settings| settings.value(PANEL) != PracticePanel::Exercise);

pub const SEED: Parameter<u32> = Parameter::integer(
    ["seed", "Problem", "The same number always gives the same problem"],
    [0, LAST_SEED],
    "1",
);

pub const OWN_TEXT: Parameter<String> = Parameter::text(
    ["own-text", "Text", "The text of your own problem, used instead of `seed`"],
    "",
);

pub const OWN_TABLE: Parameter<String> =
    Parameter::text(["own-table", "Table", "Its table, written as `probabilities` is"], "").table();

pub const OWN_SYMBOLS: Parameter<String> =
    Parameter::text(["own-symbols", "Alphabet", "Its symbols in order"], "");

pub const OWN_BITS: Parameter<u32> =
    Parameter::integer(["own-bits", "Register bits m", "Its m, or 0 for the least"], [0, 16], "0");

pub const OWN_WINDOW: Parameter<u32> =
    Parameter::integer(["own-window", "Window", "Its window"], [1, 40], "8");

pub const OWN_LOOKAHEAD: Parameter<u32> =
    Parameter::integer(["own-lookahead", "Lookahead", "Its lookahead"], [2, 40], "6");

pub const OWN_BELIEVED: Parameter<String> = Parameter::text(
    ["own-believed", "Believed table", "Its wrong model, written as `believed` is"],
    "",
);
pub const OWN_JOINT: Parameter<String> =
    Parameter::text(["own-joint", "Joint table", "Its joint table, written as `joint` is"], "")
        .long();
pub const OWN_CHAIN: Parameter<String> =
    Parameter::text(["own-chain", "Chain", "Its chain, written as `chain` is"], "").long();
