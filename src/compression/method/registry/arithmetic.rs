//! The models, each under the arithmetic coder.

use crate::coder::registers::IntegerCoder;
use crate::coder::rules::{RuleDecoder, RuleEncoder};
use crate::error::{Error, Result};
use crate::method::codec::{Codec, FirstPass, Load, Setup, builder, codec, two_way};
use crate::method::common::{
    ALPHABET, END, ORDER, PRIMER, PROBABILITIES, SLOTS, SYMBOLS, TRAINING, order, typed_table,
};
use crate::method::parameter::choices;
use crate::method::values::parameters;
use crate::method::{Method, ModelKind, Parameter, StepKind, Values};
use crate::model::Fraction;
use crate::model::bent_coin::BentCoin;
use crate::model::blend::Blend;
use crate::model::contexts::{Contexts, Update};
use crate::model::dynamic_context::{DynamicContext, MAX_NODES, TrieLimits};
use crate::model::finite_state::FiniteState;
use crate::model::gpt2::Gpt2;
use crate::model::grammar::Grammar;
use crate::model::laplace::Laplace;
use crate::model::machine::Machine;
use crate::model::markov::Markov;
use crate::model::mix::Mix;
use crate::model::ppm::{Escape, Ppm};
use crate::model::slots::Slots;
use crate::model::static_model::StaticModel;
use crate::model::uniform::Uniform;
use crate::pause::announce;
use crate::text::Alphabet;

pub static METHODS: &[&Method] = &[
    &UNIFORM,
    &STATIC,
    &LAPLACE,
    &BENT_COIN,
    &MARKOV,
    &PPM,
    &BLEND,
    &MIX,
    &GPT2,
    &super::own::OWN,
    &DYNAMIC_CONTEXT,
    &FINITE_STATE,
    &GRAMMAR,
];

choices! {
    pub enum RulerBase { Binary = "binary", Decimal = "decimal" }
}

choices! {
    pub enum EndNames { LowU = "u-v", HighU = "l-u" }
}

/// Under `rank`, a model has no intervals.
fn has_intervals(values: &Values) -> bool {
    !values.has_model()
}

/// The bits in each register, if the integer coder is chosen.
pub fn precision(values: &Values) -> Option<u32> {
    values.get(PRECISION).filter(|&bits| bits > 0)
}

pub const RULER: Parameter<RulerBase> = Parameter::choice(
    ["ruler", "Ruler", "The base in which the page writes the code. The bits stay the same"],
    "binary",
)
.only_if(|values| has_intervals(values) && precision(values).is_none());

pub const ENDS: Parameter<EndNames> =
    Parameter::choice(["ends", "Ends", "The letters for the two ends of the interval"], "u-v")
        .only_if(|values| has_intervals(values) && values.get(PRECISION) == Some(0));

pub const PRECISION: Parameter<u32> = Parameter::integer(
    [
        "precision",
        "Register bits m",
        "Code in whole numbers of m bits, with E1, E2 and E3. 0 is exact",
    ],
    [0, 32],
    "0",
)
.only_if(has_intervals);

pub static UNIFORM: Method = Method::modelled(
    ["uniform", "Uniform", "All symbols are alike."],
    ModelKind::Opaque,
    parameters![RULER, ALPHABET, SYMBOLS, END],
    codec!(
        models,
        Codec::compiled_for::<Uniform>(builder!(|setup| Box::new(Uniform {
            outcomes: setup.alphabet.outcomes()
        })))
    ),
);

pub static STATIC: Method = Method {
    alphabet: Some(|values| typed_table(values)?.map(|it| Ok(it.marked_alphabet()?.0)).transpose()),
    ..Method::modelled(
        [
            "static",
            "Static",
            "Fixed probabilities: typed in, or counted from the text and sent first.",
        ],
        ModelKind::Opaque,
        parameters![PROBABILITIES, PRECISION, RULER, ENDS, ALPHABET, SYMBOLS, END],
        |values| match values.value(PRECISION) {
            0 => (codec!(models, static_codec()) as Load)(values),
            _ => (codec!(models, integer_codec()) as Load)(values),
        },
    )
};

fn static_codec() -> Codec {
    let first_pass: FirstPass = |values, alphabet, text, out| {
        Box::pin(async {
            if typed_table(values)?.is_none() {
                announce("Counting", text.len()).await;
                StaticModel::write_counts(alphabet, text, out).await;
            }
            Ok(())
        })
    };
    let coded =
        Codec::compiled_for::<StaticModel>(builder!(|setup| match typed_table(setup.values)? {
            Some(table) => Box::new(StaticModel::typed(&table)?),
            None => Box::new(StaticModel::read_counts(&setup.alphabet, &mut setup.input)?),
        }));
    Codec { first_pass: Some(first_pass), ..coded }
}

fn integer_codec() -> Codec {
    let Codec { encoder, decoder, .. } = two_way!(|setup| Box::new(integer_coder(setup)?));
    Codec { encoder, decoder, ..static_codec() }
}

