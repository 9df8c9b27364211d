//! The models, each under the arithmetic coder.

use super::common::{ALPHABET, END, PRIMER, SLOTS, order};
use crate::compression::coder::rules::{RuleDecoder, RuleEncoder};
use crate::compression::error::Result;
use crate::compression::method::{Family, Kind, Method, Parameter, Spec};
use crate::compression::model::Fraction;
use crate::compression::model::bent_coin::BentCoin;
use crate::compression::model::blend::Blend;
use crate::compression::model::contexts::{Contexts, Update};
use crate::compression::model::dynamic_context::{DynamicContext, MAX_NODES, TrieLimits};
use crate::compression::model::finite_state::FiniteState;
use crate::compression::model::grammar::Grammar;
use crate::compression::model::laplace::Laplace;
use crate::compression::model::machine::Machine;
use crate::compression::model::markov::Markov;
use crate::compression::model::mix::Mix;
use crate::compression::model::ppm::{Escape, Ppm};
use crate::compression::model::slots::Slots;
use crate::compression::model::static_model::StaticModel;
use crate::compression::model::uniform::Uniform;
use crate::compression::text::Alphabet;

pub const METHODS: &[Method] = &[
    UNIFORM,
    STATIC,
    LAPLACE,
    BENT_COIN,
    MARKOV,
    PPM.compiled_for::<Ppm>(),
    BLEND,
    MIX.compiled_for::<Mix>(),
    DYNAMIC_CONTEXT,
    FINITE_STATE,
    GRAMMAR,
];

const UNIFORM: Method =
    Method::modelled(["uniform", "Uniform", "All symbols are alike."], &[ALPHABET, END], |setup| {
        Ok(Box::new(Uniform { outcomes: setup.alphabet.outcomes() }))
    });

const PROBABILITIES: Parameter = Parameter::new(
    "probabilities",
    "Probabilities",
    Kind::Text,
    "",
    "Such as `a=1/2, b=0.4, end=0.1`, which also sets the alphabet. If empty, the text's counts are sent",
)
.main();

const STATIC: Method = Method {
    alphabet: Some(|spec| Ok(typed(spec)?.map(|(alphabet, _)| alphabet))),
    first_pass: Some(|spec, alphabet, text, out| {
        Box::pin(async {
            if typed(spec)?.is_none() {
                StaticModel::write_counts(alphabet, text, out).await;
            }
            Ok(())
        })
    }),
    ..Method::modelled(
        [
            "static",
            "Static",
            "Fixed probabilities: typed in, or counted from the text and sent first.",
        ],
        &[&[PROBABILITIES], ALPHABET, END],
        |setup| match typed(setup.spec)? {
            Some((_, model)) => Ok(Box::new(model)),
            None => Ok(Box::new(StaticModel::read_counts(&setup.alphabet, &mut setup.input)?)),
        },
    )
};

fn typed(spec: &Spec) -> Result<Option<(Alphabet, StaticModel)>> {
    let list = spec.text("probabilities").trim();
    (!list.is_empty()).then(|| StaticModel::typed(list)).transpose()
}

const LAPLACE: Method = Method::modelled(
    ["laplace", "Laplace", "Each symbol gets (count + 1) / (total + alphabet size)."],
    &[PRIMER, ALPHABET, END],
    |setup| Ok(Box::new(Laplace::new(setup.alphabet.outcomes()))),
);

const BENT_COIN: Method = Method {
    alphabet: Some(|_| Ok(Some(Alphabet::listed(BentCoin::SYMBOLS.chars())?.with_end_mark(true)))),
    ..Method::modelled(
        [
            "bent-coin",
            "Bent coin",
            "□ has probability 0.15, and a and b share the rest by Laplace's rule.",
        ],
        &[],
        |_| Ok(Box::new(BentCoin::default())),
    )
};

const EPSILON: Parameter = Parameter::new(
    "epsilon",
    "ε",
    Kind::Decimal { min: 0.001, max: 100.0 },
    "0.02",
    "What is added to every count",
);

fn epsilon(spec: &Spec) -> Fraction {
    Fraction::new(spec.thousandths("epsilon"), 1000).reduced()
}

const MARKOV: Method = Method::modelled(
    ["markov", "Markov", "Each context of a fixed length gives (count + ε) / (total + εq)."],
    &[&[order(0, 8, "2"), EPSILON, SLOTS], PRIMER, ALPHABET, END],
    |setup| {
        Ok(Box::new(Markov {
            outcomes: setup.alphabet.outcomes(),
            epsilon: epsilon(setup.spec),
            slots: Slots::new(setup.spec.integer("order") as usize, setup.spec.integer("slots")),
        }))
    },
);

const PPM_OPTIONS: &[Parameter] = &[
    order(0, 16, "5"),
    Parameter::new(
        "escape",
        "Escape",
        Kind::Choice(&["a", "c", "d"]),
        "d",
        "The escape counts 1 (a) or the distinct symbols (c); d also counts a symbol as 2n − 1",
    )
    .main(),
    Parameter::new(
        "update",
        "Update",
        Kind::Choice(&["exclusive", "all"]),
        "exclusive",
        "Count a symbol from the order that coded it upward, or in all orders",
    ),
    Parameter::new(
        "exclusion",
        "Exclusion",
        Kind::Flag,
        "true",
        "Leave out symbols that a longer context has ruled out",
    ),
];

