//! The Contexts view.

mod account;
mod drawing;
mod editor;
mod grammar;
mod learning;
mod machine;
mod mixing;
mod ppm;
mod slots;
mod tallies;
mod trie;

use yew::prelude::*;

use super::parts::{CodeStrip, Entry, MethodControls, Panel, Steady, Switch};
use super::scene::{Scene, SceneProps};
use crate::page::contexts::{Moment, searched};
use crate::text::Symbol;

#[component]
pub fn Contexts(SceneProps { scene }: &SceneProps) -> Html {
    let look = scene.look();
    let inside = |draw: fn(&Scene, &Moment, &[Symbol]) -> Option<Html>| {
        let moment = Moment::at(look.as_ref()?)?;
        draw(scene, &moment, &searched(&moment.alphabet, scene.state.setting("find")))
    };
    let figure = match scene.state.leading_spec().method().name {
        _ if scene.state.setting("panel") == "learning" => {
            Some(html!(<learning::Learning scene={scene.clone()} />))
        }
        "ppm" => inside(ppm::figure),
        "mix" => Some(html!(<mixing::Mixing look={look.clone()} />)),
        "markov" | "last-successor" | "successor-rank" => inside(slots::figure),
        "dynamic-context" => inside(trie::figure),
        "finite-state" => Some(machine::figure(scene, look.as_ref())),
        "grammar" => Some(grammar::figure(scene, look.as_ref())),
        _ => None,
    };
    let code = look.map(|look| html!(<CodeStrip scene={scene.clone()} {look} />));
    let content = figure.map(|figure| html!(<>{figure}<Steady content={code} /></>));
    let controls = html!(<Switch scene={scene.clone()} setting="panel" />);
    html! {
        <>
            <MethodControls scene={scene.clone()} />
            <Panel title="Contexts" class="stage contexts" {controls} {content} />
        </>
    }
}

/// The line above a figure: what it shows, and the box that searches it.
fn caption(scene: &Scene, words: Html) -> Html {
    let value = scene.state.setting("find").to_owned();
    html! {
        <div class="contexts-caption">
            <p>{words}</p>
            <Entry label="Find a context" {value} on_change={scene.setter("find")} />
        </div>
    }
}
