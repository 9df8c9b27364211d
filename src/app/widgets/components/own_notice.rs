//! Says why the own model is not running, and offers what would let it.

use yew::prelude::*;

use crate::app::browser::weights_status::tell_watchers;
use crate::app::format::words::sentence;
use crate::app::runtime::own_model::{OwnTrouble, forget_faults};
use crate::app::state::Action;
use crate::compression::model::own::program::LONGEST_TEXT;

/// `shows_source` is false beside the editor, which shows it already.
pub fn own_notice(dispatch: &Callback<Action>, trouble: &OwnTrouble, shows_source: bool) -> Html {
    let run_again = |_| {
        forget_faults();
        tell_watchers();
    };
    html! {
        <div class="notice weights" role="group" aria-label="Your own model">
            {match trouble {
                OwnTrouble::Untrusted(source) => html! {
                    <>
                        <div role="status">
                            <p>{"This model is somebody else’s code. It cannot reach the page, the network or your files. Until you run it, context mixing stands in."}</p>
                            if shows_source { <textarea class="foreign-source" aria-label="Its source" readonly=true value={source.clone()} /> }
                        </div>
                        <div><button class="primary" onclick={dispatch.reform(|_| Action::Trust)}>{"Run this model"}</button></div>
                    </>
                },
                OwnTrouble::Broken(fault) => html! {
                    <>
                        <p role="alert">{sentence(&fault.to_string())}<small>{"The pictures keep the last model that worked, or else context mixing."}</small></p>
                        <div><button onclick={run_again}>{"Run it again"}</button></div>
                    </>
                },
                OwnTrouble::TooLong => html!(<p role="alert">{format!("An own model takes at most {} KB of text, so context mixing stands in.", LONGEST_TEXT / 1000)}</p>),
            }}
        </div>
    }
}
