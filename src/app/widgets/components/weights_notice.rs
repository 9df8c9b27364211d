//! Says why GPT-2 is not running, and offers what would let it: the download, or the time.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::hooks::use_cell;
use crate::app::browser::elements::bring_into_sight;
use crate::app::browser::weights::{cancel_download, look_for_weights, obtain_weights};
use crate::app::browser::weights_status::set_weights_status;
use crate::app::format::words::rough_time;
use crate::app::runtime::{Hindrance, WeightsStatus};
use crate::app::state::Action;
use crate::compression::model::gpt2::weights_file::SIZE;

const MEGABYTE: usize = 1_000_000;

const GOING_ON: &str = "Context mixing stands in.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub dispatch: Callback<Action>,
    pub hindrance: Hindrance,
    /// Chooses `mix` for good.
    pub on_decline: Option<Callback<MouseEvent>>,
}

#[component]
pub fn WeightsNotice(Props { dispatch, hindrance, on_decline }: &Props) -> Html {
    use_effect_with((), |()| spawn_local(look_for_weights()));
    let has_buttons = use_cell::<bool>();
    has_buttons.set(has_buttons.get() || !hindrance.is_brief());
    // On a phone, the control that asked for GPT-2 may be a screen below this.
    let node = use_node_ref();
    use_effect_with((node.clone(), has_buttons.get()), |(node, _)| {
        node.cast().inspect(bring_into_sight);
    });
    let size = SIZE / MEGABYTE;
    let obtain = Callback::from(|_| spawn_local(obtain_weights()));
    let is_failure = matches!(
        hindrance,
        Hindrance::Weights(WeightsStatus::Failed(_) | WeightsStatus::NotKept(_))
    );
    let (words, offer): (Html, Option<(String, _)>) = match hindrance {
        Hindrance::Weights(
            WeightsStatus::Unknown | WeightsStatus::Starting | WeightsStatus::Ready(_),
        ) => {
            if !has_buttons.get() {
                return html!(<p class="progress" data-busy="">{"Starting GPT-2"}</p>);
            }
            // The button that was pressed stays, and so keeps the focus.
            ("Starting GPT-2".into(), Some(("Starting…".into(), Callback::noop())))
        }
        Hindrance::Weights(WeightsStatus::Absent) => (
            html!(<>{"This site has no GPT-2. Whoever publishes it can add it by running "}<code>{"scripts/model"}</code>{". "}{GOING_ON}</>),
            None,
        ),
        Hindrance::Weights(WeightsStatus::Offered) => {
            (offer(), Some((format!("Download GPT-2 ({size} MB)"), obtain)))
        }
        Hindrance::Weights(WeightsStatus::Downloading(bytes)) => (
            html! {
                <label>
                    {"Downloading GPT-2"}
                    <progress max={SIZE.to_string()} value={bytes.to_string()} />
                    <span aria-hidden="true">{format!("{} of {size} MB", bytes / MEGABYTE)}</span>
                </label>
            },
            Some(("Cancel".into(), Callback::from(|_| cancel_download()))),
        ),
        Hindrance::Weights(WeightsStatus::Failed(cause)) => (
            format!("GPT-2 cannot run: {cause}. {GOING_ON}").into(),
            Some(("Try again".into(), obtain)),
        ),
        &Hindrance::Weights(WeightsStatus::NotKept(pass)) => (
            format!(
                "The browser’s storage is too full to keep GPT-2, which takes {size} MB. {GOING_ON}"
            )
            .into(),
            Some((
                "Use it for this visit".into(),
                Callback::from(move |_| set_weights_status(WeightsStatus::Ready(pass))),
            )),
        ),
        &Hindrance::Slow(seconds) => (
            format!("GPT-2 would take about {} on this text. {GOING_ON}", rough_time(seconds))
                .into(),
            Some(("Run GPT-2".into(), dispatch.reform(move |_| Action::Allow(seconds)))),
        ),
    };
    let may_decline = !hindrance.is_brief()
        && !matches!(hindrance, Hindrance::Weights(WeightsStatus::Downloading(_)));
    html! {
        <div ref={node} class="notice weights" role="group" aria-label="GPT-2" data-busy={hindrance.is_brief().then_some("")}>
            <p role={if is_failure { "alert" } else { "status" }}>{words}</p>
            <div>
                if let Some((label, onclick)) = offer { <button class="primary" aria-disabled={hindrance.is_brief().then_some("true")} {onclick}>{label}</button> }
                if let Some(onclick) = on_decline.as_ref().filter(|_| may_decline) { <button {onclick}>{"Keep context mixing"}</button> }
            </div>
        </div>
    }
}

fn offer() -> Html {
    html! {
        <>
            {"GPT-2 runs in your browser after one download, and nothing you type leaves it. Until then, context mixing stands in."}
            <small>{"It was trained on web text, and may suggest offensive words. This is DistilGPT2, by Hugging Face, from OpenAI’s GPT-2."}</small>
        </>
    }
}
