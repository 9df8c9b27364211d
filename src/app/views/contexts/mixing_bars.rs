//! One question of `mix` as bars: what each input adds to the log-odds, towards one answer or the other.

use super::mixing::{InputRow, MixedQuestion};
use super::model_step::ModelStep;
use crate::app::format::words::shortened;
use crate::app::widgets::diagram::{Align, BarRow, NodeRole, Segment};

/// In bits: no smaller pull reaches the edge.
const LEAST_FULL: f64 = 0.5;

/// In characters.
const LONGEST_CONTEXT: usize = 11;

/// The right answer is on the right.
pub fn mixing_bars(model_step: &ModelStep, question: &MixedQuestion) -> Vec<BarRow> {
    let MixedQuestion { sides, right_side, inputs, .. } = question;
    let words = |range, words| Segment::new(range, words, NodeRole::Caption(Align::Middle));
    let answers = vec![
        words(0.0..0.5, format!("← {}", sides[1 - right_side])),
        words(0.5..1.0, format!("{} →", sides[*right_side])),
    ];
    let full = inputs.iter().map(|it| it.pull.abs()).fold(LEAST_FULL, f64::max);
    let bar = |(index, InputRow { cells, chance, reach, pull }): (usize, &InputRow)| {
        let [name, context, _, prediction, _, adds] = cells.clone();
        let end = 0.5 + pull / full / 2.0;
        let role = match () {
            () if *pull < 0.0 => NodeRole::Against,
            () if index + 1 == inputs.len() => NodeRole::Current,
            () => NodeRole::Used,
        };
        let part = match chance {
            None if adds.is_empty() => {
                Segment { note: prediction, ..words(0.0..1.0, String::new()) }
            }
            _ => Segment::new(end.min(0.5)..end.max(0.5), prediction, role),
        };
        BarRow {
            key: name.clone(),
            title: [name, shortened(&context, LONGEST_CONTEXT)],
            parts: vec![part],
            figure: adds,
            span: Some(model_step.span(*reach)),
            enlarged: None,
        }
    };
    let heading = BarRow { key: "answers".into(), parts: answers, ..BarRow::default() };
    [heading].into_iter().chain(inputs.iter().enumerate().map(bar)).collect()
}
