//! The Overview: three ways to compress, side by side.

use yew::prelude::*;

use super::sizes;
use crate::app::runtime::Snapshot;
use crate::app::views::dictionary::components::view::entries;
use crate::app::widgets::components::{
    AppProps, CodeStrip, MethodControls, Note, Panel, Ribbon, next_guesses,
};
use crate::app::widgets::zoom::components::canvas::{Zoom, no_boxes};
use crate::compression::method::Family;

#[component]
pub fn Overview(AppProps { app }: &AppProps) -> Html {
    let panel =
        |title: &'static str, family: Family, figure: &dyn Fn(&Snapshot) -> Option<Html>| {
            let content = app.snapshot_of(family).and_then(|snapshot| {
                Some(html!(<>{figure(&snapshot)?}<CodeStrip app={app.clone()} {snapshot} /></>))
            });
            let controls = html!(<MethodControls app={app.clone()} {family} is_compact=true />);
            html!(<Panel {title} {controls} {content} />)
        };
    let intervals = |snapshot: &Snapshot| match snapshot.has_model() {
        true => snapshot
            .model_is_near()
            .then(|| html!(<Zoom app={app.clone()} snapshot={snapshot.clone()} />)),
        false => Some(no_boxes()),
    };
    let guesses = |snapshot: &Snapshot| {
        let next = next_guesses(snapshot)?;
        Some(
            html!(<><Ribbon app={app.clone()} snapshot={snapshot.clone()} note={Note::Rank} />{next}</>),
        )
    };
    html! {
        <div class="overview panels">
            {panel("Arithmetic coding", Family::Arithmetic, &intervals)}
            {panel("Guessing", Family::Guessing, &guesses)}
            {panel("Dictionary", Family::Dictionary, &|snapshot| Some(entries(snapshot)))}
            <sizes::Sizes app={app.clone()} />
        </div>
    }
}