const PPM: Method = Method::modelled(
    ["ppm", "PPM", "Tries the longest context first, and escapes to shorter ones."],
    &[PPM_OPTIONS, PRIMER, ALPHABET, END],
    |setup| {
        let spec = setup.spec;
        let update = if spec.is("update", "all") { Update::All } else { Update::Exclusive };
        Ok(Box::new(Ppm {
            outcomes: setup.alphabet.outcomes(),
            escape: match spec.text("escape") {
                "a" => Escape::A,
                "c" => Escape::C,
                _ => Escape::D,
            },
            exclusion: spec.flag("exclusion"),
            contexts: Contexts::new(spec.integer("order"), update),
        }))
    },
);

const BLEND: Method = Method::modelled(
    ["blend", "Blended PPM", "Contexts of every length have a say, the longest most."],
    &[&[order(0, 16, "5")], PRIMER, ALPHABET, END],
    |setup| {
        let contexts = Contexts::new(setup.spec.integer("order"), Update::Exclusive);
        Ok(Box::new(Blend { outcomes: setup.alphabet.outcomes(), contexts }))
    },
);

const TRIE_OPTIONS: &[Parameter] = &[
    Parameter::new("m", "Depth m", Kind::Integer { min: 0, max: 16 }, "3", "The longest context")
        .main(),
    Parameter::new(
        "growth",
        "Growth",
        Kind::Choice(&["gradual", "full"]),
        "gradual",
        "Add one node for each symbol, or every context up to `m` at once",
    )
    .main(),
    Parameter::new(
        "ct",
        "Credibility ct",
        Kind::Integer { min: 1, max: 1000 },
        "1",
        "The total that a node needs before it predicts",
    ),
    Parameter::new(
        "et",
        "Extensibility et",
        Kind::Integer { min: 1, max: 1000 },
        "2",
        "The total that a node needs, after counting, before it gets a child",
    )
    .only_if(|spec| spec.is("growth", "gradual")),
    Parameter::new(
        "z",
        "Nodes z",
        Kind::Integer { min: 1, max: MAX_NODES },
        "1000000",
        "The most nodes, with the root",
    ),
];

const DYNAMIC_CONTEXT: Method = Method::modelled(
    [
        "dynamic-context",
        "Dynamic context",
        "A tree of contexts grows where it is used, and the deepest credible one predicts.",
    ],
    &[TRIE_OPTIONS, PRIMER, ALPHABET, END],
    |setup| {
        let spec = setup.spec;
        let limits = TrieLimits {
            depth: spec.integer("m") as usize,
            credibility: spec.integer("ct"),
            extensibility: spec.is("growth", "gradual").then(|| spec.integer("et")),
            nodes: spec.integer("z") as usize,
        };
        Ok(Box::new(DynamicContext::new(setup.alphabet.outcomes(), limits)))
    },
);

const MACHINE: Parameter = Parameter::new(
    "machine",
    "Machine",
    Kind::Text,
    "brackets",
    "`brackets`, `quotes`, `columns`, or lines like `from \"characters\" -> to`",
)
.long();

const FINITE_STATE: Method = Method::modelled(
    [
        "finite-state",
        "Finite state",
        "A machine reads the text, and each of its states keeps its own counts.",
    ],
    &[&[MACHINE, EPSILON], PRIMER, ALPHABET, END],
    |setup| {
        let machine = Machine::read(setup.spec.text("machine"), &setup.alphabet)?;
        Ok(Box::new(FiniteState::new(setup.alphabet.outcomes(), epsilon(setup.spec), machine)))
    },
);

const RULES: Parameter = Parameter::new(
    "grammar",
    "Grammar",
    Kind::Text,
    "expressions",
    "`expressions`, `brackets`, `ambiguous`, or lines like `Sum -> Sum \"+\" Term 0.3`",
)
.long();

const GRAMMAR: Method = Method {
    // Nothing is folded away, so that the parser sees a stray character and can say what it expected.
    alphabet: Some(|_| Ok(Some(Alphabet::bytes()))),
    ..Method::new(
        Family::Arithmetic,
        ["grammar", "Grammar", "The rules that derive the text are sent, each by its probability."],
        &[&[RULES]],
        |setup| Ok(Box::new(RuleEncoder::new(Grammar::read(setup.spec.text("grammar"))?))),
        |setup| {
            Ok(Box::new(RuleDecoder::new(Grammar::read(setup.spec.text("grammar"))?, &setup.input)))
        },
    )
};

const MIX: Method = Method::modelled(
    ["mix", "Context mixing", "Many contexts give odds, and a mixer learns how far to trust each."],
    &[PRIMER, ALPHABET, END],
    |setup| Ok(Box::new(Mix::new(&setup.alphabet))),
);
