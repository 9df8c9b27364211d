//! What the decoder writes when it is fed random bits.

use yew::prelude::*;

use crate::app::format::words::shortened;
use crate::app::runtime::Snapshot;
use crate::app::state::{Action, Cursor};
use crate::app::views::intervals::samples::Samples;
use crate::app::widgets::components::{AppContext, Column, Row, RowSource, Rows, field};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: AppContext,
    pub snapshot: Snapshot,
}

#[component]
pub fn SampleList(Props { app, snapshot }: &Props) -> Html {
    let kept = use_mut_ref(|| None);
    let mut kept = kept.borrow_mut();
    let seed: u32 = app.state.setting("seed").parse().unwrap_or(0);
    let sent = app.encoded(app.state.leading_spec());
    let samples = Samples::renew(&mut kept, &sent.borrow(), seed.into());
    app.bench.pace(|| samples.work());

    let (found, tables) = (samples.found.clone(), sent.borrow().table_bits());
    let on_pick = {
        let (found, dispatch) = (found.clone(), app.dispatch.clone());
        Callback::from(move |index: usize| {
            dispatch.emit(Action::Set("bits", found[index].code.to_string()));
            dispatch.emit(Action::Move(Cursor::End));
        })
    };
    let (count, decoded) =
        (found.len(), snapshot.is_decoding.then(|| snapshot.trace().bits.clone()));
    let source = RowSource::new(move |index| {
        let sample = found.get(index)?;
        let cells =
            vec![shortened(&sample.code.show(tables..sample.code.len()), 8), sample.text.clone()];
        Some(Row {
            cells,
            class: if decoded.as_ref() == Some(&sample.code) { "current" } else { "" },
            ..Row::default()
        })
    });
    let columns = vec![
        Column::new("bits", "symbols narrow"),
        Column::new("what they decode to", "symbols clipped"),
    ];
    html! {
        <>
            <div class="controls">
                <button class="primary" onclick={app.on(Action::Set("seed", seed.wrapping_add(1).to_string()))}>{"Random bits"}</button>
                <>{for app.state.view.setting("seed").map(|it| field(it, app.state.setting("seed"), app.setter("seed")))}</>
            </div>
            <Rows label="Samples from the model" {columns} {count} {source} {on_pick} />
            <p class="hint">{"Random bits decode to samples from the model. Choose one to step through it."}</p>
        </>
    }
}