fn integer_coder(setup: &Setup) -> Result<IntegerCoder> {
    let coder =
        IntegerCoder::new(&*setup.copy_model(), setup.alphabet.end_mark(), setup.value(PRECISION));
    // An encoder has only its table. A decoder's counts may have been damaged on their way.
    let is_decoding_counts = setup.input.position > 0 && !setup.input.at_end();
    coder.map_err(
        |cause| if is_decoding_counts { setup.input.error(cause) } else { Error::Spec(cause) },
    )
}

pub static LAPLACE: Method = Method::modelled(
    ["laplace", "Laplace", "Each symbol gets (count + 1) / (total + alphabet size)."],
    ModelKind::Opaque,
    parameters![PRIMER, TRAINING, ALPHABET, SYMBOLS, END],
    codec!(
        models,
        Codec::compiled_for::<Laplace>(builder!(|setup| Box::new(Laplace::new(
            setup.alphabet.outcomes()
        ))))
    ),
);

pub static BENT_COIN: Method = Method {
    alphabet: Some(|_| Ok(Some(Alphabet::listed(BentCoin::SYMBOLS.chars())?.with_end_mark(true)))),
    ..Method::modelled(
        [
            "bent-coin",
            "Bent coin",
            "□ has probability 0.15, and a and b share the rest by Laplace's rule.",
        ],
        ModelKind::BentCoin,
        &[],
        codec!(models, Codec::arithmetic(builder!(|_| Box::new(BentCoin::default())))),
    )
};

pub const EPSILON: Parameter<f64> =
    Parameter::decimal(["epsilon", "ε", "What is added to every count"], [0.001, 100.0], "0.02");

fn epsilon(setup: &Setup) -> Fraction {
    Fraction::new((setup.value(EPSILON) * 1000.0).round() as u64, 1000).reduced()
}

choices! {
    pub enum SymbolLayout { Alphabet = "alphabet", Arrival = "arrival" }
}

pub const LAYOUT: Parameter<SymbolLayout> = Parameter::choice(
    [
        "layout",
        "Layout",
        "The intervals' order: the alphabet's, or the seen symbols first, as they came",
    ],
    "alphabet",
)
.only_if(has_intervals);

pub static MARKOV: Method = Method::modelled(
    ["markov", "Markov", "Each context of a fixed length gives (count + ε) / (total + εq)."],
    ModelKind::Markov,
    parameters![ORDER, EPSILON, SLOTS, LAYOUT, PRIMER, TRAINING, ALPHABET, SYMBOLS, END],
    codec!(models, Codec::arithmetic(builder!(|setup| Box::new(markov(setup))))),
);

fn markov(setup: &Setup) -> Markov {
    let slots = Slots::new(setup.value(ORDER) as usize, setup.value(SLOTS));
    let arrivals =
        (setup.value(LAYOUT) == SymbolLayout::Arrival).then(|| Slots::new(slots.order, slots.size));
    Markov { outcomes: setup.alphabet.outcomes(), epsilon: epsilon(setup), slots, arrivals }
}

choices!(Escape { A = "a", C = "c", D = "d" });
choices!(Update { Exclusive = "exclusive", All = "all" });

pub const PPM_ORDER: Parameter<u32> = order(16, "5");

pub const ESCAPE: Parameter<Escape> = Parameter::choice(
    [
        "escape",
        "Escape",
        "The escape counts 1 (a) or the distinct symbols (c); d also counts a symbol as 2n − 1",
    ],
    "d",
)
.main();

pub const UPDATE: Parameter<Update> = Parameter::choice(
    ["update", "Update", "Count a symbol from the order that coded it upward, or in all orders"],
    "exclusive",
);

pub const EXCLUSION: Parameter<bool> = Parameter::flag(
    ["exclusion", "Exclusion", "Leave out symbols that a longer context has ruled out"],
    true,
);

pub static PPM: Method = Method::modelled(
    ["ppm", "PPM", "Tries the longest context first, and escapes to shorter ones."],
    ModelKind::Ppm,
    parameters![PPM_ORDER, ESCAPE, UPDATE, EXCLUSION, PRIMER, TRAINING, ALPHABET, SYMBOLS, END],
    codec!(models, Codec::compiled_for::<Ppm>(builder!(|setup| Box::new(ppm(setup))))),
);

fn ppm(setup: &Setup) -> Ppm {
    Ppm {
        outcomes: setup.alphabet.outcomes(),
        escape: setup.value(ESCAPE),
        exclusion: setup.value(EXCLUSION),
        contexts: Contexts::new(setup.value(PPM_ORDER), setup.value(UPDATE)),
    }
}

pub static BLEND: Method = Method::modelled(
    ["blend", "Blended PPM", "Contexts of every length have a say, the longest most."],
    ModelKind::Opaque,
    parameters![PPM_ORDER, PRIMER, TRAINING, ALPHABET, SYMBOLS, END],
    codec!(
        models,
        Codec::arithmetic(builder!(|setup| Box::new(Blend::new(
            setup.alphabet.outcomes(),
            setup.value(PPM_ORDER)
        ))))
    ),
);

