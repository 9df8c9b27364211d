//! The dictionary as a trie.

use yew::prelude::*;

use crate::app::format::words::grouped;
use crate::app::views::dictionary::trie::PhraseTrie;
use crate::app::widgets::components::Drawing;
use crate::app::widgets::diagram::Drawable;

/// The trie, and the words that say how to read it.
pub fn trie_figure(trie: &PhraseTrie) -> [Html; 2] {
    let key = match trie.drawn < trie.entries {
        true => format!("{} of the {} phrases are drawn.", trie.drawn, grouped(trie.entries)),
        false => "Each path down the trie spells a phrase.".into(),
    };
    let picture = Drawable::Tree(trie.items.clone(), trie.description.clone());
    [
        html!(<Drawing label="Trie" {picture} />),
        html!(<p class="hint">{key}{" The solid one is sent, and the dashed one is learned."}</p>),
    ]
}
