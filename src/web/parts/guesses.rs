//! What the model would guess next, likeliest first.

use yew::prelude::*;

use super::{Column, Row, RowSource, Rows, bar};
use crate::page::Look;
use crate::page::cells::label;
use crate::page::words::percent;

/// `None` while the model is on its way to the cursor.
pub fn next_guesses(look: &Look) -> Option<Html> {
    let prediction = look.model_is_near().then(|| look.prediction_at(look.symbols()))??;
    let trace = look.trace();
    let alphabet = trace.alphabet().clone();
    let guesses = prediction.guesses(alphabet.size(), usize::MAX);
    let coming = trace.symbols().get(look.symbols()).copied().filter(|_| !look.is_decoding);
    let span = trace.reading.span(look.symbols()..look.symbols() + 1);
    let count = guesses.len();
    let source = RowSource::new(move |index| {
        let &(symbol, probability) = guesses.get(index)?;
        let (chance, is_right) = (probability.value(), coming == Some(symbol));
        let cells = vec![(index + 1).to_string(), label(&alphabet, &[symbol]), percent(chance)];
        let drawn =
            vec![(2, html!(<span class="chance">{bar(chance)}<span>{&cells[2]}</span></span>))];
        Some(Row {
            cells,
            drawn,
            span: is_right.then(|| span.clone()),
            class: if is_right { "used" } else { "" },
        })
    });
    let columns = vec![
        Column::new("guess", "number narrow"),
        Column::new("next", "symbols narrow"),
        Column::new("probability", ""),
    ];
    Some(html!(<Rows label="Next guesses" {columns} {count} {source} />))
}
