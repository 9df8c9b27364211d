//! A Markov chain's stationary distribution and its entropy rate.

use super::descriptor::Topic;
use super::exercise::{Exercise, Material, Task, Terms};
use super::reading;
use super::sheet::{Question, Sheet, listed};
use super::sums::{
    LONGEST_SIDE, RULE, ask_and_draw, divided, draw, in_bits, mean_surprisal, measured,
};
use crate::app::format::weight::{figure, share};
use crate::app::views::entropy::descriptor::{self, VIEW};
use crate::compression::information::chain::Chain;
use crate::compression::information::{entropy, normalised};
use crate::compression::method::Values;

pub const CHAIN: Exercise = Exercise {
    topic: Topic::Chain,
    title: "Markov chain",
    view: &VIEW,
    draw: |rng| loop {
        // In twentieths or hundredths: the odds of leaving each state.
        let whole = if rng.is_wide { 100 } else { 20 };
        let [a, b] = [(); 2].map(|()| 1 + rng.below(whole - 1));
        if a.abs_diff(b) > whole / 10 && (a + b).abs_diff(whole) > whole / 5 {
            let [stay_a, a, b, stay_b] =
                [whole - a, a, b, whole - b].map(|it| it as f64 / whole as f64);
            break (format!("panel=memory&chain=a {stay_a} {a};b {b} {stay_b}"), String::new());
        }
    },
    terms: Terms::new("panel=memory", Material::Chain, [0, 0]),
    task: Task::Sums(write),
};

fn write(settings: &Values, sheet: &mut Sheet) -> Result<(), String> {
    let chain = Chain::read(settings.string(descriptor::CHAIN))
        .map_err(|it| format!("in the chain, {}", it.cause))?;
    let Chain { names, stationary, .. } = &chain;
    if !(2..=LONGEST_SIDE).contains(&names.len()) {
        return Err(format!("a chain to work by hand has from 2 to {LONGEST_SIDE} states"));
    }
    let steps = Vec::from_iter(chain.rows.iter().map(|it| normalised(it)));
    let odds = |from: usize, to: usize| {
        share(chain.rows[from][to].into(), chain.rows[from].iter().sum::<u64>().into(), chain.style)
    };
    sheet.rules(&["Each row gives the odds of the next state. The stationary shares π add up to 1, and a step leaves them as they are.", RULE]);
    let line = |from: usize| {
        format!(
            "from {}: {}",
            names[from],
            listed((0..names.len()).map(|to| format!("{} to {}", odds(from, to), names[to])))
        )
    };
    sheet.givens.push(("Steps", Vec::from_iter((0..names.len()).map(line)).join("\n")));
    let mut rows = Vec::from_iter((0..names.len()).map(|from| {
        divided(&format!("from {}", names[from]), names, &steps[from], |to| odds(from, to))
    }));
    draw(sheet, &rows);

    sheet.table(&["state", "π"]);
    for (state, name) in names.iter().enumerate() {
        let inflow = stationary
            .iter()
            .enumerate()
            .map(|(from, &it)| format!("{} × {}", figure(it), odds(from, state)));
        let exact = stationary[state];
        let reason = format!(
            "What flows in keeps it so: {} = {}.",
            Vec::from_iter(inflow).join(" + "),
            figure(exact)
        );
        let question = Question::new(
            0,
            format!("What share of the time does it spend in “{name}”?"),
            figure(exact),
            reason,
        );
        sheet.give(name);
        sheet.ask(question.judged("fraction or decimal", reading::number, move |typed| {
            ((typed.value.value() - exact).abs() > 0.01 + 1e-9).then(|| {
                "As much must flow into the state as out of it, and the shares add up to 1.".into()
            })
        }));
    }
    rows.push(divided("π", names, stationary, |state| figure(stationary[state])));
    draw(sheet, &rows);

    let (heights, rate, forgetful) = (chain.step_entropies(), chain.rate(), entropy(stationary));
    sheet.table(&["measure", "bits"]);
    for (state, name) in names.iter().enumerate() {
        sheet.give(format!("next step from {name}"));
        let prompt = format!("What is the entropy of the next step from “{name}”?");
        let question = in_bits(
            prompt,
            heights[state],
            mean_surprisal(&steps[state], &steps[state]),
            Vec::new(),
            "Take the entropy of that state's row.",
        );
        sheet.ask(question);
        rows[state].figure = figure(heights[state]);
        draw(sheet, &rows);
    }
    sheet.give("entropy rate");
    let terms = Vec::from_iter(
        stationary
            .iter()
            .zip(&heights)
            .map(|(&share, &bits)| format!("{} × {}", figure(share), figure(bits))),
    );
    let slips = vec![
        (forgetful, "That is the entropy of π, which forgets the last state."),
        (
            heights.iter().sum::<f64>() / heights.len() as f64,
            "Weight each state by its share of the time.",
        ),
    ];
    let question = in_bits(
        "What is the entropy rate?".into(),
        rate,
        terms.join(" + "),
        slips,
        "Multiply each state's entropy by its share, and add.",
    );
    ask_and_draw(sheet, question, &mut rows, measured("rate", [0.0, rate, forgetful]));
    sheet.give("without memory");
    let question = in_bits(
        "What does a coder pay that knows only π?".into(),
        forgetful,
        mean_surprisal(stationary, stationary),
        Vec::new(),
        "Take the entropy of π.",
    );
    ask_and_draw(sheet, question, &mut rows, measured("H(π)", [0.0, forgetful, forgetful]));
    Ok(())
}
