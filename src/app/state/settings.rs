//! The settings that every view has.

use crate::compression::method::Parameter;
use crate::compression::method::parameter::choices;
use crate::compression::method::values::parameters;

choices! {
    pub enum Direction { Encode = "encode", Decode = "decode" }
}

choices! {
    pub enum Theme { Auto = "auto", Light = "light", Dark = "dark" }
}

pub const EMBED: Parameter<bool> =
    Parameter::flag(["embed", "Embed", "Show the view alone"], false);

pub const FIT: Parameter<bool> =
    Parameter::flag(["fit", "Fit", "Fit the height of the iframe, rather than ask for one"], false);

pub const MODE: Parameter<Direction> =
    Parameter::choice(["mode", "Direction", "Which side to watch"], "encode");

pub const CONTROLS: Parameter<bool> = Parameter::flag(
    ["controls", "Show the controls", "Whether the method, options and examples can be changed"],
    true,
);

pub const LOCKED: Parameter<bool> =
    Parameter::flag(["locked", "Lock the text", "Keep the text from being changed"], false);

pub const PLAY: Parameter<bool> = Parameter::flag(
    ["play", "Play on load", "Play from the start when it first comes into sight"],
    false,
);

pub const HIDE: Parameter<String> = Parameter::text(
    [
        "hide",
        "Hide",
        "What to leave out: any of `text`, `key`, `costs`, `transport`, `sentence`, `result`, `code` and `notes`",
    ],
    "",
);
pub const VALUES: Parameter<bool> = Parameter::flag(
    ["values", "Values", "Report the numbers that are shown, in a `surprisal-values` event"],
    false,
);
pub const THEME: Parameter<Theme> = Parameter::choice(
    ["theme", "Theme", "With `auto`, that of the page around it, or else the reader's own"],
    "auto",
);

pub const BITS: Parameter<String> =
    Parameter::text(["bits", "Bits", "0s and 1s to decode instead of the text's code"], "");

pub const FLIP: Parameter<String> =
    Parameter::text(["flip", "Flipped bits", "The bits to damage, counted from 0: `3,17`"], "");

/// Only a view that has a box for them lists this.
pub const TYPED: Parameter<String> = Parameter::text(
    ["typed", "Your own tokens", "Tokens to decode instead of the text's code"],
    "",
);

pub const UNTIL: Parameter<String> = Parameter::text(
    [
        "until",
        "Stop after",
        "How many symbols to decode from bits or a number, or the last one. If empty, all that the digits settle",
    ],
    "",
);

pub const WORKING: Parameter<bool> = Parameter::flag(
    ["working", "Working", "Show the whole working on one sheet, in place of the pictures"],
    false,
);

pub const STROKES: Parameter<String> = Parameter::text(
    [
        "strokes",
        "Drawing",
        "Lines drawn on an image, as points `x.y` with `-` between, and `_` between lines",
    ],
    "",
);

/// Only a view that shows images lists these two.
pub const NOISE: Parameter<f64> = Parameter::decimal(
    ["noise", "Noise", "The percentage of an image's pixels to flip"],
    [0.0, 50.0],
    "0",
);

pub const THRESHOLD: Parameter<u32> = Parameter::integer(
    ["threshold", "Threshold", "In a PNG or JPEG, pixels darker than this are black"],
    [1, 255],
    "128",
);

/// Only a view that draws it lists this. It goes when the text changes.
pub const RATE: Parameter<String> = Parameter::text(
    ["rate", "Entropy rate", "That of the text's source, in bits a character: the line to beat"],
    "",
);

pub const COMMON: &[Parameter] = parameters![
    EMBED, FIT, MODE, CONTROLS, LOCKED, PLAY, THEME, BITS, FLIP, WORKING, STROKES, HIDE, VALUES
];

/// Those that belong to the whole page, to a method's code and to an image. The rest are a view's.
pub const OF_PAGE: &[Parameter] =
    parameters![EMBED, FIT, MODE, CONTROLS, LOCKED, PLAY, THEME, FLIP, RATE, HIDE, VALUES];
pub const OF_CODE: &[Parameter] = parameters![BITS, TYPED, UNTIL];
pub const OF_IMAGE: &[Parameter] = parameters![STROKES, NOISE, THRESHOLD];

/// The choices that Share offers.
pub const PRESENTATION: &[Parameter] = parameters![CONTROLS, LOCKED, PLAY, THEME];