pub static MIX: Method = Method::modelled(
    ["mix", "Context mixing", "Many contexts give odds, and a mixer learns how far to trust each."],
    ModelKind::Mix,
    parameters![PRIMER, TRAINING, ALPHABET, SYMBOLS, END],
    codec!(
        mixing,
        Codec::compiled_for::<Mix>(builder!(|setup| Box::new(Mix::new(&setup.alphabet))))
    ),
);

pub static GPT2: Method = Method::modelled(
    [
        "gpt2",
        "GPT-2",
        "A neural language model, trained on web text. It may suggest offensive words.",
    ],
    ModelKind::Transformer,
    parameters![ALPHABET, SYMBOLS, END],
    codec!(gpt2, Codec::arithmetic(builder!(|setup| Box::new(Gpt2::new(setup.alphabet.clone())?)))),
);

choices! {
    pub enum TrieGrowth { Gradual = "gradual", Full = "full" }
}

const DEPTH: Parameter<u32> =
    Parameter::integer(["m", "Depth m", "The longest context"], [0, 16], "3").main();

const GROWTH: Parameter<TrieGrowth> = Parameter::choice(
    ["growth", "Growth", "Add one node for each symbol, or every context up to `m` at once"],
    "gradual",
)
.main();

const CREDIBILITY: Parameter<u32> = Parameter::integer(
    ["ct", "Credibility ct", "The total that a node needs before it predicts"],
    [1, 1000],
    "1",
);

const EXTENSIBILITY: Parameter<u32> = Parameter::integer(
    [
        "et",
        "Extensibility et",
        "The total that a node needs, after counting, before it gets a child",
    ],
    [1, 1000],
    "2",
)
.only_if(is_gradual);

const NODES: Parameter<u32> = Parameter::integer(
    ["z", "Nodes z", "The most nodes, with the root"],
    [1, MAX_NODES],
    "1000000",
);

fn is_gradual(values: &Values) -> bool {
    values.value(GROWTH) == TrieGrowth::Gradual
}

pub static DYNAMIC_CONTEXT: Method = Method::modelled(
    [
        "dynamic-context",
        "Dynamic context",
        "A tree of contexts grows where it is used, and the deepest credible one predicts.",
    ],
    ModelKind::ContextTrie,
    parameters![
        DEPTH,
        GROWTH,
        CREDIBILITY,
        EXTENSIBILITY,
        NODES,
        PRIMER,
        TRAINING,
        ALPHABET,
        SYMBOLS,
        END
    ],
    codec!(models, Codec::arithmetic(builder!(|setup| Box::new(dynamic_context(setup))))),
);

fn dynamic_context(setup: &Setup) -> DynamicContext {
    let limits = TrieLimits {
        depth: setup.value(DEPTH) as usize,
        credibility: setup.value(CREDIBILITY),
        extensibility: is_gradual(setup.values).then(|| setup.value(EXTENSIBILITY)),
        nodes: setup.value(NODES) as usize,
    };
    DynamicContext::new(setup.alphabet.outcomes(), limits)
}

pub const MACHINE: Parameter<String> = Parameter::text(
    [
        "machine",
        "Machine",
        "`brackets`, `quotes`, `columns`, or lines like `from \"characters\" -> to`",
    ],
    "brackets",
)
.long();

pub static FINITE_STATE: Method = Method::modelled(
    [
        "finite-state",
        "Finite state",
        "A machine reads the text, and each of its states keeps its own counts.",
    ],
    ModelKind::Machine,
    parameters![MACHINE, EPSILON, PRIMER, TRAINING, ALPHABET, SYMBOLS, END],
    codec!(models, Codec::arithmetic(builder!(|setup| Box::new(finite_state(setup)?)))),
);

fn finite_state(setup: &Setup) -> Result<FiniteState> {
    let machine = Machine::read(setup.values.string(MACHINE), &setup.alphabet)?;
    Ok(FiniteState::new(setup.alphabet.outcomes(), epsilon(setup), machine))
}

pub const RULES: Parameter<String> = Parameter::text(
    [
        "grammar",
        "Grammar",
        "`expressions`, `brackets`, `ambiguous`, or lines like `Sum -> Sum \"+\" Term 0.3`",
    ],
    "expressions",
)
.long();

pub static GRAMMAR: Method = Method {
    // Nothing is folded away, so that the parser sees a stray character and can say what it expected.
    alphabet: Some(|_| Ok(Some(Alphabet::bytes()))),
    ..Method::new(
        ["grammar", "Grammar", "The rules that derive the text are sent, each by its probability."],
        StepKind::Rules,
        parameters![RULES],
        codec!(models, grammar_codec()),
    )
};

pub fn grammar(values: &Values) -> Result<Grammar> {
    Grammar::read(values.string(RULES))
}

fn grammar_codec() -> Codec {
    Codec::new(
        builder!(|setup| Box::new(RuleEncoder::new(grammar(setup.values)?))),
        builder!(|setup| Box::new(RuleDecoder::new(grammar(setup.values)?, &setup.input))),
    )
}
