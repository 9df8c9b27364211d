//! What the model would guess next, likeliest first.

use std::rc::Rc;

use yew::prelude::*;

use super::bar::bar;
use super::rows::Rows;
use crate::app::format::cells::label;
use crate::app::format::table::{Row, Table, class_if, columns};
use crate::app::format::words::percent;
use crate::app::widgets::guesses::{HUES, NextGuesses};
use crate::compression::method::registry::guessing::MODEL;

/// The first guess fills its bar, unless it is less likely than this.
const LEAST_FULL_BAR: f64 = 0.25;

pub fn next_guesses(NextGuesses { snapshot, prediction }: &NextGuesses) -> Html {
    let trace = snapshot.trace();
    let alphabet = trace.alphabet().clone();
    let guesses = Rc::new(prediction.guesses(alphabet.size(), usize::MAX));
    let coming = trace.symbols().get(snapshot.symbols()).copied().filter(|_| !snapshot.is_decoding);
    let span = trace.reading.span(snapshot.symbols()..snapshot.symbols() + 1);
    // Only these guesses are made by the model that the zoom draws.
    let has_hues = trace.spec.method().takes(MODEL);
    let chances = guesses.clone();
    let drawn = Callback::from(move |index: usize| {
        let hue =
            has_hues.then(|| if index < HUES { format!("hue-{index}") } else { "unlikely".into() });
        let [chance, first] = [index, 0].map(|it| chances[it].1.value());
        html!(<span class={classes!("chance", hue)}>{bar(chance / first.max(LEAST_FULL_BAR))}<span>{percent(chance)}</span></span>)
    });
    let headings =
        [("guess", "number narrow"), ("next", "symbols narrow"), ("probability", "number share")];
    let table = Table::new(columns(&headings), guesses.len(), move |index| {
        let &(symbol, probability) = guesses.get(index)?;
        let (chance, is_right) = (probability.value(), coming == Some(symbol));
        let cells =
            vec![(index + 1).to_string(), label(&alphabet, &[symbol]), format!("{chance:.6}")];
        Some(Row {
            span: is_right.then(|| span.clone()),
            class: class_if(is_right, "used"),
            ..cells.into()
        })
    });
    html!(<Rows label="Next guesses" {table} drawn={(2, drawn)} />)
}
