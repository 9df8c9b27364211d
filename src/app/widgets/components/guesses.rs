//! What the model would guess next, likeliest first.

use yew::prelude::*;

use super::bar::bar;
use super::row::{DisplayRow, RowSource};
use super::rows::{Column, Rows};
use crate::app::format::cells::label;
use crate::app::format::words::percent;
use crate::app::widgets::guesses::{HUES, NextGuesses};
use crate::compression::method::StepKind;

/// The first guess fills its bar, unless it is less likely than this.
const LEAST_FULL_BAR: f64 = 0.25;

pub fn next_guesses(NextGuesses { snapshot, prediction }: &NextGuesses) -> Html {
    let trace = snapshot.trace();
    let alphabet = trace.alphabet().clone();
    let guesses = prediction.guesses(alphabet.size(), usize::MAX);
    let coming = trace.symbols().get(snapshot.symbols()).copied().filter(|_| !snapshot.is_decoding);
    let span = trace.reading.span(snapshot.symbols()..snapshot.symbols() + 1);
    let count = guesses.len();
    // Only these guesses are made by the model that the zoom draws.
    let has_hues = trace.spec.method().steps == StepKind::Ranks;
    let source = RowSource::new(move |index| {
        let &(symbol, probability) = guesses.get(index)?;
        let (chance, is_right) = (probability.value(), coming == Some(symbol));
        let cells =
            vec![(index + 1).to_string(), label(&alphabet, &[symbol]), format!("{chance:.6}")];
        let class = classes!(
            "chance",
            has_hues.then(|| if index < HUES { format!("hue-{index}") } else { "unlikely".into() })
        );
        let drawn = vec![(
            2,
            html!(<span {class}>{bar(chance / guesses[0].1.value().max(LEAST_FULL_BAR))}<span>{percent(chance)}</span></span>),
        )];
        Some(DisplayRow {
            cells,
            drawn,
            span: is_right.then(|| span.clone()),
            class: if is_right { "used" } else { "" },
        })
    });
    let columns = vec![
        Column::new("guess", "number narrow"),
        Column::new("next", "symbols narrow"),
        Column::new("probability", "number share"),
    ];
    html!(<Rows label="Next guesses" {columns} {count} {source} />)
}
