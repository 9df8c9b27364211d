//! Opening a file by the button or by dropping it, and the bar that says what is open.

use gloo_events::{EventListener, EventListenerOptions};
use js_sys::{Array, Function, JsString, Reflect};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{ClipboardEvent, Element, File, HtmlElement};
use yew::prelude::*;

use crate::app::browser::window::window;
use crate::app::format::words::{counted, grouped, shortened};
use crate::app::runtime::PrimerStatus;
use crate::app::state::files::document::LONGEST_WHOLE;
use crate::app::state::files::samples::load_program;
use crate::app::state::{Action, FileAction, Inputs};
use crate::app::widgets::components::{AppContext, picked_file, use_file_reader};

/// The button that opens the picker of the [`FileBar`].
pub fn open_button(app: &AppContext) -> Html {
    let root = app.highlight.root.clone();
    let onclick = move |_| {
        let picker =
            root.cast::<Element>().and_then(|root| root.query_selector(".file-picker").ok()?);
        picker.inspect(|picker| picker.unchecked_ref::<HtmlElement>().click());
    };
    html!(<button {onclick}>{"Open file"}</button>)
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: AppContext,
    pub primer: PrimerStatus,
}

#[component]
pub fn FileBar(Props { app, primer }: &Props) -> Html {
    let (state, dispatch) = (&app.state, app.dispatch.clone());
    let (is_bare, first_view) = (state.inputs() == Inputs::Bare, state.views[0]);
    let reader = use_file_reader(Callback::from(move |document| {
        dispatch.emit(Action::File(FileAction::Open(document)));
        if is_bare {
            dispatch.emit(Action::Show(first_view));
        }
    }));
    {
        let (root, reader) = (app.highlight.root.clone(), reader.clone());
        use_effect_with(is_bare, move |_| {
            let open = Callback::from(move |file| reader.open(file));
            let listeners =
                (accept_drops(root.clone(), open.clone()), accept_long_pastes(root, open));
            move || drop(listeners)
        });
    }

    let lacks_program = use_state_eq(|| false);
    {
        let (dispatch, lacks_program) = (app.dispatch.clone(), lacks_program.setter());
        use_effect_with(state.files.awaited.is_some_and(|it| !it.is_from_primer), |&is_awaited| {
            lacks_program.set(false);
            spawn_local(async move {
                if is_awaited {
                    lacks_program.set(!load_program().await);
                    dispatch.emit(Action::File(FileAction::OpenAwaited));
                }
            });
        });
    }

    let restore = |label: &str| html!(<button onclick={app.on(Action::File(FileAction::Restore))}>{label}</button>);
    let bar = match (&state.files.open, state.files.awaited) {
        _ if is_bare => None,
        (_, Some(sample)) => {
            let is_missing =
                if sample.is_from_primer { *primer == PrimerStatus::Missing } else { *lacks_program };
            let outcome = if is_missing { "could not be loaded" } else { "is loading" };
            Some(html!(<p data-busy={(!is_missing).then_some("")}>{format!("The sample “{}” {outcome}.", sample.title)}</p>))
        }
        (Some(file), _) => {
            let (document, mut remarks) = (&file.document, file.document.remarks.clone());
            if file.part.len() < document.content.len() {
                let (first, last) = (grouped(file.part.start + 1), grouped(file.part.end));
                remarks
                    .push(format!("The steps are of bytes {first} to {last}. Compare takes all."));
            }
            let is_image = state.shows_image() && document.image_kind().is_some();
            if is_image {
                remarks.clear();
            }
            Some(html! {
                <>
                    <b dir="auto">{shortened(&document.name, 36)}</b>
                    <span>{counted(document.original.len(), "byte")}</span>
                    if document.sample.is_none() && !is_image { {reader.encoding_choice(document)} }
                    <p>{remarks.join(" ")}</p>
                    {restore(if state.files.set_aside.is_some() { "Back to my text" } else { "Close" })}
                </>
            })
        }
        _ => state.keeps_other_text().then(|| html! {
            <>
                <p>{"Your other text is kept."}</p>
                {restore("Swap texts")}
                <button onclick={app.on(Action::File(FileAction::Discard))}>{"Discard it"}</button>
            </>
        }),
    };
    let notice = reader.notice();
    let onchange =
        move |event: Event| picked_file(&event).into_iter().for_each(|file| reader.open(file));
    html! {
        <div class="files">
            <input class="file-picker" type="file" hidden=true {onchange} />
            {notice}
            if let Some(bar) = bar { <div class="file-bar" role="group" aria-label="File">{bar}</div> }
        </div>
    }
}

/// These listen on the window, so that a view that wants a drop for itself gets it first.
fn accept_drops(root: NodeRef, on_drop: Callback<File>) -> [EventListener; 3] {
    ["dragover", "dragleave", "drop"].map(|name| {
        let (root, on_drop) = (root.clone(), on_drop.clone());
        let handle = move |event: &Event| {
            let (root, carried) =
                (root.cast::<Element>()?, event.dyn_ref::<DragEvent>()?.data_transfer()?);
            let is_ours = !event.default_prevented()
                && carried.types().includes(&"Files".into(), 0)
                && event.composed_path().includes(&root, 0);
            _ = root.toggle_attribute_with_force("data-dropping", is_ours && name == "dragover");
            is_ours.then(|| event.prevent_default())?;
            (name == "drop").then_some(())?;
            on_drop.emit(carried.files()?.get(0)?);
            Some(())
        };
        let options = EventListenerOptions::enable_prevent_default();
        EventListener::new_with_options(&window(), name, options, move |event| _ = handle(event))
    })
}

/// A text box that held megabytes would take a gigabyte, so such a paste is opened as a file.
fn accept_long_pastes(root: NodeRef, on_paste: Callback<File>) -> Option<EventListener> {
    let handle = move |event: &Event| {
        event.target()?.dyn_into::<Element>().ok()?.closest(".text-box:not([readonly])").ok()??;
        // The text stays in JavaScript, since this module never gives memory back.
        let carried = event.dyn_ref::<ClipboardEvent>()?.clipboard_data()?;
        let read: Function = Reflect::get(&carried, &"getData".into()).ok()?.unchecked_into();
        let text: JsString = read.call1(&carried, &"text/plain".into()).ok()?.unchecked_into();
        (text.length() as usize > LONGEST_WHOLE).then(|| event.prevent_default())?;
        on_paste.emit(File::new_with_str_sequence(&Array::of1(&text), "Pasted text").ok()?);
        Some(())
    };
    let (root, options) = (root.get()?, EventListenerOptions::enable_prevent_default());
    Some(EventListener::new_with_options(&root, "paste", options, move |event| _ = handle(event)))
}
