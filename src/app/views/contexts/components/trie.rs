//! The dynamic-context trie, and how its deepest credible node predicted.

use yew::prelude::*;

use super::drawing::Drawing;
use super::explanation::explanation;
use super::view::caption;
use crate::app::views::contexts::model_step::ModelStep;
use crate::app::views::contexts::trie::trie;
use crate::app::widgets::components::AppContext;
use crate::compression::text::Symbol;

pub fn figure(app: &AppContext, model_step: &ModelStep, search: &[Symbol]) -> Option<Html> {
    let trie = trie(model_step, search)?;
    Some(html! {
        <div class="contexts-pair">
            <div class="contexts-stack">
                {caption(app, trie.summary.into())}
                <Drawing label="Trie" diagram={trie.diagram} />
            </div>
            {explanation(&model_step.alphabet, &trie.explanation)}
        </div>
    })
}
