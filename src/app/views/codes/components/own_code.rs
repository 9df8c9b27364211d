//! The box for a code of one's own, and what is said of it.

use yew::prelude::*;

use super::table::figure_list;
use crate::app::state::Action;
use crate::app::views::codes::descriptor::{OWN, OWN_DIGITS};
use crate::app::views::codes::needs::CodesData;
use crate::app::views::codes::own_code::CodeCheck;
use crate::app::views::codes::own_coding::OwnCoding;
use crate::app::widgets::components::{Entry, EntryKind, Form, SidePanel};

pub fn own_code_panel(form: &Form, CodesData { check, decoded, .. }: &CodesData) -> SidePanel {
    let outcome = match check {
        None => {
            html!(<p class="hint">{"Give each symbol a codeword, to learn whether that is a prefix code, and how good."}</p>)
        }
        Some(Err(cause)) => html!(<p class="problem">{cause}</p>),
        Some(Ok(CodeCheck {
            is_prefix_code, reading, other, sentences, figures, encoded, ..
        })) => html! {
            <>
                <p class={classes!("verdict", (!is_prefix_code).then_some("problem"))}>{&sentences[0]}</p>
                <p>{&sentences[1]}</p>
                {figure_list(figures)}
                if let Some(encoded) = encoded { {coding(encoded)} }
                if let Some(reading) = reading { <p class="hint how-read">{reading}</p> }
                if let Some((words, typed)) = other {
                    <button onclick={form.on(Action::set(OWN, typed.clone()).undoable())}>{*words}</button>
                }
            </>
        },
    };
    let content = html! {
        <div class="own-code">
            <Entry label={OWN.label} shape={EntryKind::Lines} placeholder="a=0 b=10 c=11" value={form.setting(OWN)} on_change={form.setter(OWN)} />
            <div role="status">{outcome}</div>
            if matches!(check, Some(Ok(_))) {
                <Entry label={OWN_DIGITS.label} placeholder="digits in your code" value={form.setting(OWN_DIGITS)} on_change={form.setter(OWN_DIGITS)} />
                <div role="status">{for decoded.iter().map(|it| it.as_ref().map_or_else(|cause| html!(<p class="problem">{cause}</p>), coding))}</div>
            }
        </div>
    };
    SidePanel::new("Check your own code", Some(content))
}

fn coding(OwnCoding { lines, words }: &OwnCoding) -> Html {
    html!(<div class="own-coding">for line in lines { <p class="symbols">{line}</p> }<p class="hint">{words}</p></div>)
}
