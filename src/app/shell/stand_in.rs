//! The notice for a view in which `mix` stands in for GPT-2. Its code comes with GPT-2's.

use yew::prelude::*;

use crate::app::runtime::{Hindrance, Needs};
use crate::app::state::Action;
use crate::app::widgets::components::weights_notice::WeightsNotice;
use crate::compression::method::Family;
use crate::compression::method::registry::arithmetic::MIX;
use crate::compression::on_demand::on_demand;

/// It comes after all the view's other needs.
pub fn stand_in_notice(needs: &mut Needs, dispatch: &Callback<Action>) -> Option<Html> {
    type Draw = fn(&Callback<Action>, Hindrance, bool) -> Html;
    let (hindrance, is_chosen) =
        (needs.hindrance.clone()?, needs.state.spec(Family::Arithmetic).method().needs_weights());
    Some(needs.fetched(async || on_demand!(gpt2, Draw, draw).await)?(
        dispatch, hindrance, is_chosen,
    ))
}

fn draw(dispatch: &Callback<Action>, hindrance: Hindrance, is_chosen: bool) -> Html {
    let on_decline = is_chosen.then(|| dispatch.reform(|_| Action::Model(&MIX)));
    html!(<WeightsNotice {dispatch} {hindrance} {on_decline} />)
}
