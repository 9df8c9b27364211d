//! Real files: downloading the text as a .Z or .gz, and opening one to step through it.

use web_sys::HtmlElement;
use yew::prelude::*;

use crate::app::browser::transfer::download;
use crate::app::format::words::{counted, shortened};
use crate::app::state::Action;
use crate::app::views::dictionary::file_maker::{Download, make_file};
use crate::app::views::dictionary::needs::DictionaryData;
use crate::app::widgets::components::{ViewProps, picked_file, use_file_reader, use_task};

pub type FileProps = ViewProps<DictionaryData>;

#[component]
pub fn FileButtons(ViewProps { form, data }: &FileProps) -> Html {
    let (picker, is_busy) = (use_node_ref(), use_state_eq(|| false));
    let task = use_task();
    let reader = use_file_reader(form.dispatch.reform(Action::OpenCode));
    let extension = form.spec.method().file.map_or("", |format| format.extension);
    let save = data.download.clone().map(|offered| { let (spec, is_busy) = (form.spec.clone(), is_busy.clone());
let words = if *is_busy { "Compressing…".into() } else { format!("Download .{extension}") };
let title = offered.is_converted.then_some("The text as it is read here, in UTF-8 with LF line ends. For the file itself, choose Exact bytes");
let onclick = move |_| {
            if !*is_busy {
                let (spec, Download { name, text, .. }, is_busy) = (spec.clone(), offered.clone(), is_busy.setter());
                is_busy.set(true);
                task.start(Box::pin(async move {
                    if let Ok(file) = make_file(&spec, &text).await {
                        download(&format!("{name}.{extension}"), &file);
                    }
                    is_busy.set(false);
                })); } };
html!(<button {title} {onclick}>{words}</button>) });
    let pick = {
        let picker = picker.clone();
        move |_| _ = picker.cast::<HtmlElement>().inspect(|picker| picker.click())
    };
    let notice = reader.notice();
    let onchange = move |event| picked_file(&event).into_iter().for_each(|file| reader.open(file));
    let opened = data.code_file.as_ref().map(|code| {
        let (name, size) = (shortened(&code.name, 36), counted(code.bits.len() / 8, "byte"));
        html!(<p class="hint">{format!("Stepping through {name}, {size}")}</p>)
    });
    html! {
        <>
            {save.unwrap_or_default()}
            <button onclick={pick}>{"Open .Z or .gz"}</button>
            <input ref={picker} type="file" hidden=true {onchange} />
            {opened.unwrap_or_default()}{notice}
        </>
    }
}
