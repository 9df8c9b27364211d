//! The Contexts view.

use yew::prelude::*;

use super::figure::ModelFigure;
use super::image::ImageBody;
use super::own::{OwnBody, OwnProps};
use super::{grammar, learning, machine, mixing, ppm, readings, slots, trie};
use crate::app::views::contexts::descriptor::{ContextsPanel, FIND, ModelPicture, PANEL};
use crate::app::views::contexts::needs::ContextsData;
use crate::app::widgets::components::fetched::fetched;
use crate::app::widgets::components::{
    Folded, KeepPrevious, MainAndSide, Panel, ViewProps, code_strip,
};

#[component]
pub fn Body(ViewProps { form, data }: &ViewProps<ContextsData>) -> Html {
    let question = use_state_eq(|| None);
    if let Some(data) = &data.image {
        return html!(<ImageBody {form} {data} />);
    }
    if let Some(data) = data.own.clone() {
        return fetched!(editor, "The editor", OwnBody, OwnProps { form: form.clone(), data });
    }
    let inside = data.inside.as_ref().and_then(|it| Option::as_ref(it));
    let (snapshot, failure) = (data.snapshot.as_ref(), data.failure.as_deref());
    let Some(kind) = data.picture else {
        return Html::default();
    };
    let ModelFigure { picture, side } = match kind {
        _ if form.setting(PANEL) == ContextsPanel::Learning => {
            learning::figure(form, snapshot.zip(data.curves.as_deref().map(|it| &**it)))
        }
        ModelPicture::Source => return Html::default(),
        ModelPicture::Escapes => ppm::figure(form, inside),
        ModelPicture::Mixing => mixing::figure(inside, &question),
        ModelPicture::Slots(holds) => slots::figure(form, inside, holds),
        ModelPicture::Readings => readings::figure(inside),
        ModelPicture::Trie => trie::figure(form, inside),
        ModelPicture::Machine => machine::figure(form, inside, failure),
        ModelPicture::ParseTree => grammar::figure(form, snapshot, failure),
    };
    let code = snapshot.cloned().map(|snapshot| code_strip(&form.dispatch, &snapshot));
    let content = picture.map(|picture| html!(<>{picture}<KeepPrevious content={code} /></>));
    let controls = html!(<>{form.methods(Folded::MinorParameters)}{form.switch(PANEL)}</>);
    // A link that looks up a context wants the table that answers it.
    let first = if form.string(FIND).is_empty() { 0 } else { side.len() - 1 };
    html!(<MainAndSide class="contexts" {side} {first}><Panel title="Contexts" {controls} {content} /></MainAndSide>)
}
