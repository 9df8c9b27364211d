//! The Share dialog: a few choices, a live preview, and the things to copy.

use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use web_sys::{HtmlDialogElement, HtmlElement};
use yew::prelude::*;

use crate::app::browser::transfer::download;
use crate::app::browser::{address, assets};
use crate::app::format::words::grouped;
use crate::app::state::settings::PRESENTATION;
use crate::app::state::snippets::{LONGEST_LINK, one_page};
use crate::app::state::{Action, Figure, Snippets, State, link};
use crate::app::views::list::VIEWS;
use crate::app::widgets::components::{Select, Snippet, field, use_fetched};
use crate::compression::method::Parameter;
use crate::compression::on_demand::on_demand;

const HEIGHT: Parameter<u32> = Parameter::integer(
    ["height", "Height", "Of the iframe or the element, in pixels"],
    [300, 2000],
    "560",
);

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: Rc<State>,
    pub step: Option<usize>,
    /// Draws a whole app at a link.
    pub preview: Callback<AttrValue, Html>,
}

#[component]
pub fn ShareButton(Props { state, step, preview }: &Props) -> Html {
    let shared = use_state(|| None::<AttrValue>);
    let open = {
        let (shared, state, step) = (shared.setter(), state.clone(), *step);
        move |_| shared.set(Some(link::write(&state, step).into()))
    };
    let on_close = use_callback(shared.setter(), |_: Event, shared| shared.set(None));
    html! {
        <div class="share">
            <button onclick={open}>{"Share"}</button>
            if let Some(link) = &*shared { <FetchedDialog {link} {on_close} {preview} /> }
        </div>
    }
}

#[derive(Clone, PartialEq, Properties)]
struct DialogProps {
    link: AttrValue,
    on_close: Callback<Event>,
    preview: Callback<AttrValue, Html>,
}

#[component]
fn FetchedDialog(props: &DialogProps) -> Html {
    let draw = || on_demand!(share, fn(DialogProps) -> Html, |props| html!(<Dialog ..props />));
    use_fetched("Share", || Box::pin(draw()), props.clone())
}

#[component]
fn Dialog(DialogProps { link, on_close, preview }: &DialogProps) -> Html {
    let dialog = use_node_ref();
    use_effect_with(dialog.clone(), |dialog| {
        _ = dialog.cast::<HtmlDialogElement>().map(|it| it.show_modal())
    });
    let (whole, figure) =
        (use_state(|| link::read(VIEWS, link)), use_state(|| None::<&'static Figure>));
    let mut state = State::clone(&whole);
    figure.iter().for_each(|figure| state.show_figure(figure));
    let problem = use_state(|| None::<&str>);

    let link = link::write(&state, state.cursor.step());
    let page = &address::page();
    let (own_height, frame) = (use_state(|| None), use_node_ref());
    let height = own_height.unwrap_or(Snippets::usual_height(&state));
    use_effect_with((frame.clone(), height), |(frame, height)| {
        let height = format!("{height}px");
        _ = frame.cast::<HtmlElement>().map(|it| it.style().set_property("height", &height));
    });
    let set_height = Callback::from(move |typed: String| own_height.set(typed.parse().ok()));
    let snippets = Snippets::new(page, &state, height);
    let is_local =
        !page.starts_with("http") || page.contains("//127.0.0.1") || page.contains("//localhost");

    let choice = |setting: &'static Parameter| {
        let chosen = whole.clone();
        let on_change = Callback::from(move |value| {
            let mut changed = (*chosen).clone();
            changed.apply(Action::Set(*setting, value));
            chosen.set(changed);
        });
        field(*setting, state.spelled(*setting), on_change)
    };
    let options = Vec::from_iter(
        [("", "The whole view")].into_iter().chain(whole.figures().map(|it| (it.name, it.title))),
    );
    let on_change = {
        let (whole, figure) = (whole.clone(), figure.setter());
        move |name: String| figure.set(whole.figures().find(|it| it.name == name))
    };
    let save = {
        let (link, problem) = (link.clone(), problem.setter());
        move |_| {
            let (link, problem) = (link.clone(), problem.clone());
            spawn_local(async move {
                match assets::text("one-page.html").await.and_then(|file| one_page(&file, &link)) {
                    Some(file) => download("surprisal.html", file.as_bytes()),
                    None => {
                        problem.set(Some("The one-page file could not be loaded from this site."))
                    }
                }
            });
        }
    };
    let close = {
        let dialog = dialog.clone();
        move |_| _ = dialog.cast::<HtmlDialogElement>().map(|it| it.close())
    };
    let remark = match () {
        () if snippets.link.is_none() => Some(format!(
            "A link would be over {} characters long, and would get cut. Download it as one page instead.",
            grouped(LONGEST_LINK)
        )),
        () if is_local => Some("This address works only on this computer. Publish the site first, or download it as one page.".into()),
        () => None,
    };
    html! {
        <dialog ref={dialog} class="share-dialog card" aria-label="Share" onclose={on_close}>
            <div class="panel-head"><h2>{"Share this view as it is now"}</h2><button onclick={close}>{"Close"}</button></div>
            <div class="controls">
                if options.len() > 1 { <Select label="What to share" {options} value={figure.map_or("", |it| it.name)} {on_change} /> }
                <>{for PRESENTATION.iter().map(choice)}</>
                {field(HEIGHT.untyped(), &height.to_string(), set_height)}
            </div>
            if let Some(remark) = remark { <p class="notice">{remark}</p> }
            <div class="snippets">
                <Snippet label="Link" text={snippets.link} />
                <Snippet label="Iframe" purpose="Canvas, Moodle" text={snippets.iframe} />
                <Snippet label="Element" purpose="slides, own pages" text={Some(snippets.element).filter(|_| page.starts_with("http"))} />
                <div class="controls snippets-file">
                    <button class="primary" onclick={save}>{"Download as one page"}</button>
                    <p class="hint" role="status">{problem.unwrap_or("One file that works offline, with no server.")}</p>
                </div>
            </div>
            <h3 class="caption">{"Preview"}</h3>
            <div ref={frame} class={classes!("surprisal", "fitted", "share-preview", figure.map(|_| "of-figure"))}>
                {preview.emit(link.clone().into())}
            </div>
        </dialog>
    }
}
