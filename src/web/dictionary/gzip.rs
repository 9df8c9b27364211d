//! The two panels on a gzip file's structure: its parts, and the current block's codes.

use yew::prelude::*;

use super::table::table;
use crate::page::dictionary::blocks::Parts;
use crate::web::parts::Panel;
use crate::web::scene::SceneProps;

#[component]
pub fn Blocks(SceneProps { scene }: &SceneProps) -> Html {
    let (parts, last_damage) = (use_mut_ref(Parts::default), use_mut_ref(|| None));
    let tables = scene.look().map(|look| {
        let (mut parts, damage) = (parts.borrow_mut(), scene.state.damage());
        let is_same_code = last_damage.replace(Some(damage.clone())).as_ref() == Some(&damage);
        parts.update(&look, is_same_code && damage.own.is_some());
        let no_codes = "Only a block that is compressed has codes.";
        (
            table(scene, parts.sheet(&look), "Blocks", ""),
            table(scene, parts.codes(&look), "Huffman codes", no_codes),
        )
    });
    let (blocks, codes) = tables.unzip();
    html! {
        <>
            <Panel title="Blocks" class="corner" content={blocks} />
            <Panel title="This block's Huffman codes" class="side" content={codes} />
        </>
    }
}
