//! The picture of run-length coding or of move-to-front, laid out for the room that it has.

use yew::prelude::*;

use crate::app::runtime::{Published, Snapshot};
use crate::app::views::dictionary::list_diagram::list_diagram;
use crate::app::views::dictionary::run_diagram::run_diagram;
use crate::app::widgets::components::{Drawing, use_size};
use crate::app::widgets::diagram::Drawable;
use crate::compression::text::Symbol;

#[derive(Clone, PartialEq, Properties)]
pub struct TransformProps {
    pub snapshot: Snapshot,
    /// For move-to-front, as the current step found it.
    pub list: Option<Published<Vec<Symbol>>>,
}

#[component]
pub fn TransformFigure(TransformProps { snapshot, list }: &TransformProps) -> Html {
    let node = use_node_ref();
    let room = use_size(&node);
    let (label, diagram) = match list {
        Some(list) => ("List", list_diagram(snapshot, list, room)),
        None => ("Runs", run_diagram(snapshot, room)),
    };
    html! {
        <div ref={node} class={classes!("transform", list.is_some().then_some("with-list"))}>
            if room.width > 0.0 { <Drawing {label} picture={Drawable::Diagram(diagram)} /> }
        </div>
    }
}
