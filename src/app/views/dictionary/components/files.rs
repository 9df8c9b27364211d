//! Real files: downloading the text as a .Z or .gz, and opening one to step through it.

use web_sys::HtmlElement;
use yew::prelude::*;

use crate::app::browser::transfer::download;
use crate::app::format::words::{counted, shortened};
use crate::app::state::{Action, State};
use crate::app::views::dictionary::file_maker::make_file;
use crate::app::widgets::components::{AppProps, picked_file, use_file_reader, use_task};

#[component]
pub fn FileButtons(AppProps { app }: &AppProps) -> Html {
    let (picker, is_busy) = (use_node_ref(), use_state_eq(|| false));
    let task = use_task();
    let reader = use_file_reader(app.dispatch.reform(Action::OpenCode));
    let extension = app.state.leading_spec().method().file.map_or("", |format| format.extension);
    let onclick = {
        let (state, is_busy) = (app.state.clone(), is_busy.clone());
        move |_| {
            if !*is_busy {
                let (state, is_busy) = (state.clone(), is_busy.setter());
                is_busy.set(true);
                task.start(Box::pin(async move {
                    save(&state, extension).await;
                    is_busy.set(false);
                }));
            }
        }
    };
    let pick = {
        let picker = picker.clone();
        move |_| _ = picker.cast::<HtmlElement>().inspect(|picker| picker.click())
    };
    let notice = reader.notice();
    let onchange = move |event| picked_file(&event).into_iter().for_each(|file| reader.open(file));
    let opened = app.state.code_file.as_ref().map(|code| {
        let (name, size) = (shortened(&code.name, 36), counted(code.bits.len() / 8, "byte"));
        html!(<p class="hint">{format!("Stepping through {name}, {size}")}</p>)
    });
    html! {
        <>
            <button {onclick}>{if *is_busy { "Compressing…".into() } else { format!("Download .{extension}") }}</button>
            <button onclick={pick}>{"Open .Z or .gz"}</button>
            <input ref={picker} type="file" hidden=true {onchange} />
            {opened.unwrap_or_default()}{notice}
        </>
    }
}

/// Takes all of an open file, even where the view shows only a part of it.
async fn save(state: &State, extension: &str) -> Option<()> {
    let file = make_file(state.leading_spec(), &state.whole()).await.ok()?;
    let name = state.document().map_or("text.txt", |document| &document.name);
    download(&format!("{name}.{extension}"), &file);
    Some(())
}
