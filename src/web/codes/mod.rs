//! The Codes view.

mod rivals;
mod table;
mod tree;

use std::rc::Rc;

use yew::prelude::*;

use super::parts::{CodeStrip, MethodControls, Panel};
use super::scene::SceneProps;
use crate::page::codes::Book;

#[component]
pub fn Codes(SceneProps { scene }: &SceneProps) -> Html {
    let state = &scene.state;
    let look = scene.look().filter(|look| look.trace().is_settled());
    // Moving the cursor changes nothing in the book.
    let code = look.as_ref().map(|look| {
        (look.trace().spec.clone(), look.trace().bits.clone(), look.trace().steps.len())
    });
    let book =
        use_memo((code, state.is_decoding()), |_| Book::of(&look.as_ref()?.trace()).map(Rc::new));
    let (tree, table) = look.map_or((None, None), |look| {
        let strip = html!(<CodeStrip scene={scene.clone()} look={look.clone()} />);
        let Some(book) = &*book else {
            let hint = html!(<p class="hint fill">{"There is no code to draw without a table that can be read."}</p>);
            return (Some(html!(<>{hint.clone()}{strip}</>)), Some(hint));
        };
        let table = table::table(&look, book);
        if book.sent == 0 && !look.is_decoding {
            return (Some(html!(<><p class="hint fill">{"Nothing yet."}</p>{strip}</>)), Some(table));
        }
        (Some(html!(<><tree::CodeTree scene={scene.clone()} {look} book={book.clone()} />{strip}</>)), Some(table))
    });
    html! {
        <>
            <MethodControls scene={scene.clone()} />
            <div class="panels codes">
                <Panel title="Tree" class="codes-tree" content={tree} />
                <Panel title="Code table" class="codes-table" content={table} />
                <rivals::Rivals scene={scene.clone()} />
            </div>
        </>
    }
}
