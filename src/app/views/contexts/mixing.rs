//! The questions that led `mix` to a symbol, and what each input had to say to each.

use std::ops::Range;

use super::model_step::ModelStep;
use crate::app::format::words::{cost, percent, shortened};
use crate::compression::model::Probe;
use crate::compression::model::mix::MixInput;
use crate::compression::model::mix::{InputPrediction, Mix, MixerStep};
use crate::compression::text::Symbol;

/// In characters.
const LONGEST_CONTEXT: usize = 16;

#[derive(Clone, Debug)]
pub struct MixedQuestion {
    /// The symbols on each side.
    pub sides: [String; 2],
    /// Which side the symbol is on.
    pub right_side: usize,
    pub bits: f64,
    pub summary: String,
    /// The inputs, the bias, and last their mixture. Empty if the question was never asked before.
    pub inputs: Vec<InputRow>,
}

#[derive(Clone, Debug)]
pub struct InputRow {
    /// Its name, context, counts, probability, weight and weighted log-odds.
    pub cells: [String; 6],
    /// What it gave to the right side, unless it has seen nothing.
    pub chance: Option<f64>,
    /// How many symbols its context takes.
    pub reach: usize,
    /// What it adds to the log-odds of the right side, in bits.
    pub pull: f64,
}

/// Empty before the first step.
pub fn questions(model_step: &ModelStep, probe: &mut Probe) -> Option<Vec<MixedQuestion>> {
    model_step.before(probe, |mix: &Mix| {
        let weighings = model_step.symbol.map(|symbol| mix.explain(symbol)).unwrap_or_default();
        weighings.iter().map(|weighing| question(model_step, mix, weighing)).collect()
    })
}

/// Where the symbol lost the most bits.
pub fn dearest(questions: &[MixedQuestion]) -> Option<usize> {
    (0..questions.len()).max_by(|&a, &b| questions[a].bits.total_cmp(&questions[b].bits))
}

fn question(model_step: &ModelStep, mix: &Mix, weighing: &MixerStep) -> MixedQuestion {
    let MixerStep { question, answer, left, probability, bias, opinions } = weighing;
    let (chance, bits) = (probability.value(), probability.bits());
    let sides = [false, true].map(|side| run(model_step, question.part(side)));
    let right_side = usize::from(*answer);
    if opinions.is_empty() {
        let (all, count) = (run(model_step, question.range()), question.range().len());
        let summary = format!(
            "None of the {count} symbols {all} has been seen yet, so they are alike: {}.",
            cost(bits)
        );
        let sides = [run(model_step, left.clone()), format!("another in {all}")];
        return MixedQuestion { sides, right_side: 0, bits, summary, inputs: Vec::new() };
    }

    let summary = format!(
        "Each input gives its odds on “{}” rather than “{}”. The mixer adds weight × log₂ odds.",
        sides[right_side],
        sides[1 - right_side]
    );
    let sum = bias + opinions.iter().map(|it| it.log_odds * it.weight).sum::<f64>();
    let plain = |name: &str, chance: Option<f64>, pull: f64| {
        let shown = chance.map(percent).unwrap_or_default();
        let cells = [name.into(), "".into(), "".into(), shown, "".into(), signed(pull)];
        InputRow { cells, chance, reach: 0, pull }
    };
    let inputs =
        opinions.iter().map(|opinion| input_row(model_step, mix.context(opinion.input), opinion));
    let inputs = inputs.chain([plain("Bias", None, *bias), plain("Mixed", Some(chance), sum)]);
    MixedQuestion { sides, right_side, bits, summary, inputs: inputs.collect() }
}

fn input_row(model_step: &ModelStep, context: &[Symbol], opinion: &InputPrediction) -> InputRow {
    let &InputPrediction { input, agreed, disagreed, log_odds, weight } = opinion;
    let chance = (agreed + disagreed > 0).then(|| 1.0 / (1.0 + (-log_odds).exp2()));
    let recent = &context[context.len().saturating_sub(4 * LONGEST_CONTEXT)..];
    let cells = [
        name(input).into(),
        shortened(&model_step.show(recent), LONGEST_CONTEXT),
        format!("{agreed} : {disagreed}"),
        chance.map_or("no say".into(), percent),
        format!("{weight:.2}").replace('-', "−"),
        chance.map(|_| signed(log_odds * weight)).unwrap_or_default(),
    ];
    InputRow { cells, chance, reach: context.len(), pull: log_odds * weight }
}

fn name(input: MixInput) -> &'static str {
    match input {
        MixInput::Order1 => "Order 1",
        MixInput::Order2 => "Order 2",
        MixInput::Order3 => "Order 3",
        MixInput::Order4 => "Order 4",
        MixInput::Order6 => "Order 6",
        MixInput::Word => "Word",
        MixInput::WordPair => "Two words",
        MixInput::Match => "Match",
    }
}

/// A run of the alphabet: "e", or "a … h". The marks keep right-to-left letters in that order.
fn run(model_step: &ModelStep, symbols: Range<Symbol>) -> String {
    let [first, last] = [symbols.start, symbols.end - 1].map(|it| model_step.show(&[it]));
    if symbols.len() == 1 { first } else { format!("{first}\u{200e} … {last}\u{200e}") }
}

fn signed(number: f64) -> String {
    format!("{number:+.2}").replace("-0.00", "+0.00").replace('-', "−")
}
