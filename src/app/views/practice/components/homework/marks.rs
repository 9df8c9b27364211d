//! The panel that takes the students' files, and gives their marks.

use gloo_events::{EventListener, EventListenerOptions};
use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{File, FileList, HtmlElement, HtmlInputElement};
use yew::prelude::*;

use crate::app::browser::transfer::download;
use crate::app::format::export::file::file_name;
use crate::app::format::export::table::TableFormat;
use crate::app::format::words::counted;
use crate::app::state::Action;
use crate::app::views::practice::descriptor::ASSIGNMENT;
use crate::app::views::practice::homework::marking::{
    FILES, Gradebook, LONGEST_FILE, MissedQuestion, Unmarked, file_line,
};
use crate::app::views::practice::homework::needs::HomeworkData;
use crate::app::widgets::components::{Form, Panel, ViewProps, use_environment};
use crate::compression::text::saved::marked_text;

async fn line_of(file: File) -> String {
    let text = async {
        let start = file.slice_with_i32_and_i32(0, LONGEST_FILE as i32).ok()?;
        let bytes = Uint8Array::new(&JsFuture::from(start.array_buffer()).await.ok()?).to_vec();
        Some(marked_text(&bytes))
    };
    file_line(&file.name(), &text.await.unwrap_or_default())
}

fn take(files: Option<FileList>, dispatch: Callback<Action>) {
    let files = Vec::from_iter(
        files.iter().flat_map(|list| (0..list.length()).filter_map(|it| list.get(it))),
    );
    spawn_local(async move {
        let lines = futures_util::future::join_all(files.into_iter().map(line_of)).await;
        (!lines.is_empty())
            .then(|| dispatch.emit(Action::Log { subject: FILES.into(), line: lines.join("\n") }));
    });
}

#[component]
pub fn Marks(ViewProps { form, data }: &ViewProps<HomeworkData>) -> Html {
    let (picker, root, dispatch) =
        (use_node_ref(), use_environment().highlight.root.clone(), form.dispatch.clone());
    use_effect_with((), move |()| {
        let listen = |root: web_sys::Node, name: &'static str| {
            let dispatch = dispatch.clone();
            EventListener::new_with_options(
                &root,
                name,
                EventListenerOptions::enable_prevent_default(),
                move |event| {
                    if let Some(carried) = event
                        .unchecked_ref::<DragEvent>()
                        .data_transfer()
                        .filter(|it| it.types().includes(&"Files".into(), 0))
                    {
                        event.prevent_default();
                        (name == "drop").then(|| take(carried.files(), dispatch.clone()));
                    }
                },
            )
        };
        let listeners = ["dragover", "drop"].map(|name| Some(listen(root.get()?, name)));
        move || drop(listeners)
    });
    let Some(class) = &data.class else { return Html::default() };
    let onchange = {
        let dispatch = form.dispatch.clone();
        move |event: Event| {
            let input = event.target_unchecked_into::<HtmlInputElement>();
            take(input.files(), dispatch.clone());
            input.set_value("");
        }
    };
    let pick = {
        let picker = picker.clone();
        move |_| _ = picker.cast::<HtmlElement>().inspect(|it| it.click())
    };
    let save = class.gradebook.clone().filter(|it| !it.students.is_empty()).map(|book| {
        let name = file_name(
            &format!("marks {}", data.assignment.clone().unwrap_or_default().shown_title()),
            "csv",
        );
        Callback::from(move |_| {
            download(&name, String::from_iter(TableFormat::Csv.write(&book.table())).as_bytes())
        })
    });
    let controls = html! {
        <div class="controls">
            <input ref={picker} type="file" multiple=true hidden=true {onchange} />
            <button onclick={pick}>{"Choose files"}</button>
            if class.has_files { <button onclick={form.on(Action::Note { subject: FILES, lines: String::new() }.undoable())}>{"Clear"}</button> }
            if let Some(onclick) = save { <button class="primary" {onclick}>{"Marks as CSV"}</button> }
        </div>
    };
    let content = match &class.gradebook {
        _ if !class.has_files => {
            html!(<p class="homework-drop">{"Drop all the files that your students have handed in anywhere on this page. Each is marked again from its answers, and none leaves your browser."}</p>)
        }
        Some(book) => gradebook(form, book),
        None => {
            html!(<p class="homework-drop">{class.progress.as_deref().unwrap_or("Marking")}</p>)
        }
    };
    html!(<Panel title="3. Mark it" class="homework-marks" {controls} content={Some(content)} />)
}

fn gradebook(form: &Form, book: &Gradebook) -> Html {
    let unmarked = |Unmarked { file, cause, assignment }: &Unmarked| {
        let adopt =
            assignment.as_ref().map(|it| form.on(Action::set(ASSIGNMENT, it.packed()).undoable()));
        html!(<li><bdi><b>{file}</b></bdi>{format!(" {cause}. ")}if let Some(onclick) = adopt { <button {onclick}>{"Mark that one instead"}</button> }</li>)
    };
    let missed = |MissedQuestion { place, prompt, missed, tried }| html!(<li><b>{format!("{missed} of {tried}")}</b>{format!(" missed {place}")}<span class="hint">{format!("Such as: {prompt}")}</span></li>);
    let (table, most_missed) = (book.table(), book.most_missed());
    let cell = |(index, text): (usize, String)| {
        if index == 0 {
            html!(<th scope="row"><bdi>{text}</bdi></th>)
        } else {
            html!(<td class="number">{text}</td>)
        }
    };
    html! {
        <div class="homework-results">
            if !book.unmarked.is_empty() {
                <div class="homework-unmarked" role="alert">
                    <h3>{format!("Not counted: {}", counted(book.unmarked.len(), "file"))}</h3>
                    <ul tabindex="0">{for book.unmarked.iter().map(unmarked)}</ul>
                </div>
            }
            if !book.students.is_empty() {
                <div class="homework-table" tabindex="0" role="group" aria-label="Marks">
                    <table class="table">
                        <caption>{counted(book.students.len(), "student")}</caption>
                        <thead><tr>for column in &table.columns { <th scope="col" class={column.class}>{&column.heading}</th> }</tr></thead>
                        <tbody>for row in table.rows() { <tr>{for row.cells.into_iter().enumerate().map(cell)}</tr> }</tbody>
                    </table>
                </div>
            }
            if !most_missed.is_empty() { <div class="homework-missed"><h3>{"Missed most"}</h3><ol>{for most_missed.into_iter().map(missed)}</ol></div> }
        </div>
    }
}
