//! The notice for a view in which `mix` stands in for GPT-2. Its code comes with GPT-2's.

use yew::prelude::*;

use crate::app::runtime::language_model::stand_in;
use crate::app::runtime::{Hindrance, Needs};
use crate::app::state::Action;
use crate::app::widgets::components::AppContext;
use crate::app::widgets::components::weights_notice::WeightsNotice;
use crate::compression::method::Family;
use crate::compression::on_demand::on_demand;

/// It comes after all the view's other needs.
pub fn stand_in_notice(needs: &mut Needs, app: &AppContext) -> Option<Html> {
    type Draw = fn(&AppContext, Hindrance) -> Html;
    let hindrance = needs.hindrance.clone()?;
    Some(needs.fetched(async || on_demand!(gpt2, Draw, draw).await)?(app, hindrance))
}

fn draw(app: &AppContext, hindrance: Hindrance) -> Html {
    let chosen = [app.state.leading_spec(), app.state.spec(Family::Arithmetic)];
    let chosen = chosen.into_iter().find(|spec| spec.model_method().needs_weights());
    let on_decline = chosen.map(|spec| app.on(Action::Choose(stand_in(spec))));
    html!(<WeightsNotice app={app.clone()} {hindrance} {on_decline} />)
}
