//! What the decoder writes when it is fed random bits.

use yew::prelude::*;

use crate::page::intervals::samples::Samples;
use crate::page::words::shortened;
use crate::page::{Action, Cursor, Look};
use crate::web::parts::{Column, Row, RowSource, Rows, field};
use crate::web::scene::Scene;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scene: Scene,
    pub look: Look,
}

#[component]
pub fn SampleList(Props { scene, look }: &Props) -> Html {
    let kept = use_mut_ref(|| None);
    let mut kept = kept.borrow_mut();
    let seed: u32 = scene.state.setting("seed").parse().unwrap_or(0);
    let sent = scene.encoded(scene.state.leading_spec());
    let samples = Samples::renew(&mut kept, &sent.borrow(), seed.into());
    scene.bench.pace(|| samples.work());

    let (found, tables) = (samples.found.clone(), sent.borrow().table_bits());
    let on_pick = {
        let (found, dispatch) = (found.clone(), scene.dispatch.clone());
        Callback::from(move |index: usize| {
            dispatch.emit(Action::Set("bits", found[index].code.to_string()));
            dispatch.emit(Action::Move(Cursor::End));
        })
    };
    let (count, decoded) = (found.len(), look.is_decoding.then(|| look.trace().bits.clone()));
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
                <button class="primary" onclick={scene.on(Action::Set("seed", seed.wrapping_add(1).to_string()))}>{"Random bits"}</button>
                <>{for scene.state.view.setting("seed").map(|it| field(it, scene.state.setting("seed"), scene.setter("seed")))}</>
            </div>
            <Rows label="Samples from the model" {columns} {count} {source} {on_pick} />
            <p class="hint">{"Random bits decode to samples from the model. Choose one to step through it."}</p>
        </>
    }
}
