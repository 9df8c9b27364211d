//! The Share dialog: a few choices, a live preview, and the things to copy.

use futures_util::future::abortable;
use gloo_timers::future::TimeoutFuture;
use wasm_bindgen_futures::spawn_local;
use web_sys::{Element, HtmlDialogElement, HtmlElement};
use yew::prelude::*;

use crate::app::browser::transfer::download;
use crate::app::browser::{address, assets};
use crate::app::format::words::grouped;
use crate::app::state::settings::PRESENTATION;
use crate::app::state::snippets::{LONGEST_LINK, ONE_PAGE, one_page};
use crate::app::state::{Action, Figure, Snippets, State, link};
use crate::app::views::list::VIEWS;
use crate::app::widgets::components::fetched::{download_failure, fetched, not_downloaded};
use crate::app::widgets::components::{Select, Snippet, field};
use crate::compression::method::Parameter;
use crate::compression::on_demand::{Asset, watched};

const HEIGHT: Parameter<u32> = Parameter::integer(
    ["height", "Height", "Of the iframe or the element, in pixels"],
    [300, 2000],
    "560",
);

/// Takes the link, and what it cannot carry. `preview` draws a whole app at a link.
pub fn share_dialog(
    (link, left_behind): (String, Option<String>),
    preview: Callback<AttrValue, Html>,
    on_close: Callback<Event>,
) -> Html {
    fetched!(
        share,
        "Share",
        Dialog,
        DialogProps { link: link.into(), left_behind, on_close, preview }
    )
}

#[derive(Clone, PartialEq, Properties)]
struct DialogProps {
    link: AttrValue,
    left_behind: Option<String>,
    on_close: Callback<Event>,
    preview: Callback<AttrValue, Html>,
}

#[component]
fn Dialog(DialogProps { link, left_behind, on_close, preview }: &DialogProps) -> Html {
    let dialog = use_node_ref();
    use_effect_with(dialog.clone(), |dialog| {
        _ = dialog.cast::<HtmlDialogElement>().map(|it| it.show_modal())
    });
    let (whole, figure) =
        (use_state(|| State::at(VIEWS, link)), use_state(|| None::<&'static Figure>));
    let mut state = State::clone(&whole);
    figure.iter().for_each(|figure| state.show_figure(figure));
    let has_failed = use_state_eq(|| false);

    let link = link::write(&state, state.cursor.step());
    let page = &address::page();
    let (own_height, frame) = (use_state(|| None), use_node_ref());
    let height = own_height.unwrap_or(Snippets::usual_height(&state));
    use_effect_with((frame.clone(), height), |(frame, height)| {
        let height = format!("{height}px");
        _ = frame.cast::<HtmlElement>().map(|it| it.style().set_property("height", &height));
    });
    let set_height = Callback::from(move |typed: String| own_height.set(typed.parse().ok()));
    let still = use_still(frame.clone(), page.starts_with("http").then(|| (link.clone(), height)));
    let snippets = Snippets::new(page, &state, height, still.as_deref());
    let is_local = address::is_local(page);

    let choice = |setting: &'static Parameter| {
        let chosen = whole.clone();
        let on_change = Callback::from(move |typed: String| {
            let mut changed = (*chosen).clone();
            setting
                .read(&typed)
                .into_iter()
                .for_each(|it| changed.apply(Action::Set(*setting, it)));
            chosen.set(changed);
        });
        field(*setting, &state.settings.spelled(*setting), on_change)
    };
    let options = Vec::from_iter(
        [("", "The whole view")].into_iter().chain(whole.figures().map(|it| (it.name, it.title))),
    );
    let on_change = {
        let (whole, figure) = (whole.clone(), figure.setter());
        move |name: String| figure.set(whole.figures().find(|it| it.name == name))
    };
    let save = {
        let (link, has_failed) = (link.clone(), has_failed.setter());
        move |_| {
            let (link, has_failed) = (link.clone(), has_failed.clone());
            let page = Asset::File(ONE_PAGE)
                .load(async move || one_page(&assets::text(ONE_PAGE).await?, &link));
            spawn_local(async move {
                download("surprisal.html", watched(page, |it| has_failed.set(it)).await.as_bytes())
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
        () if page.starts_with("http:") => Some("This site’s address begins with http:, so a browser will not show it inside a course at an https: address.".into()),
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
            for words in left_behind.iter().chain(&remark) { <p class="notice">{words}</p> }
            if *has_failed { {download_failure(&not_downloaded("The one-page file"))} }
            <div class="snippets">
                <Snippet label="Link" text={snippets.link} />
                <Snippet label="Iframe" purpose="Canvas, Moodle" text={snippets.iframe} />
                <Snippet label="Element" purpose="slides, own pages" text={Some(snippets.element).filter(|_| page.starts_with("http"))} />
                <div class="controls snippets-file">
                    <button class="primary" onclick={save}>{"Download as one page"}</button>
                    <p class="hint">{"One file that works offline, with no server."}</p>
                </div>
            </div>
            <h3 class="caption">{"Preview"}</h3>
            <div ref={frame} class={classes!("surprisal", "fitted", "share-preview", figure.map(|_| "of-figure"))}>
                {preview.emit(link.clone().into())}
            </div>
        </dialog>
    }
}

/// A picture of the preview of a link at a height, as a `data:` address. It comes once the preview is at rest.
#[hook]
fn use_still(preview: NodeRef, wanted: Option<(String, u32)>) -> Option<String> {
    /// In milliseconds: longer than a drawing takes to move into place.
    const PAUSE: u32 = 500;
    let taken = use_state(|| (None, None));
    let setter = taken.setter();
    use_effect_with(wanted.clone(), move |wanted| {
        let wanted = wanted.clone();
        let (work, handle) = abortable(async move {
            let preview = preview.cast::<Element>().filter(|_| wanted.is_some())?;
            // One that plays is never at rest.
            for _ in 0..20 {
                TimeoutFuture::new(PAUSE).await;
                if preview.query_selector("[data-busy], [data-moving]").ok()?.is_none() {
                    break;
                }
            }
            let picture = assets::call_script("still", "still", &[&preview]).await.ok()?;
            setter.set((wanted, picture.as_string()));
            Some(())
        });
        spawn_local(async { _ = work.await });
        move || handle.abort()
    });
    taken.1.clone().filter(|_| taken.0 == wanted)
}
