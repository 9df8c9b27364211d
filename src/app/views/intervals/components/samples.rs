//! What the decoder writes when it is fed random bits.

use yew::prelude::*;

use crate::app::format::table::{Column, Row, Table, class_if};
use crate::app::runtime::{Published, Snapshot};
use crate::app::state::settings::BITS;
use crate::app::state::{Action, Cursor};
use crate::app::views::intervals::descriptor::SEED;
use crate::app::views::intervals::samples::ModelSample;
use crate::app::widgets::components::{Form, Rows};

pub fn sample_list(
    form: &Form,
    snapshot: &Snapshot,
    found: &Published<Vec<ModelSample>>,
    tables: usize,
) -> Html {
    let (seed, codes) =
        (form.setting(SEED), Vec::from_iter(found.iter().map(|it| it.code.to_string())));
    let given = codes.iter().position(|code| code == form.string(BITS));
    let on_pick = form.dispatch.reform(move |index: usize| {
        let pick = Action::set(BITS, codes[index].clone());
        Action::All(vec![
            if given.is_some() { pick } else { pick.undoable() },
            Action::Move(Cursor::End),
        ])
    });
    let decoded = snapshot.is_decoding.then(|| snapshot.trace().bits.to_bits());
    let rows = found.iter().map(|sample| {
        let cells = vec![sample.code.show(tables..sample.code.len()), sample.text.clone()];
        Row { class: class_if(decoded.as_ref() == Some(&sample.code), "current"), ..cells.into() }
    });
    let bits = Column { longest: Some(8), ..Column::new("bits", "symbols narrow") };
    let table = Table::of(vec![bits, Column::new("what they decode to", "symbols clipped")], rows);
    html! {
        <>
            <div class="controls">
                <button class="primary" onclick={form.on(Action::set(SEED, seed.wrapping_add(1)))}>{"Random bits"}</button>
                <>{form.field(SEED)}</>
            </div>
            <Rows label="Samples from the model" {table} {on_pick} />
            <p class="hint">{"Random bits decode to samples from the model. Choose one to step through it."}</p>
        </>
    }
}
