//! The size of the whole text under each family's method. Choosing a bar lets that method lead.

use yew::prelude::*;

use crate::app::format::words::counted;
use crate::app::state::Action;
use crate::app::views::overview::needs::{CodeSize, OverviewData};
use crate::app::widgets::components::{Form, bar};

/// In bits, so that an empty text's one bit does not fill a bar.
const SHORTEST_SCALE: usize = 8;

pub fn sizes(form: &Form, data: &OverviewData) -> Html {
    let known = data.sizes.iter().filter_map(|size| size.bits.ok()).chain(data.plain_size);
    let longest = known.fold(SHORTEST_SCALE, usize::max);
    let content = |label: &str, size: Result<usize, &str>| {
        html! {
            <>
                <span>{label}</span>
                <b>{size.map_or_else(str::to_owned, |bits| counted(bits, "bit"))}</b>
                {bar(size.unwrap_or(0) as f64 / longest as f64)}
            </>
        }
    };
    html! {
        <section class="sizes" aria-label="Size of the whole text">
            <div class="size">{content("Plain text", data.plain_size.ok_or("…"))}</div>
            for &CodeSize { family, ref label, bits } in &data.sizes {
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
