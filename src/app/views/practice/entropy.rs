//! A table's surprisals and its entropy, and then what a wrong model pays.

use super::descriptor::Topic;
use super::exercise::{Exercise, Material, Task, Terms};
use super::sheet::{Sheet, listed};
use super::sums::{RULE, ask_and_draw, divided, draw, in_bits, mean_surprisal, measured, split};
use crate::app::format::weight::{figure, share};
use crate::app::views::entropy::descriptor::{BELIEVED, TRUTH, VIEW};
use crate::compression::information::belief::Belief;
use crate::compression::information::{cross_entropy, divergence, entropy, normalised, surprisal};
use crate::compression::method::Values;
use crate::compression::model::typed_table::TypedTable;
use crate::compression::text::visible_bytes;

pub const ENTROPY: Exercise = Exercise {
    topic: Topic::Entropy,
    title: "Entropy",
    view: &VIEW,
    draw: |rng| loop {
        let counts = [20, 10].map(|total| split(rng, total, 4));
        let [p, q] = counts.map(|it| normalised(&Vec::from_iter(it.iter().map(|&it| it as u64))));
        // Far enough apart that the two directions can be told from each other.
        if divergence(&p, &q) > 0.15 && (divergence(&p, &q) - divergence(&q, &p)).abs() > 0.04 {
            let [p, q] = [p, q].map(|it| {
                Vec::from_iter("abcd".chars().zip(it).map(|(name, p)| format!("{name}:{p}")))
                    .join(",")
            });
            break (format!("panel=wrong&probabilities={p}&believed={q}"), String::new());
        }
    },
    terms: Terms::new("panel=wrong", Material::Belief, [0, 0]),
    task: Task::Sums(write),
};

fn write(settings: &Values, sheet: &mut Sheet) -> Result<(), String> {
    let truth = TypedTable::read(settings.string(TRUTH))
        .map_err(|it| format!("in the table, {}", it.cause))?;
    let Belief { truth, believed } = Belief::read(&truth, settings.string(BELIEVED))
        .map_err(|it| format!("in the believed table, {}", it.cause))?;
    if truth.counts.contains(&0) || believed.counts.contains(&0) {
        return Err(
            "both tables must give every symbol more than 0, or some answer would be infinite"
                .into(),
        );
    }
    let (p, q, names) = (
        truth.probabilities(),
        believed.probabilities(),
        Vec::from_iter(truth.names.iter().map(|it| visible_bytes(it.as_bytes()))),
    );
    let written = |table: &TypedTable, index: usize| {
        share(table.counts[index].into(), table.total().into(), table.style)
    };
    let given = |table| {
        listed(
            names
                .iter()
                .enumerate()
                .map(|(index, name)| format!("{name}: {}", written(table, index))),
        )
    };
    sheet.rules(&["A symbol of probability p has the surprisal log₂ 1/p. A model that believes q pays log₂ 1/q for it.", RULE]);
    sheet
        .givens
        .extend([("The truth, p", given(&truth)), ("The model's belief, q", given(&believed))]);

    let bars = |known: usize| {
        let note = |index: usize| {
            if index < known {
                format!("{:.2} bits", surprisal(p[index]))
            } else {
                written(&truth, index)
            }
        };
        vec![
            divided("p", &names, &p, note),
            divided("q", &names, &q, |index| written(&believed, index)),
        ]
    };
    draw(sheet, &bars(0));
    sheet.table(&["symbol", "p", "surprisal"]);
    for (index, name) in names.iter().enumerate() {
        sheet.give(name);
        sheet.give(written(&truth, index));
        let slips = vec![
            (
                p[index] * surprisal(p[index]),
                "That is already multiplied by p. Give log₂ 1/p alone.",
            ),
            (p[index].recip(), "That is 1/p. Take its logarithm."),
        ];
        let working = format!("log₂ {}", figure(p[index].recip()));
        sheet.ask(in_bits(
            format!("What is the surprisal of “{name}”?"),
            surprisal(p[index]),
            working,
            slips,
            "Take 1/p, and ask what power of 2 that is.",
        ));
        draw(sheet, &bars(index + 1));
    }

    let (own, paid, mut rows) = (entropy(&p), cross_entropy(&p, &q), bars(p.len()));
    let unweighted = p.iter().map(|&it| surprisal(it)).sum::<f64>();
    sheet.table(&["measure", "bits"]);
    sheet.give("H(p)");
    let slips = [unweighted, unweighted / p.len() as f64]
        .map(|it| (it, "Weight each surprisal by its probability."))
        .into();
    let question = in_bits(
        "What is the entropy H(p)?".into(),
        own,
        mean_surprisal(&p, &p),
        slips,
        "Multiply each surprisal by its probability, and add.",
    );
    ask_and_draw(sheet, question, &mut rows, measured("H(p)", [0.0, own, paid]));

    sheet.give("H(p, q)");
    let slips = [cross_entropy(&q, &p), entropy(&q)]
        .map(|it| (it, "The symbols still come as p says. Only their costs are q's."))
        .into();
    let question = in_bits(
        "What does the model pay a symbol, on average?".into(),
        paid,
        mean_surprisal(&p, &q),
        slips,
        "Add up p × log₂ 1/q.",
    );
    ask_and_draw(sheet, question, &mut rows, measured("H(p, q)", [0.0, paid, paid]));

    sheet.give("D(p‖q)");
    let slips = vec![(divergence(&q, &p), "That is D(q‖p), the other way round.")];
    let question = in_bits(
        "What is the divergence D(p‖q)?".into(),
        divergence(&p, &q),
        format!("{} − {}", figure(paid), figure(own)),
        slips,
        "It is what the model pays beyond the entropy.",
    );
    ask_and_draw(sheet, question, &mut rows, measured("D(p‖q)", [own, paid - own, paid]));
    Ok(())
}
