//! Opening a file by the button or by dropping it, and the bar that says what is open.

use gloo_events::{EventListener, EventListenerOptions};
use js_sys::Array;
use wasm_bindgen::JsCast;
use web_sys::{Element, File, HtmlElement};
use yew::prelude::*;

use crate::app::browser::paste::overlong_text;
use crate::app::browser::window::window;
use crate::app::format::words::{counted, grouped, shortened};
use crate::app::state::files::OpenFile;
use crate::app::state::{Action, TextAction, View};
use crate::app::widgets::components::{picked_file, use_environment, use_file_reader};

/// The button that opens the picker of the [`FileBar`].
pub fn open_button() -> Html {
    let onclick = |event: MouseEvent| {
        let app = event.target_unchecked_into::<Element>().closest(".app").ok().flatten();
        let picker = app
            .and_then(|app| app.query_selector(":scope > .frame > .files > .file-picker").ok()?);
        picker.inspect(|picker| picker.unchecked_ref::<HtmlElement>().click());
    };
    html!(<button {onclick}>{"Open file"}</button>)
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub file: Option<OpenFile>,
    /// Whether the view reads the file as an image, if it is one.
    pub is_image: bool,
    /// Where a file goes, from a view that shows no text.
    pub opens_in: Option<&'static View>,
    /// Those that lead to another text. Without them there is no bar.
    pub buttons: Option<Html>,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn FileBar(Props { file, is_image, opens_in, buttons, dispatch }: &Props) -> Html {
    let opens_in = *opens_in;
    let reader = use_file_reader(dispatch.reform(move |document| {
        let open = Action::Text(TextAction::Open(document));
        Action::All([open].into_iter().chain(opens_in.map(Action::Show)).collect())
    }));
    {
        let (root, reader) = (use_environment().highlight.root.clone(), reader.clone());
        use_effect_with(opens_in, move |_| {
            let open = Callback::from(move |file| reader.open(file));
            let listeners =
                (accept_drops(root.clone(), open.clone()), accept_long_pastes(root, open));
            move || drop(listeners)
        });
    }
    let about = file.as_ref().map(|OpenFile { document, part }| {
        let is_image = *is_image && document.image_kind().is_some();
        let mut remarks = document.remarks.clone();
        if part.len() < document.content.len() {
            let (first, last) = (grouped(part.start + 1), grouped(part.end));
            remarks.push(format!("The steps are of bytes {first} to {last}. Compare takes all."));
        }
        html! {
            <>
                <b dir="auto">{shortened(&document.name, 36)}</b>
                <span>{counted(document.original.len(), "byte")}</span>
                if document.sample.is_none() && !is_image { {reader.encoding_choice(document)} }
                <p>{(!is_image).then(|| remarks.join(" "))}</p>
            </>
        }
    });
    let label = if about.is_some() { "File" } else { "Other texts" };
    let notice = reader.notice();
    let onchange =
        move |event: Event| picked_file(&event).into_iter().for_each(|file| reader.open(file));
    html! {
        <div class="files">
            <input class="file-picker" type="file" hidden=true {onchange} />
            {notice}
            if about.is_some() || buttons.is_some() {
                <div class="file-bar" role="group" aria-label={label}>{about}{buttons.clone()}</div>
            }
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

/// A text box that held megabytes would take a gigabyte, and one long line would freeze it. So such a paste is opened as a file.
fn accept_long_pastes(root: NodeRef, on_paste: Callback<File>) -> Option<EventListener> {
    let handle = move |event: &Event| {
        event.target()?.dyn_into::<Element>().ok()?.closest(".text-box:not([readonly])").ok()??;
        let text = overlong_text(event)?;
        event.prevent_default();
        on_paste.emit(File::new_with_str_sequence(&Array::of1(&text), "Pasted text").ok()?);
        Some(())
    };
    let (root, options) = (root.get()?, EventListenerOptions::enable_prevent_default());
    Some(EventListener::new_with_options(&root, "beforeinput", options, move |event| {
        _ = handle(event)
    }))
}
