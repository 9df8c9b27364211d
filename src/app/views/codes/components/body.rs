//! The Codes view.

use yew::prelude::*;

use super::rivals::rivals_panel;
use super::{table, tree};
use crate::app::views::codes::needs::CodesData;
use crate::app::widgets::components::{
    CodeStrip, DataProps, MainAndSide, MethodControls, Panel, SidePanel,
};

#[component]
pub fn Body(DataProps { app, data }: &DataProps<CodesData>) -> Html {
    let (tree, table) = data.code.clone().map_or((None, None), |(snapshot, drawing)| {
        let strip = html!(<CodeStrip app={app.clone()} snapshot={snapshot.clone()} />);
        let Some(drawing) = drawing else {
            let hint = html!(<p class="hint fill">{"There is no code to draw without a table that can be read."}</p>);
            return (Some(html!(<>{hint.clone()}{strip}</>)), Some(hint));
        };
        let table = table::table(&snapshot, &drawing.table);
        if drawing.table.sent == 0 && !snapshot.is_decoding {
            return (Some(html!(<><p class="hint fill">{"Nothing yet."}</p>{strip}</>)), Some(table));
        }
        (Some(html!(<><tree::CodeTree app={app.clone()} {snapshot} {drawing} />{strip}</>)), Some(table))
    });
    let side = vec![SidePanel::new("Code table", table), rivals_panel(app, data.rivals.as_ref())];
    let controls = html!(<MethodControls app={app.clone()} />);
    html!(<MainAndSide class="codes" {side}><Panel title="Tree" {controls} content={tree} /></MainAndSide>)
}
