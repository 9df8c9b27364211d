//! What the Entropy view tells the rest of the page.

use crate::app::state::{Example, Figure, Inputs, View};
use crate::compression::method::common::PROBABILITIES;
use crate::compression::method::parameter::choices;
use crate::compression::method::registry::arithmetic::MIX;
use crate::compression::method::values::parameters;
use crate::compression::method::{Family, Parameter, Values};

pub static VIEW: View = View {
    chapter: "surprise.html",
    // No method has a part here. The usual one fills the place, since it takes any text and no table.
    shows: |method| *method == MIX,
    uses_method: |_| false,
    inputs: |settings| if typed_source(settings).is_some() { Inputs::Bare } else { Inputs::Text },
    settings: parameters![PANEL, TRUTH, LENGTHS, BELIEVED, JOINT, CHAIN],
    examples: EXAMPLES,
    openings: &[OPENING],
    opening_settings: "probabilities=sun=0.55 cloud=0.25 rain=0.15 snow=0.05\
        &joint=\tdry\twet\nclear\t0.45\t0.05\ngrey\t0.15\t0.35\
        &chain=sun\t0.8\t0.2\t0\ncloud\t0.3\t0.4\t0.3\nrain\t0\t0.5\t0.5",
    figures: &[&SURPRISE, &WRONG, &PAIRS, &MEMORY],
    ..View::new("Entropy", Family::Arithmetic)
};

const fn figure(wording: [&'static str; 2], keywords: &'static str) -> Figure {
    Figure {
        setting: Some((PANEL.untyped(), wording[0])),
        keywords,
        ..Figure::new(wording, &VIEW, &OPENING)
    }
}

static SURPRISE: Figure = figure(
    ["surprise", "Surprise"],
    "entropy surprise surprisal information content kraft mcmillan sum inequality",
);
static WRONG: Figure = figure(
    ["wrong", "A wrong model"],
    "kl kullback leibler divergence relative cross entropy gibbs wrong model",
);
static PAIRS: Figure =
    figure(["pairs", "Pairs"], "pairs joint marginal conditional entropy mutual information");
static MEMORY: Figure =
    figure(["memory", "Memory"], "memory markov chain source stationary distribution entropy rate");

choices! {
    pub enum EntropyPanel { Surprise = "surprise", Wrong = "wrong", Pairs = "pairs", Memory = "memory" }
}

pub const PANEL: Parameter<EntropyPanel> = Parameter::choice(
    [
        "panel",
        "Show",
        "Entropy, the price of a wrong model, what two things share, or a source with memory",
    ],
    "surprise",
);

/// The page's one table, which Codes and Intervals take too.
pub const TRUTH: Parameter<String> = Parameter::text(
    [
        PROBABILITIES.name,
        "Table",
        "Probabilities or counts, such as `sun=0.75 rain=0.25`. If empty, the text is counted",
    ],
    "",
)
.table()
.only_if(|settings| matches!(settings.value(PANEL), EntropyPanel::Surprise | EntropyPanel::Wrong));

pub const LENGTHS: Parameter<String> = Parameter::text(["lengths", "Code lengths", "Those to lay over the picture: `huffman`, `shannon`, `none`, or one number for each symbol"], "huffman")
    .only_if(|settings| settings.value(PANEL) == EntropyPanel::Surprise);

pub const BELIEVED: Parameter<String> = Parameter::text(["believed", "Believed table", "What the model believes, by name or in the same order. If empty, that all are equally likely"], "")
    .only_if(|settings| settings.value(PANEL) == EntropyPanel::Wrong);

pub const JOINT: Parameter<String> = Parameter::text(
    [
        "joint",
        "Joint table",
        "A row for each x, ended by `;` or a new line. If empty, the text's neighbours are counted",
    ],
    "",
)
.only_if(|settings| settings.value(PANEL) == EntropyPanel::Pairs);

pub const CHAIN: Parameter<String> = Parameter::text(
    [
        "chain",
        "Chain",
        "A row for each state, which adds up to 1. If empty, the text is counted by order",
    ],
    "",
)
.only_if(|settings| settings.value(PANEL) == EntropyPanel::Memory);

/// The setting that can take the text's place in this panel.
pub fn source_setting(settings: &Values) -> Parameter<String> {
    match settings.value(PANEL) {
        EntropyPanel::Surprise | EntropyPanel::Wrong => TRUTH,
        EntropyPanel::Pairs => JOINT,
        EntropyPanel::Memory => CHAIN,
    }
}

pub fn typed_source(settings: &Values) -> Option<&str> {
    Some(settings.string(source_setting(settings))).filter(|it| !it.trim().is_empty())
}

const OPENING: Example = Example::opening("method=mix", || "abracadabra".into());

const EXAMPLES: &[Example] = &[
    Example::new(
        "Halves: a code that reaches H",
        "method=mix&probabilities=a=1/2 b=1/4 c=1/8 d=1/8",
        String::new,
    ),
    Example::new(
        "A bent coin: under one bit",
        "method=mix&probabilities=tails=0.9 heads=0.1",
        String::new,
    ),
    Example::new("The letters of English", "method=mix&sample=english", String::new),
    Example::new(
        "A forecast that fears snow",
        "method=mix&panel=wrong&probabilities=sun=0.55 cloud=0.25 rain=0.15 snow=0.05&believed=sun=0.2 cloud=0.2 rain=0.2 snow=0.4",
        String::new,
    ),
    Example::new(
        "Cover and Thomas's joint table",
        "method=mix&panel=pairs&joint=1/8 1/16 1/16 1/4\n1/16 1/8 1/16 0\n1/32 1/32 1/16 0\n1/32 1/32 1/16 0",
        String::new,
    ),
    Example::new(
        "A chain of two states",
        "method=mix&panel=memory&chain=0.9 0.1\n0.3 0.7",
        String::new,
    ),
    Example::new("English, order by order", "method=mix&panel=memory&sample=english", String::new),
];
