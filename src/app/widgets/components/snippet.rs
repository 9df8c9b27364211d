//! Text to copy. It can be selected by hand too, since an iframe may be denied the clipboard.

use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::app::browser::transfer::copy_text;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    /// Where it is meant for.
    #[prop_or_default]
    pub purpose: &'static str,
    pub text: Option<String>,
}

#[component]
pub fn Snippet(Props { label, purpose, text }: &Props) -> Html {
    let node = use_node_ref();
    let outcome = use_state(|| (None, ""));
    let copy = {
        let (node, text, outcome) = (node.clone(), text.clone(), outcome.setter());
        move |_| {
            node.cast::<HtmlTextAreaElement>().inspect(|area| area.select());
            let (text, outcome) = (text.clone(), outcome.clone());
            spawn_local(async move {
                let is_copied = copy_text(text.as_deref().unwrap_or_default()).await;
                outcome.set((text, if is_copied { "Copied" } else { "Press Ctrl+C" }));
            });
        }
    };
    html! {
        <div class="snippet" hidden={text.is_none()}>
            <span class="caption">{*label}<small>{*purpose}</small></span>
            <textarea ref={node} aria-label={*label} readonly=true rows={text.as_ref().map_or(1, |it| it.lines().count()).to_string()} value={text.clone().unwrap_or_default()} />
            <button onclick={copy} aria-live="polite">{if outcome.0 == *text { outcome.1 } else { "Copy" }}</button>
        </div>
    }
}
