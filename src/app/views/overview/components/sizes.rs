//! The size of the whole text under each family's method. Choosing a bar lets that method lead.

use yew::prelude::*;

use crate::app::format::words::counted;
use crate::app::state::Action;
use crate::app::views::overview::descriptor::size_label;
use crate::app::widgets::components::{AppProps, bar};
use crate::compression::method::{Family, Status};

const FAMILIES: [Family; 4] =
    [Family::SymbolCode, Family::Dictionary, Family::Guessing, Family::Arithmetic];

/// In bits, so that an empty text's one bit does not fill a bar.
const SHORTEST_SCALE: usize = 8;

#[component]
pub fn Sizes(AppProps { app }: &AppProps) -> Html {
    let plain = app.state.bytes().len() * 8;
    let sizes = FAMILIES.map(|family| {
        let trace = app.encoded(app.state.spec(family));
        let trace = trace.borrow();
        let size = match trace.status {
            Status::Done => Ok(trace.bits.len()),
            Status::Failed(_) => Err("cannot"),
            _ => Err("…"),
        };
        (family, size_label(&trace.spec), size)
    });
    let longest =
        sizes.iter().filter_map(|(.., size)| size.ok()).fold(plain.max(SHORTEST_SCALE), usize::max);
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
            <div class="size">{content("Plain text", Ok(plain))}</div>
            for (family, label, size) in sizes {
                <button
                    class="size"
                    title="Step through this method"
                    aria-pressed={(family == app.state.lead).to_string()}
                    onclick={app.on(Action::Lead(family))}
                >
                    {content(&label, size)}
                </button>
            }
        </section>
    }
}
