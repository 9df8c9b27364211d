//! The Compare view's entries in the Examples menu, and the model-written texts that it opens on.

use crate::app::state::Example;
use crate::app::state::files::samples::TEST_PROSE;

pub const EXAMPLES: &[Example] = &[
    Example::new("PPM pulls away from gzip", "method=ppm&sample=english", String::new),
    Example::new("The sparse file", "method=laplace&sample=sparse", String::new),
    Example::new(
        "LZ78 nears the entropy slowly",
        "method=markov&order=1&against=lz78&sample=markov",
        String::new,
    ),
];

/// The prose shares no sentence with the primer.
pub const OPENINGS: &[Example] = &[Example::opening("method=ppm", || TEST_PROSE.into())];
