//! A long or binary file, seen through a window that follows the cursor.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::app::format::words::grouped;
use crate::app::state::files::window::lines;
use crate::app::state::files::{Line, OpenFile};
use crate::app::state::{Action, TextAction};
use crate::app::widgets::components::{use_cell, use_size};

/// In pixels: a little over the width of a character in the stylesheet's font.
const COLUMN_WIDTH: f64 = 8.0;
const LINES: usize = 3;

#[derive(Clone, PartialEq, Properties)]
pub struct WindowProps {
    pub file: OpenFile,
    /// The cursor's byte in the file's part, once that is known.
    pub offset: Option<usize>,
    /// Whether the transport bar is there, whose slider reaches all of the part.
    pub has_transport: bool,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn FileWindow(WindowProps { file, offset, has_transport, dispatch }: &WindowProps) -> Html {
    let node = use_node_ref();
    let columns = (use_size(&node).width / COLUMN_WIDTH) as usize;
    let last_known = use_cell();
    let offset = offset.unwrap_or(last_known.get());
    last_known.set(offset);
    let (cursor, length) =
        (file.part.end.min(file.part.start + offset), file.document.content.len());

    let line = |Line { span, halves: [before, after], aside }| {
        let has_caret = (span.start + 1..=span.end).contains(&cursor);
        html!(<div><span class={has_caret.then_some("caret")}>{before}</span><i>{after}</i><small>{aside}</small></div>)
    };
    let oninput = dispatch.reform(|event: InputEvent| {
        let offset = event.target_unchecked_into::<HtmlInputElement>().value_as_number();
        Action::Text(TextAction::Seek(offset as usize))
    });
    let place = format!("byte {} of {}", grouped(cursor), grouped(length));
    let needs_slider = file.part.len() < length || !has_transport;
    html! {
        <div class="file-window">
            <div ref={node} class="file-lines symbols" role="group" aria-label="The file around the cursor">
                {for lines(&file.document, cursor, columns.saturating_sub(2), LINES).into_iter().map(line)}
            </div>
            if needs_slider {
                <input type="range" aria-label="Place in the file" aria-valuetext={place.clone()} max={length.to_string()} value={cursor.to_string()} {oninput} />
            }
            <span>{place}</span>
        </div>
    }
}
