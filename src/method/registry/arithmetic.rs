//! The models, each under the arithmetic coder.

use super::common::{ALPHABET, END, PRIMER, SLOTS, order};
use crate::method::{Kind, Method, Parameter};
use crate::model::Fraction;
use crate::model::bent_coin::BentCoin;
use crate::model::blend::Blend;
use crate::model::contexts::{Contexts, Update};
use crate::model::laplace::Laplace;
use crate::model::markov::Markov;
use crate::model::ppm::{Escape, Ppm};
use crate::model::slots::Slots;
use crate::model::uniform::Uniform;
use crate::text::Alphabet;

pub const METHODS: &[Method] = &[UNIFORM, LAPLACE, BENT_COIN, MARKOV, PPM, BLEND];

const UNIFORM: Method =
    Method::modelled(["uniform", "Uniform", "All symbols are alike."], &[ALPHABET, END], |setup| {
        Ok(Box::new(Uniform { outcomes: setup.alphabet.outcomes() }))
    });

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

const MARKOV: Method = Method::modelled(
    ["markov", "Markov", "Each context of a fixed length gives (count + ε) / (total + εq)."],
    &[&[order(0, 8, "2"), EPSILON, SLOTS], PRIMER, ALPHABET, END],
    |setup| {
        Ok(Box::new(Markov {
            outcomes: setup.alphabet.outcomes(),
            epsilon: Fraction::new(setup.spec.thousandths("epsilon"), 1000).reduced(),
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
