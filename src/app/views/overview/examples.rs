//! The Overview view's entries in the Examples menu, and the model-written texts that it opens on.

use crate::app::state::Example;
use crate::app::state::examples::DEFAULT_TEXT;

pub const EXAMPLES: &[Example] = &[
    Example::new("A sentence", "method=mix&primer=english&end=length", || DEFAULT_TEXT.into()),
    Example::new("A language model: GPT-2", "method=gpt2&end=length", || {
        "I would like a cup of".into()
    }),
    Example::new("Much repetition", "method=ppm", || {
        "the rain on the roof, the rain on the road, the rain on the roof by the road".into()
    }),
    Example::new("Accents, scripts and emoji", "method=ppm", || {
        "café, café, кафе, 咖啡 ☕☕".into()
    }),
];

/// Under any other text, in any view that has no example of its own, a model keeps this primer and end.
pub const OPENINGS: &[Example] = &[
    Example::opening("method=mix&primer=english&end=length", invitation),
    Example::opening("method=gpt2&end=length", invitation),
    Example::opening("method=blend&primer=english&end=length", invitation),
    Example::opening("method=ppm&primer=english&end=length", invitation),
    Example::opening("method=markov&primer=english&end=length", invitation),
    Example::opening("method=dynamic-context&primer=english&end=length", invitation),
];

fn invitation() -> String {
    "Type, and I will guess what you w".into()
}
