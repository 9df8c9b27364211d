//! The Codes view.

mod rivals;
mod sliced;
mod table;
mod tree;

use std::rc::Rc;

use yew::prelude::*;

use super::parts::{CodeStrip, MethodControls, Panel};
use super::scene::SceneProps;
use crate::page::codes::tree::Tree;
use crate::page::codes::{Book, merges_made};
use crate::slices::Sliced;
use sliced::use_sliced;

#[component]
pub fn Codes(SceneProps { scene }: &SceneProps) -> Html {
    let state = &scene.state;
    let look = scene.look().filter(|look| look.trace().is_settled());
    // Moving the cursor changes nothing in the book.
    let code = look.as_ref().map(|look| {
        (look.trace().spec.clone(), look.trace().bits.clone(), look.trace().steps.len())
    });
    let code = Rc::new((code, state.is_decoding()));
    let book = use_sliced(scene, code.clone(), || {
        let book = Book::of(&look.as_ref()?.trace());
        Some(Sliced::new(async { book.await.map(Rc::new) }))
    });
    let (is_read, book) = (book.is_some(), book.flatten());
    let made = book.as_ref().and_then(|book| merges_made(book, state));
    let tree = use_sliced(scene, (code, is_read, made.is_some()), || {
        let book = book.clone()?;
        Some(Sliced::new(async move {
            Rc::new(match made {
                Some(_) => Tree::of_merges(&book).await,
                None => Tree::of_codewords(&book).await,
            })
        }))
    });
    let look = look.filter(|_| is_read && book.is_some() == tree.is_some());
    let (tree, table) = look.map_or((None, None), |look| {
        let strip = html!(<CodeStrip scene={scene.clone()} look={look.clone()} />);
        let Some((book, tree)) = book.zip(tree) else {
            let hint = html!(<p class="hint fill">{"There is no code to draw without a table that can be read."}</p>);
            return (Some(html!(<>{hint.clone()}{strip}</>)), Some(hint));
        };
        let table = table::table(&look, &book);
        if book.sent == 0 && !look.is_decoding {
            return (Some(html!(<><p class="hint fill">{"Nothing yet."}</p>{strip}</>)), Some(table));
        }
        (Some(html!(<><tree::CodeTree scene={scene.clone()} {look} {book} {tree} {made} />{strip}</>)), Some(table))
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
