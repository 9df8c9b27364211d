//! What the user should know: a faulty link, a text that the method cannot take, work under way.

use yew::prelude::*;

use crate::app::browser::assets::Primer;
use crate::app::format::words::{counted, percent, sentence};
use crate::app::state::{Action, Inputs};
use crate::app::views::contexts::descriptor::is_editing;
use crate::app::widgets::components::AppProps;
use crate::compression::method::Status;

#[component]
pub fn Notices(AppProps { app }: &AppProps) -> Html {
    let state = &app.state;
    let (mut problem, mut progress) = (None, None);
    if state.frame() == Inputs::Steps {
        let trace = app.encoded(state.leading_spec());
        let trace = trace.borrow();
        let wants_primer = state.leading_spec().is("primer", "english");
        progress = match trace.status {
            _ if wants_primer && app.primer == Primer::Loading => {
                Some("Loading the English primer".into())
            }
            Status::Priming(share) => Some(format!("Reading the primer: {}", percent(share))),
            Status::Working => {
                let share = trace.latest().map_or(0, |step| step.symbols.end) as f64
                    / trace.symbols().len().max(1) as f64;
                Some(format!("Coding: {}", percent(share)))
            }
            _ => None,
        };
        problem = match (&trace.status, trace.reading.altered()) {
            (Status::Failed(_), _) if is_editing(state) => None,
            (Status::Failed(error), _) => Some(sentence(&error.to_string())),
            (_, altered @ 1..) => Some(format!(
                "The alphabet lacks {} of this text: each is changed to its nearest symbol, or left out.",
                counted(altered, "character")
            )),
            _ if trace.is_abridged() => Some(format!(
                "Only the first {} of this text are shown. Its size counts all of it.",
                counted(trace.steps.len(), "step")
            )),
            _ if wants_primer && app.primer == Primer::Missing => Some(
                "The English primer could not be loaded, so the model starts knowing nothing."
                    .into(),
            ),
            _ => None,
        };
    }
    html! {
        <div class="notices">
            if !state.notes.is_empty() {
                <div class="notice" role="alert">
                    <p>{state.notes.join(" ")}</p>
                    <button onclick={app.on(Action::DismissNotes)}>{"Dismiss"}</button>
                </div>
            }
            if let Some(problem) = problem { <p class="notice" role="alert">{problem}</p> }
            if let Some(progress) = progress { <p class="progress">{progress}</p> }
        </div>
    }
}
