//! What the decoder writes when it is fed random bits.

use yew::prelude::*;

use crate::app::runtime::{Published, Snapshot};
use crate::app::state::settings::BITS;
use crate::app::state::{Action, Cursor};
use crate::app::views::intervals::descriptor::SEED;
use crate::app::views::intervals::samples::ModelSample;
use crate::app::widgets::components::{AppContext, Column, DisplayRow, RowSource, Rows, field};

pub fn sample_list(
    app: &AppContext,
    snapshot: &Snapshot,
    found: &Published<Vec<ModelSample>>,
    tables: usize,
) -> Html {
    let (seed, found) = (app.state.setting(SEED), found.clone());
    let on_pick = {
        let (found, dispatch) = (found.clone(), app.dispatch.clone());
        Callback::from(move |index: usize| {
            dispatch.emit(Action::set(BITS, found[index].code.to_string()));
            dispatch.emit(Action::Move(Cursor::End));
        })
    };
    let (count, decoded) =
        (found.len(), snapshot.is_decoding.then(|| snapshot.trace().bits.to_bits()));
    let source = RowSource::new(move |index| {
        let sample = found.get(index)?;
        let cells = vec![sample.code.show(tables..sample.code.len()), sample.text.clone()];
        Some(DisplayRow {
            cells,
            class: if decoded.as_ref() == Some(&sample.code) { "current" } else { "" },
            ..DisplayRow::default()
        })
    });
    let columns = vec![
        Column::new("bits", "symbols narrow").cut_to(8),
        Column::new("what they decode to", "symbols clipped"),
    ];
    html! {
        <>
            <div class="controls">
                <button class="primary" onclick={app.on(Action::set(SEED, seed.wrapping_add(1)))}>{"Random bits"}</button>
                <>{field(SEED.untyped(), app.state.spelled(SEED), app.setter(SEED))}</>
            </div>
            <Rows label="Samples from the model" {columns} {count} {source} {on_pick} />
            <p class="hint">{"Random bits decode to samples from the model. Choose one to step through it."}</p>
        </>
    }
}
