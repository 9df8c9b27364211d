//! The dynamic-context trie, and how its deepest credible node predicted.

use yew::prelude::*;

use super::explanation::explanation;
use super::figure::{ModelFigure, find};
use crate::app::views::contexts::model_step::ModelStep;
use crate::app::views::contexts::needs::ModelInside;
use crate::app::widgets::components::{Drawing, Form, SidePanel};
use crate::app::widgets::diagram::Drawable;

pub fn figure(form: &Form, inside: Option<&(ModelStep, ModelInside)>) -> ModelFigure {
    let [picture, step] = match inside {
        Some((model_step, ModelInside::Trie(trie))) => {
            let key = format!(
                "{}. Each is a context with its counts, and the solid one predicts.",
                trie.summary
            );
            let picture = Drawable::Diagram(trie.diagram.clone());
            let picture = html!(<><p class="hint">{key}</p><Drawing label="Trie" {picture} /></>);
            [picture, explanation(&model_step.alphabet, &trie.explanation)].map(Some)
        }
        _ => Default::default(),
    };
    ModelFigure { picture, side: vec![SidePanel::new("This step", step).with_controls(find(form))] }
}
