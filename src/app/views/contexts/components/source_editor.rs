//! A source in the editor of `www/editor.js`.

use js_sys::{Function, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::app::browser::assets::call_script;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub source: AttrValue,
    /// The one to mark as wrong.
    pub line: Option<u32>,
    pub on_change: Callback<String>,
}

#[component]
pub fn SourceEditor(Props { source, line, on_change }: &Props) -> Html {
    let (node, editor) = (use_node_ref(), use_state(|| None::<Result<JsValue, JsValue>>));
    let (setter, holder, on_change) = (editor.setter(), node.clone(), on_change.clone());
    let fallback = on_change.reform(|event: InputEvent| {
        event.target_unchecked_into::<web_sys::HtmlTextAreaElement>().value()
    });
    use_effect_with((), move |()| {
        spawn_local(async move {
            let on_input = Closure::<dyn Fn(String)>::new(move |source| on_change.emit(source))
                .into_js_value();
            setter.set(Some(
                call_script("editor", "createEditor", &[&holder.get().into(), &on_input]).await,
            ));
        });
    });
    let (shown, source_now, line) =
        (editor.as_ref().and_then(|it| it.clone().ok()), source.clone(), *line);
    use_effect_with((shown, source_now, line), |(editor, source, line)| {
        let show = editor.as_ref().and_then(|it| Reflect::get(it, &"show".into()).ok());
        show.map(|it| {
            it.unchecked_into::<Function>().call2(
                &JsValue::NULL,
                &source.as_str().into(),
                &(*line).into(),
            )
        });
    });
    html! {
        <>
            <div ref={node} class="source-editor" data-busy={editor.is_none().then_some("")} />
            // Without its library, the source can still be read and changed.
            if let Some(Err(_)) = *editor { <textarea class="foreign-source" aria-label="Source" value={source} oninput={fallback} /> }
        </>
    }
}
