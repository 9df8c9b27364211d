//! A view's main picture, and beside it some panels of which one at a time is unfolded.

use yew::prelude::*;

use super::panel::{Fold, Panel};

#[derive(Clone, Default, PartialEq)]
pub struct SidePanel {
    pub title: &'static str,
    /// These two are as a [`Panel`]'s.
    pub controls: Html,
    pub content: Option<Html>,
    /// Whether it takes room from the picture while it is unfolded.
    pub is_wide: bool,
}

impl SidePanel {
    pub fn new(title: &'static str, content: Option<Html>) -> Self {
        Self { title, content, ..Self::default() }
    }

    pub fn with_controls(self, controls: Html) -> Self {
        Self { controls, ..self }
    }

    pub fn wide(self) -> Self {
        Self { is_wide: true, ..self }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub class: Classes,
    /// The main panel.
    pub children: Html,
    pub side: Vec<SidePanel>,
    /// The index of the one to unfold when the view opens.
    #[prop_or_default]
    pub first: usize,
}

#[component]
pub fn MainAndSide(Props { class, children, side, first }: &Props) -> Html {
    let chosen = use_state_eq(|| side.get(*first).map_or("", |it| it.title));
    let open = side.iter().find(|it| it.title == *chosen).or(side.first());
    let panel = |SidePanel { title, controls, content, .. }: &SidePanel| {
        let (title, is_open) = (*title, open.is_some_and(|open| open.title == *title));
        let chosen = chosen.setter();
        let on_open = Callback::from(move |_| chosen.set(title));
        let fold = (side.len() > 1).then_some(Fold { is_open, on_open });
        html!(<Panel key={title} {title} {fold} controls={controls.clone()} content={content.clone()} />)
    };
    let is_wide = open.is_some_and(|open| open.is_wide);
    html! {
        <div class={classes!("panels", "fills", "main-and-side", is_wide.then_some("wide-side"), class.clone())}>
            {children.clone()}
            <div class="side">{for side.iter().map(panel)}</div>
        </div>
    }
}
