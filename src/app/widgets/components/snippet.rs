//! Text to copy. It can be selected by hand too, since an iframe may be denied the clipboard.

use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::app::browser::window::window;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    pub text: Option<String>,
}

#[component]
pub fn Snippet(Props { label, text }: &Props) -> Html {
    let node = use_node_ref();
    let outcome = use_state(|| (None, ""));
    let copy = {
        let (node, text, outcome) = (node.clone(), text.clone(), outcome.setter());
        move |_| {
            node.cast::<HtmlTextAreaElement>().inspect(|area| area.select());
            let (clipboard, text, outcome) =
                (window().navigator().clipboard(), text.clone(), outcome.clone());
            spawn_local(async move {
                let words = text.as_deref().unwrap_or_default();
                let is_copied = !clipboard.is_undefined()
                    && JsFuture::from(clipboard.write_text(words)).await.is_ok();
                outcome.set((text, if is_copied { "Copied" } else { "Press Ctrl+C" }));
            });
        }
    };
    html! {
        <div class="snippet" hidden={text.is_none()}>
            <span class="caption">{*label}</span>
            <textarea ref={node} aria-label={*label} readonly=true rows="1" value={text.clone().unwrap_or_default()} />
            <button onclick={copy} aria-live="polite">{if outcome.0 == *text { outcome.1 } else { "Copy" }}</button>
        </div>
    }
}
