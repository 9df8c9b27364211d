//! The size of the whole text under each family's method. Choosing a bar lets that method lead.

use yew::prelude::*;

use crate::app::format::size::CodeSize;
use crate::app::format::words::{counted, grouped};
use crate::app::state::Action;
use crate::app::views::overview::needs::{FamilySize, OverviewData};
use crate::app::widgets::components::{Form, bar};

/// In bits, so that an empty text's one bit does not fill a bar.
const SHORTEST_SCALE: usize = 8;

pub fn sizes(form: &Form, data: &OverviewData) -> Html {
    let known = data
        .sizes
        .iter()
        .filter_map(|size| size.bits.ok())
        .map(CodeSize::total)
        .chain(data.plain_size);
    let longest = known.fold(SHORTEST_SCALE, usize::max);
    let content = |label: &str, size: Result<CodeSize, &str>| {
        let apart = size.ok().and_then(|it| it.apart);
        let apart = apart.map(|(bits, name)| format!(" + {} for the {name}", grouped(bits)));
        html! {
            <>
                <span>{label}</span>
                <b>{size.map_or_else(str::to_owned, |it| counted(it.bits, "bit"))}<small>{apart}</small></b>
                {bar(size.map_or(0, CodeSize::total) as f64 / longest as f64)}
            </>
        }
    };
    html! {
        <section class="sizes" aria-label="Size of the whole text">
            <div class="size">{content("Plain text", data.plain_size.map(|bits| CodeSize { bits, apart: None }).ok_or("…"))}</div>
            for &FamilySize { family, ref label, bits } in &data.sizes {
                <button
                    class="size"
                    title="Step through this method"
                    aria-pressed={(family == form.spec.method().family()).to_string()}
                    onclick={form.on(Action::Lead(family))}
                >
                    {content(label, bits)}
                </button>
            }
        </section>
    }
}
