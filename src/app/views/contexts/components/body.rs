//! The Contexts view.

use std::rc::Rc;

use by_address::ByAddress;
use yew::prelude::*;

use super::mixing::Mixing;
use super::{grammar, learning, machine, ppm, slots, trie};
use crate::app::views::contexts::descriptor::{ContextsPanel, ModelPicture, PANEL};
use crate::app::views::contexts::needs::{ContextsData, ModelInside};
use crate::app::widgets::components::{
    CodeStrip, DataProps, KeepPrevious, MethodControls, Panel, Switch,
};

#[component]
pub fn Body(DataProps { app, data }: &DataProps<ContextsData>) -> Html {
    let found = data.inside.as_ref().and_then(|it| Option::as_ref(it));
    let inside = found.map(|(step, inside)| match inside {
        ModelInside::Escapes(orders, tables) => {
            (ppm::figure(app, step, orders, tables.clone()), None)
        }
        ModelInside::Mixing(questions) => (
            html!(<Mixing step={step.clone()} questions={ByAddress(Rc::new(questions.clone()))} />),
            None,
        ),
        ModelInside::Slots(list) => (slots::figure(app, step, list.clone()), None),
        ModelInside::Trie(trie) => (trie::figure(app, step, trie.clone()), None),
        ModelInside::Machine(machine) => machine::parts(step, machine.clone()),
    });
    let (snapshot, failure) = (data.snapshot.as_ref(), data.failure.as_deref());
    let figure = match ModelPicture::of(app.state.leading_spec().method()) {
        _ if app.state.setting(PANEL) == ContextsPanel::Learning => snapshot
            .zip(data.curves.as_ref())
            .map(|(snapshot, curves)| learning::figure(app, snapshot, curves)),
        // These two keep their editors, whatever has been typed in them.
        Some(ModelPicture::Machine) => Some(machine::figure(app, inside, failure)),
        Some(ModelPicture::ParseTree) => Some(grammar::figure(app, snapshot, failure)),
        Some(
            ModelPicture::Escapes
            | ModelPicture::Mixing
            | ModelPicture::Slots(_)
            | ModelPicture::Trie,
        ) => inside.map(|(figure, _)| figure),
        None => None,
    };
    let code = snapshot.cloned().map(|snapshot| html!(<CodeStrip app={app.clone()} {snapshot} />));
    let content = figure.map(|figure| html!(<>{figure}<KeepPrevious content={code} /></>));
    let controls = html!(<Switch app={app.clone()} setting={PANEL.untyped()} />);
    html! {
        <>
            <MethodControls app={app.clone()} />
            <Panel title="Contexts" class="stage contexts" {controls} {content} />
        </>
    }
}
