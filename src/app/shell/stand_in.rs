//! The notice for a view in which `mix` stands in for GPT-2 or the own model. Its code comes with theirs.

use yew::prelude::*;

use crate::app::runtime::own_model::OwnTrouble;
use crate::app::runtime::{Hindrance, Needs};
use crate::app::state::Action;
use crate::app::widgets::components::own_notice::own_notice;
use crate::app::widgets::components::weights_notice::WeightsNotice;
use crate::compression::method::Family;
use crate::compression::method::registry::arithmetic::MIX;
use crate::compression::on_demand::on_demand;

/// It comes after all the view's other needs.
pub fn stand_in_notice(needs: &mut Needs, dispatch: &Callback<Action>) -> Option<Html> {
    if let Some(trouble) = needs.own.trouble.clone() {
        let has_own_place = (needs.state.view.shows_failure)(
            &needs.state.settings,
            needs.state.leading_spec().method(),
        );
        type DrawOwn = fn(&Callback<Action>, &OwnTrouble, bool) -> Html;
        let draw = needs.fetched(async || on_demand!(own, DrawOwn, own_notice).await)?;
        return (!has_own_place).then(|| draw(dispatch, &trouble, true));
    }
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
