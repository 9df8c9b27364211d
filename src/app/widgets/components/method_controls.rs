//! The choice of method and its parameters, made from the registry.

use yew::prelude::*;

use super::context::AppContext;
use super::field::field;
use super::menu::Menu;
use super::select::Select;
use super::size::use_is_narrow;
use crate::app::state::Action;
use crate::compression::method::{Family, Parameter, registry};

/// More fields than this beside the menu would take a second row.
const MOST_OUTSIDE: usize = 2;

#[derive(Properties)]
pub struct Props {
    pub app: AppContext,
    /// Offer only this family. Without one, offer all that the view shows, and control the leader.
    #[prop_or_default]
    pub family: Option<Family>,
    #[prop_or_default]
    pub folded: Folded,
    /// Draws more for the menu, from the method alone.
    #[prop_or_default]
    pub more: Option<fn(&AppContext) -> Html>,
}

/// How much is a click away, in the menu.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Folded {
    /// In a narrow app, the others too.
    #[default]
    MinorParameters,
    Parameters,
    /// The choice of method too. The menu then bears the method's name.
    All,
}

/// Typing changes none of this, so it need not be drawn again.
impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        let (ours, theirs) = (&self.app.state, &other.app.state);
        (self.family, self.folded, ours.view, ours.lead)
            == (other.family, other.folded, theirs.view, theirs.lead)
            && ours.has_same_specs(theirs)
    }
}

#[component]
pub fn MethodControls(Props { app, family, folded, more }: &Props) -> Html {
    let node = use_node_ref();
    let has_room = !use_is_narrow(&node) && *folded == Folded::MinorParameters;
    let mut outside = 0..if has_room { MOST_OUTSIDE } else { 0 };
    let state = app.state.clone();
    let spec = state.spec(family.unwrap_or(state.lead)).clone();
    let offered = registry::methods()
        .filter(|it| state.view.shows(it) && family.is_none_or(|family| it.family() == family));
    let options = Vec::from_iter(offered.map(|method| (method.name, method.title)));
    let on_change =
        app.dispatch.filter_reform(|name: String| registry::find(&name).map(Action::Switch));
    let on_change = Callback::from(move |name| _ = on_change.emit(name));

    let control = |parameter: &'static Parameter| {
        let (changed, dispatch) = (spec.clone(), app.dispatch.clone());
        let on_change = Callback::from(move |value: String| {
            changed
                .clone()
                .with(parameter.name, value)
                .into_iter()
                .for_each(|it| dispatch.emit(Action::Choose(it)));
        });
        field(*parameter, spec.values().spelled(*parameter), on_change)
    };
    let (main, minor): (Vec<_>, Vec<_>) = spec
        .values()
        .parameters()
        .filter(|it| (it.matters)(spec.values()))
        .partition(|it| it.is_main && !it.is_long && outside.next().is_some());
    let select = html!(<Select label="Method" {options} value={spec.method().name} {on_change} />);
    let (label, outside, inside) = match folded {
        Folded::All => (spec.method().title, Html::default(), select),
        Folded::MinorParameters | Folded::Parameters => ("Options", select, Html::default()),
    };
    html! {
        <div ref={node} class="controls method-controls">
            {outside}
            <>{for main.into_iter().map(control)}</>
            <Menu {label} class="menu-form">
                {inside}
                <p class="hint">{spec.method().summary}</p>
                <>{for minor.into_iter().map(control)}</>
                {more.map(|more| more(app)).unwrap_or_default()}
            </Menu>
        </div>
    }
}
