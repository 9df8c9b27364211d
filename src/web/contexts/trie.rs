//! The dynamic-context trie, and how its deepest credible node predicted.

use yew::prelude::*;

use super::account::account;
use super::caption;
use super::drawing::Drawing;
use crate::page::contexts::Moment;
use crate::page::contexts::trie::trie;
use crate::text::Symbol;
use crate::web::scene::Scene;

pub fn figure(scene: &Scene, moment: &Moment, search: &[Symbol]) -> Option<Html> {
    let trie = trie(moment, search)?;
    Some(html! {
        <div class="contexts-pair">
            <div class="contexts-stack">
                {caption(scene, trie.summary.into())}
                <Drawing label="Trie" diagram={trie.diagram} />
            </div>
            {account(&moment.alphabet, &trie.account)}
        </div>
    })
}
