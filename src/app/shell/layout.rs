//! What stands around every view: the tabs, the notices, the text and the transport bar.

use std::rc::Rc;

use crate::app::browser::assets::{course_address, licences_address};
use yew::prelude::*;

use super::decoded::{Decoded, DecodedProps};
use super::file_bar::FileBar;
use super::kept_bar::{discarded_bar, text_buttons};
use super::page_data::PageData;
use super::source::source;
use super::terms::Terms;
use super::transport::Transport;
use crate::app::browser::highlight::Highlight;
use crate::app::browser::surroundings::is_framed;
use crate::app::state::settings::{CONTROLS, HIDE, LOCKED};
use crate::app::state::{Action, Inputs, State, View};
use crate::app::views::list::{VIEW_GROUPS, load_view};
use crate::app::widgets::components::fetched::{
    download_failure, downloading, fetched, not_downloaded,
};
use crate::app::widgets::components::{Form, Select};
use crate::compression::method::Family;
use crate::compression::on_demand::Asset;

/// This alone sees the whole state, and hands each part what that draws.
pub struct Layout<'a> {
    pub state: &'a State,
    pub form: &'a Rc<Form>,
    pub data: &'a PageData,
    /// The downloads that have failed.
    pub stalls: &'a [Asset],
}

impl Layout<'_> {
    pub fn draw(&self, highlight: &Rc<Highlight>, share: Html) -> Html {
        let Self { state, form, data, stalls } = *self;
        let (inputs, summary, kept) = (state.inputs(), &data.summary, state.kept());
        let class = classes!(
            "app",
            form.is_embedded().then_some("embedded"),
            state.figure.map(|_| "figure"),
            is_framed().then_some("framed"),
            state.setting(LOCKED).then_some("locked"),
            (!state.setting(CONTROLS)).then_some("no-controls"),
        );
        const PARTS: [&str; 8] =
            ["text", "key", "costs", "transport", "sentence", "result", "code", "notes"];
        let hidden = PARTS.iter().filter(|it| state.string(HIDE).contains(**it));
        let class = classes!(class, Vec::from_iter(hidden.map(|it| format!("without-{it}"))));
        let [following, leaving] = [highlight.clone(), highlight.clone()];
        let onpointerover = move |event: PointerEvent| following.follow(&event);
        let file = state.file.clone().filter(|_| inputs != Inputs::Bare);
        let has_other_texts = inputs != Inputs::Bare && !state.setting(LOCKED);
        let buttons =
            has_other_texts.then(|| text_buttons(&kept, file.is_some(), &form.dispatch)).flatten();
        let buttons =
            self.image_button().into_iter().chain(buttons).reduce(|a, b| html!(<>{a}{b}</>));
        let opens_in = (inputs == Inputs::Bare).then_some(state.views[0]);
        let waiting = || {
            html!(if stalls.is_empty() {
                { downloading(state.view.title) }
            })
        };
        html! {
            // A translator would replace the text nodes that Yew holds on to.
            <div {class} translate="no" ref={&highlight.root} {onpointerover} onpointerleave={move |_| leaving.point(None)}>
                if !form.is_embedded() { {self.header(share)} }
                <div class="frame" role={(!form.is_guest).then_some("main")}>
                    if form.is_embedded() && !form.is_guest { <h1 class="unseen">{"Surprisal: "}{state.view.title}</h1> }
                    {self.notices()}
                    <FileBar {file} is_image={state.shows_image()} {opens_in} {buttons} dispatch={&form.dispatch} />
                    if let Some(thing) = &kept.discarded { {discarded_bar(thing, &form.dispatch)} }
                    if inputs >= Inputs::Text { {source(state, form, summary, kept.texts)} }
                    if inputs == Inputs::Steps && state.is_decoding() {
                        {fetched!(decoding, "The box for your own code", Decoded, DecodedProps {
                            form: form.clone(),
                            is_damaged: !state.damage.is_none(),
                            decoded: summary.decoded.clone(),
                            mistake: summary.mistake.clone(),
                        })}
                    }
                    {data.body.clone().unwrap_or_else(waiting)}
                    if inputs == Inputs::Steps {
                        <Transport {form} data={summary} />
                    }
                </div>
                <Terms />
                if let Some(values) = &data.values { {values.clone()} }
            </div>
        }
    }

    /// For a file that is an image, while its bytes are taken for a text.
    fn image_button(&self) -> Option<Html> {
        let Self { state, form, .. } = *self;
        state
            .document()?
            .image_kind()
            .filter(|_| !state.shows_image() && state.inputs() != Inputs::Bare)?;
        let method = state.spec(Family::Image).method();
        let views = state.views.iter().filter(|&&it| it == state.view || !form.is_embedded());
        let view = views.copied().find(|it| it.shows(method))?;
        let onclick = form.on(Action::All(vec![Action::Show(view), Action::Switch(method)]));
        Some(
            html!(<button class="primary" {onclick}>{format!("See the image in {}", view.title)}</button>),
        )
    }

    fn header(&self, share: Html) -> Html {
        let (views, shown) = (self.state.views, self.state.view);
        let tab = |&view: &&'static View| {
            // A view is fetched when it is about to be chosen.
            let fetch =
                move || wasm_bindgen_futures::spawn_local(async move { _ = load_view(view).await });
            let (current, onclick) =
                ((view == shown).then_some("page"), self.form.on(Action::Show(view)));
            html!(<button aria-current={current} {onclick} onpointerenter={move |_| fetch()} onfocus={move |_| fetch()}>{view.title}</button>)
        };
        // A phone has no room for the tabs.
        let options = Vec::from_iter(views.iter().map(|view| (view.title, view.title)));
        let titled = move |title: String| views.iter().copied().find(|view| view.title == title);
        let on_change =
            self.form.dispatch.reform(move |title| Action::Show(titled(title).unwrap_or(shown)));
        html! {
            <header class="header">
                <h1>{"Surprisal"}</h1>
                <nav aria-label="Views">{for views.iter().map(tab)}</nav>
                <div class="view-picker"><Select label="View" {options} groups={VIEW_GROUPS} value={shown.title} {on_change} /></div>
                <div class="header-links">
                    if let Some(href) = licences_address() { <a class="licences-link" {href} target="_blank" title="Licences and credits" aria-label="Licences and credits">{"©"}</a> }
                    if let Some(href) = course_address(shown.chapter) { <a class="course-link" {href}>{"Learn"}</a> }
                    {share}
                </div>
            </header>
        }
    }

    /// What the user should know: a faulty link or download, a text that the method cannot take, work under way.
    fn notices(&self) -> Html {
        let Self { state, form, data, stalls } = *self;
        let failure = stalls.first().map(|_| match () {
            () if data.body.is_none() => not_downloaded(state.view.title),
            () if stalls.iter().all(|it| matches!(it, Asset::Primer(_))) => {
                "The primer could not be loaded, so the model starts knowing nothing.".into()
            }
            () => not_downloaded("Part of the page"),
        });
        html! {
            <div class="notices">
                if !state.notes.is_empty() {
                    <div class="notice" role="alert">
                        <p>{state.notes.join(" ")}</p>
                        <button onclick={form.on(Action::DismissNotes)}>{"Dismiss"}</button>
                    </div>
                }
                if let Some(failure) = failure { {download_failure(&failure)} }
                if let Some(notice) = &data.notice { {notice.clone()} }
                if let Some(problem) = &data.summary.problem { <p class="notice" role="alert">{problem}</p> }
                if let Some(progress) = &data.progress { <p class="progress">{progress}</p> }
            </div>
        }
    }
}
