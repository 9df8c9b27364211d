//! The choice of problem, and the pages to print.

use yew::prelude::*;

use crate::app::browser::transfer::download;
use crate::app::format::export::file::file_name;
use crate::app::state::Action;
use crate::app::views::practice::descriptor::{LAST_SEED, SEED};
use crate::app::views::practice::problem::{EXERCISES, Problem};
use crate::app::views::practice::worksheet::worksheet;
use crate::app::widgets::components::{AppContext, Menu, Select, Switch, field};

pub fn toolbar(app: &AppContext) -> Html {
    let state = &app.state;
    let options = Vec::from(EXERCISES.map(|exercise| (exercise.name, exercise.title)));
    html! {
        <div class="practice-tools controls method-controls">
            <Select label="Exercise" {options} value={state.setting("exercise").to_owned()} on_change={app.setter("exercise")} />
            <Switch app={app.clone()} setting="mode" />
            <>{field(&SEED, state.setting("seed"), app.setter("seed"))}</>
            <button onclick={another_problem(app)}>{"New problem"}</button>
            // A lecturer who embeds a problem would not want its key beside it.
            if !app.is_embedded() { {printing(app)} }
        </div>
    }
}

/// The next number, so that a class can be told to do the first five.
pub fn another_problem(app: &AppContext) -> Callback<MouseEvent> {
    let (.., seed) = Problem::chosen_in(&app.state);
    app.on(Action::Set("seed", (seed % LAST_SEED + 1).to_string()))
}

fn printing(app: &AppContext) -> Html {
    let (exercise, is_decoding, seed) = Problem::chosen_in(&app.state);
    let button = |is_all: bool, is_key: bool| {
        let title = if is_key { "Answer key" } else { "Worksheet" };
        let onclick = Callback::from(move |_| {
            let chosen = EXERCISES.into_iter().filter(|&it| is_all || it == exercise);
            let problems = Vec::from_iter(chosen.map(|it| Problem::new(it, is_decoding, seed)));
            let subject = if is_all { "all" } else { exercise.name };
            let name = format!("{subject} {} {seed} {title}", problems[0].mode());
            download(&file_name(&name, "html"), worksheet(&problems, is_key).as_bytes());
        });
        html!(<button {onclick}>{title}</button>)
    };
    let offer = |caption: &'static str, is_all: bool| {
        html! {
            <div class="offer" role="group" aria-label={caption}>
                <p class="caption">{caption}</p>{button(is_all, false)}{button(is_all, true)}
            </div>
        }
    };
    html! {
        <Menu label="Print" class="menu-form">
            {offer("This problem", false)}
            {offer("This number in all seven exercises", true)}
            <p class="hint">{"Each is saved as a page to open and print."}</p>
        </Menu>
    }
}
