//! The two panels on a gzip file's structure: its parts, and the current block's codes.

use yew::prelude::*;

use crate::app::views::dictionary::blocks::Parts;
use crate::app::widgets::components::{AppProps, Panel, table};

#[component]
pub fn Blocks(AppProps { app }: &AppProps) -> Html {
    let (parts, last_damage) = (use_mut_ref(Parts::default), use_mut_ref(|| None));
    let tables = app.snapshot().map(|snapshot| {
        let (mut parts, damage) = (parts.borrow_mut(), app.state.damage());
        let is_same_code = last_damage.replace(Some(damage.clone())).as_ref() == Some(&damage);
        parts.update(&snapshot, is_same_code && damage.own.is_some());
        let no_codes = "Only a block that is compressed has codes.";
        (
            table(app, parts.sheet(&snapshot), "Blocks", ""),
            table(app, parts.codes(&snapshot), "Huffman codes", no_codes),
        )
    });
    let (blocks, codes) = tables.unzip();
    html! {
        <>
            <Panel title="Blocks" class="corner" content={blocks} />
            <Panel title="This block's Huffman codes" class="side" content={codes} />
        </>
    }
}
