//! The dynamic-context trie, and how its deepest credible node predicted.

use yew::prelude::*;

use super::caption::caption;
use super::drawing::Drawing;
use super::explanation::explanation;
use crate::app::views::contexts::model_step::ModelStep;
use crate::app::views::contexts::trie::ContextTrie;
use crate::app::widgets::components::AppContext;

pub fn figure(app: &AppContext, model_step: &ModelStep, trie: ContextTrie) -> Html {
    html! {
        <div class="contexts-pair">
            <div class="contexts-stack">
                {caption(app, trie.summary.into())}
                <Drawing label="Trie" diagram={trie.diagram} />
            </div>
            {explanation(&model_step.alphabet, &trie.explanation)}
        </div>
    }
}
