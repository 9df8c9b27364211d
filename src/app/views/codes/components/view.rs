//! The Codes view.

use std::rc::Rc;

use yew::prelude::*;

use super::sliced::use_sliced;
use super::{rivals, table, tree};
use crate::app::views::codes::code_table::CodeTable;
use crate::app::views::codes::descriptor::merges_made;
use crate::app::views::codes::tree::BinaryTree;
use crate::app::widgets::components::{AppProps, CodeStrip, MethodControls, Panel};
use crate::compression::pause::Sliced;

#[component]
pub fn Codes(AppProps { app }: &AppProps) -> Html {
    let state = &app.state;
    let snapshot = app.snapshot().filter(|snapshot| snapshot.trace().is_settled());
    // Moving the cursor changes nothing in the book.
    let code = snapshot.as_ref().map(|snapshot| {
        (snapshot.trace().spec.clone(), snapshot.trace().bits.clone(), snapshot.trace().steps.len())
    });
    let code = Rc::new((code, state.is_decoding()));
    let code_table = use_sliced(app, code.clone(), || {
        let code_table = CodeTable::of(&snapshot.as_ref()?.trace());
        Some(Sliced::new(async { code_table.await.map(Rc::new) }))
    });
    let (is_read, code_table) = (code_table.is_some(), code_table.flatten());
    let made = code_table.as_ref().and_then(|code_table| merges_made(code_table, state));
    let tree = use_sliced(app, (code, is_read, made.is_some()), || {
        let code_table = code_table.clone()?;
        Some(Sliced::new(async move {
            Rc::new(match made {
                Some(_) => BinaryTree::of_merges(&code_table).await,
                None => BinaryTree::of_codewords(&code_table).await,
            })
        }))
    });
    let snapshot = snapshot.filter(|_| is_read && code_table.is_some() == tree.is_some());
    let (tree, table) = snapshot.map_or((None, None), |snapshot| {
        let strip = html!(<CodeStrip app={app.clone()} snapshot={snapshot.clone()} />);
        let Some((code_table, tree)) = code_table.zip(tree) else {
            let hint = html!(<p class="hint fill">{"There is no code to draw without a table that can be read."}</p>);
            return (Some(html!(<>{hint.clone()}{strip}</>)), Some(hint));
        };
        let table = table::table(&snapshot, &code_table);
        if code_table.sent == 0 && !snapshot.is_decoding {
            return (Some(html!(<><p class="hint fill">{"Nothing yet."}</p>{strip}</>)), Some(table));
        }
        (Some(html!(<><tree::CodeTree app={app.clone()} {snapshot} {code_table} {tree} {made} />{strip}</>)), Some(table))
    });
    html! {
        <>
            <MethodControls app={app.clone()} />
            <div class="panels codes">
                <Panel title="Tree" class="codes-tree" content={tree} />
                <Panel title="Code table" class="codes-table" content={table} />
                <rivals::Rivals app={app.clone()} />
            </div>
        </>
    }
}
